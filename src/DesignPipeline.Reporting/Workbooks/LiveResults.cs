using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>The results as they follow from the cells of the inputs, beside what they were.</summary>
internal sealed class LiveResults
{
    // Each case brings all its inputs and working.
    private const int MostCases = 25;
    private const int HeadRows = 4;

    private readonly LiveWorking _working;
    private readonly HashSet<LiveRow> _shown = [];

    public LiveResults(LiveWorking working)
    {
        _working = working;
        Sheet.AddTitle("These results follow the sheet Inputs.");
        Sheet.Add($"One marked '{LiveRow.OutOfDate}' rests on something that formulas cannot follow. Run the tool again for it.");
        Sheet.Add("Statuses, verdicts, best estimates and the other sheets' text and tables stay as they were written.");
        Sheet.AddColumnTitles(
            "Result",
            "From",
            "Status as written",
            "Now",
            "As written",
            "Unit",
            "Warning",
            "Deviation now (%)",
            "Deviation as written (%)",
            "Warning on the deviation"
        );
    }

    public BookSheet Sheet { get; } = new("Live", 30, 30, 16, 14, 14, 10, 13, 14, 14, 14) { FrozenRows = HeadRows };

    public bool IsEmpty => Sheet.Rows.Count == HeadRows;

    public void Add(string title, object? subject)
    {
        switch (subject)
        {
            case Comparison comparison:
                Add(comparison.Quantity.Name, comparison);
                break;
            case ComparisonSeries series:
                foreach (Comparison point in Some(title, series.Comparisons))
                {
                    string at = series.Swept is { } swept ? $", at {Digits.Input(point.Vessel[swept])}" : "";
                    Add(title + at, point);
                }

                break;
            case Tabulation table:
                foreach (IReadOnlyList<FoundValue> values in Some(title, table.Values))
                    Add(title, values);
                break;
        }
    }

    /// <summary>Adds a sheet's working, and those of its numbers that are not here yet.</summary>
    public void Add(Sheet sheet)
    {
        LiveMethod method = _working.Of(sheet);
        Produced[] outputs = sheet.Outputs;
        int[] fresh =
        [
            .. Enumerable
                .Range(0, outputs.Length)
                .Where(i => outputs[i] is { Outcome.HasValue: true, Step: { } step } && !_shown.Contains(method.RowOf(step))),
        ];
        if (fresh.Length > 0)
            AddTitle(sheet.Entry.Id, sheet.Inputs.Resolver.Vessel);
        foreach (int i in fresh)
        {
            (Outcome outcome, _, Datum datum, Step? step) = outputs[i];
            Add(sheet.Plan.Outputs[i].Name, sheet.Entry.Id, outcome.Status, method.RowOf(step!), datum.Number, step!.Unit);
        }
    }

    private IEnumerable<T> Some<T>(string title, IReadOnlyList<T> cases)
    {
        if (cases.Count <= MostCases)
            return cases;

        Sheet.Add();
        Sheet.Add($"{title}: of {Count(cases.Count)} cases, only the first, middle and last are here.");
        return [cases[0], cases[cases.Count / 2], cases[^1]];
    }

    private void Add(string title, IReadOnlyList<FoundValue> values)
    {
        Vessel vessel = values[0].Resolver.Vessel;
        AddTitle(title, vessel);
        foreach (FoundValue found in values.Where(found => found.Value is not null))
        {
            Input input = found.Resolver.WithWorking.Find(found.Quantity, Resolver.FinalStage)!;
            LiveRow source = _working.Of(input, vessel);
            Add(found.Quantity.Name, found.Method ?? Word(input.Origin), found.Status, source, found.Value, found.Quantity.Unit);
        }
    }

    private void Add(string title, Comparison comparison)
    {
        Quantity quantity = comparison.Quantity;
        LiveRow AddResult(MethodResult result)
        {
            Sheet worked = MethodAnnex.Worked(result.Sheet);
            LiveMethod method = _working.Of(worked);
            Produced produced = worked.Outputs[worked.Plan.OutputFor(quantity, worked.Inputs.Resolver.Material)];

            // A method without a value may have one after a change, which would move the median.
            LiveRow? source = result.Value is not null && produced.Step is { } step ? method.RowOf(step) : method.Whole;
            return Add(quantity.Name, result.Method, result.Status, source, result.Value, quantity.Unit);
        }

        AddTitle(title, comparison.Vessel);
        LiveRow[] rows = [.. comparison.Results.Select(AddResult)];
        if (comparison.Median is null)
            return;

        string all = $"{rows[0].Now(Sheet)}:{rows[^1].Now(Sheet)}";
        LiveRow median = AddFormula("Median", "", $"MEDIAN({all})", comparison.Median, quantity.Unit, rows);
        if (comparison.Spread is not null)
        {
            string spread = $"100*(MAX({all})-MIN({all}))/ABS({median.Now(Sheet)})";
            AddFormula("Spread", "", spread, 100 * comparison.Spread, "%", [median]);
        }

        if (comparison.Reference.Value is not { } value || value == 0)
            return;

        LiveRow source = comparison.Reference.Kind switch
        {
            ReferenceKind.Median => median,
            ReferenceKind.Given => Given(comparison),
            _ => comparison.Results.Zip(rows).FirstOrDefault(each => each.First == comparison.ReferenceResult).Second
                ?? AddResult(comparison.ReferenceResult!),
        };
        string from = ComparisonSection.NameOf(comparison.Reference);
        LiveRow reference = AddFormula("Reference", from, source.Now(Sheet), value, quantity.Unit, [source]);
        AddDeviations(comparison, rows, reference);
    }

    private LiveRow Given(Comparison comparison)
    {
        (Vessel vessel, Quantity quantity) = (comparison.Vessel, comparison.Quantity);
        MaterialCase? pair = vessel.Has(quantity) ? null : MaterialCase.Of(quantity);
        Field field = pair is null ? quantity : vessel.Has(pair.General) ? pair.General : pair.Particular;
        return _working.Inputs.Of(new Input(field, Origin.Given, new Datum(comparison.Reference.Value!.Value)), vessel);
    }

    private void AddDeviations(Comparison comparison, LiveRow[] rows, LiveRow reference)
    {
        string basis = reference.Now(Sheet);
        foreach ((MethodResult result, LiveRow row) in comparison.Results.Zip(rows))
        {
            if (result.DeviationPercent is not { } deviation)
                continue;

            // A warning of its own, since the reference may be out of date while the value is not.
            Sheet.Rows[row.Number - 1] =
            [
                .. Sheet.Rows[row.Number - 1],
                new(deviation, Formula: $"100*({row.Now(Sheet)}-{basis})/{basis}"),
                new(deviation),
                LiveRow.Warning(Sheet, [row, reference]),
            ];
        }
    }

    private void AddTitle(string title, Vessel vessel)
    {
        Sheet.Add();
        Sheet.AddTitle($"{title}: {_working.Inputs.LabelOf(vessel)}");
    }

    private LiveRow Add(string name, string from, Status status, LiveRow? source, double? value, string unit)
    {
        if (source is not null)
            _shown.Add(source);
        return AddFormula(name, from, value is null ? null : source?.Now(Sheet), value, unit, [source], Word(status));
    }

    private LiveRow AddFormula(
        string name,
        string from,
        string? formula,
        double? value,
        string unit,
        IEnumerable<LiveRow?> sources,
        string status = ""
    )
    {
        BookCell warning = LiveRow.Warning(Sheet, sources);
        Sheet.Add(name, from, status, new(value, Formula: formula), new(value), unit, warning);
        return new(Sheet, Sheet.Rows.Count, HasWarning: warning.Formula is not null);
    }
}
