namespace DesignPipeline.Powering;

/// <summary>Brake power from displacement and speed.</summary>
internal sealed class Admiralty : IMethod
{
    public void Calculate(Worksheet sheet) =>
        BrakeEstimate.Give(
            sheet,
            Horsepower
                * sheet.Step(
                    "BHP",
                    Pow(sheet[Displacement], 2.0 / 3) * Pow(sheet[Speed], 3) / sheet[AdmiraltyCoefficient],
                    "hp"
                )
        );

    private static Term VolumeFroude(Worksheet sheet) =>
        Knot * sheet[Speed] / Sqrt(9.81 * Cbrt(sheet[Displacement] / 1.025));

    public MethodCard Card { get; } =
        new("admiralty", "Admiralty coefficient: brake power")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.15")),
            Needs = [Displacement, Speed],
            Parameters = [new(AdmiraltyCoefficient, 105, "the middle of Durgun's 100 to 110")],
            Gives = BrakeEstimate.Outputs("the engine of a typical fishing vessel"),
            Ranges =
            [
                new(AdmiraltyCoefficient, 100, 110),
                new ValidRange(Displacement, 3, 3000).Ours("Durgun writes of trawlers and seiners"),
                new ValidRange("Fn on volume", VolumeFroude, 0, 0.9).Ours(
                    "about the hull speed of a fishing vessel, beyond which the cube law fails"
                ),
            ],
            Remarks = ["The source gives no range of size or speed. The cube law understates power near hull speed."],
        };
}
