namespace DesignPipeline.Engine;

/// <summary>Finds the reasons not to take the first design of a search for the best one.</summary>
internal static class SearchWarnings
{
    private const double Sameness = 1e-9;

    /// <summary>The gain in the last quarter of its designs above which the optimiser has not settled.</summary>
    private const double Settled = 0.005;

    /// <summary>The share of a range within which a value is at its end.</summary>
    private const double Near = 0.005;

    public static IEnumerable<string> Of(SearchResult search)
    {
        (SearchRequest request, IReadOnlyList<Design> ranked) = (search.Request, search.Ranked);
        if (search.IsCutShort)
        {
            yield return $"The search was cut short after {search.Tried} of {search.Planned} designs. "
                + "A better design may be among the rest.";
        }

        if (ranked is not [var best, ..])
            yield break;

        string goal = request.Goal.Quantity.Id;
        if (request.Budget is not null && !search.IsCutShort && IsUnsettled(search))
        {
            yield return $"The best {goal} was still improving in the last quarter of the {search.Tried} designs. "
                + "Allow more with Trying(...).";
        }

        if (best.Status == Status.Extrapolated)
            yield return Extrapolation(request, ranked);
        if (ranked.MinBy(design => design.Score.First) is { } passedOver && passedOver.Score.First < best.Score.First)
        {
            yield return $"A design with a better {goal} is ranked behind, because it is extrapolated in its "
                + $"{Doubtful(request, passedOver)}.";
        }

        if (ranked.Count > 1 && ranked.All(design => AreEqual(best, design)))
        {
            yield return $"Every design that is kept has the same {goal}, so their order means nothing.";
            yield break;
        }

        int[] varied = [.. request.Axes.Index().Where(x => x.Item.Values.Distinct().Count() > 1).Select(x => x.Index)];
        int[] idle = [.. varied.Where(axis => MakesNoDifference(axis, request.Axes[axis], ranked))];
        if (idle.Length > 0)
        {
            yield return $"The best design has the same {goal} with any "
                + $"{Names.List(idle.Select(axis => request.Axes[axis].Field.Id), "or")} that is kept.";
        }

        string[] edges = [.. varied.Except(idle).Select(axis => Edge(request.Axes[axis], best)).OfType<string>()];
        if (edges.Length > 0)
        {
            string space = request.Budget is null ? "grid" : "search";
            yield return $"The best design is on the edge of the {space}, with {Names.List(edges)}. "
                + $"It may be no optimum: widen the {space} there.";
        }
    }

    private static bool IsUnsettled(SearchResult search)
    {
        if (search.Tried >= search.Request.Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Length))
            return false;

        Score best = search.Ranked[0].Score,
            earlier = search.History.Take(Math.Max(1, 3 * search.Tried / 4)).MinBy(score => score.Order);

        // A goal whose best is near zero is measured against how much it varies.
        double size = Math.Max(Math.Abs(best.First), Math.Abs(search.Ranked[search.Ranked.Count / 2].Value));
        return earlier.Standing != best.Standing || earlier.First - best.First > Settled * size;
    }

    private static string Doubtful(SearchRequest request, Design design) =>
        Names.List(request.Columns.Where((_, i) => design.Cells[i].Status == Status.Extrapolated).Select(x => x.Id));

    private static string Extrapolation(SearchRequest request, IReadOnlyList<Design> ranked)
    {
        int sound = ranked.TakeWhile(design => design.Status != Status.Ok).Count();
        return $"The best design is extrapolated, in its {Doubtful(request, ranked[0])}. "
            + (sound < ranked.Count ? $"The best that is not has rank {sound + 1}." : "So are all that are kept.");
    }

    private static string? Edge(Axis axis, Design best)
    {
        if (axis.Field is not Quantity quantity)
            return null;

        (double value, double least, double most) = (best.Vessel[quantity], axis.Values.Min(), axis.Values.Max());
        double near = axis.IsRange ? Near * (most - least) : 0;
        string? end =
            value <= least + near ? "least"
            : value >= most - near ? "greatest"
            : null;
        return end is null ? null : $"the {end} {quantity.Id} ({Digits.WithUnit(Digits.Input(value), quantity.Unit)})";
    }

    private static bool MakesNoDifference(int index, Axis axis, IReadOnlyList<Design> ranked)
    {
        Design best = ranked[0];
        Design[] along =
        [
            .. ranked.Where(design => design.Positions.Index().All(x => x.Index == index || x.Item == best.Positions[x.Index])),
        ];

        // Close neighbours on a range are alike at any smooth optimum.
        int apart = axis.IsRange ? axis.Values.Length / 10 : 0;
        return along.Any(design => Math.Abs(design.Positions[index] - best.Positions[index]) > apart)
            && along.All(design => AreEqual(best, design));
    }

    private static bool AreEqual(Design one, Design other) =>
        Math.Abs(one.Value - other.Value) <= Sameness * Math.Abs(one.Value);
}
