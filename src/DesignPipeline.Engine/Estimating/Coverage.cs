namespace DesignPipeline.Engine;

/// <summary>How far a vessel is outside the sizes and proportions of the built vessels behind a track record.</summary>
internal sealed class Coverage
{
    // Ours. Beyond this ratio to the nearest built vessel, a record says nothing.
    private const double Farthest = 1.5;

    // Among a few dozen vessels, the next one often sets a new extreme in some proportion by a little.
    private const double Grace = 1.05;

    private readonly List<string> _doubts = [];

    public Coverage(Evidence evidence, Resolver resolver, int stage)
    {
        double Find(Quantity quantity) =>
            resolver.Find(quantity, stage) is { Outcome.HasValue: true } input ? input.Datum.Number : double.NaN;

        bool hasSize = false,
            hasShape = false,
            wantsShape = false;
        foreach (EvidenceRange range in evidence.Ranges)
        {
            bool isSize = range.Per.Count == 0;
            wantsShape |= !isSize;
            double value = Find(range.Quantity);
            foreach (Quantity factor in range.Times)
                value *= Find(factor);
            foreach (Quantity divisor in range.Per)
                value /= Find(divisor);
            if (double.IsNaN(value))
                continue;

            hasSize |= isSize;
            hasShape |= !isSize;
            double ratio = Math.Max(range.Least / value, value / range.Most);

            // A formula is made to follow size. It knows nothing of a shape that it was never tried on.
            ExtraScatter = Math.Max(ExtraScatter, Math.Log(ratio) * (isSize ? 0.5 : 1));
            if (ratio > (isSize ? 1 + 1e-9 : Grace))
                _doubts.Add(Outside(range, value));
            if (ratio > Farthest)
                Refusal ??= _doubts[^1];
        }

        if (!hasSize)
            _doubts.Add("its size cannot be held against theirs");
        IsShapeUnknown = wantsShape && !hasShape;
    }

    /// <summary>What the distance adds to the standard deviation of the logarithm.</summary>
    public double ExtraScatter { get; }

    /// <summary>A clause for each way in which the vessel is outside.</summary>
    public IReadOnlyList<string> Doubts => _doubts;

    /// <summary>The clause for what is too far outside for any estimate, if anything is.</summary>
    public string? Refusal { get; }

    public bool IsShapeUnknown { get; }

    public static string NameOf(EvidenceRange range) =>
        Product([range.Quantity, .. range.Times])
        + range.Per.Count switch
        {
            0 => "",
            1 => $" / {range.Per[0].Id}",
            _ => $" / ({Product(range.Per)})",
        };

    private static string Product(IEnumerable<Quantity> factors) => string.Join(" × ", factors.Select(each => each.Id));

    private static string SpanOf(EvidenceRange range) =>
        WithUnit(range, $"{Digits.Input(range.Least)} to {Digits.Input(range.Most)}");

    private static string Outside(EvidenceRange range, double value) =>
        $"{NameOf(range)} is {WithUnit(range, Digits.Working(value))} (theirs: {SpanOf(range)})";

    private static string WithUnit(EvidenceRange range, string number) =>
        Digits.WithUnit(number, range.Per.Count + range.Times.Count == 0 ? range.Quantity.Unit : "");
}
