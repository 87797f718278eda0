namespace DesignPipeline.Sizing;

/// <summary>Posdunine's constant from the speed-length ratio, at the length that the constant itself gives.</summary>
internal sealed class PosdunineConstant : IMethod
{
    private static readonly Quantity Constant = new("posdunine_constant", "Posdunine's constant, for feet", "C", "");
    private static readonly Quantity TrialSpeed = new("trial_speed", "Trial speed", "V_trial", "kn");

    public void Calculate(Worksheet sheet)
    {
        Term v = sheet[TrialSpeed];
        Term k = sheet.Step("L/C", Pow(v / (v + 2), 2) * Cbrt(sheet[Displacement]), "ft");

        // Eq. 3.6 and 3.7 together. Each pass at least halves the error in the logarithm of the length.
        double feet = 21 * k.Value;
        for (int pass = 0; pass < 50; pass++)
            feet = k.Value * (10 + (8 * v.Value / Math.Sqrt(feet)));

        sheet.Give(Constant, 10 + 8 * (v / Sqrt(sheet.Step("L_ft", feet, "ft"))));
    }

    public MethodCard Card { get; } =
        new("posdunine-constant", "Posdunine's constant from the speed-length ratio")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.7")),
            Role = MethodRole.Estimate,
            Needs = [Speed, Displacement],
            Parameters = [new(TrialSpeed, sheet => sheet[Speed], "speed as it is")],
            Gives = [Constant],
            Ranges = [new ValidRange(Displacement, 10, 600).Ours("the thesis is about boats of 10 to 40 m")],
            Examples =
            [
                new(
                    "Eq. 3.7, on the parent vessel at 10.5 kn",
                    new Vessel().With(Speed, 10.5).With(Displacement, 197.3),
                    [
                        new Figure(Constant, 21m).RoundingOf(
                            19.4m,
                            "The thesis works no example, and gives 21 as a round figure for any fishing vessel. "
                                + "That needs V / sqrt(L) = 1.375, and its parent has 1.18."
                        ),
                    ]
                ),
            ],
        };
}
