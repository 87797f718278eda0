using System.Runtime.CompilerServices;
using DesignPipeline.Formats;
using static DesignPipeline.Naval.NavalQuantities;

namespace DesignPipeline.Hosting;

/// <summary>
/// Adds a hull file's critical points to the vessel's openings, since leaving one out could give a false pass.
/// </summary>
internal static class CriticalPointOpenings
{
    /// <summary>The vessel's own openings, by the table that took their place. A hull may be read again.</summary>
    private static readonly ConditionalWeakTable<object, StrongBox<Datum?>> Replaced = [];

    public static Vessel Add(Vessel vessel, (string Name, Vector3D Point)[] points, HullReading reading)
    {
        if (
            vessel.Find(Openings)?.Content is { } earlier
            && Replaced.TryGetValue(earlier, out StrongBox<Datum?>? before)
        )
        {
            vessel = vessel.Put(Openings, before.Value);
        }

        if (points.Length == 0)
            return vessel;

        string names = HullReading.Some(points.Select(each => each.Name));
        if (reading.Setting(Quantities.CriticalPoints) == "ignore")
        {
            reading.Notice($"its critical points were not used: {names}.");
            return vessel;
        }

        reading.Notice(
            $"its critical points count as openings that cannot be closed: {names}. "
                + "If they are not, state 'critical_points: ignore' and list the openings."
        );
        Datum? own = vessel.Find(Openings);
        var table = new Table(
            Openings,
            [
                .. (own?.Content as Table)?.Rows.Select(row => row.Cells) ?? [],
                .. points.Select(each => Cells(each.Name, each.Point)),
            ]
        );
        Replaced.Add(table, new(own));
        return vessel.Put(Openings, Datum.Of(table, own?.Place ?? reading.File));
    }

    private static object?[] Cells(string name, Vector3D point) =>
        [
            .. Openings.Columns.Select(column =>
                column.Id switch
                {
                    "x" => point.X,
                    "y" => point.Y,
                    "z" => point.Z,
                    "name" when name.Length > 0 => name,
                    _ => (object?)null,
                }
            ),
        ];
}
