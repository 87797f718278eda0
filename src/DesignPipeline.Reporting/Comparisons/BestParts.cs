using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows a comparison's best estimate, and its methods' records on built vessels.</summary>
internal static class BestParts
{
    public static Record? Data(BestEstimate? best) =>
        best is null
            ? null
            : new()
            {
                ["value"] = best.Value,
                ["low"] = best.Low,
                ["high"] = best.High,
                ["status"] = best.Status,
                ["basis"] = best.Basis,
                ["notes"] = best.Notes,
            };

    public static Record? Data(TrackRecord? record) =>
        record is null
            ? null
            : new()
            {
                ["count"] = record.Count,
                ["bias_percent"] = record.BiasPercent,
                ["mape_percent"] = record.MapePercent,
                ["source"] = record.Evidence.Source.ToString(),
                ["vessels"] = record.Evidence.Kind,
                ["in_sample"] = record.IsInSample,
            };

    public static IEnumerable<Block> Opening(Comparison comparison)
    {
        if (comparison.Best is not { } best)
        {
            if (comparison.Estimator.Refusal is { } refusal)
                yield return new Paragraph($"No best estimate. {refusal}");
            yield break;
        }

        string answer = Answer("Best estimate", best, comparison.Quantity.Unit);
        yield return new Paragraph(answer);
        string[] basis = best.IsExact ? [] : [$"It rests on {best.Basis}."];
        IEnumerable<Block> Short() => Listed(null, [.. basis, .. Weaknesses(best)]);
        foreach (Block block in Listed(null, [.. basis, .. best.Notes]).InShort(Short))
            yield return block;
        yield return new InReport(() => [new Headline(answer, best.Status == Status.Ok ? Tone.Plain : Tone.Doubtful)]);
    }

    /// <summary>The estimate and its weaknesses, for a table of several quantities.</summary>
    public static IEnumerable<Block> Digest(Comparison comparison) =>
        comparison.Best is not { } best
            ? []
            :
            [
                new Paragraph(Answer($"{comparison.Quantity.Name}, best estimate", best, comparison.Quantity.Unit)),
                .. Listed(null, Weaknesses(best)),
            ];

    /// <summary>The working of the methods behind the estimate that the comparison does not show.</summary>
    public static IEnumerable<Block> Annexes(Comparison comparison) =>
        from forecast in comparison.Best?.Forecasts ?? []
        where comparison.Results.All(result => result.Sheet.Entry != forecast.Sheet.Entry)
        select MethodAnnex.Of(forecast.Sheet);

    public static Column[] Columns(Comparison comparison) =>
        HasRecords(comparison) ? [Detail("Bias"), Detail("Mean error")] : [];

    public static Cell[] Cells(Comparison comparison, MethodResult result) =>
        !HasRecords(comparison) ? []
        : result.TrackRecord is not { } record ? [NoValue, NoValue]
        : [Percent(record.BiasPercent), Cell.Of(record.MapePercent, Digits.Fixed(record.MapePercent, 1))];

    /// <summary>Which vessels the figures in the table are from.</summary>
    public static IEnumerable<string> Legend(Comparison comparison)
    {
        MethodResult[] recorded = [.. comparison.Results.Where(result => result.TrackRecord is not null)];
        IGrouping<string, MethodResult>[] groups =
        [
            .. recorded.GroupBy(result => EstimateWords.Vessels(result.TrackRecord!)),
        ];
        foreach (IGrouping<string, MethodResult> same in groups)
        {
            string whose = groups.Length == 1 ? "" : $" of {Names.List(same.Select(result => result.Method))}";
            yield return $"Bias and mean error{whose} are on {same.Key}.";
        }

        foreach (MethodResult result in recorded.Where(result => result.TrackRecord!.IsInSample))
            yield return $"{result.Method} was fitted to those very vessels, which flatters its record.";
    }

    /// <summary>For a method's card.</summary>
    public static IEnumerable<Block> Records(Card card) =>
        Listed("Record on built vessels", (card as MethodCard)?.TrackRecords.Select(Describe) ?? []);

    // How the pattern and the physical limits moved it is a detail, unless that is what makes it extrapolated.
    private static IEnumerable<string> Weaknesses(BestEstimate best) =>
        best.Doubts.Concat(
            best.Remarks.Where(remark =>
                !remark.EndsWith(" of that carries over.", StringComparison.Ordinal)
                && !remark.EndsWith(" and moves the estimate.", StringComparison.Ordinal)
            )
        );

    private static Column Detail(string title) => Column.Number(title, "%") with { IsDetail = true };

    private static string Answer(string lead, BestEstimate best, string unit)
    {
        string figure = EstimateWords.Summary(best, unit);
        return best.IsExact ? $"{lead}: {figure}, which follows exactly from {best.Basis}."
            : best.Status == Status.Ok ? $"{lead}: {figure}."
            : $"{lead}, extrapolated: {figure}.";
    }

    private static string Describe(TrackRecord record) =>
        $"{record.Quantity.Id}: bias {Digits.Signed(record.BiasPercent)} %, mean error "
        + $"{Digits.Fixed(record.MapePercent, 1)} %, on {EstimateWords.Vessels(record)}"
        + (record.IsInSample ? ", which it was fitted to" : "")
        + $". Source: {record.Evidence.Source}; {record.Evidence.Source.Title}. {record.Evidence.Caveat}".TrimEnd();

    private static bool HasRecords(Comparison comparison) =>
        comparison.Results.Any(result => result.TrackRecord is not null);
}
