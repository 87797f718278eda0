using static DesignPipeline.Sizing.Trip;

namespace DesignPipeline.Sizing;

/// <summary>Deadweight from the hold, the engine, the crew and the days at sea.</summary>
internal sealed class TripDeadweight : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Trip trip = Of(sheet, sheet.In(EnginePower, "hp"), sheet.Give);
        if (!sheet.Has(FishingGearWeight))
            sheet.Note("No fishing_gear_weight is known, and none is included.", Deadweight);
        sheet.Give(
            Deadweight,
            (sheet.Has(FishingGearWeight) ? trip.Crew + sheet[FishingGearWeight] : trip.Crew) + trip.Varying
        );
        if (sheet.Has(Displacement))
            NoteHoldRatio(sheet, sheet[Displacement], Deadweight);
    }

    public MethodCard Card { get; } =
        new("deadweight", "Deadweight from hold, engine, crew and days at sea")
        {
            Source = Dincer1992.At("eq. 3.19 to 3.23"),
            Needs = [.. Needs, EnginePower],
            Optional = [.. Optional, Displacement],
            Parameters = Parameters,
            Gives =
            [
                FishWeight,
                CrewWeight,
                FuelWeight,
                WaterWeight,
                ProvisionsWeight,
                IceWeight,
                new(Deadweight) { Includes = "full fuel, stores, ice and catch at once, with crew and fishing gear" },
            ],
            Remarks =
            [
                "Fish for each m³: 0.50 t on ice in bulk, 0.30 on shelves, 0.25 in boxes, 0.60 as frozen tuna, 0.75 in refrigerated sea water.",
            ],
        };
}
