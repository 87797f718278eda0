using ExcelDataReader;

namespace DesignPipeline.Formats;

/// <summary>Gives each cell of a merged range the range's value, as the rows of a sheet go by.</summary>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    private readonly Queue<CellRange> _ahead = new(ranges.OrderBy(range => range.FromRow));
    private readonly List<(CellRange Range, string Text)> _open = [];

    /// <summary>Fills a row's cells, and marks those that took their value from another.</summary>
    public void Spread(int row, string[] cells, bool[] isCopy)
    {
        Array.Clear(isCopy);
        if (_open.Count == 0 && !(_ahead.TryPeek(out CellRange? first) && first.FromRow <= row))
            return;

        _open.RemoveAll(each => each.Range.ToRow < row);
        bool isAlone = cells.Count(cell => cell.Length > 0) == 1;
        while (_ahead.TryPeek(out CellRange? range) && range.FromRow <= row)
        {
            _ahead.Dequeue();
            string text = cells.ElementAtOrDefault(range.FromColumn) ?? "";
            bool isTitle = isAlone && range is { FromColumn: 0, ToColumn: > 0 };
            if (text.Length > 0 && !isTitle)
                _open.Add((range, text));
        }

        // Ranges overlap only in a damaged file, where they could otherwise take any time.
        int budget = cells.Length;
        foreach ((CellRange range, string text) in _open)
        {
            for (int column = range.FromColumn; column <= range.ToColumn && column < cells.Length; column++)
            {
                if (--budget < 0)
                    throw new InvalidDataException("Merged ranges overlap.");
                cells[column] = text;
                isCopy[column] = row != range.FromRow || column != range.FromColumn;
            }
        }
    }
}
