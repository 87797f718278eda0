namespace DesignPipeline;

/// <summary>The functions of <see cref="Math"/> for terms, so that they show in the working. Angles are in radians.</summary>
public static class TermMath
{
    /// <summary><paramref name="x"/> to the power <paramref name="y"/>.</summary>
    public static Term Pow(Term x, Term y) => Term.Of("^", Math.Pow(x.Number, y.Number), x, y);

    /// <summary>The square root.</summary>
    public static Term Sqrt(Term x) => Term.Of("sqrt", Math.Sqrt(x.Number), x);

    /// <summary>The cube root.</summary>
    public static Term Cbrt(Term x) => Term.Of("cbrt", Math.Cbrt(x.Number), x);

    /// <summary>e to the power <paramref name="x"/>.</summary>
    public static Term Exp(Term x) => Term.Of("exp", Math.Exp(x.Number), x);

    /// <summary>The natural logarithm.</summary>
    public static Term Log(Term x) => Term.Of("ln", Math.Log(x.Number), x);

    /// <summary>The common logarithm.</summary>
    public static Term Log10(Term x) => Term.Of("log10", Math.Log10(x.Number), x);

    /// <summary>The absolute value.</summary>
    public static Term Abs(Term x) => Term.Of("abs", Math.Abs(x.Number), x);

    /// <summary>The sine.</summary>
    public static Term Sin(Term x) => Term.Of("sin", Math.Sin(x.Number), x);

    /// <summary>The cosine.</summary>
    public static Term Cos(Term x) => Term.Of("cos", Math.Cos(x.Number), x);

    /// <summary>The tangent.</summary>
    public static Term Tan(Term x) => Term.Of("tan", Math.Tan(x.Number), x);

    /// <summary>The inverse tangent.</summary>
    public static Term Atan(Term x) => Term.Of("atan", Math.Atan(x.Number), x);

    /// <summary>The lesser of two.</summary>
    public static Term Min(Term x, Term y) => Term.Of("min", Math.Min(x.Number, y.Number), x, y);

    /// <summary>The greater of two.</summary>
    public static Term Max(Term x, Term y) => Term.Of("max", Math.Max(x.Number, y.Number), x, y);
}
