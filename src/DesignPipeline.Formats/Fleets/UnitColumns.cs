using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>Finds the columns that hold units, and which columns of values each speaks for.</summary>
internal sealed class UnitColumns(FleetLayout layout, HeaderRow found, Words words)
{
    private const int MostSpellings = 40;

    private readonly Dictionary<int, int[]> _suited = [];

    /// <summary>
    /// Gives each of the layout's columns its column of units, and returns what the user should check.
    /// </summary>
    public List<string> Assign()
    {
        for (int i = 0; i < layout.Columns.Length; i++)
            layout.Columns[i] = layout.Columns[i] with { UnitPosition = NamedFor(layout.Columns[i]) };

        int[] candidates =
        [
            .. Enumerable
                .Range(0, found.Headers.Length)
                .Where(at => found.Headers[at].Role is ColumnRole.None or ColumnRole.Unit && Suited(at).Length > 0),
        ];
        var notices = new List<string>();

        // Those that name their subject choose first.
        foreach (int at in candidates.OrderBy(at => Subject(at).Length == 0).Where(at => !IsUsed(at)))
        {
            bool isSole = !candidates.Any(other => other != at && Suited(other).Intersect(Suited(at)).Any());
            (int[] columns, bool isClear) = Subjects(at, isSole);
            Give(at, columns);
            if (columns.Length > 0 && !isClear)
            {
                notices.Add(
                    $"{layout.Quote(at)} holds units, and does not say of what. It was used for {Quote(columns)}. "
                        + $"{Remedy(columns[0])}"
                );
            }
        }

        foreach (int at in candidates)
        {
            int[] joining = [.. Suited(at).Where(i => IsOpen(i) && IsInProportion(i, at))];
            Give(at, joining);
            if (joining.Length > 0)
            {
                notices.Add(
                    $"the units in {layout.Quote(at)} were also used for {Quote(joining)}, as the proportions show. "
                        + $"{Remedy(joining[0])}"
                );
            }
        }

        foreach (int at in candidates.Where(at => !IsUsed(at) && !words.Has(Part.Elsewhere, found.Texts[at])))
        {
            int[] suited = [.. Suited(at)];
            notices.Add(
                $"{layout.Quote(at)} seems to hold units, but was not used. If it holds those of "
                    + $"{Quote(suited[..1])}, head it '{layout.Columns[suited[0]].Field.Id} unit'."
            );
        }

        return notices;
    }

    private int NamedFor(ValueColumn column) =>
        column.Field is not Quantity { Unit.Length: > 0 }
            ? -1
            : Enumerable
                .Range(0, found.Headers.Length)
                .Where(at =>
                    found.Headers[at] is { Role: ColumnRole.Unit, Field: { } subject }
                    && (subject.Equals(column.Field) || (subject.Equals(LengthUnspecified) && IsLength(column.Field)))
                )
                .OrderBy(at => (!column.Field.Equals(found.Headers[at].Field), Math.Abs(at - column.Position - 0.5)))
                .FirstOrDefault(-1);

    private (int[] Columns, bool IsClear) Subjects(int at, bool isSole)
    {
        string[] subject = Subject(at);
        int[] open = [.. Suited(at).Where(IsOpen)];
        bool saysUnit = found.Headers[at].Role == ColumnRole.Unit;
        if (found.Headers[at].Field is not null || words.Has(Part.Elsewhere, found.Texts[at]))
            return ([], true);

        bool IsNamedIn(int position) =>
            position != at
            && subject.Length > 0
            && !subject.Except(words.Meaningful(Spelling.Split(found.Texts[position]))).Any();
        if (Suited(at).Where(i => IsNamedIn(layout.Columns[i].Position)).ToArray() is [_, ..] named)
            return ([.. named.Where(i => layout.Columns[i].UnitPosition < 0)], true);
        if (subject.Any(word => words.Is(Part.Dimensions, word)))
            return (open, true);

        // IN, LT and W are also flags and codes. And units beside figures that are not read belong to those.
        bool followsOtherFigures =
            at > 0
            && found.Headers[at - 1].Role == ColumnRole.None
            && layout.Cells(at - 1).Any(cell => char.IsDigit(cell[0]));
        if (
            (!saysUnit && subject.Length > 0 && layout.Cells(at).All(cell => IsCode(cell) || words.IsUnknown(cell)))
            || (saysUnit && Enumerable.Range(0, found.Headers.Length).Any(IsNamedIn))
            || (followsOtherFigures && !saysUnit)
        )
        {
            return ([], true);
        }

        int before = Array.FindLastIndex(layout.Columns, column => column.Position < at);
        bool isBare = saysUnit && subject.Length == 0;
        if (isBare && isSole)
            return (open, !followsOtherFigures);
        if (isBare && Suited(at).Contains(before) && layout.Columns[before].UnitPosition < 0)
            return ([before], true);
        if (open.Contains(before) && layout.Columns[before].Position == at - 1)
            return ([before], subject.Length == 0 || open.Length == 1);
        return isSole ? (open, saysUnit && open.Length == 1) : ([], true);
    }

    private static bool IsCode(string cell) =>
        cell.Length <= 2 && cell.All(char.IsAsciiLetterUpper) && cell is not ("FT" or "HP" or "KW" or "CV" or "HK");

    /// <summary>The words of a header besides "unit".</summary>
    private string[] Subject(int at) =>
        [.. words.Meaningful(Spelling.Split(found.Texts[at])).Where(word => !words.Is(Part.Unit, word))];

    /// <summary>The indexes of the columns of values that the cells here could be units of.</summary>
    private int[] Suited(int at)
    {
        if (_suited.TryGetValue(at, out int[]? known))
            return known;

        KeyValuePair<string, int>[] cells = [.. layout.Cells(at).CountBy(cell => cell)];
        cells = cells.Length > MostSpellings ? [] : [.. cells.Where(cell => !words.IsUnknown(cell.Key))];
        double least = found.Headers[at].Role == ColumnRole.Unit ? 0 : 0.8 * cells.Sum(cell => cell.Value);
        return _suited[at] =
        [
            .. Enumerable
                .Range(0, layout.Columns.Length)
                .Where(
                    i =>
                        cells.Where(cell => words.UnitOf(layout.Columns[i].Field, cell.Key) is not null)
                            .Sum(cell => cell.Value) > least
                ),
        ];
    }

    /// <summary>
    /// Whether a dimension is in ordinary proportion to one that has these units, in the rows that are not in metres.
    /// </summary>
    private bool IsInProportion(int index, int at)
    {
        ValueColumn column = layout.Columns[index];
        if (
            Array.Find(
                layout.Columns, each => each.UnitPosition == at && FeetCheck.UsualShare(each.Field) is not null
            ) is not { } anchor
        )
        {
            return false;
        }

        double? ratio = FeetCheck.Median(
            layout.DataRows
                .Where(
                    row =>
                        words.UnitOf(column.Field, found.Sample[row, at].ToString()) is { } unit
                        && Units.Factor(unit, "m") != 1
                )
                .Select(row => layout.Figure(found.Sample, row, column) / layout.Figure(found.Sample, row, anchor))
                .ToArray()
        );

        // Halfway, as a factor, between metres and feet.
        return ratio * FeetCheck.UsualShare(anchor.Field) / FeetCheck.UsualShare(column.Field) is > 1 / 1.8 and < 1.8;
    }

    private bool IsOpen(int index) => layout.Columns[index] is { Unit: null, UnitPosition: < 0 };

    private bool IsUsed(int at) => Array.Exists(layout.Columns, column => column.UnitPosition == at);

    private void Give(int at, int[] columns)
    {
        foreach (int i in columns)
            layout.Columns[i] = layout.Columns[i] with { UnitPosition = at };
    }

    private string Quote(int[] columns) =>
        Engine.Names.List(columns.Select(i => layout.Quote(layout.Columns[i].Position)));

    private string Remedy(int index) =>
        $"If that is wrong, state the unit, as in "
            + $"{layout.Columns[index].Stating(((Quantity)layout.Columns[index].Field).Unit)}.";
}
