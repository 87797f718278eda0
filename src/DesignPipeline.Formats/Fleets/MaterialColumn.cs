using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Finds the hull's material by what a column holds, where no header names it.</summary>
internal static class MaterialColumn
{
    /// <summary>The column's position or -1, and what to tell the user about those that were not taken.</summary>
    public static (int Position, string? Notice) Find(FleetLayout layout, HeaderRow found, Words words)
    {
        bool IsOfHull(int at) => words.Has(Part.Hull, found.Texts[at]) && !words.Has(Part.Elsewhere, found.Texts[at]);
        double Share(int at)
        {
            // Yard numbers are not the EU's codes, and short words count only under a header such as "Hull".
            string[] cells = [.. layout.Cells(at).Take(200).Where(cell => !words.IsUnknown(cell))];
            int shortest = IsOfHull(at) ? 1 : 3;
            return cells
                    .CountBy(cell => cell)
                    .Where(
                        cell =>
                            cell.Key.Count(char.IsLetter) >= shortest
                            && words.MaterialOf(cell.Key, byLetter: true) is not (null or Words.Unknown)
                    )
                    .Where(cell => IsOfHull(at) || words.MaterialOf(cell.Key, byLetter: true) != Words.Other)
                    .Sum(cell => cell.Value) / Math.Max(1.0, cells.Length);
        }

        (int At, double Share)[] holders =
        [
            .. Enumerable
                .Range(0, found.Headers.Length)
                .Where(at => found.Headers[at] is { Role: ColumnRole.None or ColumnRole.Kind, Field: null })
                .Select(at => (At: at, Share: Share(at)))
                .Where(column => column.Share > 0.25),
        ];
        int[] likely = [.. holders.Where(column => IsOfHull(column.At)).Select(column => column.At)];
        if (likely is [])
        {
            likely =
            [
                .. holders.Where(column => column.Share > 0.5 && !words.Has(Part.Elsewhere, found.Texts[column.At]))
                .Select(column => column.At)
            ];
        }

        return likely is [var only] ? (only, null)
            : holders is [] ? (-1, null)
            : (
                -1,
                $"there are materials in {Names.List(holders.Select(column => layout.Quote(column.At)))}, but none "
                    + "was taken for the hull's. "
                    + $"Name the column with --column \"hull_material=#{likely.FirstOrDefault(holders[0].At) + 1}\"."
            );
    }
}
