namespace DesignPipeline.Powering;

/// <summary>The speed-length ratio of a displacement hull from its pounds per horsepower, either way round.</summary>
internal sealed class Gerr : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term lb = sheet.In(Displacement, "lb"),
            feet = sheet.In(LengthWaterline, "ft"),
            efficiency = sheet[ShaftEfficiency.Quantity];
        if (sheet.CanGive(BrakePower))
        {
            Term ratio = sheet.Step("SL", sheet[Speed] / Sqrt(feet));
            BrakeEstimate.Give(sheet, Horsepower * sheet.Step("SHP", lb * Pow(ratio / 10.665, 3), "hp") / efficiency);
            NoteLimit(sheet, ratio, BrakePower);
        }

        if (sheet.CanGive(AttainableSpeed))
        {
            Term shp = sheet.Step("SHP_max", sheet.In(EnginePower, "hp") * efficiency * sheet[Load], "hp");
            Term ratio = sheet.Step("SL_max", 10.665 / Cbrt(lb / shp));
            sheet.Give(AttainableSpeed, ratio * Sqrt(feet));
            NoteLimit(sheet, ratio, AttainableSpeed);
        }
    }

    private static Term Feet(Worksheet sheet) => sheet[LengthWaterline] / (12 * Inch);

    // 8.26 / DL^0.311, where DL is long tons over the cube of a hundredth of the length in feet.
    private static Term GreatestRatio(Worksheet sheet) =>
        8.26 / Pow(sheet[Displacement] / 1.0160469088 / Pow(0.01 * Feet(sheet), 3), 0.311);

    private static Term GreatestSpeed(Worksheet sheet) => GreatestRatio(sheet) * Sqrt(Feet(sheet));

    private static void NoteLimit(Worksheet sheet, Term ratio, Quantity output)
    {
        if (GreatestRatio(sheet) is var limit && ratio > limit)
            sheet.Note($"The speed-length ratio is {ratio}. Gerr's greatest for this hull is {limit}.", output);
    }

    public MethodCard Card { get; } =
        new("gerr", "Gerr: power for a speed, or speed for a power")
        {
            Source = Handbook.QuotedBy(Shamsuddin2003.At("appendix 3, eq. 1 to 3")),
            Needs = [LengthWaterline, Displacement],
            Parameters = [ShaftEfficiency, new(Load, 1, "full power")],
            Gives =
            [
                .. BrakeEstimate.Outputs("calm water, with no weather allowance", Speed),
                new(AttainableSpeed) { Needs = [EnginePower, Load] },
            ],
            Ranges =
            [
                UpToGreatest(Speed, sheet => sheet[Speed]).For(BrakePower),
                UpToGreatest(AttainableSpeed, sheet => sheet.Result(AttainableSpeed)).For(AttainableSpeed),
                new ValidRange(LengthWaterline, 3, 60).Ours("the handbook is about boats, not ships"),
            ],
            Remarks =
            [
                "His greatest speed-length ratio, 8.26 / DL^0.311, is known from one public manual.",
                "Shamsuddin's own boat is beyond that limit.",
            ],
            Examples = [Boat(19.4, 1.94m, 12.4m), Boat(24.3, 1.80m, 11.5m)],
        };

    private static readonly Quantity Load = new(
        "engine_load",
        "Share of the engine's power in use",
        "k_load",
        "",
        Domain.Coefficient
    );

    public static Source Handbook { get; } = new("Gerr", 2001, "Propeller Handbook. International Marine");

    private static ValidRange UpToGreatest(Quantity speed, Func<Worksheet, Term> knots) =>
        new($"{speed.Id} / Gerr's greatest", sheet => knots(sheet) / GreatestSpeed(sheet), 0, 1);

    private static Example Boat(double tonnes, decimal ratio, decimal knots) =>
        new(
            $"Appendix 3, {(Term)tonnes} t",
            new Vessel()
                .With(LengthWaterline, 40.85, "ft")
                .With(Displacement, tonnes)
                .With(EnginePower, 300, "hp")
                .With(ShaftEfficiency.Quantity, 0.96)
                .With(Load, 0.9),
            [new("SHP_max", 259m), new("SL_max", ratio), new(AttainableSpeed, knots)]
        );
}
