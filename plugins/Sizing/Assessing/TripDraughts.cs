using static DesignPipeline.Sizing.Trip;

namespace DesignPipeline.Sizing;

/// <summary>How deep the vessel floats through a trip. It needs weights only, and no centre of gravity.</summary>
internal sealed class TripDraughts : IMethod
{
    private static readonly TableField Stages = new(
        "trip_draughts",
        "Displacement and level draught through a trip",
        [Name, Displacement],
        [MeanDraught]
    );

    private static readonly Quantity Deepest = new(
        "deepest_displacement",
        "Displacement at the deepest of the trip",
        "Δ_max",
        "t"
    );

    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            Term kept = sheet.Step(
                "W_kept",
                sheet[Lightship] + sheet[FishingGearWeight] + sheet[CrewWeight] + sheet[IceWeight],
                "t"
            );
            Term stores = sheet.Step("W_stores", sheet[FuelWeight] + sheet[WaterWeight] + sheet[ProvisionsWeight], "t");
            Term fish = sheet.Step("W_catch", sheet[FishWeight] + sheet[HoldWaterWeight], "t");
            (string Name, Term Tonnes)[] stages =
            [
                ("Departure", kept + stores),
                ("Leaving the grounds", kept + (sheet[GroundsShare.Quantity] * stores) + fish),
                ("Arrival, full catch", kept + (0.1 * stores) + fish),
                ("Arrival, 20 % catch", kept + (0.1 * stores) + (0.2 * fish)),
            ];

            Solid solid = Solid.Of(sheet.Read(Hull));
            double? DraughtAt(Term tonnes) =>
                (tonnes / sheet[WaterDensity]).Value is var volume && volume < solid.Volume
                && solid.Displace(Attitude.Level, volume).Level is var level && level < sheet[Depth]
                    ? level
                    : null;
            sheet.Give(
                Stages,
                new Table(Stages, stages.Select(each => (object?[])[each.Name, each.Tonnes, DraughtAt(each.Tonnes)]))
            );

            Term deepest = sheet.Give(Deepest, Max(stages[0].Tonnes, stages[1].Tonnes));
            if (deepest > 1.01 * sheet[Displacement])
            {
                sheet.Note(
                    $"With a full hold she weighs {deepest} t, and her draught floats {sheet[Displacement]} t."
                        + (DraughtAt(deepest) is null ? " Her deck would be under water." : "")
                );
            }
        });

    public MethodCard Card { get; } =
        new("trip-draughts", "Displacement and draught in the four standard conditions, without centres")
        {
            Source = IntactStabilityCode.At("Part B 3.4.1.6"),
            Role = MethodRole.Estimate,
            Needs =
            [
                Hull,
                WaterDensity,
                LengthOverall,
                Depth,
                Displacement,
                Lightship,
                FishingGearWeight,
                CrewWeight,
                FuelWeight,
                WaterWeight,
                ProvisionsWeight,
                IceWeight,
                FishWeight,
                HoldWaterWeight,
            ],
            Parameters = [GroundsShare],
            Gives = [Stages, Deepest],
            Remarks = ["The keel is level, and ice stays aboard. There is no draught where the deck would be under."],
        };
}
