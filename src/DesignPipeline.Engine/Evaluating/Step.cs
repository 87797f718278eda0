using System.Globalization;

namespace DesignPipeline.Engine;

/// <summary>One line of the working.</summary>
internal sealed record Step(string Symbol, Expression? Expression, double Value, string Unit)
{
    private const int Sum = 1,
        Product = 2,
        Power = 3,
        Atom = 4;

    /// <summary>Whether it is the branch that decides a requirement.</summary>
    public bool Governs { get; init; }

    /// <summary>How many of its sheet's escapes came before it.</summary>
    public int EscapesBefore { get; init; }

    /// <summary>The formula in symbols; null for a constant or a value worked out in plain numbers.</summary>
    public string? Formula => Expression is null ? null : Print(Expression, numbers: false).Text;

    /// <summary>The formula with the numbers filled in.</summary>
    public string? Substituted => Expression is null ? null : Print(Expression, numbers: true).Text;

    private static (string Text, int Binding) Print(Expression expression, bool numbers)
    {
        string Operand(Expression operand, int leastBinding) =>
            Print(operand, numbers) is var (text, binding) && binding >= leastBinding ? text : $"({text})";

        return expression switch
        {
            Expression.Constant constant => Constant(constant.Value),
            Expression.Symbol symbol => numbers ? Number(symbol.Number) : (symbol.Name, Atom),
            Expression.Operation { Name: "-", Arguments: [var a] } => ($"-{Operand(a, Product)}", Sum),
            Expression.Operation { Name: "+" or "-", Arguments: [var a, var b] } sum => (
                $"{Operand(a, Sum)} {sum.Name} {Operand(b, Product)}",
                Sum
            ),
            Expression.Operation { Name: "×" or "/", Arguments: [var a, var b] } product => (
                $"{Operand(a, Product)} {product.Name} {Operand(b, Power)}",
                Product
            ),
            Expression.Operation { Name: "^", Arguments: [var a, var b] } => (
                $"{Operand(a, Atom)}^{Operand(b, Atom)}",
                Power
            ),
            Expression.Operation { Name: "<" or ">" or "<=" or ">=", Arguments: [var a, var b] } test => (
                $"{Operand(a, Sum)} {test.Name} {Operand(b, Sum)}",
                Sum
            ),
            Expression.Operation call => (
                $"{call.Name}({string.Join(", ", call.Arguments.Select(argument => Operand(argument, Sum)))})",
                Atom
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };
    }

    // The compiler folds 2.0 / 3 before we see it, but the reader expects the fraction that the source prints.
    public static (string Text, int Binding) Constant(double value)
    {
        string exact = value.ToString("R", CultureInfo.InvariantCulture);
        if (exact.Length <= 14)
            return Number(exact.Contains('E', StringComparison.Ordinal) ? Scientific(value) : exact);
        if (value == Math.PI)
            return ("π", Atom);
        if (value == 2 * Math.PI)
            return ("2π", Product);

        for (int denominator = 3; denominator <= 12; denominator++)
        {
            double numerator = Math.Round(value * denominator);
            if (numerator / denominator == value)
                return ($"{Digits.Input(numerator)}/{denominator}", value < 0 ? Sum : Product);
        }

        return Number(Digits.Input(value));
    }

    private static string Scientific(double value) => value.ToString("0.##########e0", CultureInfo.InvariantCulture);

    private static (string Text, int Binding) Number(string text) => (text, text.StartsWith('-') ? Sum : Atom);
}
