using System.Text.RegularExpressions;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads the <c>uncertain</c> part of a vessel file.</summary>
internal sealed partial class UncertainReader(Vocabulary vocabulary, FieldReader reader, RunLog log)
{
    public const string Key = "uncertain";

    private const string Example = "'fish_price: {low: 80, high: 140}'";

    /// <summary>The vessel must have all its values by now.</summary>
    public Vessel Read(Vessel vessel, Node node)
    {
        if (node is ScalarNode { Text.Length: 0 })
            return vessel;
        if (node is not MapNode map)
            throw new InputException($"{Key} takes a line for each input, such as {Example}.", node.Place);

        var seen = new HashSet<string>();
        foreach ((ScalarNode key, Node value) in map.Entries.OrderBy(entry => entry.Key.MergeRank))
        {
            (Uncertainty subject, double? given) = Subject(vessel, key.Text.Trim(), vocabulary, key.Place);
            if (!seen.Add(subject.Id))
            {
                if (key.MergeRank > 0)
                    continue;
                throw new InputException($"{subject.Id} is repeated in {Key}. Keep one.", key.Place);
            }

            Uncertainty read = Distribution(subject, value);
            vessel = vessel.With(read, key.Place);
            if (given < read.Low || given > read.High || Math.Abs((given - read.Mean) ?? 0) > 3 * read.Sd)
            {
                log.Add(
                    Severity.Notice,
                    $"{key.Place}: {read.Id} is given as "
                        + $"{Digits.WithUnit(Digits.Input(given!.Value), read.Quantity.Unit)}, "
                        + $"outside what {Key} says of it. Only a simulation uses {Key}."
                );
            }
        }

        return vessel;
    }

    /// <summary>
    /// What a name such as <c>breadth</c> or <c>loads[Fuel].vcg</c> stands for, with its given value.
    /// </summary>
    public static (Uncertainty Subject, double? Given) Subject(
        Vessel vessel,
        string name,
        Vocabulary vocabulary,
        string? place
    )
    {
        if (Cell().Match(name) is not { Success: true } cell)
        {
            Field field = vocabulary.Get(name, place);
            return field is Quantity quantity
                ? (new(quantity), vessel.Find(quantity)?.Number)
                : throw new InputException(
                    $"{field.Id} is not a number, and cannot be uncertain."
                        + (field is TableField ? $" Name one number in it, as in {field.Id}[ROW].COLUMN." : ""),
                    place
                );
        }

        Field named = vocabulary.Get(cell.Groups[1].Value, place);
        if (vessel.Find(named)?.Content is not Table table)
            throw new InputException($"the vessel has no table {named.Id}. Add it, or take this line out.", place);

        Quantity column = new Vocabulary(NamedCells.Columns(table.Field)).GetQuantity(cell.Groups[3].Value, place);
        (string Row, double Value)[] all = [.. NamedCells.In(table, column)],
            found = Array.FindAll(all, each => Names.Fold(each.Row) == Names.Fold(cell.Groups[2].Value));
        string[] rows = [.. all.Select(each => each.Row).Distinct()];
        return found.Distinct().ToArray() switch
        {
            [var only] => (new(column) { Table = table.Field, Row = only.Row }, only.Value),
            [] => throw new InputException(
                $"no row of {named.Id} is named '{Names.Shorten(cell.Groups[2].Value)}' and has {column.Id}. "
                    + Names.Suggest(
                        cell.Groups[2].Value,
                        rows,
                        rows.Length == 0 ? "" : $"There are {Names.List(rows.Take(20))}."
                    ),
                place
            ),
            _ => throw new InputException(
                $"the rows named '{Names.Shorten(found[0].Row)}' differ in {column.Id} or in spelling, so one draw "
                    + "cannot serve them all. Give each a name of its own.",
                place
            ),
        };
    }

    [GeneratedRegex(@"^([^\[]+)\[(.+)\]\s*\.([^\]]+)$", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex Cell();

    private Uncertainty Distribution(Uncertainty subject, Node node)
    {
        if (node is not MapNode map)
            throw new InputException($"{subject.Id} takes a range here. Write it as in {Example}.", node.Place);

        Dictionary<string, double> numbers = FieldReader
            .Entries(map, new Vocabulary([]), "low", "likely", "high", "mean", "sd")
            .ToDictionary(each => each.Id, each => Number(subject, each.Id, each.Value, each.Place));
        double? Given(string key) => numbers.TryGetValue(key, out double number) ? number : null;
        return subject with
        {
            Low = Given("low"),
            Likely = Given("likely"),
            High = Given("high"),
            Mean = Given("mean"),
            Sd = Given("sd"),
        };
    }

    private double Number(Uncertainty subject, string key, Node value, string place)
    {
        // It could be a percentage of the mean or percentage points, and the two are far apart.
        if (key == "sd" && subject.Quantity.Unit != "%" && FieldReader.Text(key, value).EndsWith('%'))
            throw new InputException($"sd of {subject.Id} cannot be a percentage. Write it as a plain amount.", place);

        Quantity of = subject.Quantity;
        return reader.Value(new Quantity(of.Id, of.Name, of.Symbol, of.Unit, Domain.Any), value, place).Number;
    }
}
