using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Shows what would mend a failure.</summary>
internal static class RemedyParts
{
    /// <summary>A line for each remedy, with what comes of them said once if it is the same, and then the notes.</summary>
    public static IEnumerable<string> Lines(Assessment assessment)
    {
        IReadOnlyList<Remedy> remedies = assessment.Remedies;
        IEnumerable<string> lines = remedies
            .GroupBy(remedy => remedy.Outcome, remedy => remedy.Alteration.Instruction)
            .Select(alike => $"{string.Join(" Or: ", alike)} {alike.Key}");
        return [.. lines.Select((line, i) => i == 0 ? line : $"Or: {line}"), .. assessment.Mending.Notes];
    }

    public static Record Data(Assessment assessment) =>
        new()
        {
            ["remedies"] = assessment.Remedies.Select(remedy => new Record
            {
                ["kind"] = remedy.Kind,
                ["amount"] = remedy.Amount,
                ["unit"] = remedy.Alteration.Unit,
                ["heights"] = remedy.Alteration.Heights.Select(height => new Record
                {
                    ["name"] = height.Name,
                    ["from"] = height.From,
                    ["to"] = height.To,
                }),
                ["lcg"] = remedy.Alteration.Place?.X,
                ["vcg"] = remedy.Alteration.Place?.Z,
                ["verdict"] = remedy.Verdict,
                ["holds_if"] = remedy.HoldsIf,
                ["text"] = remedy.ToString(),
            }),
            ["remedy_notes"] = assessment.Mending.Notes,
        };
}
