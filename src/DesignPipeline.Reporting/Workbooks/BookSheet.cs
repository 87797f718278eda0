namespace DesignPipeline.Reporting;

internal enum CellLook
{
    Plain,
    Wrapped,
    Title,
    ColumnTitle,
    Starred,
    Editable,
    Warning,
}

/// <summary>A cell of a workbook. A formula is only ever made of numbers and addresses, so that no text can become one.</summary>
/// <param name="Value">A text, number or truth value; with a formula, what that comes to as written.</param>
/// <param name="Look">How it is shown.</param>
/// <param name="Formula">Without the equals sign.</param>
internal sealed record BookCell(object? Value, CellLook Look = CellLook.Plain, string? Formula = null)
{
    public static implicit operator BookCell(string? text) => new(Value: text);
}

/// <summary>A sheet of a workbook, before it is written.</summary>
internal sealed class BookSheet(string name, params int[] widths)
{
    public string Name => name;

    public IReadOnlyList<int> Widths => widths;

    public int FrozenRows { get; init; }

    public List<BookCell[]> Rows { get; } = [];

    /// <summary>The number of the row that is added next.</summary>
    public int Next => Rows.Count + 1;

    public void Add(params BookCell[] cells) => Rows.Add(cells);

    public void AddTitle(string text) => Add(new BookCell(text, CellLook.Title));

    public void AddColumnTitles(params IEnumerable<string> titles) =>
        Add([.. titles.Select(title => new BookCell(title, CellLook.ColumnTitle))]);

    /// <summary>The address of one of its cells, as a formula on <paramref name="from"/> writes it.</summary>
    public string Address(char column, int row, BookSheet from) =>
        FormattableString.Invariant($"{(from == this ? "" : $"{name}!")}{column}{row}");
}
