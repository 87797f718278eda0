namespace DesignPipeline.Sizing;

/// <summary>Length from speed and displacement.</summary>
internal sealed class Posdunine : IMethod
{
    private static readonly Quantity Constant = new("posdunine_constant", "Posdunine's constant, for feet", "C", "");
    private static readonly Quantity TrialSpeed = new("trial_speed", "Trial speed", "V_trial", "kn");

    public void Calculate(Worksheet sheet)
    {
        Term v = sheet[TrialSpeed];
        Term feet = sheet.Step("L_ft", sheet[Constant] * Pow(v / (v + 2), 2) * Cbrt(sheet[Displacement]), "ft");
        sheet.Give(LengthPerpendiculars, 0.3048 * feet);
        Slenderness.Hold(sheet, feet, sheet[Displacement]);
    }

    public MethodCard Card { get; } =
        new("posdunine", "Posdunine: length from speed and displacement")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.6 and 3.7")),
            Needs = [Speed, Displacement],
            Parameters =
            [
                new(Constant, 21, "for fishing vessels"),
                new(TrialSpeed, sheet => sheet[Speed], "speed as it is, though a trial is ½ to 1 kn above service"),
            ],
            Gives = [LengthPerpendiculars],
            Ranges = [new ValidRange(Displacement, 10, 600).Ours("the constant is used for boats of 10 to 40 m")],
            Examples =
            [
                new(
                    "The parent vessel, 10.5 kn",
                    new Vessel().With(Speed, 10.5).With(Displacement, 197.3),
                    [
                        new Figure(LengthPerpendiculars, 86.3m).FromMisprintedFormula(
                            26.3m,
                            "No value is printed: this is eq. 3.6 in metres, as the text says. It gives feet, and the "
                                + "parent's length is 26.02 m."
                        ),
                    ]
                ),
            ],
        };
}
