using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>A column of values. A position of -1 means that there is no such companion column.</summary>
internal sealed record ValueColumn(
    int Position,
    string Header,
    Field Field,
    string? Unit,
    int UnitPosition = -1,
    int KindPosition = -1
)
{
    /// <summary>What turns a number in <see cref="Unit"/> into the quantity's own unit.</summary>
    public double Factor { get; } = Unit is null ? 1 : Units.Factor(Unit, ((Quantity)Field).Unit)!.Value;

    /// <summary>Whether any of the sampled cells carries its own unit.</summary>
    public bool HasUnitsInCells { get; init; }

    /// <summary>Whether nothing states a unit for it.</summary>
    public bool IsBare => Unit is null && UnitPosition < 0 && !HasUnitsInCells;

    /// <summary>The option that states a unit for it.</summary>
    public string Stating(string unit) => $"--column \"{Field.Id}=#{Position + 1} [{unit}]\"";
}

/// <summary>Which column of a fleet table holds what.</summary>
internal sealed class FleetLayout
{
    private readonly HeaderRow _found;
    private readonly HeaderReader _reader;

    public FleetLayout(HeaderRow found, DecimalMarks? statedMark, HeaderReader reader, ColumnChoices choices)
    {
        _found = found;
        _reader = reader;
        Header[] headers = found.Headers;
        NamePosition = Positions(header => header.Role == ColumnRole.Name)
            .OrderByDescending(i => Words.Meaningful(Spelling.Split(found.Texts[i])).Count > 0)
            .DefaultIfEmpty(-1)
            .First();

        int[] values = [.. Positions(header => header is { Role: ColumnRole.Value, Puzzle: null })];
        bool StatesUnits() =>
            values.Any(i => UnitBelow(i) is not null)
            && values.All(i =>
                UnitBelow(i) is not null || !found.Sample[found.Row + 1, i].ContainsAnyInRange('0', '9')
            );
        bool hasUnitRow =
            found.Row + 1 < found.Sample.Count && (StatesUnits() || found.Sample.Cells(found.Row + 1).All(IsDashes));
        FirstDataRow = found.Row + (hasUnitRow ? 2 : 1);

        Marks = statedMark
            ?? values
                .Where(i => headers[i].Field is Quantity)
                .SelectMany(Cells)
                .Aggregate(DecimalMarks.None, (marks, cell) => marks | Measurement.Evidence(cell));
        Columns =
        [
            .. values.Select(i => new ValueColumn(
                i,
                found.Texts[i],
                headers[i].Field!,
                headers[i].Unit ?? (hasUnitRow ? UnitBelow(i) : null) ?? UnitInTitle(i),
                KindPosition: KindColumn(i, values)
            )
            {
                HasUnitsInCells = Cells(i)
                    .Any(cell =>
                        !(char.IsDigit(cell[0]) && char.IsDigit(cell[^1]))
                        && Words.UnitOf(
                            headers[i].Field, Measurement.Read(HeaderReader.Unbracket(cell).Outside, Marks).Unit
                        ) is not null
                    ),
            }),
        ];
        Notices.AddRange(new UnitColumns(this, found, Words).Assign());
        if (!choices.Settles(HullMaterial) && !Columns.Any(column => column.Field.Equals(HullMaterial)))
            FindMaterials();
        IsInEnglish = !values.Any(i => Words.IsTranslated(found.Texts[i]));

        // Some programs end every row but the header with a separator.
        int usual = DataRows.CountBy(found.Sample.Width).OrderByDescending(width => width.Value).FirstOrDefault().Key;
        FilledWidth = Array.FindLastIndex(found.Texts, text => text.Length > 0) + 1;
        Width = found.Texts.Length;
        WidestRow = Math.Max(Width, usual);
    }

    public Words Words => _reader.Words;

    /// <summary>What was decided on less than a plain statement, for the user to check.</summary>
    public List<string> Notices { get; } = [];

    public bool IsInEnglish { get; }

    public int NamePosition { get; }

    public ValueColumn[] Columns { get; set; }

    public DecimalMarks Marks { get; }

    /// <summary>The number of rows, not counting empty ones, above the first vessel.</summary>
    public int FirstDataRow { get; }

    /// <summary>The number of headers.</summary>
    public int Width { get; }

    /// <summary>The number of headers, less the empty ones at the end.</summary>
    public int FilledWidth { get; }

    /// <summary>The most cells, empty ones included, that a sound row has.</summary>
    public int WidestRow { get; }

    /// <summary>The sampled rows that hold vessels.</summary>
    public IEnumerable<int> DataRows => Enumerable.Range(FirstDataRow, _found.Sample.Count - FirstDataRow);

    /// <summary>The sampled cells of a column that are not empty.</summary>
    public IEnumerable<string> Cells(int column) =>
        DataRows.Select(row => _found.Sample[row, column].ToString()).Where(cell => cell.Length > 0);

    public string Quote(int position) =>
        _found.Texts[position] is { Length: > 0 } text ? $"'{Engine.Names.Shorten(text)}'" : $"column {position + 1}";

    public bool IsKindColumn(int position) => Array.Exists(Columns, column => column.KindPosition == position);

    /// <summary>A cell's number as written, whatever its unit; NaN if it has none, or zero.</summary>
    public double Figure(RowBlock block, int row, ValueColumn column)
    {
        ReadOnlySpan<char> cell = block[row, column.Position];
        if (!NumberText.TryParsePlain(cell, Marks, out double number))
            number = cell.IsEmpty ? 0 : Measurement.Read(cell.ToString(), Marks, otherMarkGroups: true).Number;
        return number == 0 ? double.NaN : number;
    }

    // "No unit" in a row of units, or the rule that some programs draw under the headers.
    private static bool IsDashes(string cell) => !cell.AsSpan().Trim("()[] ").ContainsAnyExcept("-–—−");

    private IEnumerable<int> Positions(Func<Header, bool> test) =>
        Enumerable.Range(0, _found.Headers.Length).Where(i => test(_found.Headers[i]));

    private string? UnitBelow(int column) =>
        _found.Sample[_found.Row + 1, column].Trim("()[]").ToString() is not ("" or "-") and var text
            ? _reader.UnitIn(_found.Headers[column].Field, text)
            : null;

    /// <summary>The unit in a line above the headers, such as "All dimensions in feet".</summary>
    private string? UnitInTitle(int column)
    {
        for (int row = _found.FirstRow - 1; row >= 0; row--)
        {
            string title = string.Join(' ', _found.Sample.Cells(row).Where(cell => cell.Length > 0).Distinct());
            if (_reader.UnitAnywhere(_found.Headers[column].Field, title) is not { Length: > 1 } unit || unit == "in")
                continue;

            bool isStatement = Words.Has(Part.Dimensions, title) || Words.Has(Part.Unit, title);
            string notice = isStatement
                ? $"the line '{Engine.Names.Shorten(title)}' was taken to give the unit of columns that state none."
                : $"the line '{Engine.Names.Shorten(title)}' names a unit, which was not used. If it is a column's, "
                    + $"state it as in --column \"ID=HEADER [{unit}]\".";
            if (!Notices.Contains(notice))
                Notices.Add(notice);
            if (isStatement)
                return unit;
        }

        return null;
    }

    private void FindMaterials()
    {
        (int position, string? notice) = MaterialColumn.Find(this, _found, Words);
        if (position >= 0)
            Columns = [.. Columns, new(position, _found.Texts[position], HullMaterial, null)];
        if (notice is not null)
            Notices.Add(notice);
    }

    private int KindColumn(int column, int[] values)
    {
        if (_found.Headers[column].Field is not Quantity stated)
            return -1;

        // "Length type" speaks of the column headed just "Length", or else of the only length there is.
        bool isLength =
            stated.Equals(LengthUnspecified)
            || (IsLength(stated) && values.Count(other => IsLength(_found.Headers[other].Field)) == 1);
        if (!isLength && !stated.Equals(Depth))
            return -1;

        bool SpeaksOfIt(Header header) => isLength ? IsLength(header.Field) : Depth.Equals(header.Field);
        bool IsKind(string cell) =>
            cell.Any(char.IsLetter) && Words.KindOf(stated, cell) is { } kind && !kind.Equals(LengthUnspecified);
        bool HoldsOnlyKinds(int position) =>
            Cells(position).Take(50).Where(cell => !Words.IsUnknown(cell)).ToArray() is [_, ..] cells
            && cells.Count(cell => cell.Length > 2 && IsKind(cell)) > 0.5 * cells.Length;
        return Positions(header => header.Role == ColumnRole.Kind && SpeaksOfIt(header))
            .Concat(
                Positions(header => header is { Role: ColumnRole.Kind, Field: null })
                    .Where(
                        position =>
                            position - column is 1 or 2
                            && Cells(position)
                                .Distinct()
                                .Any(cell => (cell.Length > 2 || stated.Equals(LengthUnspecified)) && IsKind(cell))
                    )
            )
            .Concat(
                Positions(header => header.Role == ColumnRole.None && stated.Equals(LengthUnspecified))
                    .Where(HoldsOnlyKinds)
            )
            .DefaultIfEmpty(-1)
            .First();
    }
}
