using System.Runtime.CompilerServices;

namespace DesignPipeline;

/// <summary>
/// A number in a formula. Its operators compute at once, so <c>if</c> and loops are ordinary C#. While the working is
/// being recorded it also remembers how it was arrived at; otherwise it allocates nothing.
/// </summary>
public readonly struct Term
{
    internal Term(double value, Expression? expression)
    {
        Number = value;
        Expression = expression;
    }

    /// <summary>The plain number. What is done with it does not show in the working, and a workbook cannot follow it.</summary>
    public double Value
    {
        get
        {
            Expression?.Escapes?.Add(Expression);
            return Number;
        }
    }

    /// <summary>The same, for code that keeps the expression with it.</summary>
    internal double Number { get; }

    internal Expression? Expression { get; }

    /// <summary>A constant.</summary>
    public static implicit operator Term(double value) => new(value, null);

    /// <summary>The sum.</summary>
    public static Term operator +(Term a, Term b) => Of("+", a.Number + b.Number, a, b);

    /// <summary>The difference.</summary>
    public static Term operator -(Term a, Term b) => Of("-", a.Number - b.Number, a, b);

    /// <summary>The product.</summary>
    public static Term operator *(Term a, Term b) => Of("×", a.Number * b.Number, a, b);

    /// <summary>The quotient.</summary>
    public static Term operator /(Term a, Term b) => Of("/", a.Number / b.Number, a, b);

    /// <summary>The negative.</summary>
    public static Term operator -(Term a) => Of("-", -a.Number, a);

    /// <summary>Compares the values. Throws on NaN, which would otherwise choose a branch unnoticed.</summary>
    public static bool operator <(Term a, Term b) => Decided("<", Ordered(a) < Ordered(b), a, b);

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >(Term a, Term b) => Decided(">", Ordered(a) > Ordered(b), a, b);

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator <=(Term a, Term b) => Decided("<=", Ordered(a) <= Ordered(b), a, b);

    /// <inheritdoc cref="op_LessThan"/>
    public static bool operator >=(Term a, Term b) => Decided(">=", Ordered(a) >= Ordered(b), a, b);

    /// <summary>The value for a note: rounded as in the working, with commas from 10,000, in any locale.</summary>
    public override string ToString() => Digits.Grouped(Digits.Working(Number));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Term Of(string operation, double result, Term a) =>
        new(result, a.Expression is null ? null : Recorded(operation, result, a));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Term Of(string operation, double result, Term a, Term b) =>
        new(result, a.Expression is null && b.Expression is null ? null : Recorded(operation, result, a, b));

    // Apart, so that a formula's own code holds only its arithmetic.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Expression Recorded(string operation, double result, Term a) => Expression.Apply(operation, result, a);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Expression Recorded(string operation, double result, Term a, Term b) =>
        Expression.Apply(operation, result, a, b);

    private static bool Decided(string comparison, bool outcome, Term a, Term b)
    {
        if (Of(comparison, 0, a, b).Expression is Expression.Operation asked)
            asked.Escapes?.Add(asked, outcome);
        return outcome;
    }

    private static double Ordered(Term term) =>
        double.IsNaN(term.Number) ? throw new ArithmeticException("A comparison met a value that is NaN.") : term.Number;
}
