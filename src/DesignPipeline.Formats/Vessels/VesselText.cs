using System.Globalization;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A number as it stands in a vessel file.</summary>
/// <param name="Id">The keys and rows that lead to it, such as <c>loads/Lightship/vcg</c>.</param>
/// <param name="Path">The names of the tables and rows that it is in.</param>
/// <param name="Quantity">What it is.</param>
/// <param name="Written">The number, and the unit if one is written.</param>
/// <param name="Node">Where it is.</param>
internal sealed record WrittenNumber(
    string Id,
    IReadOnlyList<string> Path,
    Quantity Quantity,
    Measurement Written,
    ScalarNode Node
);

/// <summary>
/// The text of a vessel file, whose numbers can be replaced while its comments, order and units stay.
/// </summary>
internal sealed class VesselText
{
    private readonly string _text;
    private readonly bool _isJson;
    private readonly DecimalMarks _marks;

    /// <summary>Passes over what it does not understand, which is for <see cref="VesselFile"/> to report.</summary>
    public VesselText(string text, string file, Vocabulary vocabulary)
    {
        (_text, _isJson) = (text, file.EndsWith(".json", StringComparison.OrdinalIgnoreCase));
        Node? root = YamlReader.Read(text, file);
        _marks = root is null ? DecimalMarks.None : FieldReader.MarksIn(root);

        // An alias stands for the very same piece of text as its anchor.
        Numbers = root is MapNode map
            ? [.. In(map, vocabulary, "", []).DistinctBy(each => each.Node.End).DistinctBy(each => each.Id)]
            : [];
    }

    public IReadOnlyList<WrittenNumber> Numbers { get; }

    /// <summary>The text with other numbers, each in the unit of the one that it replaces.</summary>
    public string With(IEnumerable<(WrittenNumber Number, double Value)> changes)
    {
        var text = new StringBuilder(_text);
        foreach ((WrittenNumber number, double value) in changes.OrderByDescending(each => each.Number.Node.End))
        {
            (int end, int length) = (number.Node.End, number.Node.Text.Length);
            text.Remove(end - length, length).Insert(end - length, Spelt(value, number));
        }

        return text.ToString();
    }

    // The old number may be all that shows which decimal mark the file uses, so the new one shows it too.
    private string Spelt(double value, WrittenNumber old)
    {
        DecimalMarks shown = Measurement.Evidence(old.Node.Text);
        string digits = value.ToString("0.###############", CultureInfo.InvariantCulture);
        if (shown == DecimalMarks.Comma && !digits.Contains('.', StringComparison.Ordinal))
            digits += ".0";

        // In JSON, a comma would end a number that is not in quotes.
        bool isBareJson = _isJson && _text.ElementAtOrDefault(old.Node.End) != '"';
        if (shown == DecimalMarks.Comma || (_marks == DecimalMarks.Comma && !isBareJson))
            digits = digits.Replace('.', ',');
        if (NumberText.IsAmbiguous(digits, _marks) || NumberText.IsAmbiguous(digits, DecimalMarks.None))
            digits += "0";
        return Digits.WithUnit(digits, old.Written.Unit ?? "");
    }

    private IEnumerable<WrittenNumber> In(MapNode map, Vocabulary known, string id, string[] path) =>
        map.Entries.SelectMany(entry =>
            (known.Find(entry.Key.Text), entry.Value) switch
            {
                (Quantity quantity, ScalarNode node) => At(node, quantity, id + quantity.Id, path),
                (TableField table, ListNode rows) => InRows(rows, table, $"{id}{table.Id}/", path),
                (null, MapNode pattern) when Names.Fold(entry.Key.Text) == "pattern" =>
                    In(pattern, known, $"{id}pattern/", [.. path, "Pattern vessel"]),
                _ => [],
            }
        );

    private IEnumerable<WrittenNumber> InRows(ListNode rows, TableField table, string id, string[] path)
    {
        var columns = new Vocabulary(table.Columns);
        var taken = new HashSet<string>();
        foreach ((int i, MapNode row) in rows.Items.OfType<MapNode>().Index())
        {
            string name =
                row.Entries.Where(cell => columns.Find(cell.Key.Text) is TextField)
                    .Select(cell => (cell.Value as ScalarNode)?.Text)
                    .FirstOrDefault()
                ?? $"Row {i + 1}";
            if (!taken.Add(name))
                name = $"{name} ({i + 1})";
            string[] within = [.. path.DefaultIfEmpty(table.Name), name];
            foreach (WrittenNumber number in In(row, columns, $"{id}{name}/", within))
                yield return number;
        }
    }

    // A value that is folded over lines, or has escapes, is not in the text as it is read.
    private WrittenNumber[] At(ScalarNode node, Quantity quantity, string id, string[] path) =>
        Measurement.Read(node.Text.Trim(), _marks) is var written
        && double.IsFinite(written.Number)
        && node.End <= _text.Length
        && _text.AsSpan(0, node.End).EndsWith(node.Text, StringComparison.Ordinal)
            ? [new(id, path, quantity, written, node)]
            : [];
}
