using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>
/// Finds the vessels that were built to one design. A formula misses all of them alike, so together they are one piece
/// of evidence, and to predict one from another is no test.
/// </summary>
internal static class Sisters
{
    // Ours: what measuring and rounding do to the figures of two hulls from the same drawings.
    private const double Share = 0.01;
    private const double Metres = 0.05;
    private const int GroupsNamed = 5;

    private static readonly Quantity[] Dimensions = [.. Lengths, Breadth, Depth];

    /// <summary>The vessels with their designs, numbered in the order of the table.</summary>
    public static BuiltVessel[] Number(IReadOnlyList<BuiltVessel> vessels)
    {
        int[] leaderOf = new int[vessels.Count];
        var leaders = new List<(int Position, double Length, double[] Dimensions)>();
        var unmeasured = new Dictionary<string, int>();
        foreach ((int i, BuiltVessel built) in vessels.Index().OrderBy(each => each.Item.Length))
        {
            if (built.Length is not { } length)
            {
                string figures = string.Join(
                    ' ',
                    built.Vessel.Given.Select(each => (each.Field.Id, each.Datum.Number))
                );
                leaderOf[i] = unmeasured.TryAdd(figures, i) ? i : unmeasured[figures];
                continue;
            }

            // Each is held against the first of a design, so that a run of near sizes does not chain into one.
            double[] own = Array.ConvertAll(Dimensions, each => built.Vessel.Find(each)?.Number ?? double.NaN);
            leaderOf[i] = i;
            for (int j = leaders.Count - 1; j >= 0 && leaderOf[i] == i && !Differ(leaders[j].Length, length); j--)
            {
                if (Agree(own, leaders[j].Dimensions) && SameMaterial(built, vessels[leaders[j].Position]))
                    leaderOf[i] = leaders[j].Position;
            }

            if (leaderOf[i] == i)
                leaders.Add((i, length, own));
        }

        var numbers = new Dictionary<int, int>();
        int NumberOf(int leader) => numbers.TryAdd(leader, numbers.Count + 1) ? numbers.Count : numbers[leader];
        return [.. vessels.Select((built, i) => built with { Design = NumberOf(leaderOf[i]) })];
    }

    /// <summary>Null if there are no sisters.</summary>
    public static string? Note(IReadOnlyList<BuiltVessel> vessels)
    {
        IGrouping<int, BuiltVessel>[] designs = [.. vessels.GroupBy(each => each.Design)],
            series = Array.FindAll(designs, design => design.Count() > 1);
        static string Rows(IEnumerable<BuiltVessel> design) =>
            design.Count() > 8
                ? $"row {design.First().Row} and {design.Count() - 1} others"
                : $"rows {Names.List(design.Select(each => $"{each.Row}"))}";
        return series.Length == 0
            ? null
            : $"The {vessels.Count} vessels are {Designs(designs.Length)}. Sister ships have the same main dimensions, "
                + $"count as one design and are left out together: "
                + $"{string.Join("; ", series.Take(GroupsNamed).Select(Rows))}"
                + (series.Length > GroupsNamed ? $"; and {series.Length - GroupsNamed} more series." : ".");
    }

    public static string Designs(int count) => count == 1 ? "one design" : $"{count} designs";

    // A dimension that either lacks is NaN, and tells them no further apart.
    private static bool Differ(double a, double b) => Math.Abs(a - b) > Math.Max(Metres, Share * Math.Min(a, b)) + 1e-9;

    private static bool Agree(double[] own, double[] other)
    {
        for (int i = 0; i < own.Length; i++)
        {
            if (Differ(own[i], other[i]))
                return false;
        }

        return true;
    }

    private static bool SameMaterial(BuiltVessel a, BuiltVessel b) =>
        (a.Vessel.Find(HullMaterial)?.Content, b.Vessel.Find(HullMaterial)?.Content) is not (string one, string other)
        || one == other;
}
