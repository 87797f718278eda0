namespace DesignPipeline.Engine;

/// <summary>One way of changing a vessel that fails.</summary>
internal abstract class Lever
{
    private static readonly double[] Shares = [0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 3 / 8.0, 1 / 2.0, 3 / 4.0, 1];

    /// <summary>What was tried at most, as in "up to 50 t of ballast".</summary>
    public abstract string Reach { get; }

    /// <summary>The greatest amount, in steps.</summary>
    protected abstract int Most { get; }

    public virtual (LeastChange Found, Alteration Alteration) Pull(Assessment failed)
    {
        LeastChange found = Search(failed);
        return (found, Describe(found.Amount, failed));
    }

    protected LeastChange Search(Assessment failed) =>
        LeastChange.Find(
            [.. Shares.Select(share => (int)Math.Ceiling(share * Math.Max(Most, 0))).Distinct()],
            steps => steps == 0 ? failed : failed.On(Changed(failed.Variants, steps)),
            changed => HidesRules(changed, failed)
        );

    /// <summary>Whether a rule that was met can no longer be assessed, as when ballast sinks the vessel.</summary>
    public static bool HidesRules(Assessment changed, Assessment failed) =>
        changed
            .RulesWith(Verdict.NotAssessed)
            .Except(failed.RulesWith(Verdict.NotAssessed))
            .Intersect(failed.RulesWith(Verdict.Pass))
            .Any();

    protected abstract Variants Changed(Variants vessel, int steps);

    protected abstract Alteration Describe(int steps, Assessment failed);

    /// <summary>A copy of a table, with each cell as <paramref name="change"/> gives it.</summary>
    protected static Table Copy(Table table, Func<Row, Field, object?, object?> change) =>
        new(
            table.Field,
            table.Rows.Select(row =>
                table.Field.Columns.Zip(row.Cells, (column, cell) => change(row, column, cell)).ToArray()
            )
        );

    /// <summary>The weight of a condition's items, and their centre along one axis.</summary>
    protected static (double Weight, double Centre) Sum(Row condition, Quantity axis)
    {
        IReadOnlyList<Row> items = condition.Read(LoadingColumns.Items).Rows;
        double weight = items.Sum(item => item[LoadingColumns.Weight]);
        return (weight, items.Sum(item => item[LoadingColumns.Weight] * item[axis]) / weight);
    }
}
