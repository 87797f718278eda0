using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignPipeline.Engine;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>Turns rows into vessels. A cell that cannot be used is left out and named. For one thread.</summary>
internal sealed class FleetRowReader(FleetLayout layout, Vessel common, bool isWorkbook)
{
    private const double Allowance = 0.03;

    private readonly Memo<string?> _materials = new(text => layout.Words.MaterialOf(text, layout.IsInEnglish));
    private readonly CellNumber _numbers = new(layout.Words, layout.Marks);
    private readonly Memo<Quantity?>?[] _kinds =
    [
        .. layout.Columns.Select(column =>
            column.KindPosition < 0
                ? null
                : new Memo<Quantity?>(text => layout.Words.KindOf((Quantity)column.Field, text))
        ),
    ];

    // The quantity of each column whose rows have neither a unit nor a kind of their own.
    private readonly Quantity?[] _plain = Array.ConvertAll(layout.Columns, column =>
        column is { UnitPosition: < 0, KindPosition: < 0 } ? column.Field as Quantity : null
    );

    private readonly Memo<string?> _units = new(text => layout.Words.IsUnknown(text) ? null : text);
    private readonly (Field Field, Datum Datum)[] _common = [.. common.Given];
    private readonly List<string> _problems = [];

    // One vessel is filled again for each row, and never leaves the engine.
    private readonly Vessel _vessel = common.WithValues(new());

    [MethodImpl(EveryRow.Optimised)]
    public FleetRow Read(RowBlock block, int row, long number)
    {
        _problems.Clear();
        if (block.Problem(row) is { } quoting)
            _problems.Add(quoting);
        ReadOnlyMemory<char> name = block.Lend(row, layout.NamePosition);

        if (block.Exclusion(row) is { } exclusion)
            return new(number, name, null, exclusion);

        // A separator too many moves every later value into the wrong column.
        int width = block.Width(row);
        if (!isWorkbook && (width > layout.WidestRow || block.FilledWidth(row) > layout.Width))
            return new(number, name, null, TooWide(width));
        if (width < layout.FilledWidth)
            _problems.Add(TooNarrow(width));

        FieldValues given = _vessel.Given;
        given.Clear();
        List<Field>? disputed = null;
        bool isMetal = false;
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            ValueColumn column = layout.Columns[i];
            if (
                _plain[i] is { } quantity
                && IsPlain(column, quantity, block[row, column.Position], out double value)
                && given.TryAdd(quantity, new Datum(value))
            )
            {
                continue;
            }

            if (Cell(block, row, i) is not var (field, datum))
                continue;
            if (field.Equals(HullMaterial) && datum.Content is Words.Metal)
                (datum, isMetal) = (Datum.Of(Material.Steel), true);
            if (!given.TryAdd(field, datum) && !Agree(given.Find(field)!.Value, datum))
                (disputed ??= []).Add(field);
        }

        foreach (Field field in CollectionsMarshal.AsSpan(disputed))
        {
            if (given.Remove(field))
                _problems.Add($"two columns disagree on {field.Id}");
        }

        foreach ((Field field, Datum datum) in _common)
            given.TryAdd(field, datum);
        return new(number, name, _vessel, _problems.Count == 0 ? null : string.Join("; ", _problems), isMetal);
    }

    /// <summary>Whether two columns say the same, as metres and feet side by side do.</summary>
    public static bool Agree(Datum a, Datum b) =>
        a.Content is null
            ? Math.Abs(a.Number - b.Number) <= Allowance * Math.Abs(a.Number)
            : a.Content.Equals(b.Content);

    /// <summary>The value in one of the layout's columns, or null if it is unknown or unusable.</summary>
    public (Field Field, Datum Datum)? Cell(RowBlock block, int row, int index)
    {
        ValueColumn column = layout.Columns[index];
        ReadOnlySpan<char> text = block[row, column.Position];
        if (text.IsEmpty)
            return null;
        if (column.Field is not Quantity quantity)
            return Word(column, text) is { } words ? (column.Field, Datum.Of(words)) : null;

        string? unit = column.UnitPosition < 0 ? null : _units[block[row, column.UnitPosition]];
        if (Number(column, quantity, text, unit) is not { } number)
            return null;
        if (_kinds[index] is not { } kinds)
            return (quantity, new Datum(number));
        if (kinds[block[row, column.KindPosition]] is { } kind)
            return (kind, new Datum(number));

        Refuse(
            column,
            text,
            $"is of the kind '{Names.Shorten(block[row, column.KindPosition].ToString())}', not a moulded depth"
        );
        return null;
    }

    private string TooWide(int width) =>
        string.Join("; ", [.. _problems, $"the row has {width} cells for {layout.Width} headers, and was not read"]);

    private string TooNarrow(int width) => $"the row has only {width} cells for {layout.FilledWidth} headers";

    // Nearly every cell is a plain and possible number in a unit that its column has settled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlain(ValueColumn column, Quantity quantity, ReadOnlySpan<char> cell, out double value)
    {
        bool isNumber = NumberText.TryParsePlain(cell, layout.Marks, out double plain);
        value = plain * column.Factor;
        return isNumber && plain != 0 && quantity.Refuse(value) is null;
    }

    private string? Word(ValueColumn column, ReadOnlySpan<char> cell)
    {
        Field field = column.Field;
        if (CellFault.Describe(cell) is { } fault)
        {
            _problems.Add($"{field.Id} {fault}");
            return null;
        }

        if (field.Equals(HullMaterial))
        {
            string? material = _materials[cell];
            if (material is null or Words.Other)
            {
                _problems.Add(
                    $"the hull material '{Names.Shorten(cell.ToString())}' "
                        + (
                            material is null
                                ? "is not a known word, and counts as unknown: see --words"
                                : "is not one that any method is for"
                        )
                );
            }

            return material == Words.Unknown ? null : material;
        }

        string text = cell.ToString();
        if (layout.Words.IsUnknown(text))
            return null;
        if (field is not Choice choice)
            return text;

        string? option = ValueText.Option(choice, text);
        if (option is null)
            _problems.Add($"{field.Id} '{Names.Shorten(text)}' is not {choice.Shape}");
        return option;
    }

    private double? Number(ValueColumn column, Quantity quantity, ReadOnlySpan<char> cell, string? unit)
    {
        if (column.UnitPosition < 0 && IsPlain(column, quantity, cell, out double plain))
            return plain;

        // Where rows have units of their own, one without cannot be presumed to have the usual.
        unit ??= column.Unit ?? (column.UnitPosition < 0 ? quantity.Unit : null);
        (double? value, string? problem) = _numbers.Read(quantity, cell, unit);
        return problem is null ? value : Refuse(column, cell, problem);
    }

    private double? Refuse(ValueColumn column, ReadOnlySpan<char> cell, string reason)
    {
        string what = column.Field.Equals(LengthUnspecified) ? "length" : column.Field.Id;
        _problems.Add(
            CellFault.Describe(cell) is null
                ? $"{what} '{Names.Shorten(cell.ToString())}' {reason}"
                : $"{what} {reason}"
        );
        return null;
    }

    /// <summary>Remembers the meaning of the few distinct words that a column repeats a million times.</summary>
    private sealed class Memo<T>(Func<string, T> read)
    {
        private const int MostWords = 500;

        private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> _known = new Dictionary<
            string,
            T
        >().GetAlternateLookup<ReadOnlySpan<char>>();

        public T this[ReadOnlySpan<char> text]
        {
            get
            {
                if (_known.TryGetValue(text, out T? meaning))
                    return meaning;

                meaning = read(text.ToString());
                if (_known.Dictionary.Count < MostWords && text.Length < 100)
                    _known.TryAdd(text, meaning);
                return meaning;
            }
        }
    }
}
