using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows one quantity by several methods.</summary>
internal static class ComparisonSection
{
    public static Section Of(Comparison comparison) =>
        new(
            "compare",
            Titled(comparison.Quantity.Name, comparison.Vessel),
            () =>
                BestParts
                    .Opening(comparison)
                    .Concat(Blocks(comparison))
                    .Concat(PredictionParts.Blocks(comparison))
                    .Concat(GapParts.Blocks(comparison))
                    .Append(new InReport(() => ComparisonDetails.Reasons(comparison))),
            () => Data(comparison),
            () => Rows(comparison)
        )
        {
            Subject = comparison,
            Reasons = () =>
                [
                    .. comparison.Best?.Doubts ?? [],
                    .. comparison.ReferenceNotes,
                    .. NoteDigest.Reasons(comparison.Results.Select(result => NotedResult.Of(result, ""))),
                ],
        };

    public static Record Data(Comparison comparison) =>
        new()
        {
            ["vessel"] = comparison.Vessel.Name,
            ["quantity"] = comparison.Quantity.Id,
            ["unit"] = comparison.Quantity.Unit,
            ["reference"] = new Record
            {
                ["kind"] = comparison.Reference.Kind,
                ["value"] = comparison.Reference.Value,
                ["method"] = comparison.Reference.Method,
            },
            ["median"] = comparison.Median,
            ["spread"] = comparison.Spread,
            ["best"] = BestParts.Data(comparison.Best),
            ["results"] = comparison.Results.Select(result =>
                Result(result)
                    .And(
                        new()
                        {
                            ["includes"] = result.Includes,
                            ["calibrated"] = PredictionParts.For(comparison, result.Method) is { } prediction
                                ? PredictionParts.Data(prediction)
                                : null,
                            ["track_record"] = BestParts.Data(result.TrackRecord),
                            ["gap"] = GapParts.Data(result),
                        }
                    )
            ),
            ["fits"] = PredictionParts.Fits(comparison).Select(PredictionParts.Data),
            ["notes"] = comparison.Notes,
        };

    public static IEnumerable<Record> Rows(Comparison comparison) =>
        comparison
            .Results.Select(result =>
                Result(result)
                    .And(
                        new()
                        {
                            ["quantity"] = comparison.Quantity.Id,
                            ["unit"] = comparison.Quantity.Unit,
                            ["reference_kind"] = comparison.Reference.Method ?? Word(comparison.Reference.Kind),
                            ["reference"] = comparison.Reference.Value,
                            ["vessel"] = comparison.Vessel.Name,
                        }
                    )
                    .And(PredictionParts.Columns(PredictionParts.For(comparison, result.Method)))
            )
            .Concat(
                PredictionParts
                    .Fits(comparison)
                    .Select(fit => new Record { ["method"] = fit.Model }.And(PredictionParts.Columns(fit)))
            );

    public static string NameOf(Reference reference) =>
        reference.Kind switch
        {
            ReferenceKind.Given => "the given value",
            ReferenceKind.Median => "the median of the methods",
            _ => reference.Method!,
        };

    /// <summary>What the median is made of matters most when the deviations are measured from it.</summary>
    public static IEnumerable<string> NotesOnReference(Comparison comparison) =>
        comparison.Reference.Kind == ReferenceKind.Median
            ? comparison.Notes
            : comparison.Notes.Except(MedianMakeUp.Notes(comparison));

    private static Record Result(MethodResult result) =>
        new()
        {
            ["method"] = result.Method,
            ["status"] = result.Status,
            ["value"] = result.Value,
            ["deviation_percent"] = result.DeviationPercent,
            ["notes"] = result.Notes,
        };

    private static IEnumerable<Block> Blocks(Comparison comparison)
    {
        IReadOnlyList<MethodResult> results = comparison.Results;
        Quantity quantity = comparison.Quantity;
        string unit = quantity.ShownUnit();
        Func<double?, string> number = quantity.Aligned(results.Select(result => result.Value));
        string Amount(double? value) => Digits.WithUnit(Reading.Thousands(number(value)), unit);

        var summary = new List<string>();
        if (comparison.Reference.Value is { } reference)
        {
            string shown =
                comparison.Reference.Kind == ReferenceKind.Given
                    ? Digits.WithUnit(Reading.Thousands(Digits.Input(quantity.Shown(reference)!.Value)), unit)
                    : Amount(reference);
            summary.Add($"Reference: {shown}, {NameOf(comparison.Reference)}.");
        }

        if (comparison.Spread is { } spread)
        {
            summary.Add(
                $"Estimates: {Reading.Thousands(number(results.Min(result => result.Value)))} "
                    + $"to {Amount(results.Max(result => result.Value))}, "
                    + $"median {Amount(comparison.Median)}, spread {Digits.Fixed(100 * spread, 0)} %."
            );
        }

        if (summary.Count > 0)
            yield return new Paragraph(string.Join(' ', summary));
        yield return new Grid(
            [
                new("Method"),
                Column.Number(comparison.Quantity.Name, unit),
                Column.Number("Deviation", "%"),
                new("Status"),
                .. BestParts.Columns(comparison),
            ],
            [
                .. results.Select(result =>
                    (Cell[])
                        [
                            result.Method,
                            Cell.Of(quantity.Shown(result.Value), number(result.Value)).From(result),
                            Percent(result.DeviationPercent),
                            CellOf(result.Status),
                            .. BestParts.Cells(comparison, result),
                        ]
                ),
            ]
        );
        yield return new InReport(() =>
            [
                .. ComparisonDetails.Headlines(comparison, string.Join(' ', summary)),
                .. ComparisonDetails.Chart(comparison),
            ]
        );

        IEnumerable<string> notes = BestParts
            .Legend(comparison)
            .Concat(comparison.Notes)
            .Concat(Grouped(Notes(results), results.Count));
        IEnumerable<string> Digest() =>
            NotesOnReference(comparison)
                .Concat(NoteDigest.Of([.. results.Select(result => NotedResult.Of(result, ""))]));
        foreach (Block block in Listed(null, notes).InShort(() => Listed(null, Digest())))
            yield return block;
    }

    // What explains a status comes before what merely qualifies a value.
    private static IEnumerable<(string, string)> Notes(IReadOnlyList<MethodResult> results)
    {
        foreach (MethodResult result in results.Where(result => result.Status != Status.Ok))
            yield return (result.Method, result.Notes[0]);
        foreach (MethodResult result in results)
        {
            foreach (string note in result.Notes)
                yield return (result.Method, note);
        }
    }
}
