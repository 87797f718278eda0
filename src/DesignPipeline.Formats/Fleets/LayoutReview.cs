using DesignPipeline.Engine;
using static DesignPipeline.Quantities;

namespace DesignPipeline.Formats;

/// <summary>Holds a table's layout against what the chosen methods need, and says how it was read.</summary>
internal sealed class LayoutReview(
    string file,
    HeaderRow found,
    FleetLayout layout,
    FleetOptions options,
    ComparisonRequest request
)
{
    private readonly HashSet<Field> _wanted =
    [
        request.Quantity,
        .. request.Methods.SelectMany(method =>
            method.Plan.DemandFor(request.Quantity).Consulted.Select(i => method.Plan.Inputs[i])
        ),
    ];

    /// <summary>Refuses a doubt that would affect the results, and returns notes on the others.</summary>
    public List<string> Settle()
    {
        var notes = new List<string>();
        void Doubt(Field field, string problem)
        {
            if (Matters(field))
                throw new InputException(problem, file);
            notes.Add($"Not read: {problem}");
        }

        foreach ((int position, Header header) in found.Headers.Index().Where(each => each.Item.Puzzle is not null))
        {
            Field field = header.Field!;
            if (layout.Columns.Any(column => column.Field.Equals(field)))
                continue;

            string id = field.Equals(LengthUnspecified) ? LengthOverall.Id : field.Id;
            string puzzle = header.Puzzle!;
            bool isQualifier =
                header.Unit is not null || puzzle.Contains(' ') || layout.Words.Has(Part.Caution, puzzle);
            Doubt(
                field,
                $"'{puzzle}' in the header '{found.Texts[position]}' "
                    + (
                        isQualifier
                            ? $"may make it something other than {id}. If it does not, say so"
                            : $"is not a unit of {id}. State one"
                    )
                    + $" with --column \"{id}=#{position + 1} [{header.Unit ?? ((Quantity)field).Unit}]\", or leave "
                    + $"the column out with --column {field.Id}="
            );
        }

        foreach (
            ValueColumn[] rivals in layout
                .Columns.GroupBy(column => column.Field)
                .Select(group => group.ToArray())
                .Where(Disagree)
                .ToArray()
        )
        {
            Field field = rivals[0].Field;
            Doubt(
                field,
                $"the columns {Names.List(rivals.Select(each => $"'{each.Header}' (#{each.Position + 1})"))} could each be {field.Id}, and differ. "
                    + $"Name one with --column \"{field.Id}=#{rivals[0].Position + 1}\"."
            );
            layout.Columns = [.. layout.Columns.Except(rivals)];
        }

        RequireALength();
        return [.. notes, .. NearMisses(), .. UnknownWords()];
    }

    public IEnumerable<ColumnReading> Describe()
    {
        if (layout.NamePosition >= 0)
            yield return new(layout.NamePosition + 1, found.Texts[layout.NamePosition], "name", null, false, "");
        foreach (ValueColumn column in layout.Columns)
        {
            string? held = (column.Field as Quantity)?.Unit;
            bool assumed = held is { Length: > 0 } && column.Unit is null && column.UnitPosition < 0;
            string?[] sources =
            [
                column.HasUnitsInCells ? "the cell's" : null,
                column.UnitPosition < 0 ? null : $"as in {Quote(column.UnitPosition)}",
                assumed ? $"{held}, assumed" : column.Unit,
            ];
            string meaning =
                column.KindPosition < 0
                    ? column.Field.Id
                    : $"{(column.Field.Equals(Depth) ? "depth" : "length")}, of the kind in {Quote(column.KindPosition)}";
            yield return new(
                column.Position + 1,
                column.Header,
                meaning,
                assumed ? held : column.Unit,
                assumed,
                string.Join(", else ", sources.OfType<string>())
            );
        }
    }

    private string Quote(int position) => layout.Quote(position);

    private bool Matters(Field field) =>
        _wanted.Contains(field) || field.Equals(HullMaterial) || (IsLength(field) && _wanted.Overlaps(Lengths));

    private bool Disagree(ValueColumn[] rivals)
    {
        if (rivals.Length < 2)
            return false;

        var reader = new FleetRowReader(layout, options.Common, isWorkbook: false);
        Datum[][] rows =
        [
            .. layout
                .DataRows.Select(row =>
                    rivals
                        .Select(column => reader.Cell(found.Sample, row, Array.IndexOf(layout.Columns, column))?.Datum)
                        .OfType<Datum>()
                        .ToArray()
                )
                .Where(values => values.Length > 1),
        ];

        // A few slips are problems of their rows. More than that, and the columns mean different things.
        return rows.Count(values => !values.All(value => FleetRowReader.Agree(values[0], value))) > 0.1 * rows.Length;
    }

    private void RequireALength()
    {
        bool NeedsLength(MethodEntry method) =>
            method.Plan.DemandFor(request.Quantity).Required.Any(i => IsLength(method.Plan.Inputs[i]));

        if (layout.Columns.Length > 0 && (!request.Methods.All(NeedsLength) || Lengths.Any(options.Common.Has)))
            return;

        ValueColumn[] lengths = [.. layout.Columns.Where(column => IsLength(column.Field))];
        if (lengths.Length == 0)
        {
            string hint = found.Texts[0].StartsWith('<')
                ? " It looks like a web page: open it in a spreadsheet and save it as CSV."
                : "";
            throw new InputException(
                $"no column gives a length. {ColumnChoices.HeadersSeen(found.Texts)} Name one with --column length_overall=HEADER.{hint}",
                file
            );
        }

        if (
            options.Common.Estimates.Count == 0
            && lengths.All(column => column.Field.Equals(LengthUnspecified) && column.KindPosition < 0)
        )
        {
            throw new InputException(
                $"the header '{lengths[0].Header}' does not say which length it is: overall, registered, waterline or between perpendiculars. "
                    + $"Say so with --column \"length_overall={lengths[0].Header}\", or accept any kind with --using any-length.",
                file
            );
        }
    }

    private IEnumerable<string> NearMisses() =>
        from field in new Field[] { Breadth, Depth, Draught, Displacement, EnginePower, HullMaterial }
        where Matters(field) && !options.Common.Has(field) && !layout.Columns.Any(column => column.Field.Equals(field))
        from header in found.Texts.Where((text, i) => found.Headers[i].Role == ColumnRole.None && Mentions(text, field))
        select $"'{header}' was not taken for {field.Id}. If it is that, add --column \"{field.Id}={header}\".";

    private bool Mentions(string header, Field field) =>
        header.Length <= WordFile.LongestPhrase
        && layout
            .Words.Meaningful(Spelling.Split(header))
            .Any(
                word =>
                    word.Length > 2
                    && (word == field.Id || field.Aliases.Contains(word) || layout.Words.HeaderOf([word]) == field.Id)
            );

    private IEnumerable<string> UnknownWords()
    {
        Words words = layout.Words;
        foreach (ValueColumn column in layout.Columns)
        {
            bool isMaterial = column.Field.Equals(HullMaterial);
            if (!isMaterial && !(IsLength(column.Field) && column.KindPosition >= 0))
                continue;

            int position = isMaterial ? column.Position : column.KindPosition;
            bool IsStrange(string cell) =>
                isMaterial
                    ? words.MaterialOf(cell, layout.IsInEnglish) is null
                    : LengthUnspecified.Equals(words.KindOf(LengthUnspecified, cell))
                        && !words.IsUnknown(cell)
                        && !Spelling.Split(cell).Any(words.IsUnknown);
            string[] strange = [.. layout.Cells(position).Distinct().Where(IsStrange).Take(10)];
            if (strange.Length > 0)
            {
                yield return $"Words in {Quote(position)} that are not known: "
                    + $"{Names.List(strange.Select(cell => $"'{Names.Shorten(cell)}'"))}. "
                    + $"Those rows have no known {(isMaterial ? "material" : "kind of length")}. Say what the words "
                    + "mean with --words.";
            }
        }
    }
}
