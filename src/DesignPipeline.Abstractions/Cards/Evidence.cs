namespace DesignPipeline;

/// <summary>The built vessels behind a <see cref="TrackRecord"/>.</summary>
/// <param name="kind">What they are, to follow their number: "steel trawlers of 22 to 60 m".</param>
/// <param name="source">Where their figures come from.</param>
public sealed class Evidence(string kind, Source source)
{
    /// <summary>What they are, to follow their number.</summary>
    public string Kind => kind;

    /// <summary>Where their figures come from.</summary>
    public Source Source => source;

    /// <summary>Their hull materials, from <see cref="Material"/>. The record says nothing about any other.</summary>
    public required IReadOnlyList<string> Materials { get; init; }

    /// <summary>The sizes and proportions that they span. At least one must be a size.</summary>
    public required IReadOnlyList<EvidenceRange> Ranges { get; init; }

    /// <summary>
    /// What anyone who relies on them must know, in a sentence or two. It is shown with every best estimate.
    /// </summary>
    public string? Caveat { get; init; }
}

/// <summary>The least and the most of a size, or of a proportion, among built vessels.</summary>
/// <param name="quantity">The size, or the top of the proportion.</param>
/// <param name="least">The lower end, above zero.</param>
/// <param name="most">The upper end.</param>
public sealed class EvidenceRange(Quantity quantity, double least, double most)
{
    /// <summary>The size, or the top of the proportion.</summary>
    public Quantity Quantity => quantity;

    /// <summary>The lower end.</summary>
    public double Least => least;

    /// <summary>The upper end.</summary>
    public double Most => most;

    /// <summary>What the quantity is multiplied by, in a proportion that has several factors on top.</summary>
    public IReadOnlyList<Quantity> Times { get; init; } = [];

    /// <summary>What the quantity is divided by, to make a proportion. Empty for a size.</summary>
    public IReadOnlyList<Quantity> Per { get; init; } = [];
}
