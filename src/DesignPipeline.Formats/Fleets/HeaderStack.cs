using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>
/// Joins headers that run over several rows, as "Dimensions (ft)" does over "LOA", "Breadth" and "Depth".
/// </summary>
internal sealed class HeaderStack(HeaderReader reader, ColumnChoices choices)
{
    /// <summary>What stands between the rows of a header.</summary>
    public const string Joint = " / ";

    private const int MostRows = 3;

    // A known header under a heading such as "Fish hold". To learn that it is not the hull's is a gain.
    private static readonly Header OfSomethingElse = new(ColumnRole.None);

    /// <summary>The headers with each neighbouring row that adds to what they say.</summary>
    public HeaderRow Grow(HeaderRow found)
    {
        while (found.Row - found.FirstRow + 1 < MostRows)
        {
            HeaderRow? above = Stacked(found, found.FirstRow - 1, found.Row),
                below = Stacked(found, found.FirstRow, found.Row + 1);
            HeaderRow? better = new[] { above, below }.OfType<HeaderRow>().MaxBy(Score);

            // Where nothing is known, the message should show all that may be a header.
            if (better is null || Score(better) <= Score(found))
                return found.Merit.Known == 0 && above?.FirstRow == found.Row - 1 ? above : found;
            found = better;
        }

        return found;
    }

    private static bool HasLength(Header[] headers) => Array.Exists(headers, header => IsLength(header.Field));

    private static int Score(HeaderRow row) =>
        row.Headers.Sum(header =>
            header switch
            {
                _ when ReferenceEquals(header, OfSomethingElse) => 5,
                { Role: ColumnRole.None } or { Puzzle: not null } => 0,
                { Role: ColumnRole.Value } => (LengthUnspecified.Equals(header.Field) ? 2 : 3)
                    + (header.Unit is null ? 0 : 1),
                _ => header.Field is null ? 1 : 2,
            }
        );

    private HeaderRow? Stacked(HeaderRow found, int first, int last)
    {
        RowBlock sample = found.Sample;
        int added = first < found.FirstRow ? first : last;
        if (first < 0 || last >= sample.Count - 1 || !HeaderRow.IsWordy(sample, added) || sample.FilledWidth(added) < 2)
            return null;

        int[] rows = [.. Enumerable.Range(first, last - first + 1)];
        int width = rows.Max(sample.Width);
        string[] texts = new string[width];
        var headers = new Header[width];
        bool[] isLoose = new bool[width];
        string[][] levels = [.. rows.Select(row => Level(sample, row, last, width))];
        for (int i = 0; i < width; i++)
        {
            string[] parts = [.. levels.Select(level => level[i]).Where(text => text.Length > 0).Distinct()];
            texts[i] = string.Join(Joint, parts);
            (headers[i], isLoose[i]) = Read(parts);
        }

        // "Main engine / Power" outranks "Winch / Power".
        for (int i = 0; i < width; i++)
        {
            if (
                isLoose[i]
                && headers.Where((_, other) => !isLoose[other])
                    .Any(other => other.Role == ColumnRole.Value && other.Field!.Equals(headers[i].Field))
            )
            {
                headers[i] = Header.Unknown;
            }
        }

        choices.Apply(texts, headers);
        return HasLength(found.Headers) && !HasLength(headers)
            ? null
            : new(found.View, sample, last, headers) { FirstRow = first, Texts = texts };
    }

    // Without merged cells, a group's heading stands over its first column and holds until the next heading.
    private string[] Level(RowBlock sample, int row, int last, int width)
    {
        string[] cells = [.. Enumerable.Range(0, width).Select(i => sample[row, i].ToString())];
        if (row == last || Enumerable.Range(1, width - 1).Any(i => sample.IsCopy(row, i) && cells[i] == cells[i - 1]))
            return cells;

        for (int i = 1; i < width; i++)
        {
            string below = sample[row + 1, i].ToString();
            if (cells[i] != "" || cells[i - 1] == "" || below == "" || sample[row + 1, i - 1].IsEmpty)
                continue;
            if (
                reader.Read(cells[i - 1]).Role == ColumnRole.None
                    ? !cells[i - 1].Contains(':')
                    : reader.Read($"{cells[i - 1]} ({below})") is
                    {
                        Role: ColumnRole.Value or ColumnRole.Unit or ColumnRole.Kind, Puzzle: null, Field: Quantity
                    }
            )
            {
                cells[i] = cells[i - 1];
            }
        }

        return cells;
    }

    private (Header Header, bool IsLoose) Read(string[] parts)
    {
        if (parts is not [var top, _, ..])
            return (reader.Read(parts.FirstOrDefault() ?? ""), false);

        Header whole =
            reader.Read(top + string.Concat(parts[1..].Select(part => part.Contains('(') ? $" {part}" : $" ({part})")));
        if (whole is { Role: ColumnRole.Value or ColumnRole.Unit or ColumnRole.Kind, Puzzle: null })
            return (whole, false);
        if (reader.Read(string.Join(' ', parts)) is { Role: not ColumnRole.None, Puzzle: null } joined)
            return (joined, false);

        Header lower = Read(parts[1..]).Header;
        if (reader.Words.Has(Part.Elsewhere, top) && !top.Contains(':'))
            return (lower.Role == ColumnRole.Value ? OfSomethingElse : Header.Unknown, false);
        return lower.Role == ColumnRole.None || whole.Role == ColumnRole.Value
            ? (whole, false)
            : (
                lower with
                {
                    Unit = lower.Unit ?? (lower.Role == ColumnRole.Value ? reader.UnitAnywhere(lower.Field, top) : null)
                },
                lower.Role == ColumnRole.Value
            );
    }
}
