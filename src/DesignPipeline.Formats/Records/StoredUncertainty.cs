using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>An uncertain input in a record, key for key.</summary>
internal sealed record StoredUncertainty(
    string Input,
    string Unit,
    double? Low = null,
    double? Likely = null,
    double? High = null,
    double? Mean = null,
    double? Sd = null
)
{
    private static readonly JsonSerializerOptions Options = new(StoredFormat.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static JsonNode? Write(Vessel vessel) =>
        JsonSerializer.SerializeToNode(
            vessel.Uncertain.Select(each => new StoredUncertainty(
                each.Id,
                each.Quantity.Unit,
                each.Low,
                each.Likely,
                each.High,
                each.Mean,
                each.Sd
            )),
            Options
        );

    /// <summary>One that no loaded plugin knows any longer is left out, with a notice.</summary>
    public static Vessel Read(JsonElement list, Vessel vessel, Vocabulary vocabulary, Action<string> notice)
    {
        foreach (JsonElement element in list.EnumerateArray())
        {
            StoredUncertainty stored =
                element.Deserialize<StoredUncertainty>(Options) ?? throw new FormatException("A list has a gap.");
            if (vocabulary.Find(stored.Input.Split('[')[0]) is null)
            {
                notice($"no loaded plugin knows {Names.Shorten(stored.Input)}, so it is left out.");
                continue;
            }

            Uncertainty subject = UncertainReader.Subject(vessel, stored.Input, vocabulary, null).Subject;
            double factor =
                Units.Factor(stored.Unit, subject.Quantity.Unit)
                ?? throw new FormatException($"{subject.Id} is not in {Names.Shorten(stored.Unit)}.");
            vessel = vessel.With(
                subject with
                {
                    Low = factor * stored.Low,
                    Likely = factor * stored.Likely,
                    High = factor * stored.High,
                    Mean = factor * stored.Mean,
                    Sd = factor * stored.Sd,
                },
                null
            );
        }

        return vessel;
    }
}
