namespace DesignPipeline.Engine;

/// <summary>One of a method's parameters, fitted to built vessels.</summary>
public sealed class FittedCoefficient
{
    internal FittedCoefficient(Quantity quantity, double start, double value, double standardError) =>
        (Quantity, Start, Value, StandardError) = (quantity, start, value, standardError);

    /// <summary>The parameter.</summary>
    public Quantity Quantity { get; }

    /// <summary>The value that fits best.</summary>
    public double Value { get; }

    /// <summary>The standard error of that value.</summary>
    public double StandardError { get; }

    /// <summary>The card's default, or the value that was set for the whole table.</summary>
    internal double Start { get; }
}

/// <summary>A method's coefficients as fitted, and how well it then does.</summary>
/// <param name="Method">Its id.</param>
/// <param name="Coefficients">In the order asked.</param>
/// <param name="Designs">The number that it was fitted to.</param>
/// <param name="MapePercent">Its mean absolute error on them.</param>
/// <param name="LeaveOneOutPercent">
/// The same with each left out of the fit, to first order. Null if one cannot be.
/// </param>
/// <param name="Notes">What qualifies it.</param>
internal sealed record CoefficientFit(
    string Method,
    IReadOnlyList<FittedCoefficient> Coefficients,
    int Designs,
    double MapePercent,
    double? LeaveOneOutPercent,
    IReadOnlyList<string> Notes
)
{
    /// <summary>Half the width of a coefficient's 90 % confidence interval.</summary>
    public double Margin(FittedCoefficient of) =>
        LogModel.NinetyPercent(Designs - Coefficients.Count) * of.StandardError;
}
