using static DesignPipeline.Sizing.Trip;

namespace DesignPipeline.Sizing;

/// <summary>The hold of a vessel that states none: as much as its draught can carry and its hull can house.</summary>
internal sealed class HoldForDraught : IMethod
{
    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            Trip unit = Of(sheet, sheet.In(EnginePower, "hp"), (_, value) => value, hold: 1);
            Term spare = sheet.Step(
                "W_spare",
                sheet[Displacement] - sheet[Lightship] - sheet[FishingGearWeight] - unit.Crew,
                "t"
            );
            Term stores = sheet.Step("W_stores", unit.Consumables, "t");
            Term room = Room.GreatestHold(Solid.Of(sheet.Read(Hull)).Volume, sheet[EnginePower], unit);
            if (spare <= stores || room <= 0)
            {
                sheet.Fail(
                    $"The lightship of {sheet[Lightship]} t, the engine and {stores} t of fuel and stores leave "
                        + $"nothing for a catch in a displacement of {sheet[Displacement]} t. Check that the draught "
                        + "is the loaded one, or give lightship, days_at_sea or hold_volume."
                );
                return;
            }

            // She is deepest on leaving the grounds, or else on leaving port with her ice.
            Term weight = (spare - (sheet[GroundsShare.Quantity] * stores)) / (unit.Fish + unit.Ice + unit.HoldWater);
            weight = sheet.Step("V_weight", unit.Ice > 0 ? Min(weight, (spare - stores) / unit.Ice) : weight, "m³");
            room = Min(sheet.Step("V_room", room, "m³"), sheet.Step("V_usual", 0.75 * sheet[Displacement], "m³"));
            sheet.Give(HoldVolume, Min(weight, room));
            sheet.Note(
                weight <= room
                    ? "The hold is taken as that which loads her to her draught."
                    : "The hold is taken as the largest that is usual in such a hull."
            );
        });

    public MethodCard Card { get; } =
        new("hold-for-draught", "The hold that loads the vessel to her draught")
        {
            Source = Dincer1992.At("eq. 3.19 to 3.23, solved for the hold"),
            Role = MethodRole.Estimate,
            Needs =
            [
                .. Needs.Except([HoldVolume]),
                Hull,
                LengthOverall,
                Displacement,
                Lightship,
                EnginePower,
                FishingGearWeight,
            ],
            Optional = [Stowage],
            Parameters = [.. Parameters, GroundsShare],
            Gives = [HoldVolume],
            Remarks = ["It is at most 0.75 m³ for each tonne of displacement, eq. 3.20.", Room.Allowances],
        };
}
