namespace DesignPipeline.Engine;

internal sealed record Bound(Quantity Quantity, double Limit, bool IsUpper);

internal sealed record Goal(Quantity Quantity, bool IsMaximised)
{
    /// <summary>The value as something of which less is better.</summary>
    public double Cost(double value) => IsMaximised ? -value : value;
}

/// <summary>All that a search asks, as data, so that a record can repeat it.</summary>
internal sealed record SearchRequest(Vessel Vessel)
{
    public const int UsualSeed = 1;

    private const int UsualDesignsPerAxis = 200;

    public IReadOnlyList<Axis> Axes { get; init; } = [];

    public IReadOnlyList<string> Rules { get; init; } = [];

    public IReadOnlyList<Bound> Bounds { get; init; } = [];

    public IReadOnlyList<Quantity> Shown { get; init; } = [];

    public Goal Goal { get; init; } = new(Quantities.Displacement, IsMaximised: false);

    public Goal? SecondGoal { get; init; }

    /// <summary>How many designs the optimiser may try, if that was said.</summary>
    public int? Designs { get; init; }

    public int Seed { get; init; } = UsualSeed;

    /// <summary>Set to repeat a search that was cut short after so many designs.</summary>
    public int? CutShortAfter { get; init; }

    public Goal[] Goals => SecondGoal is null ? [Goal] : [Goal, SecondGoal];

    /// <summary>How many designs the optimiser may try, or null if the whole grid is to be tried.</summary>
    public int? Budget =>
        Designs ?? (Axes.Any(axis => axis.IsRange) ? UsualDesignsPerAxis * Axes.Count * Goals.Length : null);

    /// <summary>
    /// Whether doubtful designs are put behind the others. An optimiser or a front would otherwise seek out the very
    /// places where a formula stops being true.
    /// </summary>
    public bool IsWary => Budget is not null || SecondGoal is not null;

    /// <summary>The numbers that are listed for each design that is kept.</summary>
    public Quantity[] Columns =>
        [
            .. Axes.Select(axis => axis.Field)
                .OfType<Quantity>()
                .Concat(Goals.Select(goal => goal.Quantity))
                .Concat(Shown)
                .Concat(Bounds.Select(bound => bound.Quantity))
                .Distinct(),
        ];

    public Choice[] Choices => [.. Axes.Select(axis => axis.Field).OfType<Choice>()];

    public static SearchRequest Of(Question question, Vocabulary vocabulary)
    {
        StoredSearch stored = question.Search!;
        Quantity Named(string id) => vocabulary.GetQuantity(id);
        return new(question.Vessel)
        {
            Axes = [.. stored.Axes.Select(axis => Axis.Of(axis, vocabulary))],
            Bounds = [.. stored.Bounds.Select(bound => new Bound(Named(bound.Quantity), bound.Limit, bound.IsUpper))],
            Rules = question.Methods,
            Goal = new(Named(question.Quantities[0]), stored.Maximise),
            SecondGoal = stored.SecondGoal is { } second ? new(Named(second.Quantity), second.Maximise) : null,
            Shown = [.. question.Quantities.Skip(1).Select(Named)],
            Designs = stored.Designs,
            Seed = stored.Seed ?? UsualSeed,
            CutShortAfter = stored.CutShortAfter,
        };
    }

    public StoredSearch ToStored() =>
        new(
            [.. Axes.Select(axis => axis.ToStored())],
            [.. Bounds.Select(bound => new StoredBound(bound.Quantity.Id, bound.Limit, bound.IsUpper))],
            Goal.IsMaximised
        )
        {
            SecondGoal = SecondGoal is { } second ? new(second.Quantity.Id, second.IsMaximised) : null,
            Designs = Budget,
            Seed = Budget is null ? null : Seed,
            CutShortAfter = CutShortAfter,
        };
}
