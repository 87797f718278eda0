namespace DesignPipeline;

/// <summary>What methods and rule sets alike state about themselves, once and as data.</summary>
public abstract class Card
{
    private protected Card(string id, string title)
    {
        Id = id;
        Title = title;
    }

    /// <summary>The name that users type: lower-case letters, digits and hyphens.</summary>
    public string Id { get; }

    /// <summary>One line for the catalogue.</summary>
    public string Title { get; }

    /// <summary>Raise it whenever a change moves a result.</summary>
    public int Version { get; init; } = 1;

    /// <summary>Where it is published.</summary>
    public required Source Source { get; init; }

    /// <summary>The inputs without which nothing can be worked out.</summary>
    public IReadOnlyList<Field> Needs { get; init; } = [];

    /// <summary>Inputs of which at least one must be there. <see cref="Worksheet.Has"/> tells which are.</summary>
    public IReadOnlyList<Field> NeedsOneOf { get; init; } = [];

    /// <summary>Inputs that are used if they are there.</summary>
    public IReadOnlyList<Field> Optional { get; init; } = [];

    /// <summary>Inputs with a published default.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>The hull materials that it is meant for, from <see cref="Material"/>. Empty means any.</summary>
    public IReadOnlyList<string> Materials { get; init; } = [];

    /// <summary>
    /// The limits. Outside them a method is extrapolated and a rule set is not applicable. If the source gives none,
    /// state some with <see cref="ValidRange.Ours"/>. A method with none is held to the size of fishing vessels.
    /// </summary>
    public IReadOnlyList<ValidRange> Ranges { get; init; } = [];

    /// <summary>What a careful user should know: doubts, omissions, and how the source was read.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>How a report draws the tables that it gives or reads.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>Published calculations, which <c>designpipe verify</c> repeats.</summary>
    public IReadOnlyList<Example> Examples { get; init; } = [];
}
