namespace DesignPipeline.Reporting;

/// <summary>Level bars that each start where the one before ended, and a last one from zero to their sum.</summary>
internal sealed record Waterfall(
    string Title,
    string Axis,
    IReadOnlyList<(string Label, double Value)> Steps,
    string Sum
) : Picture(Title)
{
    /// <summary>What the axis must span, so that charts side by side share one scale.</summary>
    public required (double Least, double Most) Span { get; init; }

    public required Func<double, string> Format { get; init; }
}
