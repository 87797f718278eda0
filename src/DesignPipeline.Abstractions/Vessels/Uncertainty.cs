namespace DesignPipeline;

/// <summary>
/// What is known of a number that is not known exactly. It is normal with <see cref="Mean"/> and <see cref="Sd"/>,
/// triangular with <see cref="Likely"/>, and otherwise uniform from <see cref="Low"/> to <see cref="High"/>.
/// </summary>
/// <param name="Quantity">The number, or its column if it stands in a table.</param>
internal sealed record Uncertainty(Quantity Quantity)
{
    /// <summary>The table that it stands in, or null.</summary>
    public TableField? Table { get; init; }

    /// <summary>The name of its row. Every row of that name takes the same draw, in nested tables too.</summary>
    public string? Row { get; init; }

    public double? Low { get; init; }

    public double? Likely { get; init; }

    public double? High { get; init; }

    public double? Mean { get; init; }

    public double? Sd { get; init; }

    public string Id => Table is null ? Quantity.Id : $"{Table.Id}[{Row}].{Quantity.Id}";

    /// <summary>The field of the vessel that a draw changes.</summary>
    public Field Field => Table ?? (Field)Quantity;

    /// <summary>Why it describes no distribution, or null if it does.</summary>
    public string? Problem =>
        this switch
        {
            { Low: { } low, High: { } high, Mean: null, Sd: null } => Refuse("low", low)
                ?? Refuse("high", high)
                ?? (low >= high ? "low must be below high. If it is known exactly, give it as a plain value." : null)
                ?? (
                    Likely is { } likely && !(likely >= low && likely <= high)
                        ? "likely must be from low to high."
                        : null
                ),
            { Mean: { } mean, Sd: { } sd, Low: null, Likely: null, High: null } => Refuse("mean", mean)
                ?? (sd is > 0 and <= 1e15 ? null : "sd must be above zero, and at most 1e15."),
            _ => "give low and high, with or without likely; or else mean and sd.",
        };

    private string? Refuse(string key, double value) =>
        Quantity.Refuse(value) is { } reason ? $"{key} {reason}." : null;
}
