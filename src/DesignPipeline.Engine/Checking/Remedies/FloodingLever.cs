using static DesignPipeline.LoadingColumns;

namespace DesignPipeline.Engine;

/// <summary>Raises the flooding angles that a vessel states in place of its openings, by whole degrees.</summary>
internal sealed class FloodingLever(Input? conditions, double? ofVessel, double least) : Lever
{
    private const int Highest = 90;

    public override string Reach => $"a flooding angle of up to {Highest} degrees";

    protected override int Most => Highest - Angle(0);

    /// <summary>Null if no angle is stated.</summary>
    public static FloodingLever? Of(Input? conditions, Vessel vessel)
    {
        double? ofVessel = vessel.Find(FloodingAngle)?.Number,
            ofConditions = (conditions?.Datum.Content as Table)?.Rows.Min(row => row.Find(FloodingAngle));
        return new[] { ofVessel, ofConditions }.Min() is < Highest and { } least
            ? new(ofConditions is null ? null : conditions, ofVessel, least)
            : null;
    }

    protected override Variants Changed(Variants vessel, int steps)
    {
        int angle = Angle(steps);
        Variants changed = ofVessel < angle ? vessel.With(FloodingAngle, angle) : vessel;
        return conditions is null
            ? changed
            : changed.Altering(conditions, (RemedyKind.FloodingAngle, angle), () =>
                Copy((Table)conditions.Datum.Content!, (_, column, cell) =>
                    column.Equals(FloodingAngle) && cell is double stated ? Math.Max(stated, angle) : cell
                )
            );
    }

    protected override Alteration Describe(int steps, Assessment failed) =>
        new(
            RemedyKind.FloodingAngle,
            Angle(steps),
            "deg",
            $"Raise or close the openings, so that no flooding_angle is under {Angle(steps)} degrees."
        );

    private int Angle(int steps) => (int)least + steps;
}
