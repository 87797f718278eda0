namespace DesignPipeline.Weights;

/// <summary>The two vessels that Duru works through.</summary>
internal static class DuruExample
{
    /// <summary>His Table 2.</summary>
    public static Vessel Pattern { get; } =
        new Vessel()
            .With(LengthPerpendiculars, 23.0)
            .With(Breadth, 7.20)
            .With(Depth, 3.49)
            .With(Draught, 2.85)
            .With(BlockCoefficient, 0.431)
            .With(Displacement, 226.26)
            .With(Speed, 11)
            .With(Deadweight, 45)
            .With(SteelWeight, 73.9)
            .With(EquipmentWeight, 39.0)
            .With(MachineryWeight, 45.5)
            .With(AccommodationWeight, 16.6)
            .With(WeightMargin, 6.26)
            .With(Lightship, 181.26);

    /// <summary>His Table 1.</summary>
    public static Vessel NewVessel { get; } =
        new Vessel()
            .With(LengthPerpendiculars, 25.93)
            .With(Breadth, 8.30)
            .With(Depth, 4.45)
            .With(Draught, 3.13)
            .With(BlockCoefficient, 0.489)
            .With(Displacement, 338)
            .With(Speed, 10)
            .With(EnginePower, 725, "hp")
            .With(EngineSpeed, 1800)
            .WithPattern(Pattern);

    /// <summary>A deviation in Table 3, whose column a has 119.67 t of steel.</summary>
    public static Figure SteelDeviation(decimal printed, Func<Worksheet, Term> steel) =>
        new Figure("steel deviation, %", printed, sheet => 100 * (steel(sheet) - 119.67) / 119.67).OppositeSignOf(
            -printed,
            "Table 3 gives (reference - value) / reference, the opposite sign to ours."
        );
}
