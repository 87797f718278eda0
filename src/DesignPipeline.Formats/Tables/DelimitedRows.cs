using System.Runtime.CompilerServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Splits CSV and its relatives. Written here because real registers have stray and unclosed quotes, on which the CSV
/// libraries stop or swallow the rows that follow; here such a row costs only itself.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, Stream stream, char separator, string file) : IRowSource
{
    private readonly char[] _buffer = new char[2 * TableLimits.RowCharacters];
    private int _start;
    private int _end;
    private bool _drained;
    private long _line = 1;
    private int _usualWidth;

    public double Progress => (double)stream.Position / Math.Max(1, stream.Length);

    private string Place => $"{file}:{_line}";

    [MethodImpl(EveryRow.Optimised)]
    public bool Read(RowBlock block)
    {
        while (Ahead() is { IsEmpty: false } text)
        {
            string? problem = null;
            int length = text.IndexOfAny('\r', '\n', '"') is >= 0 and var stop ? stop : text.Length;
            bool isQuoted = length < text.Length && text[length] == '"';
            if (isQuoted)
                length = SplitQuoted(text, block, ref problem);
            else if (length <= TableLimits.CellCharacters && separator != ' ')
                block.AddCells(text[..length], separator);
            else
                Split(text[..length], block);
            if (length > TableLimits.RowCharacters)
                throw TableLimits.LongRow(Place);

            long line = _line;
            _line += isQuoted ? 1 + text[..length].Count('\n') : 1;
            _start += length + (text[length..].StartsWith("\r\n") ? 2 : Math.Min(1, text.Length - length));
            _usualWidth = Math.Max(_usualWidth, block.OpenCells);
            if (block.EndRow(line, problem))
                return true;
        }

        return false;
    }

    /// <summary>The text from the start of the next row: more than the longest row, or all that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Ahead()
    {
        if (!_drained && _end - _start < TableLimits.RowCharacters + 2)
            Refill();

        // Joined files have a byte-order mark before each part.
        while (_start < _end && _buffer[_start] == '\uFEFF')
            _start++;
        return _buffer.AsSpan(_start.._end);
    }

    private void Refill()
    {
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        _end += reader.ReadBlock(_buffer.AsSpan(_end));
        _drained = _end < _buffer.Length;

        // Old programs end a file with Ctrl+Z.
        if (_drained && _end > 0 && _buffer[_end - 1] == '\u001A')
            _end--;
    }

    private void Split(ReadOnlySpan<char> row, RowBlock block)
    {
        if (row.Length > TableLimits.RowCharacters)
            throw TableLimits.LongRow(Place);

        foreach (Range cell in row.Split(separator))
            Add(row[cell], block);
    }

    private int SplitQuoted(ReadOnlySpan<char> text, RowBlock block, ref string? problem)
    {
        for (int at = 0; ; at++)
        {
            int open = separator == ' ' ? at : SkipSpaces(text, at);
            bool quoted = open < text.Length && text[open] == '"';
            if (quoted && ClosingQuote(text, open, block.OpenCells) is { } close)
            {
                ReadOnlySpan<char> inside = text[(open + 1)..close];
                block.AddCell(
                    inside.Contains('"') ? inside.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inside
                );
                at = separator == ' ' ? close + 1 : SkipSpaces(text, close + 1);
            }
            else
            {
                int end = text[at..].IndexOfAny(separator, '\r', '\n') is >= 0 and var length
                    ? at + length
                    : text.Length;
                if (quoted && text[at..end].Count('"') % 2 == 1)
                    problem = "a quotation mark is not closed";
                Add(text[at..end], block);
                at = end;
            }

            if (at == text.Length || text[at] != separator)
                return at;
        }
    }

    private int? ClosingQuote(ReadOnlySpan<char> text, int open, int cellsBefore)
    {
        int limit = Math.Min(text.Length, open + TableLimits.CellCharacters + 2);
        for (int at = open + 1; at < limit && text[at..limit].IndexOf('"') is >= 0 and var distance; at += distance + 2)
        {
            int quote = at + distance;
            if (text[(quote + 1)..].StartsWith('"'))
                continue;

            int next = separator == ' ' ? quote + 1 : SkipSpaces(text, quote + 1);
            bool endsCell = next == text.Length || text[next] == separator || text[next] is '\r' or '\n';
            return endsCell && !SwallowsRows(text, open, quote, cellsBefore) ? quote : null;
        }

        return null;
    }

    // A cell may hold a line break. But if the lines on both sides of it are whole rows, two stray quotes have paired up.
    private bool SwallowsRows(ReadOnlySpan<char> text, int open, int close, int cellsBefore)
    {
        int lineEnd = open + text[open..close].IndexOfAny('\r', '\n');
        if (lineEnd < open || !text[open..lineEnd].Contains(separator) || _usualWidth < 2)
            return false;

        ReadOnlySpan<char> second = FirstLine(text[lineEnd..].TrimStart("\r\n"));
        int firstWidth = cellsBefore + 1 + text[open..lineEnd].Count(separator);
        if (Math.Min(firstWidth, second.Count(separator) + 1) < _usualWidth)
            return false;

        // Prose can have as many separators as a row. It is a cell if the row is whole with it, unless
        // both ends also make rows of just the usual width, with figures in them.
        int lastLine = text[..close].LastIndexOfAny('\r', '\n') + 1;
        bool fitsAsOneRow = cellsBefore + 1 + FirstLine(text[close..]).Count(separator) >= _usualWidth;
        return !fitsAsOneRow
            || (
                firstWidth == _usualWidth
                && text[lastLine..close].Count(separator) == cellsBefore
                && HasFigureCell(text[open..lineEnd], text[lastLine..close])
            );
    }

    private bool HasFigureCell(ReadOnlySpan<char> first, ReadOnlySpan<char> last)
    {
        foreach (string cell in $"{first}{separator}{last}".Split(separator))
        {
            if (NumberText.TryParsePlain(cell, DecimalMarks.None, out _))
                return true;
        }

        return false;
    }

    private static ReadOnlySpan<char> FirstLine(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') is >= 0 and var end ? text[..end] : text;

    private static int SkipSpaces(ReadOnlySpan<char> text, int at) => text.Length - text[at..].TrimStart(' ').Length;

    private void Add(ReadOnlySpan<char> cell, RowBlock block)
    {
        if (cell.Length > TableLimits.CellCharacters)
            throw TableLimits.LongCell(Place);

        // Where spaces separate, a run of them is one separator.
        if (separator != ' ' || !cell.IsEmpty)
            block.AddCell(cell);
    }
}
