namespace DesignPipeline.Powering;

/// <summary>The pattern vessel's power, at the same Admiralty coefficient.</summary>
internal sealed class SimilarShip : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term ratio = sheet.Step(
            "r",
            Pow(sheet[Displacement] / sheet[Displacement.OfPattern], 2.0 / 3)
                * Pow(sheet[Speed] / sheet[Speed.OfPattern], 3)
        );
        if (sheet.CanGive(EffectivePower))
        {
            sheet.Give(
                Resistance,
                sheet.Give(EffectivePower, ratio * sheet[EffectivePower.OfPattern]) / sheet.In(Speed, "m/s")
            );
        }

        if (sheet.Has(BrakePower.OfPattern))
        {
            sheet.Give(BrakePower, ratio * sheet[BrakePower.OfPattern]);
        }
        else if (sheet.Has(EnginePower.OfPattern))
        {
            sheet.Give(BrakePower, ratio * sheet[EnginePower.OfPattern]);
            sheet.Note(
                "The pattern has no brake_power, so its whole engine_power is taken as needed for its speed.",
                BrakePower
            );
        }
        else
        {
            sheet.MissingInput("Give the pattern's brake_power or engine_power.", BrakePower);
        }
    }

    private static Term RelativeSize(Worksheet sheet) => sheet[Displacement] / sheet[Displacement.OfPattern];

    private static Term RelativeFroude(Worksheet sheet) =>
        sheet[Speed] / sheet[Speed.OfPattern] / Pow(RelativeSize(sheet), 1.0 / 6);

    public MethodCard Card { get; } =
        new("similar-ship", "Power scaled from a pattern vessel")
        {
            Source = Dincer1992.At("section 5.1"),
            Needs = [Displacement, Speed, Displacement.OfPattern, Speed.OfPattern],
            Optional = [BrakePower.OfPattern, EnginePower.OfPattern],
            Gives =
            [
                new(EffectivePower) { Needs = [EffectivePower.OfPattern], Includes = "whatever the pattern's does" },
                new(Resistance) { BuildsOn = [EffectivePower], Includes = "whatever the pattern's does" },
                new(BrakePower)
                {
                    Needs = [BrakePower.OfPattern, EnginePower.OfPattern],
                    Includes = "whatever margin the pattern's has",
                },
            ],
            Ranges =
            [
                new ValidRange("Fn / pattern's Fn, on volume", RelativeFroude, 0.9, 1.1).Ours(
                    "the cube law holds only near the pattern's Froude number"
                ),
                new ValidRange("displacement / pattern.displacement", RelativeSize, 0.25, 4).Ours(
                    "the thesis scales by 0.7 and 1.3"
                ),
            ],
            Remarks = ["The thesis uses it at one speed, within 7 % of the pattern's Froude number."],
            Examples = [Boat("21 m", 137.3, 106), Boat("33 m", 257.3, 161)],
        };

    private static Example Boat(string name, double tonnes, decimal horsepower) =>
        new(
            $"Section 5.1, {name}",
            new Vessel()
                .With(Displacement, tonnes)
                .With(Speed, 10)
                .With(Displacement.OfPattern, 197.3)
                .With(Speed.OfPattern, 10)
                .With(EffectivePower.OfPattern, 135, "hp"),
            [new("effective hp", horsepower, sheet => sheet.Result(EffectivePower) / Horsepower)]
        );
}
