namespace DesignPipeline.Engine;

/// <summary>A method or rule set that threw, or broke the contract.</summary>
internal sealed record PluginFault(Entry Entry, string Problem)
{
    public static IEnumerable<PluginFault> Of(Sheet? sheet, Outcome? outcome) =>
        sheet is not null && outcome is { IsFault: true } ? [new(sheet.Entry, outcome.Reason!)] : [];
}

/// <summary>A result of any kind, as the <see cref="RunObserver"/> sees it. Each kind of question has its <c>Of</c>.</summary>
/// <param name="ToRecord">The question with its results. Called only if the run is recorded.</param>
internal sealed record Answer(Func<Question> ToRecord)
{
    /// <summary>Whether any value came out. Null if the question asks for a verdict, and not for a value.</summary>
    public bool? HasValue { get; init; }

    public IEnumerable<PluginFault> Faults { get; init; } = [];

    /// <summary>The sheets behind the results, from which a record learns the methods used. Read only for a record.</summary>
    public IEnumerable<Sheet?> Sheets { get; init; } = [];

    public static Answer Of(Calculation calculation, Vessel vessel)
    {
        Sheet sheet = calculation.Sheet;
        return new(() => new(QuestionKind.Calc, vessel, [sheet.Entry.Id], []) { Results = Results.Of(calculation) })
        {
            HasValue = sheet.Outputs.Any(produced => produced.Outcome.HasValue),
            Faults = sheet.Outputs.SelectMany(produced => PluginFault.Of(sheet, produced.Outcome)),
            Sheets = [sheet],
        };
    }

    public static Answer Of(Comparison comparison, ComparisonRequest request, Vessel vessel)
    {
        MethodResult[] results = [.. comparison.Results.Append(comparison.ReferenceResult).OfType<MethodResult>()];
        Question ToRecord() =>
            new(QuestionKind.Compare, vessel, [.. request.Methods.Select(method => method.Id)], [request.Quantity.Id])
            {
                Reference = comparison.Reference.Method
                    ?? (comparison.Reference.Kind == ReferenceKind.Given ? Reference.GivenWord : Reference.MedianWord),
                Calibration = comparison.Calibration?.Stored,
                Results = Results.Of(comparison),
            };
        IEnumerable<Sheet> Sheets()
        {
            foreach (MethodResult result in results)
                yield return result.Sheet;
            foreach (Forecast forecast in comparison.Best?.Forecasts ?? [])
                yield return forecast.Sheet;
        }

        return new(ToRecord)
        {
            HasValue =
                results.Length == 0
                    ? null
                    : results.Any(result => result.Outcome.HasValue)
                        || (!request.AreNamed && comparison.Best is not null),
            Faults = results.SelectMany(result => PluginFault.Of(result.Sheet, result.Outcome)),
            Sheets = Sheets(),
        };
    }

    public static Answer Of(Assessment assessment, Vessel vessel) =>
        new(() => new(QuestionKind.Check, vessel, [assessment.Rules], []) { Results = Results.Of(assessment) })
        {
            Faults = assessment.Fault is { } fault ? [new(assessment.Sheet.Entry, fault)] : [],
            Sheets = [assessment.Sheet],
        };

    public static Answer Of(KgLimits limits) =>
        new(() =>
            new(QuestionKind.Limit, limits.Vessel, [.. limits.Curves.Select(curve => curve[0].Rules)], [])
            {
                Results = Results.Of(limits),
            }
        )
        {
            HasValue = limits.Limits.Any(limit => limit.Kg is not null || limit.Verdict == Verdict.Fail),
            Faults = limits.Curves.SelectMany(curve =>
                curve
                    .Where(limit => limit.Fault is not null)
                    .Select(limit => new PluginFault(limit.Result.Sheet.Entry, limit.Fault!))
                    .Take(1)
            ),
            Sheets = limits.Limits.Select(limit => limit.Result.Sheet).Append(limits.Trials.Sheet),
        };

    public static Answer Of(FoundValue[] values, Vessel vessel) =>
        new(() =>
            new(QuestionKind.Find, vessel, [], [.. values.Select(found => found.Quantity.Id)])
            {
                Results = Results.Of(values),
            }
        )
        {
            HasValue = values.Any(found => found.Value is not null),
            Faults = values.SelectMany(found => PluginFault.Of(found.Input?.Sheet, found.Input?.Outcome)),
            Sheets = values.Select(found => found.Input?.Sheet),
        };

    public static Answer Of(SearchResult result, Searcher searcher)
    {
        SearchRequest request = result.Request;
        Question ToRecord() =>
            new(
                QuestionKind.Search,
                request.Vessel,
                [.. searcher.Rules.Select(rules => rules.Id)],
                [request.Goal.Quantity.Id, .. request.Shown.Select(each => each.Id)]
            )
            {
                Search = request.ToStored(),
                Results = Results.Of(result),
            };
        return new(ToRecord) { HasValue = true, Faults = searcher.Faults, Sheets = searcher.Sample() };
    }

    public static Answer Of(SimulationResult result)
    {
        Question ToRecord() =>
            new(
                QuestionKind.Simulate,
                result.Request.Vessel,
                [.. result.Rules.Select(rules => rules.Name)],
                [.. result.Quantities.Select(each => each.Quantity.Id)]
            )
            {
                Simulation = result.Request.ToStored(),
                Results = result.ToResults(),
            };
        return new(ToRecord)
        {
            HasValue = result.Quantities.Count == 0 ? null : result.Quantities.Any(each => each.Mean is not null),
            Faults = result.Faults,
            Sheets = result.Groundwork.Sheets,
        };
    }

    public static Answer Of(Finding[] findings, Entry entry, IEnumerable<string> faults) =>
        new(() => new(QuestionKind.Verify, new Vessel(), [entry.Id], []) { Results = Results.Of(findings) })
        {
            Faults = faults.Select(fault => new PluginFault(entry, fault)),
        };
}
