namespace DesignPipeline.Rules;

/// <summary>Register tons of 100 ft³, from the main dimensions.</summary>
internal sealed class TonnageUsSimplified : IMethod
{
    private static readonly Quantity Gross = new("gross_register_tons", "Gross register tons", "GRT", "");
    private static readonly Quantity Net = new("net_register_tons", "Net register tons", "NRT", "");
    private static readonly Choice Shape = new(
        "tonnage_hull",
        "Kind of hull, for US tonnage",
        ["ordinary", "barge", "sailing"]
    );
    private static readonly Choice Inboard = new("engine_in_hull", "Propelling machinery in the hull", ["yes", "no"]);

    public void Calculate(Worksheet sheet)
    {
        Term l = sheet.In(LengthOverall, "ft");
        if (l >= 79 - 1e-9)
        {
            sheet.NotApplicable("It is for vessels under 79 ft overall. From there on, use tonnage-1969.");
            return;
        }

        string shape = sheet.Has(Shape) ? sheet.Read(Shape) : "ordinary";
        double factor = shape switch
        {
            "barge" => 0.84,
            "sailing" => 0.50,
            _ => 0.67,
        };
        Term hull = sheet.Step("GRT_hull", factor * l * sheet.In(Breadth, "ft") * sheet.In(Depth, "ft") / 100);
        Term house = sheet.Step("GRT_house", sheet.In(SuperstructureVolume, "ft³") / 100);
        Term gross = sheet.Give(Gross, house >= hull ? hull + house : hull);
        if (sheet.CanGive(Net))
            sheet.Give(Net, (sheet.Read(Inboard) == "no" ? 1 : shape == "sailing" ? 0.9 : 0.8) * gross);
        if (!sheet.Has(Shape))
            sheet.Note("tonnage_hull is not given, so the hull is taken as neither a barge nor designed for sailing.");
    }

    public MethodCard Card { get; } =
        new("tonnage-us-simplified", "Register tons of a US vessel under 79 ft, by the simplified rule")
        {
            Source = new Source("United States", 2016, "46 CFR part 69").At("69.207 and 69.209"),
            Needs = [LengthOverall, Breadth, Depth],
            Optional = [Shape],
            Parameters = [new(SuperstructureVolume, 0, "a deckhouse counts only if it is as large as the hull")],
            Ranges = [new(LengthOverall, double.NegativeInfinity, 79 * 0.3048)],
            Gives = [Gross, new(Net) { Needs = [Inboard], BuildsOn = [Gross] }],
            Remarks =
            [
                "It is an estimate, and is not rounded. Only a surveyor assigns tonnage.",
                "A register ton is 100 ft³. Never compare it with gross tonnage.",
                "Breadth and depth are outside the skin, without rub rails, cap rail or keel. If the depth of a "
                    + "sailing hull includes its keel, give 75 % of it. For a multihull, add up the hulls.",
                "The deckhouse is held against 100 ft³ for each ton of the hull, which is our reading.",
            ],
        };
}
