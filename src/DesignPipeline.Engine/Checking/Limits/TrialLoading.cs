namespace DesignPipeline.Engine;

/// <summary>The vessel at one displacement, loaded with a single weight whose height is tried up and down.</summary>
/// <param name="vessel">Its own copy, since the displacements are worked on in parallel.</param>
/// <param name="trims">The rows of the table <see cref="TableId"/> for this displacement, one for each trim.</param>
internal sealed class TrialLoading(Variants vessel, Row[] trims)
{
    /// <summary>The table by which a plugin says how to load the hull so that it floats at each draught and trim.</summary>
    public const string TableId = "kg_trials";

    private const int Intervals = 8;

    public double Displacement => trims[0][Quantities.Displacement];

    public double Draught => trims[0]["draught"]!.Value;

    /// <summary>The search is for the least lowering, so its amounts are millimetres below the baseline.</summary>
    public static double KgOf(int amount) => -amount / 1000.0;

    public double? TrimOf(string? condition) =>
        Array.Find(trims, row => condition?.StartsWith(NameOf(row), StringComparison.Ordinal) == true)?["trim"];

    /// <summary>Comes down from the metacentre, where few rules are met. Only if all are does it look higher.</summary>
    public KgLimit Limit(RuleSetEntry rules)
    {
        double keel = trims[0]["keel"]!.Value,
            metacentre = trims.Max(row => row["km"]!.Value);
        LeastChange Between(double high, double low) =>
            LeastChange.Find(
                [.. Enumerable.Range(0, Intervals + 1).Select(i => (int)Math.Floor(-1000 * double.Lerp(high, low, (double)i / Intervals))).Distinct()],
                amount => new(rules, vessel.With(Quantities.Conditions, amount, () => Conditions(KgOf(amount))))
            );

        LeastChange found = Between(metacentre, keel);
        if (found is { StepLess: null, Result.Stop: null } && Between((2 * metacentre) - keel, metacentre) is { StepLess: not null } higher)
            found = higher;
        return new(this, found);
    }

    private static string NameOf(Row row) =>
        row["trim"] is not 0 and { } trim ? $"Trial at {Digits.Input(trim)}° of trim" : "Trial at level trim";

    private Table Conditions(double kg) =>
        new(
            Quantities.Conditions,
            trims.Select(row =>
            {
                double? lcg = row[LoadingColumns.Lcg] + (kg * row["lcg_per_kg"]);
                object?[] weight = ["Everything", Displacement, lcg, kg, 0, row[LoadingColumns.Tcg]];
                return (object?[])
                    [NameOf(row), new Table(LoadingColumns.Items, [weight]), null, row.Find(LoadingColumns.FloodingAngle)];
            })
        );
}
