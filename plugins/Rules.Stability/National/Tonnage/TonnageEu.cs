namespace DesignPipeline.Rules;

/// <summary>The gross tonnage of a small fishing vessel, from its main dimensions.</summary>
internal sealed class TonnageEu : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term loa = sheet[LengthOverall];
        if (loa >= 15)
        {
            sheet.NotApplicable("It is for vessels under 15 m overall. From there on, use tonnage-1969.");
            return;
        }

        Term a1 = sheet.Step("a_1", Max(0.5194 + 0.0145 * loa, 0.60));
        Term v = sheet.Step("V", a1 * loa * sheet[Breadth] * sheet[Depth], "m³");
        Term k1 = sheet.Step("K_1", 0.2 + 0.02 * Log10(v));
        sheet.Give(GrossTonnage, k1 * v);
    }

    public MethodCard Card { get; } =
        new("tonnage-eu", "Gross tonnage of an EU fishing vessel under 15 m")
        {
            Source = new Source("European Union", 2017, "Regulation 2017/1130")
                .At("article 4(2) and annex I")
                .QuotedBy(new("European Commission", 1995, "Decision 95/84/EC, and article 210.18 of France's rules")),
            Needs = [LengthOverall, Breadth, Depth],
            Ranges = [new(LengthOverall, double.NegativeInfinity, 15)],
            Gives = [GrossTonnage],
            Remarks =
            [
                "It is an estimate, and is not rounded. Only a surveyor assigns tonnage.",
                "It is for a monohull built since 1995. Deckhouses do not count.",
                "The breadth is moulded for a metal hull, and outside the shell for any other. The depth of an open "
                    + "boat is to the gunwale.",
                "France takes net tonnage as 0.30 of gross. The Regulation takes it from the 1969 Convention.",
            ],
        };
}
