using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads the keys and values of one file against a vocabulary.</summary>
internal sealed class FieldReader(Node root)
{
    private static readonly string[] TextKeys = ["name", "pattern", "hull"];

    private readonly DecimalMarks _marks = MarksIn(root);

    /// <summary>Each entry with the field that its key names, or with the reserved word that it is.</summary>
    public static IEnumerable<(string Id, Field? Field, string Place, Node Value)> Entries(
        MapNode map,
        Vocabulary vocabulary,
        params string[] reserved
    )
    {
        var seen = new Dictionary<string, ScalarNode>();
        string IdOf(ScalarNode key) => vocabulary.Find(key.Text)?.Id ?? Names.Fold(key.Text);
        foreach ((ScalarNode key, Node value) in map.Entries)
        {
            Field? field = vocabulary.Find(key.Text);
            string id = field?.Id ?? Array.Find(reserved, word => word == Names.Fold(key.Text)) ?? throw Unknown(key);

            // A merged key also gives way to another spelling of itself, such as 'beam' for 'breadth'.
            int rank = key.MergeRank;
            if (rank > 0 && map.Entries.Any(other => other.Key.MergeRank < rank && IdOf(other.Key) == id))
                continue;
            if (!seen.TryAdd(id, key))
            {
                string spelling = seen[id].Text == key.Text ? "" : $" as '{seen[id].Text}'";
                throw new InputException(
                    $"{id} is repeated: it is already given{spelling} at {seen[id].Place}. Keep one.",
                    key.Place
                );
            }

            yield return (id, field is null ? null : HomeOf(field, value, vocabulary), key.Place, value);
        }

        InputException Unknown(ScalarNode key)
        {
            string[] known = [.. reserved, .. vocabulary.Fields.Select(field => field.Id)];
            string remedy = Names.Suggest(key.Text, known, $"The keys here are {Names.List(known)}.");
            return new InputException($"unknown key '{Names.Shorten(key.Text)}'. {remedy}", key.Place);
        }
    }

    public static string Text(string id, Node node) =>
        node is ScalarNode scalar
            ? scalar.Text.Trim()
            : throw new InputException($"{id} takes a single value. Write '{id}: VALUE' on one line.", node.Place);

    public Datum Value(Field field, Node node, string place) =>
        field is TableField table
            ? Datum.Of(Table(table, node, place), place)
            : ValueText.Parse(field, Text(field.Id, node), place, _marks);

    private Table Table(TableField table, Node node, string place)
    {
        string example =
            $"- {{{string.Join(", ", Required(table, _ => false).Select(column => $"{column.Id}: ..."))}}}";
        InputException Misshapen(string at) => new($"{table.Id} takes a list of rows. Write each as '{example}'.", at);

        // A curve may be written as {10: 0.185, 20: 0.282}.
        if (node is MapNode curve && table.Columns is [Quantity x, Quantity y])
        {
            return new Table(
                table,
                curve.Entries.Select(point =>
                    (object[])
                        [Value(x, point.Key, point.Key.Place).Number, Value(y, point.Value, point.Key.Place).Number]
                )
            );
        }

        if (node is not ListNode rows)
            throw Misshapen(place);

        var columns = new Vocabulary(table.Columns);
        return new Table(
            table,
            rows.Items.Select(row => Cells(table, columns, row as MapNode ?? throw Misshapen(row.Place)))
        );
    }

    private object?[] Cells(TableField table, Vocabulary columns, MapNode row)
    {
        Dictionary<string, Datum> cells = Entries(row, columns)
            .ToDictionary(cell => cell.Id, cell => Value(cell.Field!, cell.Value, cell.Place));
        string[] missing = [.. Required(table, cells.ContainsKey).Select(column => column.Id).Except(cells.Keys)];
        return missing.Length > 0
            ? throw new InputException($"this row of {table.Id} is incomplete. Add {Names.List(missing)}.", row.Place)
            :
            [
                .. table.Columns.Select(column =>
                    cells.TryGetValue(column.Id, out Datum cell) ? cell.Content ?? cell.Number : null
                ),
            ];
    }

    /// <summary>
    /// The field to keep a value in. Conditions with an item that names a tank are not whole until a method has found
    /// its weight, so they are kept apart, where no reader of conditions can take them for whole.
    /// </summary>
    private static Field HomeOf(Field field, Node value, Vocabulary vocabulary)
    {
        static bool NamesATank(Node node) =>
            node is ListNode list
                ? list.Items.Any(NamesATank)
                : node is MapNode map
                    && map.Entries.Any(entry => Names.Fold(entry.Key.Text) == LoadingColumns.TankName.Id || NamesATank(entry.Value));
        return field.Equals(Quantities.Conditions) && NamesATank(value) ? vocabulary.Find("tank_conditions") ?? field : field;
    }

    private static IEnumerable<Field> Required(TableField table, Func<string, bool> isGiven)
    {
        TableField items = LoadingColumns.Items;
        Field[] tank = [LoadingColumns.TankName, LoadingColumns.TankFill];
        if (!table.Equals(items))
            return table.Columns.Take(table.RequiredCount);
        return tank.Any(column => isGiven(column.Id))
            ? tank.Concat(table.Columns.Take(table.RequiredCount))
            : items.Columns.Take(items.RequiredCount);
    }

    public static DecimalMarks MarksIn(Node node)
    {
        DecimalMarks marks = node is ScalarNode scalar ? Measurement.Evidence(scalar.Text) : DecimalMarks.None;
        foreach (Node item in (node as ListNode)?.Items ?? [])
            marks |= MarksIn(item);
        foreach ((ScalarNode key, Node value) in (node as MapNode)?.Entries ?? [])
        {
            if (value is not ScalarNode || !TextKeys.Contains(Names.Fold(key.Text)))
                marks |= MarksIn(value);
        }

        return marks;
    }
}
