namespace DesignPipeline;

/// <summary>One word out of a fixed list.</summary>
public sealed class Choice(string id, string name, IReadOnlyList<string> options) : Field<string>(id, name)
{
    /// <summary>The words to choose from.</summary>
    public IReadOnlyList<string> Options { get; } = [.. options];

    /// <summary>The same choice on the pattern vessel.</summary>
    public Choice OfPattern =>
        field ??= new(PatternPrefix + Id, $"{Name} of the pattern", Options) { OnPattern = this };

    /// <summary>Other spellings that files may use, each with the option that it means.</summary>
    internal IReadOnlyList<(string Spelling, string Option)> Synonyms { get; init; } = [];

    internal override string Shape => $"one of {string.Join(", ", Options)}";

    // A later version may add options, and a plugin built before that must still be able to share the choice.
    internal override bool Matches(Field other) =>
        other is Choice choice && Options.Zip(choice.Options).All(pair => pair.First == pair.Second);

    internal override string? Refuse(string value) => Options.Contains(value) ? null : $"must be {Shape}";
}
