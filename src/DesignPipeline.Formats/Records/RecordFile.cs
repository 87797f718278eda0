using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Saves and reads the record of a run, as JSON. Nothing in one names a file to open or code to run.</summary>
internal static class RecordFile
{
    public const int MostMegabytes = 100;

    private static readonly StoredFormat Format = new("record", 1, "Make one with --record FILE.json.");

    public static void Save(RunRecord record, string path) =>
        WholeFile.TryWrite(path, stream => Write(record, stream, path));

    public static void Write(RunRecord record, Stream stream, string? path = null)
    {
        var pool = new VesselPool();
        JsonObject root = Format.Wrap(JsonSerializer.SerializeToNode(record, Options(pool))!.AsObject());
        pool.WriteTo(root);
        JsonSerializer.Serialize(stream, root, StoredFormat.Options);
        stream.WriteByte((byte)'\n');
        if (stream.Position > (long)MostMegabytes << 20)
        {
            throw new InputException(
                $"the record would be over the limit of {MostMegabytes} MB. Record fewer designs, or use a coarser hull.",
                path
            );
        }
    }

    public static RunRecord Read(string path, Vocabulary vocabulary, RunLog log) =>
        Format.Read(path, MostMegabytes, log, text =>
        {
            var pool = new VesselPool();
            using (var document = JsonDocument.Parse(text))
            {
                pool.ReadFrom(document.RootElement, vocabulary, notice =>
                    log.Add(Severity.Notice, $"{path}: {notice}")
                );
            }

            RunRecord record = JsonSerializer.Deserialize<RunRecord>(text, Options(pool))!;
            return IsSound(record)
                ? record
                : throw new FormatException("A list has a gap, or a calculation lacks its parts.");
        });

    private static JsonSerializerOptions Options(VesselPool pool) =>
        new(StoredFormat.Options)
        {
            Converters =
            {
                pool,
                new ResultsConverter(),
                new JsonStringEnumConverter<QuestionKind>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false),
            },
        };

    // The serializer lets null through inside a list.
    private static bool IsSound(RunRecord record) =>
        IsWhole(record.Scripts, record.Parameters, record.Methods, record.Gates, record.Calculations)
        && record.Calculations.All(IsSound);

    private static bool IsSound(Question question) =>
        IsWhole(
            question.Methods,
            question.Quantities,
            question.Search?.Axes,
            question.Search?.Bounds,
            question.Simulation?.Gates,
            question.Fit,
            question.Table?.Columns,
            question.Table?.Words,
            question.Table?.Carried
        )
        && (question.Calibration is null || CalibrationFile.IsSound(question.Calibration))
        && question switch
        {
            { Kind: QuestionKind.Calc or QuestionKind.Check or QuestionKind.Verify } => question.Methods.Count == 1,
            { Kind: QuestionKind.Search } => question is { Search: not null, Quantities.Count: > 0 },
            { Kind: QuestionKind.Simulate } => question.Simulation is not null,
            { Kind: QuestionKind.Find or QuestionKind.Limit } => true,
            _ => question is { Methods.Count: > 0, Quantities.Count: 1 }
                && (question.Kind == QuestionKind.Compare || question.Table is not null),
        };

    private static bool IsWhole(params IEnumerable<object?>?[] lists) =>
        lists.All(list => list?.Contains(null) != true);

    private sealed class ResultsConverter : JsonConverter<Results>
    {
        public override Results Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var results = new Results();
            foreach (JsonProperty each in JsonElement.ParseValue(ref reader).EnumerateObject())
            {
                results.Add(
                    each.Name,
                    each.Value.ValueKind == JsonValueKind.String ? each.Value.GetString()! : each.Value.GetDouble()
                );
            }

            return results;
        }

        public override void Write(Utf8JsonWriter writer, Results value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            foreach ((string name, object result) in value)
            {
                if (result is double number)
                    writer.WriteNumber(name, number);
                else
                    writer.WriteString(name, (string)result);
            }

            writer.WriteEndObject();
        }
    }
}
