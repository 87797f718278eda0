using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>One command's runs on several vessels.</summary>
/// <param name="Command">The command's name.</param>
/// <param name="Runs">One for each file.</param>
/// <param name="Errors">Those of the run as a whole, such as a plugin that does not load.</param>
internal sealed record Batch(string Command, IReadOnlyList<VesselRun> Runs, IReadOnlyList<string> Errors)
{
    public bool Passed => Errors.Count == 0 && Runs.All(run => run.Log.Worst == Severity.Notice);
}

/// <summary>Shows several vessels in one summary. Each vessel's own results follow in reports and in Markdown.</summary>
internal static class BatchSection
{
    public static Document Of(Batch batch) =>
        new([
            new("batch", Title(batch), () => Blocks(batch), () => Data(batch), () => batch.Runs.SelectMany(Rows))
            {
                Subject = batch,
            },
            .. from run in batch.Runs
            from section in run.Document?.Sections ?? []
            select section with
            {
                Title = section.Title.Length == 0 ? "" : $"{run.File}: {section.Title}",
                IsDetail = true,
                Rows = () => [],
            },
        ]);

    private static string Title(Batch batch) =>
        $"{batch.Command}: {Count(batch.Runs.Count)} {(batch.Runs.Count == 1 ? "vessel" : "vessels")}";

    private static Record Data(Batch batch) =>
        new()
        {
            ["command"] = batch.Command,
            ["passed"] = batch.Passed,
            ["vessels"] = batch.Runs.Select(run => new Record
            {
                ["file"] = run.File,
                ["outcome"] = run.Outcome,
                ["exit_code"] = (int)run.Log.Worst,
                ["messages"] = run.Texts(_ => true),
                ["result"] = run.Data,
            }),
        };

    private static IEnumerable<Record> Rows(VesselRun run) =>
        (run.Document is null ? [] : CsvRenderer.Rows(run.Document))
            .DefaultIfEmpty([])
            .Select(row =>
                new Record
                {
                    ["file"] = run.File,
                    ["outcome"] = run.Outcome,
                    ["errors"] = run.Errors,
                }.And(row)
            );

    private static IEnumerable<Block> Blocks(Batch batch)
    {
        IEnumerable<string> counts = batch
            .Runs.OrderByDescending(run => run.Log.Worst)
            .CountBy(run => run.Outcome)
            .Select(count => $"{Count(count.Value)} {count.Key}");
        string summary = $"{Names.List(counts)}.";
        IEnumerable<string> Details(Func<Verdict, bool> which, int most) =>
            Grouped(
                from run in batch.Runs
                from each in run.Cases
                where which(each.Verdict)
                from detail in each.Details.Count <= most
                    ? each.Details
                    : [.. each.Details.Take(most - 1), $"and {Count(each.Details.Count - most + 1)} more."]
                select (run.File, $"{each.Name}: {detail}"),
                batch.Runs.Count
            );
        Block[] findings =
        [
            new Paragraph(summary),
            new InReport(() => [new Headline(summary, batch.Passed ? Tone.Good : Tone.Bad)]),
            batch.Runs.Any(run => run.IsComparison) ? Comparisons(batch.Runs) : Verdicts(batch.Runs),
            .. Listed(null, batch.Runs.Any(run => run.IsComparison) ? ["A value marked * is extrapolated."] : []),
            .. Listed("What fails", Details(verdict => verdict == Verdict.Fail, 3)),
            .. Listed("A pass holds only if", Details(verdict => verdict == Verdict.Pass, int.MaxValue)),
        ];
        return
        [
            .. findings.At(Level.Finding),
            new Paragraph("For a vessel's results and notes, name its file alone, or add --report FILE.html."),
        ];
    }

    private static Cell OutcomeOf(VesselRun run) => new(run.Outcome, run.Log.Worst == Severity.Notice ? Tone.Good : Tone.Bad);

    private static Grid Verdicts(IReadOnlyList<VesselRun> runs) =>
        new(
            [new("File"), new("Outcome"), new("Finding", ColumnKind.Prose)],
            [.. runs.Select(run => (Cell[])[run.File, OutcomeOf(run), Finding(run)])]
        );

    private static string Finding(VesselRun run)
    {
        static string Named(RunCase each) =>
            each is { Verdict: Verdict.Pass, Details.Count: > 0 } ? $"{each.Name} (on conditions)" : each.Name;
        IEnumerable<string> verdicts = run
            .Cases.GroupBy(each => each.Verdict)
            .OrderBy(same => Array.IndexOf(CheckResult.Gravest, same.Key))
            .Select(same =>
                run.Document!.Envelope is null ? $"{Word(same.Key)}: {string.Join(", ", same.Select(Named))}."
                : same.Key == Verdict.Pass ? $"{Count(same.Count())} of {Count(run.Cases.Count)} gates met."
                : $"Not met: {string.Join("; ", same.Select(Named))}."
            );
        IEnumerable<string> problems = run.Cases.Count == 0 ? run.Texts(each => each.Severity > Severity.Notice) : run.Errors;
        return string.Join(' ', problems.Take(1).Concat(verdicts));
    }

    private static Grid Comparisons(IReadOnlyList<VesselRun> runs)
    {
        static Comparison? Of(VesselRun run) => run.Document?.Sections[0].Subject as Comparison;
        Quantity quantity = runs.Select(Of).First(each => each is not null)!.Quantity;
        Func<double?, string> number = Aligned(runs.Select(run => Of(run)?.Median));
        Cell Amount(double? value) => Cell.Of(value, number(value));
        Cell[] RowOf(VesselRun run)
        {
            Comparison? comparison = Of(run);
            int Having(Func<MethodResult, bool> which) => comparison?.Results.Count(which) ?? 0;
            int extrapolated = Having(result => result.Status == Status.Extrapolated);
            double? spread = 100 * comparison?.Spread;
            return
            [
                run.File,
                OutcomeOf(run),
                comparison?.Best is { } best ? Marked(best.Status, number(best.Value), best.Value) : NoValue,
                Amount(comparison?.Median),
                Cell.Of(spread, spread is { } percent ? Digits.Fixed(percent, 0) : NoValue),
                run.Errors.FirstOrDefault()
                    ?? Count(Having(result => result.Value is not null))
                        + (extrapolated > 0 ? $", of which {Count(extrapolated)} extrapolated" : ""),
            ];
        }

        return new(
            [
                new("File"),
                new("Outcome"),
                Column.Number($"Best {quantity.Name.ToLowerInvariant()}", quantity.Unit),
                Column.Number("Median", quantity.Unit),
                Column.Number("Spread", "%"),
                new("Methods with a value", ColumnKind.Prose),
            ],
            [.. runs.Select(RowOf)]
        );
    }
}
