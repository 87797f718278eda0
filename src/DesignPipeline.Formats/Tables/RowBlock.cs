using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Rows of a table as text in one buffer, which is used again for the next rows.</summary>
internal sealed class RowBlock
{
    private readonly List<int> _copies = [];
    private readonly Dictionary<int, string> _exclusions = [];
    private char[] _text = new char[1 << 12];
    private Cell[] _cells = new Cell[1 << 8];

    // The first entry ends no row, so that each row starts where the entry before it ends.
    private RowEnd[] _rows = new RowEnd[1 << 6];
    private int _length;
    private int _cellCount;

    public int Count { get; private set; }

    /// <summary>A measure of the memory in use.</summary>
    public int Size => _length + (4 * _cellCount);

    /// <summary>The cells added since the last row ended.</summary>
    public int OpenCells => _cellCount - _rows[Count].Cells;

    /// <summary>A cell without the space around it; empty beyond the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CellAt(row, column) is var cell ? new(_text, cell.Start, cell.Length) : [];
    }

    /// <summary>The same, to be kept until the block is used again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlyMemory<char> Lend(int row, int column) =>
        CellAt(row, column) is var cell ? new(_text, cell.Start, cell.Length) : default;

    /// <summary>Whether a cell has its text from the first cell of a merged range.</summary>
    public bool IsCopy(int row, int column) =>
        _copies.Count > 0 && column >= 0 && column < Width(row) && _copies.BinarySearch(_rows[row].Cells + column) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Width(int row) => _rows[row + 1].Cells - _rows[row].Cells;

    /// <summary>The width without the empty cells at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FilledWidth(int row)
    {
        int width = Width(row);
        while (width > 0 && _cells[_rows[row].Cells + width - 1].Length == 0)
            width--;
        return width;
    }

    /// <summary>The row's line in a text file, or its number on a sheet.</summary>
    public long Line(int row) => _rows[row + 1].Line;

    /// <summary>What was wrong with the row's quoting, if anything.</summary>
    public string? Problem(int row) => _rows[row + 1].Problem;

    /// <summary>Why the row is not to be read, if its reader has found a reason.</summary>
    public string? Exclusion(int row) => _exclusions.Count == 0 ? null : _exclusions.GetValueOrDefault(row);

    public void Exclude(int row, string reason) => _exclusions[row] = reason;

    public string[] Cells(int row) =>
        [.. Enumerable.Range(0, Width(row)).Select(column => this[row, column].ToString())];

    public void AddCell(ReadOnlySpan<char> cell)
    {
        int start = Append(cell.Trim());
        Mark(start, _length);
    }

    /// <summary>Adds the cells of a text in which every separator separates.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public void AddCells(ReadOnlySpan<char> cells, char separator)
    {
        int start = Append(cells);
        ReadOnlySpan<ushort> text = MemoryMarshal.Cast<char, ushort>(_text);
        var wanted = Vector128.Create((ushort)separator);
        for (int at = start; at < _length; at += Vector128<ushort>.Count)
        {
            uint found = Vector128.Equals(Vector128.Create(text[at..]), wanted).ExtractMostSignificantBits();
            for (; found != 0 && at + BitOperations.TrailingZeroCount(found) is var end && end < _length; found &= found - 1)
            {
                Mark(start, end);
                start = end + 1;
            }
        }

        Mark(start, _length);
    }

    /// <summary>Marks the cell last added as a copy.</summary>
    public void MarkCopy() => _copies.Add(_cellCount - 1);

    /// <summary>Ends a row. One with nothing in it is left out, and false is returned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EndRow(long line, string? problem = null)
    {
        if (++Count == _rows.Length)
            Array.Resize(ref _rows, 2 * Count);
        _rows[Count] = new(_cellCount, _length, line, problem);
        bool isEmpty = FilledWidth(Count - 1) == 0;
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
        (Count, _cellCount, _length) = (rows, _rows[rows].Cells, _rows[rows].Text);
        while (_copies.Count > 0 && _copies[^1] >= _cellCount)
            _copies.RemoveAt(_copies.Count - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell CellAt(int row, int column) =>
        (uint)column < (uint)Width(row) ? _cells[_rows[row].Cells + column] : default;

    /// <summary>Returns where it starts. There is room behind it for a vector to read on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Append(ReadOnlySpan<char> text)
    {
        int start = _length;
        _length += text.Length;
        if (_length + Vector128<ushort>.Count > _text.Length)
            Array.Resize(ref _text, 2 * _length);
        text.CopyTo(_text.AsSpan(start));
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(int start, int end)
    {
        while (start < end && char.IsWhiteSpace(_text[start]))
            start++;
        while (start < end && char.IsWhiteSpace(_text[end - 1]))
            end--;
        if (_cellCount == _cells.Length)
            Array.Resize(ref _cells, 2 * _cellCount);
        _cells[_cellCount++] = new(start, end - start);
    }

    private readonly record struct Cell(int Start, int Length);

    /// <summary>How many cells and characters there are up to the end of a row.</summary>
    private readonly record struct RowEnd(int Cells, int Text, long Line, string? Problem);
}
