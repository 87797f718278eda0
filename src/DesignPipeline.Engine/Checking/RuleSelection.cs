namespace DesignPipeline.Engine;

/// <summary>The rule sets that a user asks for: ids separated by commas, or all that apply.</summary>
internal sealed record RuleSelection(IReadOnlyList<RuleSetEntry> Entries, bool IsApplicable)
{
    public const string Applicable = "applicable";

    /// <summary>Whether it names one rule set, and not a list that happens to hold one.</summary>
    public bool IsSingle { get; private init; }

    public static RuleSelection Of(string text, Catalogue catalogue)
    {
        RuleSetEntry[] loaded = [.. catalogue.Entries.OfType<RuleSetEntry>()];
        bool MeansAll(string id) => Names.Fold(id) == Applicable && !Array.Exists(loaded, each => each.Id == Applicable);
        string[] ids = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return ids switch
        {
            [] => throw new InputException($"name a rule set, several separated by commas, or '{Applicable}'."),
            [var only] when MeansAll(only) => new(loaded, IsApplicable: true),
            _ when Array.Exists(ids, MeansAll) => throw new InputException(
                $"'{Applicable}' already tries every rule set. Give it alone, or list the rule sets."
            ),
            _ => new([.. ids.Select(catalogue.GetRuleSet).Distinct()], IsApplicable: false)
            {
                IsSingle = !text.Contains(',', StringComparison.Ordinal),
            },
        };
    }
}
