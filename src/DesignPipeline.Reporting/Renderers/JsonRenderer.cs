using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace DesignPipeline.Reporting;

internal static class JsonRenderer
{
    private const int Format = 1;

    public static Record Body(Document document) =>
        document.Envelope is null
            ? document.Sections[0].Data()
            : document
                .Envelope()
                .And(
                    new()
                    {
                        ["sections"] = document.Sections.Select(section =>
                            new Record { ["kind"] = section.Kind, ["title"] = section.Title }.And(section.Data())
                        ),
                    }
                );

    public static void Write(Document document, TextWriter output)
    {
        using var buffer = new MemoryStream();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
            Write(writer, new Record { ["format"] = Format }.And(Body(document)));
        output.Write(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
        output.Write('\n');
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case string text:
                writer.WriteStringValue(text);
                break;
            case Enum word:
                writer.WriteStringValue(Wording.Word(word));
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case int whole:
                writer.WriteNumberValue(whole);
                break;
            case long count:
                writer.WriteNumberValue(count);
                break;
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number);
                break;
            case null or double:
                writer.WriteNullValue();
                break;
            case Record record:
                writer.WriteStartObject();
                foreach ((string key, object? item) in record)
                {
                    writer.WritePropertyName(key);
                    Write(writer, item);
                }

                writer.WriteEndObject();
                break;
            default:
                writer.WriteStartArray();
                foreach (object? item in (IEnumerable)value)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
        }
    }
}
