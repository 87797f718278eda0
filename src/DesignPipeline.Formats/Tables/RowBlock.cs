using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Rows of a table as text in one buffer, which is used again for the next rows.</summary>
internal sealed class RowBlock
{
    private readonly List<int> _cellEnds = [0];
    private readonly List<(int CellEnd, long Line, string? Problem)> _rows = [];
    private readonly List<int> _copies = [];
    private readonly Dictionary<int, string> _exclusions = [];
    private char[] _text = new char[1 << 12];

    public int Count => _rows.Count;

    /// <summary>A measure of the memory in use.</summary>
    public int Size => _cellEnds[^1] + (2 * _cellEnds.Count);

    /// <summary>The cells added since the last row ended.</summary>
    public int OpenCells => _cellEnds.Count - 1 - FirstCell(Count);

    /// <summary>A cell without the space around it; empty beyond the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int cell = FirstCell(row) + column;
            if (column < 0 || cell >= EndCell(row))
                return [];

            int start = _cellEnds[cell];
            return new(_text, start, _cellEnds[cell + 1] - start);
        }
    }

    /// <summary>Whether a cell has its text from the first cell of a merged range.</summary>
    public bool IsCopy(int row, int column) =>
        _copies.Count > 0 && column >= 0 && column < Width(row) && _copies.BinarySearch(FirstCell(row) + column) >= 0;

    public int Width(int row) => EndCell(row) - FirstCell(row);

    /// <summary>The width without the empty cells at the end.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public int FilledWidth(int row)
    {
        int width = Width(row);
        while (width > 0 && this[row, width - 1].IsEmpty)
            width--;
        return width;
    }

    /// <summary>The row's line in a text file, or its number on a sheet.</summary>
    public long Line(int row) => _rows[row].Line;

    /// <summary>What was wrong with the row's quoting, if anything.</summary>
    public string? Problem(int row) => _rows[row].Problem;

    /// <summary>Why the row is not to be read, if its reader has found a reason.</summary>
    public string? Exclusion(int row) => _exclusions.Count == 0 ? null : _exclusions.GetValueOrDefault(row);

    public void Exclude(int row, string reason) => _exclusions[row] = reason;

    public string[] Cells(int row) =>
        [.. Enumerable.Range(0, Width(row)).Select(column => this[row, column].ToString())];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddCell(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        int start = _cellEnds[^1];
        if (start + cell.Length > _text.Length)
            Array.Resize(ref _text, 2 * (start + cell.Length));
        cell.CopyTo(_text.AsSpan(start));
        _cellEnds.Add(start + cell.Length);
    }

    /// <summary>Marks the cell last added as a copy.</summary>
    public void MarkCopy() => _copies.Add(_cellEnds.Count - 2);

    /// <summary>Ends a row. One with nothing in it is left out, and false is returned.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool EndRow(long line, string? problem = null)
    {
        bool isEmpty = _cellEnds[^1] == _cellEnds[FirstCell(Count)];
        _rows.Add((_cellEnds.Count - 1, line, problem));
        if (isEmpty)
            RemoveLast();
        return !isEmpty;
    }

    public void RemoveLast() => Keep(Count - 1);

    public void Clear()
    {
        Keep(0);
        _exclusions.Clear();
    }

    private void Keep(int rows)
    {
        int cells = FirstCell(rows) + 1;
        _cellEnds.RemoveRange(cells, _cellEnds.Count - cells);
        _rows.RemoveRange(rows, _rows.Count - rows);
        while (_copies.Count > 0 && _copies[^1] >= cells - 1)
            _copies.RemoveAt(_copies.Count - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstCell(int row) => row == 0 ? 0 : EndCell(row - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndCell(int row) => CollectionsMarshal.AsSpan(_rows)[row].CellEnd;
}
