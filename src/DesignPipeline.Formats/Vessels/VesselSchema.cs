using System.Text.Json;
using System.Text.Json.Nodes;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A JSON Schema of the vessel file, made from the vocabulary, for completion in an editor.</summary>
internal static class VesselSchema
{
    public const string FileName = "vessel.schema.json";

    public static string Text(Catalogue catalogue)
    {
        var properties = new JsonObject
        {
            ["format"] = new JsonObject { ["const"] = VesselFile.Format },
            ["name"] = Typed("The vessel's name", "string", "number"),
            ["pattern"] = new JsonObject
            {
                ["description"] = "A similar existing vessel: its file, or its values",
                ["anyOf"] = new JsonArray(Typed("", "string"), new JsonObject { ["$ref"] = "#" }),
            },
            ["using"] = Typed("Methods that may fill gaps, the preferred one first", "array", "string"),
            [UncertainReader.Key] = Uncertain(catalogue.Vocabulary),
        };
        properties["using"]!["items"] = Choices(
            "",
            catalogue.Methods.Where(method => method.Card.Role != MethodRole.Derivation).Select(method => method.Id)
        );
        foreach (
            Field field in catalogue.Vocabulary.Fields.Where(field => field is not TableField { IsAuxiliary: true })
        )
        {
            properties[field.Id] = Of(field);
        }

        // Other keys are allowed here, since the reader takes aliases, any letter case and further plugins' keys, and checks them itself.
        var root = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "DesignPipeline vessel file",
            ["type"] = "object",
            ["properties"] = properties,
            ["definitions"] = new JsonObject { ["distribution"] = Distribution() },
        };
        return root.ToJsonString(new JsonSerializerOptions(StoredFormat.Options)) + "\n";
    }

    private static JsonObject Uncertain(Vocabulary vocabulary)
    {
        static JsonNode Reference() => new JsonObject { ["$ref"] = "#/definitions/distribution" };
        JsonObject schema = Typed("The inputs that 'designpipe simulate' draws, each with its range", "object", "null");
        schema["properties"] = new JsonObject(
            vocabulary.Fields.OfType<Quantity>().Select(each => KeyValuePair.Create(each.Id, (JsonNode?)Reference()))
        );
        schema["additionalProperties"] = Reference();
        return schema;
    }

    private static JsonObject Distribution()
    {
        JsonObject schema = Typed("low and high, with or without likely; or else mean and sd", "object");
        schema["properties"] = new JsonObject
        {
            ["low"] = Typed("The least that it can be", "number", "string"),
            ["likely"] = Typed("The most likely value, which makes it triangular", "number", "string"),
            ["high"] = Typed("The most that it can be", "number", "string"),
            ["mean"] = Typed("The mean of a normal distribution", "number", "string"),
            ["sd"] = Typed("Its standard deviation", "number", "string"),
        };
        return schema;
    }

    private static JsonObject Of(Field field)
    {
        JsonObject schema = field switch
        {
            Quantity quantity => Typed(
                quantity.Unit.Length == 0 ? field.Name : $"{field.Name}, in {quantity.Unit} unless a unit follows",
                "number",
                "string"
            ),
            Choice choice => Choices(field.Name, choice.Options),
            TableField { Columns: [Quantity, Quantity] } => Typed(field.Name, "array", "object", "string"),
            TableField => Typed(field.Name, "array", "string"),
            Field<HullMesh> => Typed("The hull file: offsets, sections, GHS, STL or OBJ", "string"),
            _ => Typed(field.Name, "string", "number"),
        };
        if (field is Quantity { Domain: not Domain.Any and var domain })
        {
            schema[domain is Domain.Positive or Domain.Coefficient ? "exclusiveMinimum" : "minimum"] = 0;
            if (domain is Domain.Coefficient or Domain.Fraction)
                schema["maximum"] = 1;
        }

        if (field is TableField table)
        {
            schema["items"] = new JsonObject
            {
                ["type"] = "object",
                ["properties"] = new JsonObject(
                    table.Columns.Select(column => KeyValuePair.Create(column.Id, (JsonNode?)Of(column)))
                ),
            };
        }

        return schema;
    }

    private static JsonObject Typed(string description, params string[] types) =>
        Described(description, "type", types is [var only] ? only : List(types));

    // Offered and not enforced, for the same reason.
    private static JsonObject Choices(string description, IEnumerable<string> options) =>
        Described(description, "examples", List(options));

    private static JsonObject Described(string description, string key, JsonNode value) =>
        description.Length == 0 ? new() { [key] = value } : new() { ["description"] = description, [key] = value };

    private static JsonArray List(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];
}
