namespace DesignPipeline.Engine;

/// <summary>What one vessel is predicted from (x), and its actual value (y).</summary>
internal readonly record struct Observation(int Design, double X, double Y);

/// <summary>The vessels on which one method or fit can be tried.</summary>
internal sealed class Observations
{
    private readonly SortedDictionary<string, DataRange> _ranges = new(StringComparer.Ordinal);

    public List<Observation> Points { get; } = [];

    public int Extrapolated { get; private set; }

    public IReadOnlyList<DataRange> Ranges => [.. _ranges.Values];

    public void Add(BuiltVessel built, double x, IEnumerable<Input> inputs, bool isExtrapolated = false)
    {
        Points.Add(new(built.Design, x, built.Actual));
        if (isExtrapolated)
            Extrapolated++;
        foreach (
            Input input in inputs.Where(input =>
                input is { Field: Quantity { OnPattern: null }, Origin: not Origin.Default }
            )
        )
        {
            (string id, double value) = (input.Field.Id, input.Datum.Number);
            DataRange seen = _ranges.GetValueOrDefault(id) ?? new(id, value, value);
            _ranges[id] = new(id, Math.Min(seen.Least, value), Math.Max(seen.Most, value));
        }
    }

    /// <summary>
    /// By design, the mean of some measure of its vessels' errors, which are in percent of the actual value.
    /// </summary>
    public Dictionary<int, double> ByDesign(IEnumerable<double> predictions, Func<double, double> measure) =>
        Points
            .Zip(predictions, (point, predicted) => (point.Design, Error: 100 * ((predicted / point.Y) - 1)))
            .GroupBy(each => each.Design, each => measure(each.Error))
            .ToDictionary(design => design.Key, design => design.Average());
}
