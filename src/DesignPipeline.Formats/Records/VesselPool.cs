using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A record's vessels and hulls, each stored once and named elsewhere by its position.</summary>
internal sealed class VesselPool : JsonConverter<Vessel>
{
    private readonly OrderedDictionary<Vessel, JsonObject> _written = [];
    private readonly OrderedDictionary<HullMesh, JsonObject> _hulls = [];
    private readonly SortedDictionary<string, string> _units = new(StringComparer.Ordinal);
    private readonly List<Vessel> _read = [];

    public override void Write(Utf8JsonWriter writer, Vessel value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(PositionOf(value));

    public override Vessel Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _read[reader.GetInt32()];

    public void WriteTo(JsonObject root)
    {
        root["vessels"] = new JsonArray([.. _written.Values]);
        root["units"] = JsonSerializer.SerializeToNode(_units);
        root["hulls"] = new JsonArray([.. _hulls.Values]);
    }

    /// <summary>A value that no loaded plugin knows any longer is left out, with a notice.</summary>
    public void ReadFrom(JsonElement root, Vocabulary vocabulary, Action<string> notice)
    {
        HullMesh[] hulls =
        [
            .. root.GetProperty("hulls")
                .EnumerateArray()
                .Select(hull => new HullMesh(
                    MemoryMarshal.Cast<byte, double>(hull.GetProperty("coordinates").GetBytesFromBase64()),
                    MemoryMarshal.Cast<byte, int>(hull.GetProperty("corners").GetBytesFromBase64())
                )),
        ];
        foreach (JsonElement stored in root.GetProperty("vessels").EnumerateArray())
        {
            Vessel vessel = new Vessel(Text(stored.GetProperty("name"))).Using(
                stored.GetProperty("using").EnumerateArray().Select(Text)
            );

            if (stored.TryGetProperty("variation", out JsonElement variation) && variation.GetBoolean())
                vessel = vessel.AsVariation();

            // A pattern always comes earlier in the list, so none can refer to itself.
            if (stored.TryGetProperty("pattern", out JsonElement pattern))
                vessel = vessel.WithPattern(_read[pattern.GetInt32()]);
            if (Generations(vessel) > 2 * VesselFile.MostFilesInChain)
                throw new FormatException("Its patterns are chained too deep.");
            foreach (JsonProperty value in stored.GetProperty("values").EnumerateObject())
            {
                Field? field = vocabulary.Find(value.Name);
                if (field is null)
                    notice($"no loaded plugin knows {Names.Shorten(value.Name)}, so it is left out.");
                vessel = field switch
                {
                    Quantity quantity => vessel.With(
                        quantity,
                        value.Value.GetDouble(),
                        Text(root.GetProperty("units").GetProperty(value.Name))
                    ),
                    Field<string> words => vessel.With(words, Text(value.Value)),
                    TableField table => vessel.With(table, ReadTable(table, value.Value)),
                    Field<HullMesh> hull => vessel.With(hull, hulls[value.Value.GetInt32()]),
                    _ => vessel,
                };
            }

            if (stored.TryGetProperty(UncertainReader.Key, out JsonElement uncertain))
                vessel = StoredUncertainty.Read(uncertain, vessel, vocabulary, notice);
            _read.Add(vessel);
        }
    }

    private static int Generations(Vessel? vessel) => vessel is null ? 0 : 1 + Generations(vessel.Pattern);

    private static string Text(JsonElement element) =>
        element.GetString() ?? throw new FormatException("A text is null.");

    private static Table ReadTable(TableField table, JsonElement rows) =>
        new(
            table,
            rows.EnumerateArray()
                .Select(row =>
                    table
                        .Columns.Select(column =>
                            !row.TryGetProperty(column.Id, out JsonElement cell)
                                ? null
                                : column switch
                                {
                                    Quantity => cell.GetDouble(),
                                    TableField nested => ReadTable(nested, cell),
                                    _ => (object)Text(cell),
                                }
                        )
                        .ToArray()
                )
        );

    private int PositionOf(Vessel vessel)
    {
        if (_written.IndexOf(vessel) is >= 0 and var known)
            return known;

        var stored = new JsonObject
        {
            ["name"] = vessel.Name,
            ["using"] = new JsonArray([.. vessel.Estimates.Select(id => (JsonNode)id)]),
        };
        if (vessel.IsVariation)
            stored["variation"] = true;
        if (vessel.Pattern is { } pattern)
            stored["pattern"] = PositionOf(pattern);

        // The hull is stored as it was read, so where it came from and how it was read have no place here.
        (Field Field, Datum Datum)[] values =
        [
            .. vessel.Given.Where(given => !HullFile.Settings.Contains(given.Field)),
        ];
        foreach (Quantity quantity in values.Select(given => given.Field).OfType<Quantity>())
            _units[quantity.Id] = quantity.Unit;
        stored["values"] = new JsonObject(
            values.Select(given =>
                KeyValuePair.Create(given.Field.Id, (JsonNode?)NodeOf(given.Datum.Content ?? given.Datum.Number))
            )
        );
        if (vessel.Uncertain.Count > 0)
            stored[UncertainReader.Key] = StoredUncertainty.Write(vessel);
        _written.Add(vessel, stored);
        return _written.Count - 1;
    }

    private JsonNode NodeOf(object value) =>
        value switch
        {
            double number => number,
            HullMesh hull => PositionOf(hull),
            Table table => new JsonArray([
                .. table.Rows.Select(row => new JsonObject(
                    table
                        .Field.Columns.Zip(row.Cells)
                        .Where(cell => cell.Second is not null)
                        .Select(cell => KeyValuePair.Create(cell.First.Id, (JsonNode?)NodeOf(cell.Second!)))
                )),
            ]),
            _ => (string)value,
        };

    private int PositionOf(HullMesh hull)
    {
        if (!_hulls.ContainsKey(hull))
        {
            _hulls[hull] = new()
            {
                ["coordinates"] = Convert.ToBase64String(MemoryMarshal.AsBytes(hull.Coordinates)),
                ["corners"] = Convert.ToBase64String(MemoryMarshal.AsBytes(hull.Corners)),
            };
        }

        return _hulls.IndexOf(hull);
    }
}
