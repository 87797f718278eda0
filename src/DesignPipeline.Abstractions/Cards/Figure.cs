namespace DesignPipeline;

/// <summary>
/// One printed number in an <see cref="Example"/>. Write it with the digits that the source prints, as <c>34.60m</c>:
/// the calculation must agree to half a unit of the last one.
/// </summary>
public sealed class Figure
{
    /// <summary>A printed output.</summary>
    public Figure(Quantity output, decimal printed)
        : this(output.Id, printed) => Output = output;

    /// <summary>A printed intermediate value, by the symbol of its step.</summary>
    public Figure(string step, decimal printed)
    {
        Name = step;
        Printed = printed;
    }

    /// <summary>Any other printed number, such as a sum of outputs or a cell of a table, read off the finished sheet.</summary>
    public Figure(string name, decimal printed, Func<Worksheet, Term> measure)
        : this(name, printed) => Measure = measure;

    private Figure(Figure original)
        : this(original.Name, original.Printed)
    {
        Output = original.Output;
        Measure = original.Measure;
        Corrected = original.Corrected;
        Cause = original.Cause;
        Tolerance = original.Tolerance;
    }

    /// <summary>What the number is.</summary>
    public string Name { get; }

    /// <summary>The number as the source has it.</summary>
    public decimal Printed { get; }

    /// <summary>What the calculation must give instead, if the figure is misprinted or differs for another stated cause.</summary>
    public decimal? Corrected { get; private init; }

    /// <summary>Why the source is wrong, or why it is less exact than its digits.</summary>
    public string? Reason { get; private init; }

    internal Discrepancy Cause { get; private init; }

    internal Quantity? Output { get; }

    internal Func<Worksheet, Term>? Measure { get; }

    internal double? Tolerance { get; private init; }

    /// <summary>Marks the figure as wrong. The calculation must then match the correction and miss the printed figure.</summary>
    public Figure MisprintOf(decimal corrected, string reason) => Differing(Discrepancy.Misprint, corrected, reason);

    /// <summary>Marks the figure as off only because the source rounded it, or a value on the way to it.</summary>
    public Figure RoundingOf(decimal exact, string reason) => Differing(Discrepancy.Rounding, exact, reason);

    /// <summary>Marks the figure as counted in the other direction by the source.</summary>
    public Figure OppositeSignOf(decimal ours, string reason) => Differing(Discrepancy.SignConvention, ours, reason);

    /// <summary>Marks the figure as not in the source at all: it is our own result from a formula as misprinted.</summary>
    public Figure FromMisprintedFormula(decimal corrected, string reason) =>
        Differing(Discrepancy.MisprintedFormula, corrected, reason);

    /// <summary>Allows a difference, in the figure's unit, that follows from how the source worked: a chart reading, say.</summary>
    public Figure Within(double tolerance, string reason) => new(this) { Tolerance = tolerance, Reason = reason };

    private Figure Differing(Discrepancy cause, decimal corrected, string reason) =>
        new(this)
        {
            Cause = cause,
            Corrected = corrected,
            Reason = reason,
        };
}

/// <summary>Why a figure is not what the calculation gives.</summary>
internal enum Discrepancy
{
    None,
    Misprint,
    Rounding,
    SignConvention,
    MisprintedFormula,
}
