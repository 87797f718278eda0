namespace DesignPipeline.Engine;

/// <summary>The ways to predict that a calibration ranks.</summary>
public enum CandidateKind
{
    /// <summary>A method as it is published.</summary>
    Published,

    /// <summary>A method times a factor fitted to the data.</summary>
    YardFactor,

    /// <summary>A power law fitted to the data.</summary>
    Fit,
}

/// <summary>One line in a calibration's ranking.</summary>
public sealed class Candidate
{
    internal Candidate(string model, CandidateKind kind, double leaveOneOutPercent, Fitted fit)
    {
        LogModel fitted = fit.Model;
        Model = model;
        Kind = kind;
        LeaveOneOutPercent = leaveOneOutPercent;
        Count = fit.Vessels ?? fitted.Count;
        Designs = fitted.Count;

        double centre = kind == CandidateKind.Published ? fitted.A : 1,
            ratio = fitted.IntervalRatio(Math.Exp(fitted.MeanLogX));
        Interval = (100 * ((centre / ratio) - 1), 100 * ((centre * ratio) - 1));
    }

    /// <summary>The method's id, or the form of the fit, such as <c>a L^b</c>.</summary>
    public string Model { get; }

    /// <summary>How it predicts.</summary>
    public CandidateKind Kind { get; }

    /// <summary>The number of vessels that it was tried on.</summary>
    public int Count { get; }

    /// <summary>
    /// Its mean absolute error on each design, when fitted without that design. Sister ships are one.
    /// </summary>
    public double LeaveOneOutPercent { get; }

    /// <summary>Where a new vessel of middling size falls nine times in ten, in percent of the prediction.</summary>
    internal (double Low, double High) Interval { get; }

    internal int Designs { get; }

    internal string Label => Kind == CandidateKind.YardFactor ? $"{Model} × factor" : Model;
}
