using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A kind of JSON file that the tool writes and later reads back, with its version.</summary>
/// <param name="Kind">What the file says that it is.</param>
/// <param name="Version">The newest format.</param>
/// <param name="Remedy">How to get a sound one.</param>
internal sealed record StoredFormat(string Kind, int Version, string Remedy)
{
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            AllowDuplicateProperties = false,
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    /// <summary>What a .json file says that it is. Null for any other file, and for one that cannot be read.</summary>
    public static string? KindOf(string path)
    {
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            return null;
        try
        {
            // Not by parsing it, so that a record that is cut short still gets the message about records.
            string text = TextDecoder.Decode(UserFile.ReadAll(path, RecordFile.MostMegabytes), path, new RunLog());
            return Regex.Match(text, "\"kind\"\\s*:\\s*\"(record|calibration)\"") is { Success: true } kind
                ? kind.Groups[1].Value
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public JsonObject Wrap(JsonObject root)
    {
        root.Insert(0, "kind", Kind);
        root.Insert(0, "format", Version);
        return root;
    }

    /// <summary>Checks the kind and the format, then parses. Whatever does not fit becomes a message about the file.</summary>
    public T Read<T>(string path, int mostMegabytes, RunLog log, Func<string, T> parse)
    {
        string text = TextDecoder.Decode(UserFile.ReadAll(path, mostMegabytes), path, log);
        InputException Damaged(string cause, long? line = null) =>
            new($"it is not a {Kind}, or is damaged. {Remedy} ({cause})", line is null ? path : $"{path}:{line + 1}");

        int format;
        try
        {
            format =
                JsonSerializer.Deserialize<Envelope>(text, Options) is { Format: >= 1 } envelope
                && envelope.Kind == Kind
                    ? envelope.Format
                    : throw new FormatException("Its 'kind' or 'format' is wrong.");
            if (format <= Version)
                return parse(text);
        }
        catch (JsonException error)
        {
            throw Damaged($"The fault is at {error.Path}.", error.LineNumber);
        }
        catch (Exception error) when (error is FormatException or InputException)
        {
            throw Damaged(error.Message);
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or KeyNotFoundException
                        or ArgumentException
                        or IndexOutOfRangeException
            )
        {
            throw Damaged("A part is missing, or is not what it should be.");
        }

        throw new InputException(
            $"the file is in format {format}, and this version reads format {Version}. Update DesignPipeline.",
            path
        );
    }

    private sealed record Envelope(int Format = 0, string? Kind = null);
}
