namespace DesignPipeline.Reporting;

/// <summary>
/// A row that formulas refer to. On every live sheet, column D has the value now and E the value as written. Column G
/// says if the value now cannot be trusted.
/// </summary>
/// <param name="Sheet">Where it is.</param>
/// <param name="Number">Its number.</param>
/// <param name="HasWarning">Whether column G can say anything.</param>
internal sealed record LiveRow(BookSheet Sheet, int Number, bool HasWarning = false)
{
    public const string OutOfDate = "out of date";

    public string Now(BookSheet from) => Sheet.Address('D', Number, from);

    /// <summary>The test that it is as written, within what a spreadsheet may round differently.</summary>
    public string IsUnchanged(BookSheet from) =>
        Sheet.Address('E', Number, from) is var written ? $"ABS({Now(from)}-{written})<=1E-10*ABS({written})+1E-13" : "";

    /// <summary>Column G for a row that rests on others, and holds only while some tests do.</summary>
    public static BookCell Warning(BookSheet on, IEnumerable<LiveRow?> sources, params IEnumerable<string> tests)
    {
        string[] warnings =
        [
            .. sources
                .OfType<LiveRow>()
                .Where(row => row.HasWarning)
                .Distinct()
                .Select(row => row.Sheet.Address('G', row.Number, on)),
        ];
        string[] all = warnings.Length == 0 ? [.. tests] : [$"{string.Join('&', warnings)}=\"\"", .. tests];
        return all.Length == 0
            ? new(Value: null)
            : new("", CellLook.Warning, $"IF(AND({string.Join(',', all)}),\"\",\"{OutOfDate}\")");
    }
}
