namespace DesignPipeline;

/// <summary>The card of an <see cref="IRuleSet"/>.</summary>
public sealed class RuleSetCard(string id, string title) : Card(id, title)
{
    /// <summary>The edition of the rules.</summary>
    public required string Edition { get; init; }

    /// <summary>
    /// The vessels that the rules are written for, in a sentence or two. It is shown with every verdict. To refuse a
    /// vessel outside it, use <see cref="Card.Ranges"/> too.
    /// </summary>
    public string? Scope { get; init; }

    /// <summary>
    /// Whether it is about something that many vessel files do not describe, such as the plating or the propeller.
    /// <c>check applicable</c> then leaves it out, and says so, if the vessel lacks the inputs of every rule.
    /// </summary>
    public bool IsSupplementary { get; init; }

    /// <summary>The rules covered.</summary>
    public required IReadOnlyList<Rule> Rules { get; init; }

    /// <summary>The parts of the rules that are left out. They are listed under every verdict.</summary>
    public IReadOnlyList<string> NotCovered { get; init; } = [];
}

/// <summary>One criterion of a rule set.</summary>
/// <param name="id">Its name in results, such as <c>area-0-30</c>.</param>
/// <param name="clause">Where the rules state it.</param>
/// <param name="title">What it asks, in words.</param>
/// <param name="unit">The unit of the required and actual values.</param>
public sealed class Rule(string id, string clause, string title, string unit = "")
{
    /// <summary>Its name in results.</summary>
    public string Id => id;

    /// <summary>Where the rules state it.</summary>
    public string Clause => clause;

    /// <summary>What it asks, in words.</summary>
    public string Title => title;

    /// <summary>The unit of the required and actual values.</summary>
    public string Unit => unit;

    /// <summary>Inputs beyond the card's own needs.</summary>
    public IReadOnlyList<Field> Needs { get; init; } = [];
}
