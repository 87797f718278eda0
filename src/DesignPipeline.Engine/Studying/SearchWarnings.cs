namespace DesignPipeline.Engine;

/// <summary>Finds the reasons not to take the first design of a search for the best one.</summary>
internal static class SearchWarnings
{
    private const double Sameness = 1e-9;

    public static IEnumerable<string> Of(SearchRequest request, IReadOnlyList<Design> ranked)
    {
        if (ranked is not [var best, ..])
            yield break;

        if (best.Status == Status.Extrapolated)
            yield return Extrapolation(request, ranked);
        if (ranked.Count > 1 && AreEqual(best, ranked[^1]))
        {
            yield return $"Every design that is kept has the same {request.Goal.Id}, so their order means nothing.";
            yield break;
        }

        Axis[] varied = [.. request.Axes.Where(axis => axis.Values.Min() < axis.Values.Max())];
        Axis[] idle = [.. varied.Where(axis => MakesNoDifference(axis, request, ranked))];
        if (idle.Length > 0)
        {
            yield return $"The best design has the same {request.Goal.Id} with any "
                + $"{Names.List(idle.Select(axis => axis.Quantity.Id), "or")} that is kept.";
        }

        string[] edges = [.. varied.Except(idle).Select(axis => Edge(axis, best)).OfType<string>()];
        if (edges.Length > 0)
        {
            yield return $"The best design is on the edge of the grid, with {Names.List(edges)}. "
                + "It may be no optimum: widen the grid there.";
        }
    }

    private static string Extrapolation(SearchRequest request, IReadOnlyList<Design> ranked)
    {
        IEnumerable<string> doubtful = request
            .Columns.Where((_, i) => ranked[0].Cells[i].Status == Status.Extrapolated)
            .Select(column => column.Id);
        int sound = ranked.TakeWhile(design => design.Status != Status.Ok).Count();
        return $"The best design is extrapolated, in its {Names.List(doubtful)}. "
            + (sound < ranked.Count ? $"The best that is not has rank {sound + 1}." : "So are all that are kept.");
    }

    private static string? Edge(Axis axis, Design best)
    {
        double value = best.Vessel[axis.Quantity];
        string? end =
            value == axis.Values.Min() ? "least"
            : value == axis.Values.Max() ? "greatest"
            : null;
        return end is null
            ? null
            : $"the {end} {axis.Quantity.Id} ({Digits.WithUnit(Digits.Input(value), axis.Quantity.Unit)})";
    }

    private static bool MakesNoDifference(Axis axis, SearchRequest request, IReadOnlyList<Design> ranked)
    {
        Quantity[] others = [.. request.Axes.Where(each => each != axis).Select(each => each.Quantity)];
        Design[] along =
        [
            .. ranked.Where(design => others.All(other => design.Vessel[other] == ranked[0].Vessel[other])),
        ];
        return along.Length > 1 && AreEqual(along[0], along[^1]);
    }

    private static bool AreEqual(Design one, Design other) =>
        Math.Abs(one.Value - other.Value) <= Sameness * Math.Abs(one.Value);
}
