namespace DesignPipeline.Engine;

/// <summary>
/// Moves each field behind those that supply its optional inputs, where that makes no circle. Otherwise a method would
/// take its default for a value that the user has asked another method to estimate.
/// </summary>
internal static class StageOrder
{
    /// <summary>The <paramref name="routes"/> were added in the order of their stages.</summary>
    public static void Improve(Dictionary<Field, Route> routes)
    {
        List<Gap> waiting = [.. routes.Keys.Select(field => new Gap(field, routes[field], []))];
        Link(waiting);

        var placed = new HashSet<Field>();
        for (int stage = 1; waiting.Count > 0; stage++)
        {
            List<Gap> ready = waiting.FindAll(gap => gap.Suppliers.TrueForAll(placed.Contains));
            List<Gap> next = ready.FindAll(gap => gap.Route.Method == ready[0].Route.Method);
            foreach ((Field field, Route route, List<Field> suppliers) in next)
            {
                bool exact = route.Exact && suppliers.TrueForAll(supplier => routes[supplier].Exact);
                routes[field] = route with { Stage = stage, Exact = exact };
            }

            placed.UnionWith(next.Select(gap => gap.Field));
            waiting.RemoveAll(gap => placed.Contains(gap.Field));
        }
    }

    /// <summary>
    /// Lists each gap's suppliers: all the earlier ones, and each later one that does not itself rest on it.
    /// </summary>
    private static void Link(List<Gap> gaps)
    {
        Dictionary<Field, Gap> byField = gaps.ToDictionary(gap => gap.Field);
        var later = new List<(Gap Gap, Gap Supplier)>();
        foreach (Gap gap in gaps)
        {
            CardPlan plan = gap.Route.Method.Plan;
            foreach (int position in plan.Demands[gap.Route.Output].Consulted)
            {
                if (byField.GetValueOrDefault(plan.Inputs[position]) is not { } other)
                    continue;
                if (other.Route.Stage < gap.Route.Stage)
                    gap.Suppliers.Add(other.Field);
                else if (other.Route.Method != gap.Route.Method && !plan.OneOf.Contains(position))
                    later.Add((gap, other));
            }
        }

        var seen = new HashSet<Field>();
        bool RestsOn(Field field, Field basis) =>
            field.Equals(basis) || (seen.Add(field) && byField[field].Suppliers.Exists(each => RestsOn(each, basis)));
        foreach ((Gap gap, Gap supplier) in later)
        {
            seen.Clear();
            if (!RestsOn(supplier.Field, gap.Field))
                gap.Suppliers.Add(supplier.Field);
        }
    }

    private sealed record Gap(Field Field, Route Route, List<Field> Suppliers);
}
