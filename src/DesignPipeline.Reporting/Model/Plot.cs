namespace DesignPipeline.Reporting;

/// <summary>A picture of figures that a table near it also gives.</summary>
internal abstract record Picture(string Title) : Block;

/// <summary>Lines or points on two axes, whose titles hold their units.</summary>
internal sealed record Plot(string Title, string X, string Y, IReadOnlyList<Line> Lines) : Picture(Title)
{
    public IReadOnlyList<(double At, string Label)> XMarks { get; init; } = [];

    public IReadOnlyList<(double At, string Label)> YMarks { get; init; } = [];

    /// <summary>Whether it is a drawing, with one scale on both axes and neither markers nor legend.</summary>
    public bool IsDrawing { get; init; }
}

/// <summary>A point without a value breaks the line.</summary>
internal readonly record struct Point(double X, double? Y, bool IsExtrapolated = false);

internal sealed record Line(string Name, IReadOnlyList<Point> Points, LineKind Kind = LineKind.Curve);

internal enum LineKind
{
    Curve,

    /// <summary>Points that are not joined.</summary>
    Scatter,

    /// <summary>What the others are measured from.</summary>
    Reference,

    /// <summary>An outline that is filled down to zero.</summary>
    Area,
}

/// <summary>Level bars from zero, one or two for each label. A series with an empty name stays out of the legend.</summary>
internal sealed record Bars(
    string Title,
    string Axis,
    IReadOnlyList<string> Labels,
    IReadOnlyList<(string Name, double?[] Values)> Series
) : Picture(Title);
