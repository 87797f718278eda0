namespace DesignPipeline.Sizing;

/// <summary>One loading condition, for a vessel of which only a KG is known.</summary>
internal sealed class ConditionAtDraught : IMethod
{
    public static Quantity LoadedKg { get; } =
        new("loaded_kg", "KG at the draught, corrected for free surfaces", "KG", "m") { Aliases = ["KG", "vcg"] };

    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            Immersion water = Solid.Of(sheet.Read(Hull)).Immerse(Attitude.Level, sheet[Draught].Value);
            Term weight = sheet.Step("Δ", sheet[WaterDensity] * water.Volume, "t");
            var items = new Table(Items, [["The loaded vessel", weight, water.Buoyancy.X, sheet[LoadedKg], 0]]);
            sheet.Give(Conditions, new Table(Conditions, [["At her draught", items]]));
            sheet.Stipulate(Proviso.That("no loading is worse than this one, which is on a level keel"));
        });

    public MethodCard Card { get; } =
        new("condition-at-draught", "One loading condition from the draught and a KG")
        {
            Source = FirstPrinciples("The weight that floats the hull level at its draught"),
            Role = MethodRole.Estimate,
            Needs = [Hull, Draught, LoadedKg, WaterDensity],
            Gives = [Conditions],
        };
}
