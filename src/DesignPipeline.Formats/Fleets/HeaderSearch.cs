namespace DesignPipeline.Formats;

/// <summary>A row of headers, and the view of the file in which it was found.</summary>
/// <param name="View">The separator or sheet.</param>
/// <param name="Sample">The first rows.</param>
/// <param name="Row">The headers' position in the sample.</param>
/// <param name="Headers">What each says.</param>
internal sealed record HeaderRow(TableView View, RowBlock Sample, int Row, Header[] Headers)
{
    public string[] Texts { get; init; } = Sample.Cells(Row);

    /// <summary>The first of the rows that the headers run over. <see cref="Row"/> is the last.</summary>
    public int FirstRow { get; init; } = Row;

    /// <summary>
    /// Greater for a likelier row: more known headers, no figures, more rows below that fit it, more columns.
    /// </summary>
    public (int Known, bool IsWordy, bool Fits, int Width) Merit { get; } = MeritOf(Sample, Row, Headers);

    /// <summary>Whether no cell of a row starts as a number does.</summary>
    public static bool IsWordy(RowBlock sample, int row) =>
        !Enumerable.Range(0, sample.Width(row)).Any(i => sample[row, i] is [>= '0' and <= '9', ..] and not "1/min");

    private static (int, bool, bool, int) MeritOf(RowBlock sample, int row, Header[] headers)
    {
        int[] below = [.. Enumerable.Range(row + 1, Math.Min(50, sample.Count - row - 1)).Select(sample.FilledWidth)];
        bool MostlyWithin(int width) => 2 * below.Count(each => each > width) <= below.Length;
        Header[] known = [.. headers.Where(header => header.Role is ColumnRole.Value)];

        // A title such as "Draft, 2026" can hold a quantity's name by chance.
        bool isTitle =
            known is [var only] && !Quantities.IsLength(only.Field) && !MostlyWithin(sample.FilledWidth(row));
        return (
            isTitle ? 0 : known.Length, IsWordy(sample, row), MostlyWithin(headers.Length), sample.FilledWidth(row)
        );
    }
}

/// <summary>Finds the separator or sheet, and the row of headers under any titles.</summary>
internal static class HeaderSearch
{
    public const int SampleRows = 1000;
    public const int MostRowsAbove = 50;

    /// <summary>
    /// The best row in each view that has any, the best first. Once a text file has shown two known headers, a
    /// separator that leaves it in one column is not tried.
    /// </summary>
    public static HeaderRow[] Find(IReadOnlyList<TableView> views, HeaderReader reader, ColumnChoices choices, bool areSheets)
    {
        var found = new List<HeaderRow>();
        InputException? refusal = null;
        foreach (TableView view in views.OrderBy(view => view.IsLastResort))
        {
            if (view.IsLastResort && (refusal is not null || found.Exists(row => row.Merit.Known > 0)))
                break;

            try
            {
                if (!areSheets && found.Exists(row => row.Merit.Known > 1) && IsOneColumn(view))
                    continue;

                if (
                    Best(view, reader, choices) is { } best
                    && (!view.IsLastResort || best.Merit is { Known: > 0, Fits: true })
                )
                {
                    found.Add(best);
                }
            }
            catch (InputException error)
            {
                // With the wrong separator, an ordinary row can be one overlong cell.
                refusal ??= error;
            }
        }

        return refusal is null || found.Exists(row => row.Merit.Known > 0)
            ? [.. found.OrderByDescending(row => row.Merit)]
            : throw refusal;
    }

    private static bool IsOneColumn(TableView view)
    {
        RowBlock top = view.Sample(2 * MostRowsAbove);
        int row = 0;
        while (row < top.Count && top.Width(row) <= 1)
            row++;
        return row == top.Count;
    }

    private static HeaderRow? Best(TableView view, HeaderReader reader, ColumnChoices choices)
    {
        RowBlock sample = view.Sample(SampleRows);
        HeaderRow? best = null;
        for (int row = 0; row < Math.Min(MostRowsAbove, sample.Count); row++)
        {
            string[] texts = sample.Cells(row);
            if (
                best is not null
                && texts.Any(text => NumberText.TryParsePlain(text, DecimalMarks.None, out _))
                && best.Merit is { Known: > 1 }
            )
            {
                break;
            }

            Header[] headers = [.. texts.Select(reader.Read)];
            choices.Apply(texts, headers);
            var candidate = new HeaderRow(view, sample, row, headers);
            if (best is null || candidate.Merit.CompareTo(best.Merit) > 0)
                best = candidate;
        }

        return best is null ? null : new HeaderStack(reader, choices).Grow(best);
    }
}
