using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>
/// The rows of one method for one vessel. Wherever its C# chose a branch or took a plain number, a row watches for that to
/// change, and marks all later steps as out of date if it does.
/// </summary>
internal sealed class LiveMethod
{
    // Beyond these, a loop's comparisons are watched as the numbers that went into them.
    private const int MostBranches = 30;
    private const int MostWatchedInRow = 40;

    private readonly Sheet _sheet;
    private readonly LiveWorking _working;
    private readonly string _heading;
    private readonly Dictionary<Step, LiveRow> _steps = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _watched = [];
    private LiveRow? _watch;
    private int _escapesSeen,
        _branches;

    public LiveMethod(Sheet sheet, LiveWorking working)
    {
        (_sheet, _working) = (sheet, working);
        _heading = $"{sheet.Entry.Id}: {working.Inputs.LabelOf(Vessel)}";
        foreach (Input input in sheet.Inputs.Used())
        {
            if (input is { Sheet: { } supplier, Field: Quantity })
                working.Of(supplier);
            else if (input.Sheet is { } maker)
                _ = working.Of(maker).Whole;
        }

        // The engine's own methods, such as the best estimate, see the whole vessel without asking their sheet.
        if (sheet.Entry.Instance.GetType().Assembly == typeof(Sheet).Assembly)
            Watch([AnyInput]);
        foreach (Step step in sheet.Steps)
        {
            Watch(step.EscapesBefore);
            RowOf(step);
        }
    }

    /// <summary>A row that is out of date if anything changes that the method looked at; null if it looked at nothing.</summary>
    public LiveRow? Whole
    {
        get
        {
            Watch(_sheet.Escapes?.Count ?? 0);
            return _watch;
        }
    }

    private Vessel Vessel => _sheet.Inputs.Resolver.Vessel;

    private BookSheet Page => _working.Sheet;

    private Watched AnyInput => new("every input", null, _working.Inputs.AreUnchanged(Page));

    public LiveRow RowOf(Step step)
    {
        if (_steps.TryGetValue(step, out LiveRow? known))
            return known;

        List<LiveRow?> sources = [_watch];
        string? formula = step.Expression is null ? null : FormulaOf(step.Expression, sources);
        string kind =
            formula is not null ? "formula"
            : _sheet.Inputs.Used().All(input => input.Field is Quantity) && _watch is null ? "constant"
            : "value from the program";
        return _steps[step] = Add(
            step.Symbol,
            step.Formula,
            step.Governs ? $"{kind}; governed" : kind,
            new(step.Value, Formula: formula),
            step.Unit,
            _ => LiveRow.Warning(Page, sources),
            step.Substituted
        );
    }

    private static IEnumerable<Expression.Symbol> SymbolsIn(Expression expression) =>
        expression switch
        {
            Expression.Symbol symbol => [symbol],
            Expression.Operation operation => operation.Arguments.SelectMany(SymbolsIn),
            _ => [],
        };

    private LiveRow[] RowsOf(Expression.Symbol symbol) =>
        symbol.Source switch
        {
            Step step => [RowOf(step)],
            List<Step> branches => [.. branches.Select(RowOf)],
            Input { Sheet: null, Step: { } workedDefault } => [RowOf(workedDefault)],
            Input input => [_working.Of(input, Vessel, _sheet.Entry)],
            _ => [],
        };

    private string FormulaOf(Expression expression, List<LiveRow?> sources)
    {
        string AddressOf(Expression.Symbol symbol)
        {
            LiveRow[] rows = RowsOf(symbol);
            sources.AddRange(rows);
            return rows switch
            {
                [] => CellFormula.Number(symbol.Value),
                [var only] => only.Now(Page),
                _ => $"MAX({string.Join(',', rows.Select(row => row.Now(Page)))})",
            };
        }

        string SetAside(string part) =>
            Add("…", "A part of the next formula", "formula", new(null, Formula: part), "", _ => new(Value: null)).Now(Page);
        return new CellFormula(AddressOf, SetAside).Of(expression);
    }

    private void Watch(int escapes)
    {
        var taken = new List<Watched>();
        for (; _escapesSeen < escapes; _escapesSeen++)
        {
            switch (_sheet.Escapes![_escapesSeen])
            {
                case { Subject: null }:
                    taken.Add(AnyInput);
                    break;
                case { Subject: Expression.Symbol { Source: Input { Field: not Quantity, Sheet: { } maker } } made }:
                    taken.Add(new(made.Name, _working.Of(maker).Whole, null));
                    break;
                case { Subject: { } test, Outcome: { } outcome } when _branches++ < MostBranches:
                    WatchBranch(test, outcome);
                    break;
                case { Subject: { } number }:
                    taken.AddRange(
                        from symbol in SymbolsIn(number)
                        from row in RowsOf(symbol)
                        select new Watched(symbol.Name, row, row.IsUnchanged(Page))
                    );
                    break;
            }
        }

        Watch(taken);
    }

    private void Watch(List<Watched> taken)
    {
        var fresh = taken.Where(each => (each.Test ?? (object?)each.Row) is { } key && _watched.Add(key));
        foreach (Watched[] some in fresh.Chunk(MostWatchedInRow))
        {
            BookCell warning = LiveRow.Warning(
                Page,
                [_watch, .. some.Select(each => each.Row)],
                some.Select(each => each.Test).OfType<string>()
            );
            string names = Names.List(some.Select(each => each.Name).Distinct());
            _watch = Add("", $"What follows rests on {names}", "used by the program", new(Value: null), "", _ => warning);
        }
    }

    private void WatchBranch(Expression test, bool outcome)
    {
        List<LiveRow?> sources = [_watch];
        string formula = FormulaOf(test, sources);
        if (!_watched.Add(formula))
            return;

        var shown = new Step("", test, 0, "");
        _watch = Add(
            "",
            shown.Formula,
            "branch in the program",
            new(outcome, Formula: formula),
            "",
            row => LiveRow.Warning(Page, sources, $"{Page.Address('D', row, Page)}={Page.Address('E', row, Page)}"),
            shown.Substituted
        );
    }

    private LiveRow Add(
        string symbol,
        string? formula,
        string kind,
        BookCell now,
        string unit,
        Func<int, BookCell> warning,
        string? substituted = null
    ) => _working.Add(_heading, row => [symbol, formula, kind, now, new(now.Value), unit, warning(row), substituted]);

    /// <summary>Something that the program used. It holds while its row has no warning and its test is true.</summary>
    private sealed record Watched(string Name, LiveRow? Row, string? Test);
}
