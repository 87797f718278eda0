namespace DesignPipeline.Engine;

/// <summary>One quantity by several methods, for one vessel.</summary>
public sealed class Comparison
{
    private readonly ComparisonRequest _request;
    private readonly Resolver _resolver;

    internal Comparison(ComparisonRequest request, Resolver resolver)
    {
        (_request, _resolver) = (request, resolver);
        Quantity = request.Quantity;
        Vessel = resolver.Vessel;
        MethodResult Run(MethodEntry method) => new(MethodRunner.Run(method, resolver), Quantity);
        Results = [.. request.Methods.Select(Run)];

        (Median, Spread) = Scatter(Values(Results));

        double? given = Counterparts.Given(Vessel, Quantity);
        if (request.ReferenceMethod is { } method)
            ReferenceResult = Results.FirstOrDefault(result => result.Method == method.Id) ?? Run(method);
        else if (request.ReferenceKind is null && given is null)
            ReferenceResult = request.OwnFigures.Select(Run).FirstOrDefault(result => result.Value is not null);

        ReferenceKind usual =
            given is not null ? ReferenceKind.Given
            : ReferenceResult is not null ? ReferenceKind.Method
            : ReferenceKind.Median;
        Reference = (request.ReferenceKind ?? usual) switch
        {
            ReferenceKind.Given => new(ReferenceKind.Given, given),
            ReferenceKind.Median => new(ReferenceKind.Median, Median),
            _ => new(ReferenceKind.Method, ReferenceResult!.Value, ReferenceResult.Method),
        };

        var splitter = new GapSplitter(this, resolver);
        foreach (MethodResult result in Results)
            result.Splitter = splitter;

        if (Reference.Value is not { } reference || reference == 0)
            return;
        foreach (MethodResult result in Results)
            result.DeviationPercent = 100 * (result.Value - reference) / reference;
    }

    /// <summary>What is compared.</summary>
    public Quantity Quantity { get; }

    /// <summary>The vessel.</summary>
    public Vessel Vessel { get; }

    /// <summary>What the deviations are measured from.</summary>
    public Reference Reference { get; }

    /// <summary>One for each method, with or without a value.</summary>
    public IReadOnlyList<MethodResult> Results { get; }

    /// <summary>The median of the values, extrapolated ones included, or null if there are none.</summary>
    public double? Median { get; }

    /// <summary>(highest - lowest) / median, as a fraction. Null with fewer than two values, which fails any gate on it.</summary>
    public double? Spread { get; }

    /// <summary>What a calibration predicts for this vessel, beside the published results. Empty without one.</summary>
    public IReadOnlyList<Prediction> Calibrated { get; internal set; } = [];

    /// <summary>
    /// The value to use, with its 90 % interval, or null if no record on built vessels holds for this one. It draws on
    /// every loaded method that has such a record, and never on the vessel's own value.
    /// </summary>
    public BestEstimate? Best => Estimator.Result;

    /// <summary>Made on first use, so that a sweep that does not show it does not pay for it.</summary>
    internal Estimator Estimator =>
        field ??= new(Quantity, _resolver, Resolver.FinalStage, Calibration is null ? null : RankedPredictions);

    internal Calibration? Calibration { get; init; }

    internal MethodResult? ReferenceResult { get; }

    /// <summary>Why there are no deviations, or what the user should know about the reference.</summary>
    internal IReadOnlyList<string> ReferenceNotes =>
        Reference switch
        {
            { Value: 0 } => ["The reference is zero, so there are no deviations."],
            { Kind: ReferenceKind.Given, Value: null } =>
            [
                $"The reference is the given {Quantity.Id}, but the vessel has none. Give it, or choose the median.",
            ],
            { Kind: ReferenceKind.Method, Value: null } =>
            [
                $"The reference {Reference.Method} has no value: {string.Join(' ', ReferenceResult!.Notes)}",
            ],
            _ when ReferenceResult is { Status: Status.Extrapolated } =>
            [
                $"The reference {Reference.Method} is itself extrapolated.",
            ],
            _ => [],
        };

    /// <summary>What qualifies the reference and the median.</summary>
    public IReadOnlyList<string> Notes =>
        field ??= [.. Counterparts.Advice(Vessel, Quantity), .. ReferenceNotes, .. MedianMakeUp.Notes(this)];

    /// <summary>The result of one method.</summary>
    /// <exception cref="InputException">The method is not in this comparison.</exception>
    public MethodResult this[string method] =>
        Results.FirstOrDefault(result => result.Method == method)
        ?? throw new InputException(
            $"'{method}' is not in this comparison, which has {Names.List(Results.Select(result => result.Method))}."
        );

    /// <summary>The median and the spread. Sorts the values.</summary>
    internal static (double? Median, double? Spread) Scatter(Span<double> values)
    {
        if (values.IsEmpty)
            return (null, null);

        // A fleet sorts a few values a million times, and the general sort takes longer to start than to do that.
        // It has no branch that depends on the values.
        for (int i = 1; i < values.Length; i++)
        {
            for (int j = i; j > 0; j--)
            {
                (double low, double high) = (values[j - 1], values[j]);
                (values[j - 1], values[j]) = (double.MinNative(low, high), double.MaxNative(low, high));
            }
        }

        double median = (values[(values.Length - 1) / 2] + values[values.Length / 2]) / 2;
        return (median, values.Length >= 2 && median != 0 ? (values[^1] - values[0]) / Math.Abs(median) : null);
    }

    private Prediction[] RankedPredictions(Resolver blind)
    {
        IReadOnlyList<Prediction> predictions =
            blind == _resolver ? Calibrated : Predictor.Predict(Calibration!, new(_request, blind), blind);
        return
        [
            .. Calibration!
                .Ranking.Where(candidate => candidate.Kind != CandidateKind.Published)
                .SelectMany(candidate => predictions.Where(each => each.Model == candidate.Model)),
        ];
    }

    // LINQ over numbers is not compiled ahead of time, and would show in the start-up.
    private static Span<double> Values(IReadOnlyList<MethodResult> results)
    {
        double[] values = new double[results.Count];
        int count = 0;
        foreach (MethodResult result in results)
        {
            if (result.Value is { } value)
                values[count++] = value;
        }

        return values.AsSpan(0, count);
    }
}
