using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows why each method differs from the reference.</summary>
internal static class GapParts
{
    public static IEnumerable<Record>? Data(MethodResult result) =>
        result.Gap?.Select(part => new Record { ["cause"] = part.Cause, ["value"] = part.Value });

    /// <summary>A verbose terminal shows a split by groups. One by defaults alone waits for the report.</summary>
    public static IEnumerable<Block> Blocks(Comparison comparison) =>
        Groups.Of(comparison.Quantity, null).Length > 0 && Split(comparison).Length > 0
            ? All(comparison).At(Level.Detail)
            : [new InReport(() => All(comparison))];

    private static MethodResult[] Split(Comparison comparison) =>
        [.. comparison.Results.Where(result => result.Gap is { Count: > 0 })];

    private static IEnumerable<Block> All(Comparison comparison)
    {
        MethodResult[] split = Split(comparison);
        string[] whole =
        [
            .. comparison
                .Results.Where(result => result.DeviationPercent is not (null or 0) && result.Gap is null)
                .Select(result => result.Method),
        ];
        if (split.Length == 0 && whole.Length == 0)
            yield break;

        string unit = comparison.Quantity.Unit;
        yield return new Heading(
            $"Why they differ from {ComparisonSection.NameOf(comparison.Reference)}"
                + (unit.Length == 0 ? "" : $" ({unit})")
        );
        if (split.Length > 0)
        {
            Func<double?, string> number = Aligned(comparison.Results.Select(result => result.Value));
            string Signed(double value) =>
                number(value) is var text && value > 0 && text != number(0) ? $"+{text}" : text;
            yield return Table(split, Signed);
            yield return new InReport(() => Charts(comparison, split, Signed));
        }

        IEnumerable<(string, string)> notes = split
            .SelectMany(result => Notes(result).Select(note => (result.Method, note)))
            .Concat(whole.Select(id => (id, "Its gap cannot be split: it shares no groups with the reference.")));
        string[] legend = split.Any(result => result.Gap!.Any(part => part.Kind == GapKind.Default))
            ? ["A default's part is what it adds to the result. It is taken out of the other parts."]
            : [];
        foreach (Block block in Listed(null, legend.Concat(Grouped(notes, subjectCount: 0))))
            yield return block;
    }

    private static IEnumerable<string> Notes(MethodResult result) =>
        result
            .Gap!.Where(part => part.Kind is GapKind.Scope or GapKind.Group && part.Cause != part.Subject)
            .Select(part => $"{part.Cause}.");

    private static Grid Table(MethodResult[] split, Func<double, string> signed)
    {
        Cell Figure(double value) => Cell.Of(value, signed(value));
        GapPart[] parts = [.. split.SelectMany(result => result.Gap!).OrderBy(part => part.Kind)];

        // Each method has defaults of its own, so a row for each would be mostly dashes. The charts show them singly.
        string RowOf(GapPart part) =>
            part.Kind == GapKind.Default && parts[0].Kind < GapKind.Default ? "defaults taken" : part.Subject;
        Cell Sum(MethodResult result, string row) =>
            result.Gap!.Where(part => RowOf(part) == row).ToArray() is { Length: > 0 } found
                ? Figure(found.Sum(part => part.Value))
                : NoValue;
        return new(
            [new("Cause"), .. split.Select(result => Column.Number(result.Method))],
            [
                .. parts.Select(RowOf).Distinct().Select(row => (Cell[])[row, .. split.Select(each => Sum(each, row))]),
                ["in all", .. split.Select(result => Figure(result.Gap!.Sum(part => part.Value)))],
            ]
        );
    }

    private static IEnumerable<Block> Charts(Comparison comparison, MethodResult[] split, Func<double, string> signed)
    {
        double[] levels =
        [
            0,
            .. split.SelectMany(result =>
                result.Gap!.Select((_, i) => result.Gap!.Take(i + 1).Sum(part => part.Value))
            ),
        ];
        string unit = comparison.Quantity.Unit;
        string Amount(double? value) => Digits.WithUnit(Aligned([value])(value), unit);
        return split.Select(result => new Waterfall(
            $"From {ComparisonSection.NameOf(comparison.Reference)} ({Amount(comparison.Reference.Value)}) "
                + $"to {result.Method} ({Amount(result.Value)}).",
            "Difference from the reference" + (unit.Length == 0 ? "" : $" ({unit})"),
            [.. result.Gap!.Select(part => (Label(part), part.Value))],
            $"{result.Method}, in all"
        )
        {
            Span = (levels.Min(), levels.Max()),
            Format = signed,
        });
    }

    private static string Label(GapPart part) =>
        part.Kind == GapKind.Scope ? $"{part.Subject} ({(part.Value > 0 ? "only here" : "left out")})" : part.Subject;
}
