using System.Runtime.CompilerServices;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>Takes a table from its file, through the engine, to an output.</summary>
internal sealed class FleetRunner(Workbench workbench, CsvStyle csv = default)
{
    /// <summary>Runs the methods over a table, and writes every row to <paramref name="output"/> if that is named.</summary>
    public FleetSummary Run(FleetOptions table, ComparisonRequest request, string? output)
    {
        if (output is null)
            return Run(table, request, (_, fill) => fill(null));

        Func<Stream, IEnumerable<string>, FleetWriter> create = FleetWriter.For(output, csv);
        using IDisposable files = RunFiles.Track(workbench.Log);
        bool isWritten = false;
        FleetSummary summary = Run(table, request, (headers, fill) =>
            isWritten = WholeFile.TryWrite(output, stream => fill(create(stream, headers)), () => fill(null))
        );
        summary.Output = isWritten ? UserFile.Display(output) : null;
        return summary;
    }

    /// <summary>Runs the methods over a table, and writes every row to a stream as CSV.</summary>
    public FleetSummary RunToStream(FleetOptions table, ComparisonRequest request, Stream output)
    {
        FleetSummary summary = Run(table, request, (headers, fill) => fill(new CsvFleetWriter(output, headers, csv)));
        summary.Output = "the standard output";
        return summary;
    }

    /// <summary><paramref name="fit"/> names the coefficients to fit, or their method, or both.</summary>
    public Calibration Calibrate(FleetOptions table, ComparisonRequest request, IReadOnlyList<string>? fit = null)
    {
        FitRequest? toFit = fit is null or [] ? null : FitRequest.Of(fit, request, workbench.Catalogue.Vocabulary);
        StoredTable? copy = workbench.Observer.Journal is null ? null : Recorder.Copy(table);
        var faults = new FirstFaults();
        var calibrator = new Calibrator(request, new FleetEvaluator(workbench.Catalogue, request, faults.Add));
        using var file = new TableFile(table.Path);
        var fleet = new FleetFile(file, table, workbench.Catalogue.Vocabulary, request);
        FleetRowReader reader = fleet.NewRowReader();
        using var progress = new ProgressBar("Reading");
        long rows = 0;
        for (var block = new RowBlock(); fleet.Read(block); progress.Show(fleet.Progress, rows))
        {
            for (int row = 0; row < block.Count; row++)
                calibrator.Add(reader.Read(block, row, ++rows));
        }

        Calibration calibration = calibrator.Finish(
            fleet.Reading(workbench.Log),
            file.Sha256(),
            table.Common.Estimates,
            toFit
        );
        workbench.Observer.Observe(
            new Answer(() =>
                ToRecord(QuestionKind.Calibrate, table, request, copy, Results.Of(calibration)) with { Fit = fit }
            )
            {
                HasValue = calibration.Stored.Fits.Count > 0 || calibration.Stored.Methods.Any(each => each.Count > 0),
                Faults = faults.All,
            }
        );
        return calibration;
    }

    private static IEnumerable<string> Ids(ComparisonRequest request) => request.Methods.Select(method => method.Id);

    // The table is opened first, so that one that is refused leaves no trace of an output.
    private FleetSummary Run(
        FleetOptions table, ComparisonRequest request, Action<List<string>, Action<FleetWriter?>> withWriter
    )
    {
        workbench.Validate(table.Common);
        StoredTable? copy = workbench.Observer.Journal is null ? null : Recorder.Copy(table);
        Results? results = copy is null ? null : [];
        using var file = new TableFile(table.Path);
        var fleet = new FleetFile(file, table, workbench.Catalogue.Vocabulary, request);
        var summary = new FleetSummary(request, table.Common);
        var faults = new FirstFaults();
        FleetEvaluator NewEvaluator() => new(workbench.Catalogue, request, faults.Add) { KeepsSheets = false };
        withWriter(FleetWriter.Headers(Ids(request), fleet.CarriedHeaders), writer =>
            Process(fleet, NewEvaluator, summary, writer, results)
        );
        summary.Reading = fleet.Reading(workbench.Log);
        workbench.Observer.Observe(
            new Answer(() => ToRecord(QuestionKind.Fleet, table, request, copy, results!))
            {
                HasValue = summary.RowsWithValue > 0,
                Faults = faults.All,
            }
        );
        return summary;
    }

    private static Question ToRecord(
        QuestionKind kind,
        FleetOptions table,
        ComparisonRequest request,
        StoredTable? copy,
        Results results
    ) => new(kind, table.Common, [.. Ids(request)], [request.Quantity.Id]) { Table = copy, Results = results };

    private static void Keep(FleetLine line, FleetSummary summary, Results results)
    {
        if (line.Row > Recorder.MostRows)
            throw Recorder.TooLarge();
        foreach ((MethodTally tally, FleetResult result) in summary.Methods.Zip(line.Results))
            results.Put($"{tally.Method} in row {line.Row}", result.HasValue ? result.Value : null, result.Status);
    }

    private static void Process(
        FleetFile fleet,
        Func<FleetEvaluator> newEvaluator,
        FleetSummary summary,
        FleetWriter? writer,
        Results? results
    )
    {
        using var progress = new ProgressBar("Calculating");
        BlockWork NewWork()
        {
            (FleetRowReader reader, FleetEvaluator evaluator) = (fleet.NewRowReader(), newEvaluator());
            var linesOf = new Dictionary<RowBlock, FleetLine[]>();
            return (block, rowsBefore) =>
            {
                FleetLine[]? lines = linesOf.GetValueOrDefault(block);
                Array.Resize(ref lines, block.Count);
                linesOf[block] = lines;
                Evaluate(block, rowsBefore, reader, evaluator, lines);
                Action? write = writer?.Prepare(lines, fleet.Carried(block, writer.DecimalMark));
                return () =>
                {
                    write?.Invoke();
                    summary.Add(lines);
                    if (results is not null)
                        Array.ForEach(lines, line => Keep(line, summary, results));
                    progress.Show(fleet.Progress, summary.Rows);
                };
            };
        }

        new BlockRelay(fleet, NewWork).Run();
        writer?.Finish();
    }

    [MethodImpl(EveryRow.Optimised)]
    private static void Evaluate(
        RowBlock block,
        long rowsBefore,
        FleetRowReader reader,
        FleetEvaluator evaluator,
        FleetLine[] lines
    )
    {
        CallStack? calls = CallWatch.Stack;
        for (int row = 0; row < lines.Length; row++)
            lines[row] = evaluator.Evaluate(reader.Read(block, row, rowsBefore + row + 1), lines[row].Results, calls);
    }
}
