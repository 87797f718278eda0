namespace DesignPipeline.Engine;

/// <summary>One method's result for one row.</summary>
/// <param name="Status">Its status.</param>
/// <param name="Value">Meaningful only if the status has a value.</param>
/// <param name="Lacking">The inputs that it lacked.</param>
/// <param name="RestsOnEstimate">Whether an input was estimated.</param>
internal readonly record struct FleetResult(
    Status Status,
    double Value = double.NaN,
    Field[]? Lacking = null,
    bool RestsOnEstimate = false
)
{
    public bool HasValue => Status is Status.Ok or Status.Extrapolated;
}

/// <summary>One row's results. A row that <paramref name="IsSuspect"/> is kept, but stays out of statistics.</summary>
internal readonly record struct FleetLine(
    long Row,
    string Name,
    FleetResult[] Results,
    double? Median,
    double? Spread,
    string? Problem,
    bool IsSuspect,
    RowFacts Facts
);

/// <summary>What the summary counts about a row.</summary>
internal readonly record struct RowFacts(double? Length, bool LacksOverallLength, bool LacksMaterial, bool IsMetal);

/// <summary>Runs the methods on one row after another, without putting anything into words that is not a problem. For one thread.</summary>
internal sealed class FleetEvaluator(Catalogue catalogue, ComparisonRequest request, Action<PluginFault> onFault)
{
    // A register has a handful of patterns of gaps. The bound is for a table made to have more.
    private const int MostShapes = 1000;

    private readonly MethodEntry[] _methods = [.. request.Methods];
    private readonly int[] _outputs = [.. request.Methods.Select(method => method.Plan.OutputIndex(request.Quantity))];
    private readonly Dictionary<Vessel, Shape> _shapes = new(new SameGaps());
    private readonly Sheet[] _sheets = new Sheet[request.Methods.Count];
    private readonly double[] _values = new double[request.Methods.Count];

    /// <summary>Each method's sheet for the row last evaluated.</summary>
    public IReadOnlyList<Sheet> Sheets => _sheets;

    public FleetLine Evaluate(in FleetRow row)
    {
        var results = new FleetResult[_methods.Length];
        if (row.Vessel is not { } vessel)
        {
            Array.Fill(results, new FleetResult(Status.MissingInput));
            return new(row.Number, row.Name, results, null, null, row.Problem, IsSuspect: true, default);
        }

        Shape shape = ShapeOf(vessel);
        var resolver = new Resolver(catalogue, vessel, shape.Plan, recording: false);
        double? length = Plausibility.AnyLength(vessel);
        string? doubt = resolver.Impossibility ?? Plausibility.Doubt(vessel, length);
        string? problem = Join(Join(row.Problem, doubt), shape.FirstNotice(resolver));

        int count = 0;
        for (int i = 0; i < _methods.Length; i++)
        {
            _sheets[i]?.Clear(resolver);
            Sheet sheet = MethodRunner.Run(
                _methods[i],
                _sheets[i] ??= new Sheet(_methods[i], resolver, Resolver.FinalStage)
            );
            results[i] = ResultOf(sheet, _outputs[i]);
            if (results[i].HasValue)
                _values[count++] = results[i].Value;
            foreach (Remark remark in sheet.Remarks)
            {
                if (remark.IsProblem)
                    problem = Join(problem, $"{_methods[i].Id}: {remark.Text}");
            }

            if (
                sheet.Outputs[_outputs[i]].Outcome is not { Status: Status.Failed } failure
                || resolver.Impossibility is not null
            )
            {
                continue;
            }

            problem = Join(problem, $"{_methods[i].Id}: {failure.Reason}");
            if (failure.IsFault)
                onFault(new(_methods[i], failure.Reason!));
        }

        (double? median, double? spread) = Comparison.Scatter(_values.AsSpan(0, count));
        var facts = new RowFacts(
            length,
            length is not null && !vessel.Has(Quantities.LengthOverall),
            resolver.Material is null,
            row.IsMetal
        );
        return new(row.Number, row.Name, results, median, spread, problem, doubt is not null, facts);
    }

    private static FleetResult ResultOf(Sheet sheet, int output)
    {
        ref Produced produced = ref sheet.Outputs[output];
        Demand demand = sheet.Plan.Demands[output];
        return produced.Outcome.HasValue
                ? new(
                    produced.Outcome.Status,
                    produced.Datum.Number,
                    RestsOnEstimate: sheet.Inputs.RestsOnEstimate(demand)
                )
            : produced.Outcome.Status == Status.MissingInput ? new(Status.MissingInput, Lacking: Lacking(sheet, demand))
            : new(produced.Outcome.Status);
    }

    private static Field[] Lacking(Sheet sheet, Demand demand) =>
        [
            .. sheet
                .Inputs.Missing(demand)
                .Concat(sheet.Inputs.LacksAllAlternatives ? sheet.Plan.OneOf[..1] : [])
                .Select(i => sheet.Plan.Inputs[i]),
        ];

    private static string? Join(string? first, string? second) =>
        first is null || second is null ? first ?? second : $"{first.TrimEnd('.')}; {second}";

    private Shape ShapeOf(Vessel vessel)
    {
        if (_shapes.TryGetValue(vessel, out Shape? known))
            return known;
        if (_shapes.Count == MostShapes)
            _shapes.Clear();

        // The row's own values are about to be overwritten with the next row's.
        vessel = vessel.WithValues(vessel.Given.Copy());
        return _shapes[vessel] = new(
            new SupplyPlan(catalogue, vessel),
            Consistency.FirstNoticeForVesselsLike(vessel, catalogue)
        );
    }

    private sealed record Shape(SupplyPlan Plan, Func<Resolver, string?> FirstNotice);

    /// <summary>Rows of one table that give the same fields and the same material are filled by the same plan.</summary>
    private sealed class SameGaps : IEqualityComparer<Vessel>
    {
        public bool Equals(Vessel? a, Vessel? b) =>
            a!.Given.Keys.SequenceEqual(b!.Given.Keys)
            && Equals(a.Find(Quantities.HullMaterial)?.Content, b.Find(Quantities.HullMaterial)?.Content);

        public int GetHashCode(Vessel vessel)
        {
            int hash = 0;
            foreach (int key in vessel.Given.Keys)
                hash = (31 * hash) + key;
            return hash;
        }
    }
}
