using System.Globalization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Reads a vessel from YAML or JSON, with the pattern vessels that it names.</summary>
internal sealed class VesselFile(Catalogue catalogue, IHullLoader hulls, RunLog log)
{
    public const int Format = 1;
    public const int MostFilesInChain = 8;

    private const string Place = "--set";

    /// <summary>Reads a file. <paramref name="place"/> is where it was named, if in a script.</summary>
    public Vessel Read(string path, string? place = null) => Read(path, place, []);

    /// <summary>Reads a file as if it held that text.</summary>
    public Vessel ReadAs(string path, string text) => Parse(text, path, []);

    /// <summary>Applies each <c>ID=VALUE</c> from the command line.</summary>
    public Vessel Set(Vessel vessel, IEnumerable<string> assignments)
    {
        Vessel changed = assignments.Aggregate(vessel, Set);
        return HullFile.Settings.Any(field => changed.Find(field) is { Place: Place })
            ? hulls.Attach(changed)
            : changed;
    }

    private Vessel Set(Vessel vessel, string assignment)
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var text])
        {
            throw new InputException(
                $"'{Names.Shorten(assignment)}' is not ID=VALUE. Write it as in --set breadth=8.25.",
                Place
            );
        }

        if (Names.Fold(name) == "name")
            return vessel.Named(text);
        if (Names.Fold(name) == "pattern")
            return vessel.WithPattern(Read(text));

        Field field = Names.Fold(name) == Quantities.Hull.Id ? HullFile.Path : catalogue.Vocabulary.Get(name, Place);
        if (vessel.IsUncertain(field))
            log.Add(Severity.Notice, $"{Place} fixes {field.Id}, so it is no longer uncertain.");
        return vessel.Find(field) is { Place: Place }
            ? throw new InputException($"{field.Id} is set twice. Keep one.", Place)
            : vessel.Put(field, ValueText.Parse(field, text, Place));
    }

    private Vessel Read(string path, string? place, string[] chain)
    {
        byte[] bytes = UserFile.ReadAll(path, YamlReader.MostMegabytes, place);
        string file = UserFile.Display(path);
        if (chain.Select(UserFile.Display).Contains(file))
        {
            throw new InputException(
                $"pattern files refer to each other: {string.Join(" -> ", [.. chain.Select(UserFile.Display), file])}. Remove 'pattern' from one of them.",
                place
            );
        }

        // Links can give one file endless names, so a circle is not always seen as one.
        if (chain.Length == MostFilesInChain)
        {
            throw new InputException(
                $"more than {MostFilesInChain} files are chained by 'pattern', which is the limit. Remove this one.",
                place
            );
        }

        return Parse(TextDecoder.Decode(bytes, file, log), path, chain);
    }

    private Vessel Parse(string text, string path, string[] chain)
    {
        string file = UserFile.Display(path);
        return YamlReader.Read(text, file) switch
        {
            MapNode map => Build(map, new FieldReader(map), [.. chain, path]),
            var other => throw new InputException(
                "it does not describe a vessel. Write lines such as 'length_overall: 30 m', with a space after the colon.",
                other?.Place ?? $"{file}:1"
            ),
        };
    }

    private Vessel Build(MapNode map, FieldReader reader, string[] chain)
    {
        // First, since a newer format will also have keys that are unknown here.
        foreach ((ScalarNode key, Node value) in map.Entries)
        {
            if (Names.Fold(key.Text) == "format")
                CheckFormat(value);
        }

        var vessel = new Vessel();
        Node? uncertain = null;
        foreach (
            (string id, Field? field, string place, Node value) in FieldReader.Entries(
                map,
                catalogue.Vocabulary,
                "format",
                "name",
                "pattern",
                "using",
                UncertainReader.Key,
                "$schema"
            )
        )
        {
            uncertain = id == UncertainReader.Key ? value : uncertain;
            vessel = id switch
            {
                "format" or "$schema" or UncertainReader.Key => vessel,
                "name" => vessel.Named(FieldReader.Text(id, value)),
                "using" => vessel.Using(Estimates(value)),
                "pattern" => vessel.WithPattern(
                    value is MapNode inline
                        ? Build(inline, reader, chain)
                        : Read(PathIn(id, value, chain[^1]), place, chain)
                ),
                "hull" => vessel.Put(HullFile.Path, Datum.Of(PathIn(id, value, chain[^1]), place)),
                _ when field is TableField table && RowsFile.IsNamedBy(value) => vessel.Put(
                    table,
                    Datum.Of(new RowsFile(table, log).Read(PathIn(id, value, chain[^1]), place), place)
                ),
                _ => vessel.Put(field!, reader.Value(field!, value, place)),
            };
        }

        vessel = hulls.Attach(vessel);
        return uncertain is null
            ? vessel
            : new UncertainReader(catalogue.Vocabulary, reader, log).Read(vessel, uncertain);
    }

    private IEnumerable<string> Estimates(Node node) =>
        from item in (node as ListNode)?.Items ?? [node]
        from id in FieldReader
            .Text("using", item)
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        select catalogue.GetMethod(id, item.Place).Id;

    private static string PathIn(string id, Node node, string file) =>
        FieldReader.Text(id, node) is { Length: > 0 } path
            ? UserFile.Beside(file, path)
            : throw new InputException($"{id} has no value. Name a file, or leave {id} out.", node.Place);

    private static void CheckFormat(Node node)
    {
        string text = FieldReader.Text("format", node);
        bool isNumber = double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out double format
        );
        if (isNumber && format == Format)
            return;

        throw new InputException(
            isNumber && format > Format
                ? $"the file is in format {Names.Shorten(text)}, and this version reads format {Format}. Update DesignPipeline."
                : $"'{Names.Shorten(text)}' is not a format. Write 'format: {Format}', or leave it out.",
            node.Place
        );
    }
}
