using DesignPipeline.Engine;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace DesignPipeline.Formats;

/// <summary>
/// Builds a tree from the parser's events. YamlDotNet's own model has no bound on what aliases expand to, and would
/// split a decimal comma inside braces.
/// </summary>
internal sealed class YamlReader
{
    public const int MostMegabytes = 1;
    public const int MostDepth = 16;
    public const int MostAliases = 100;
    public const int MostValues = 100_000;

    private readonly Dictionary<string, Anchored> _anchors = [];
    private readonly IParser _parser;
    private readonly string _file;
    private int _aliases;
    private int _values;

    private YamlReader(string text, string file)
    {
        // Text pasted from a page or a word processor has no-break spaces where YAML needs plain ones.
        text = text.Replace('\u00A0', ' ');
        _parser = PlainYaml.TryScan(text) ?? new Parser(new StringReader(text));
        _file = file;
    }

    /// <summary>The file's one document, or null if it is empty.</summary>
    public static Node? Read(string text, string file)
    {
        var reader = new YamlReader(text, file);
        try
        {
            return reader.Document();
        }
        catch (Exception error) when (IsMistake(error))
        {
            Mark at = (error as YamlException)?.Start ?? reader._parser.Current?.End ?? Mark.Empty;
            throw new InputException(
                $"this is not valid YAML. {error.Message} Write each line as 'key: value', indent with spaces, "
                    + "and put quotes around a text that holds a colon.",
                $"{file}:{at.Line}"
            );
        }
    }

    /// <summary>Whether YamlDotNet throws this for a text that is not valid.</summary>
    public static bool IsMistake(Exception error) =>
        error is YamlException or InvalidOperationException or ArgumentException or FormatException;

    private Node? Document()
    {
        _parser.Consume<StreamStart>();
        Node? root = null;
        while (_parser.TryConsume<DocumentStart>(out DocumentStart? start))
        {
            Node node = Next(depth: 1);
            _parser.Consume<DocumentEnd>();
            if (node is ScalarNode { Text: "" })
                continue;

            root = root is null ? node : throw Problem("a second document starts here. Keep one to a file.", start);
        }

        return root;
    }

    private Node Next(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
            return Expand(alias);

        NodeEvent start = _parser.Consume<NodeEvent>();
        if (depth > MostDepth)
            throw Problem($"it is nested more than {MostDepth} levels deep, which is the limit. Flatten it.", start);
        if (!start.Tag.IsEmpty && !start.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
        {
            throw Problem(
                $"the tag '{Names.Shorten(start.Tag.Value)}' means nothing here. Remove it, or put the text in quotes.",
                start
            );
        }

        int before = _values;
        Count(1, start);
        Node node = start switch
        {
            Scalar scalar => new ScalarNode(PlaceOf(start), IsNull(scalar) ? "" : scalar.Value)
            {
                End = (int)scalar.End.Index - (scalar.Style == ScalarStyle.Plain ? 0 : 1),
            },
            SequenceStart => new ListNode(PlaceOf(start), Items(depth)),
            _ => new MapNode(PlaceOf(start), Entries(depth)),
        };
        if (!start.Anchor.IsEmpty)
            _anchors[start.Anchor.Value] = new(node, _values - before);
        return node;
    }

    private List<Node> Items(int depth)
    {
        var items = new List<Node>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
            items.Add(Next(depth + 1));
        return items;
    }

    private List<(ScalarNode Key, Node Value)> Entries(int depth)
    {
        var entries = new List<(ScalarNode Key, Node Value)>();
        Node? merged = null;
        long endOfDigits = -1;
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            long keyStart = Peek().Start.Index;
            bool isMerge = Peek() is Scalar { Style: ScalarStyle.Plain, Value: "<<" };
            Node key = Next(depth + 1);
            if (key is not ScalarNode name)
                throw new InputException("a key must be a plain name. Write 'key: value'.", key.Place);

            ParsingEvent first = Peek();
            Node value = Next(depth + 1);
            if (isMerge)
            {
                merged = merged is null
                    ? value
                    : throw new InputException("'<<' is repeated. List both, as in '<<: [*one, *two]'.", key.Place);
                endOfDigits = -1;
                continue;
            }

            // To YAML, {weight: 27,5} is a weight of 27 and a key '5' with no value.
            if (
                keyStart == endOfDigits + 1
                && name.Text is [>= '0' and <= '9', ..]
                && first is Scalar { Value: "" }
                && endOfDigits >= 0
            )
            {
                (ScalarNode lastKey, Node last) = entries[^1];
                entries[^1] =
                    (lastKey, name with { Place = last.Place, Text = $"{((ScalarNode)last).Text},{name.Text}" });
                endOfDigits = keyStart + name.Text.Length;
                continue;
            }

            entries.Add((name, value));
            endOfDigits = first is Scalar { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] }
                ? first.End.Index
                : -1;
        }

        return merged is null ? entries : Merge(merged, entries);
    }

    // Every merged value has been counted where its alias stands, so a merge cannot outgrow the limits.
    private static List<(ScalarNode Key, Node Value)> Merge(Node merged, List<(ScalarNode Key, Node Value)> own)
    {
        var entries = new List<(ScalarNode Key, Node Value)>();
        HashSet<string> taken = [.. own.Select(entry => entry.Key.Text)];
        int rank = 0;
        foreach (Node source in (merged as ListNode)?.Items ?? [merged])
        {
            if (source is not MapNode map)
            {
                throw new InputException(
                    "'<<' merges keys with their values, and this is no such mapping. Write '<<: *name', "
                        + "with '&name' before a mapping above.",
                    source.Place
                );
            }

            foreach (var layer in map.Entries.GroupBy(entry => entry.Key.MergeRank).OrderBy(layer => layer.Key))
            {
                rank++;
                foreach ((ScalarNode key, Node value) in layer.Where(entry => !taken.Contains(entry.Key.Text)))
                    entries.Add((key with { MergeRank = rank }, value));
                taken.UnionWith(layer.Select(entry => entry.Key.Text));
            }
        }

        return [.. entries, .. own];
    }

    private Node Expand(AnchorAlias alias)
    {
        if (++_aliases > MostAliases)
            throw Problem($"it has more than {MostAliases} aliases, which is the limit. Write the values out.", alias);
        if (!_anchors.TryGetValue(alias.Value.Value, out Anchored? anchored))
        {
            throw Problem(
                $"the alias *{Names.Shorten(alias.Value.Value)} has no anchor that ends above it. Write the value out.",
                alias
            );
        }

        Count(anchored.Size, alias);
        return anchored.Node;
    }

    private void Count(int values, ParsingEvent at)
    {
        _values += values;
        if (_values > MostValues)
        {
            throw Problem(
                $"it has more than {MostValues} values, counting what aliases expand to, which is the limit. Shorten it.",
                at
            );
        }
    }

    private ParsingEvent Peek() =>
        _parser.Accept<ParsingEvent>(out ParsingEvent? next) ? next : throw new YamlException("It ends early.");

    private static bool IsNull(Scalar scalar) =>
        scalar is { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" };

    private string PlaceOf(ParsingEvent at) => $"{_file}:{at.Start.Line}";

    private InputException Problem(string problem, ParsingEvent at) => new(problem, PlaceOf(at));

    private sealed record Anchored(Node Node, int Size);
}
