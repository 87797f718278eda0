using System.Runtime.CompilerServices;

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

    private readonly Dictionary<Vessel, Shape> _shapes = new(new SameGaps());
    private readonly double[] _values = new double[request.Methods.Count];
    private readonly SharedBounds _bounds = new();
    private Shape? _shape;

    /// <summary>Each method's sheet for the row last evaluated.</summary>
    public IReadOnlyList<Sheet> Sheets => _shape?.Sheets ?? [];

    public FleetLine Evaluate(in FleetRow row) => Evaluate(row, null, null);

    /// <summary>The same for one of many rows, with what can serve again.</summary>
    /// <param name="row">The row.</param>
    /// <param name="results">The results of a line that is no longer needed, which are overwritten.</param>
    /// <param name="calls">This thread's <see cref="CallWatch.Stack"/>.</param>
    [MethodImpl(EveryRow.Optimised)]
    public FleetLine Evaluate(in FleetRow row, FleetResult[]? results, CallStack? calls)
    {
        results ??= new FleetResult[_values.Length];
        if (row.Vessel is not { } vessel)
        {
            Array.Fill(results, new FleetResult(Status.MissingInput));
            return new(row.Number, row.Name, results, null, null, row.Problem, IsSuspect: true, default);
        }

        if (_shape is null || !SameGaps.Holds(_shape.Example, vessel))
            _shape = ShapeOf(vessel);
        _bounds.Clear();
        var resolver = new Resolver(catalogue, vessel, _shape.Plan, recording: false)
        {
            Bounds = _bounds,
            Calls = calls,
        };
        if (resolver.Impossibility is { } breach && WithoutImpossible(row, vessel, breach) is { } rest)
            return Evaluate(rest, results, calls) with { IsSuspect = true };

        double? length = Plausibility.AnyLength(vessel);
        string? doubt = resolver.Impossibility ?? Plausibility.Doubt(vessel, length);
        string? problem = Join(Join(row.Problem, doubt), _shape.FirstNotice(resolver));

        int count = 0;
        for (int i = 0; i < results.Length; i++)
        {
            RepeatedMethod method = _shape.Methods[i];
            results[i] = method.Run(resolver);
            if (results[i].HasValue)
                _values[count++] = results[i].Value;
            if (method.Sheet.Remarks.Count > 0 || results[i].Status == Status.Failed)
                problem = WithProblemsOf(method, problem);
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

    private static string? Join(string? first, string? second) =>
        first is null || second is null ? first ?? second : first.TrimEnd('.') + "; " + second;

    /// <summary>The row less a value that breaks a limit. Of two that contradict, either may be the slip.</summary>
    private static FleetRow? WithoutImpossible(in FleetRow row, Vessel vessel, string breach)
    {
        if (Consistency.FirstBroken(vessel) is not var (quantity, limit))
            return null;

        Field[] dropped = limit.Upper is { } upper ? [quantity, upper] : [quantity];
        string words = $"{breach} The row was worked out without {Names.List(dropped.Select(each => each.Id))}.";
        return row with { Vessel = vessel.Without(dropped), Problem = Join(row.Problem, words) };
    }

    private string? WithProblemsOf(RepeatedMethod method, string? problem)
    {
        Sheet sheet = method.Sheet;
        foreach (Remark remark in sheet.Remarks)
        {
            if (remark.IsProblem)
                problem = Join(problem, $"{sheet.Entry.Id}: {remark.Text}");
        }

        if (method.Outcome is not { Status: Status.Failed } failure || sheet.Inputs.Resolver.Impossibility is not null)
            return problem;

        if (failure.IsFault)
            onFault(new(sheet.Entry, failure.Reason!));
        return Join(problem, $"{sheet.Entry.Id}: {failure.Reason}");
    }

    private Shape ShapeOf(Vessel vessel)
    {
        if (_shapes.TryGetValue(vessel, out Shape? known))
            return known;
        if (_shapes.Count == MostShapes)
            _shapes.Clear();

        // The row's own values are about to be overwritten with the next row's.
        vessel = vessel.WithValues(vessel.Given.Copy());
        return _shapes[vessel] = new(new Resolver(catalogue, vessel), request);
    }

    private sealed class Shape(Resolver first, ComparisonRequest request)
    {
        public Vessel Example { get; } = first.Vessel;

        public SupplyPlan Plan { get; } = first.Plan;

        public Func<Resolver, string?> FirstNotice { get; } =
            Consistency.FirstNoticeForVesselsLike(first.Vessel, first.Catalogue);

        public RepeatedMethod[] Methods { get; } = Repeat(request, first);

        public Sheet[] Sheets => field ??= Array.ConvertAll(Methods, method => method.Sheet);

        private static RepeatedMethod[] Repeat(ComparisonRequest request, Resolver first) =>
            [.. request.Methods.Select(method => new RepeatedMethod(method, request.Quantity, first))];
    }

    /// <summary>Rows of one table that give the same fields and the same material are filled by the same plan.</summary>
    private sealed class SameGaps : IEqualityComparer<Vessel>
    {
        [MethodImpl(EveryRow.Optimised)]
        public static bool Holds(Vessel a, Vessel b) =>
            a.Given.Keys.SequenceEqual(b.Given.Keys)
            && Equals(a.Find(Quantities.HullMaterial)?.Content, b.Find(Quantities.HullMaterial)?.Content);

        public bool Equals(Vessel? a, Vessel? b) => Holds(a!, b!);

        public int GetHashCode(Vessel vessel)
        {
            int hash = 0;
            foreach (int key in vessel.Given.Keys)
                hash = (31 * hash) + key;
            return hash;
        }
    }
}
