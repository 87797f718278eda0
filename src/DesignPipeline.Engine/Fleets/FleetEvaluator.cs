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
    ReadOnlyMemory<char> NameText,
    FleetResult[] Results,
    double? Median,
    double? Spread,
    string? Problem,
    bool IsSuspect,
    RowFacts Facts
)
{
    public string Name => NameText.ToString();

    /// <summary>A copy that outlives its block, whose text and results are overwritten.</summary>
    public FleetLine Kept() => this with { NameText = Name.AsMemory(), Results = [.. Results] };
}

/// <summary>What the summary counts about a row. <paramref name="Length"/> is NaN if it has none.</summary>
internal readonly record struct RowFacts(double Length, bool LacksOverallLength, bool LacksMaterial, bool IsMetal);

/// <summary>Runs the methods on one row after another, without putting anything into words that is not a problem. For one thread.</summary>
internal sealed class FleetEvaluator(Catalogue catalogue, ComparisonRequest request, Action<PluginFault> onFault)
{
    // A register has a handful of patterns of gaps. The bound is for a table made to have more.
    private const int MostShapes = 1000;

    private readonly Dictionary<Vessel, Shape> _shapes = new(new SameGaps());
    private readonly double[] _values = new double[request.Methods.Count];
    private Shape? _shape;

    /// <summary>Whether each row gets full <see cref="Sheets"/>, and none a <see cref="Shortcut"/>.</summary>
    public bool KeepsSheets { get; init; } = true;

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
            return Unread(row, results);

        if (_shape is null || !SameGaps.Holds(_shape.Example, vessel))
            _shape = ShapeOf(vessel);
        Shape shape = _shape;
        GivenNumbers given = shape.Numbers;
        bool isOrdinary = given.Take(vessel) && shape.MayTakeShortcuts;
        double length = shape.LengthKind is { } kind ? given.OrNaN(kind) : double.NaN;
        string? doubt = Plausibility.Doubt(length, given.OrNaN(Quantities.Breadth), given.OrNaN(Quantities.Depth));
        string? notice = null;
        Resolver? resolver = null;
        if (!isOrdinary || shape.CanDisagree || Consistency.HasExcess(given))
        {
            resolver = Resolve(vessel, calls);
            if (resolver.Impossibility is { } breach && WithoutImpossible(row, vessel, breach) is { } rest)
                return Suspect(rest, results, calls);
            doubt = resolver.Impossibility ?? doubt;
            notice = shape.FirstNotice(resolver);
        }

        string? problem = Join(Join(row.Problem, doubt), notice);
        int count = 0;
        for (int i = 0; i < results.Length; i++)
        {
            RepeatedMethod method = shape.Methods[i];
            if (!isOrdinary || !method.TryShortcut(calls, ref results[i]))
                problem = RunInFull(method, resolver ??= Resolve(vessel, calls), ref results[i], problem);
            if (results[i].HasValue)
                _values[count++] = results[i].Value;
        }

        (double? median, double? spread) = Comparison.Scatter(_values.AsSpan(0, count));
        var facts = new RowFacts(length, shape.LacksOverallLength, shape.LacksMaterial, row.IsMetal);
        return new(row.Number, row.Name, results, median, spread, problem, doubt is not null, facts);
    }

    private static FleetLine Unread(in FleetRow row, FleetResult[] results)
    {
        Array.Fill(results, new FleetResult(Status.MissingInput));
        return new(row.Number, row.Name, results, null, null, row.Problem, IsSuspect: true, default);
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

    private FleetLine Suspect(in FleetRow row, FleetResult[] results, CallStack? calls) =>
        Evaluate(row, results, calls) with { IsSuspect = true };

    private Resolver Resolve(Vessel vessel, CallStack? calls) =>
        new(catalogue, vessel, _shape!.Plan, recording: false) { Calls = calls };

    /// <summary>Returns the row's problems with the method's added.</summary>
    private string? RunInFull(RepeatedMethod method, Resolver resolver, ref FleetResult result, string? problem)
    {
        result = method.Run(resolver);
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
        return _shapes[vessel] = new(new Resolver(catalogue, vessel), request, KeepsSheets);
    }

    private sealed class Shape
    {
        public Shape(Resolver first, ComparisonRequest request, bool keepsSheets)
        {
            (Example, Plan) = (first.Vessel, first.Plan);
            Numbers = new(Example);
            MayTakeShortcuts = !keepsSheets && Example is { Pattern: null, IsVariation: false };
            CanDisagree = Consistency.CanDisagree(Example, first.Catalogue);
            FirstNotice = Consistency.FirstNoticeForVesselsLike(Example, first.Catalogue);
            LengthKind = Plausibility.LengthKind(Example);
            LacksOverallLength = LengthKind is not null && !Example.Has(Quantities.LengthOverall);
            LacksMaterial = first.Material is null;
            GivenNumbers? numbers = MayTakeShortcuts ? Numbers : null;
            Methods = [.. request.Methods.Select(each => new RepeatedMethod(each, request.Quantity, first, numbers))];
        }

        public Vessel Example { get; }

        public SupplyPlan Plan { get; }

        public GivenNumbers Numbers { get; }

        public bool MayTakeShortcuts { get; }

        public bool CanDisagree { get; }

        public Func<Resolver, string?> FirstNotice { get; }

        public Quantity? LengthKind { get; }

        public bool LacksOverallLength { get; }

        public bool LacksMaterial { get; }

        public RepeatedMethod[] Methods { get; }

        public Sheet[] Sheets => field ??= Array.ConvertAll(Methods, method => method.Sheet);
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
