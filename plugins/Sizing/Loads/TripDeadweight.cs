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
        trip.CheckFitsHold(sheet);
        if (sheet.Has(Displacement))
            NoteHoldRatio(sheet, sheet[Displacement], Deadweight);
    }

    public MethodCard Card { get; } =
        new("deadweight", "Deadweight from hold, engine, crew and days at sea")
        {
            Version = 2,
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
                HoldWaterWeight,
                new(Deadweight)
                {
                    Includes = "full fuel, stores, catch, and ice or chilled water at once, with crew and fishing gear",
                },
            ],
            Ranges = [HoldRange],
            Remarks =
            [
                "Fish for each m³: 0.50 t on ice in bulk, 0.30 on shelves, 0.25 in boxes, 0.60 as frozen tuna, 0.75 in "
                    + "refrigerated sea water.",
                "Frozen cartons take 0.50 t, the dense end of the Cargo Handbook's 0.37 to 0.51. Boxes and packing are "
                    + "not weighed.",
                "A tank of refrigerated sea water is taken to be full, with water in all the room that the "
                    + "fish leaves.",
            ],
        };
}
