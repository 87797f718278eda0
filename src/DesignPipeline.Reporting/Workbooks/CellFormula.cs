using System.Globalization;

namespace DesignPipeline.Reporting;

/// <summary>Writes an expression as a spreadsheet's formula, which works in the same order as the C# did.</summary>
/// <param name="addressOf">The cell, or cells, behind a symbol.</param>
/// <param name="setAside">Puts a part into a cell of its own, and gives its address.</param>
internal sealed class CellFormula(Func<Expression.Symbol, string> addressOf, Func<string, string> setAside)
{
    // Excel takes 8192 characters, and 64 functions inside each other.
    private const int LongestPart = 2000,
        DeepestPart = 50;

    private const int Sum = 1,
        Product = 2,
        Atom = 3;

    public static string Number(double value) =>
        double.IsNaN(value)
            ? "NA()"
            : Math.Clamp(value, -1e307, 1e307).ToString("R", CultureInfo.InvariantCulture) is var text && value < 0
                ? $"({text})"
                : text;

    public string Of(Expression expression) => Print(expression, 0).Text;

    private (string Text, int Binding) Print(Expression expression, int depth)
    {
        string Part(Expression part, int leastBinding = Sum, int calls = 0)
        {
            bool isTooDeep = depth + calls > DeepestPart && part is Expression.Operation;
            (string text, int binding) = Print(part, isTooDeep ? 0 : depth + calls);
            return isTooDeep || text.Length > LongestPart ? setAside(text)
                : binding >= leastBinding ? text
                : $"({text})";
        }

        return expression switch
        {
            Expression.Constant constant => (Number(constant.Value), Atom),
            Expression.Symbol symbol => (addressOf(symbol), Atom),
            Expression.Operation { Name: "-", Arguments: [var a] } => ($"-{Part(a, Atom)}", Sum),
            Expression.Operation { Name: "+" or "-" or "<" or ">" or "<=" or ">=", Arguments: [var a, var b] } sum => (
                $"{Part(a)}{sum.Name}{Part(b, Product)}",
                Sum
            ),
            Expression.Operation { Name: "×" or "/", Arguments: [var a, var b] } product => (
                $"{Part(a, Product)}{(product.Name == "/" ? '/' : '*')}{Part(b, Atom)}",
                Product
            ),
            Expression.Operation { Name: "cbrt", Arguments: [var a] } when Part(a, calls: 2) is var x => (
                $"SIGN({x})*POWER(ABS({x}),1/3)",
                Product
            ),
            Expression.Operation call => (
                (call.Name == "^" ? "POWER" : call.Name.ToUpperInvariant())
                    + $"({string.Join(',', call.Arguments.Select(argument => Part(argument, calls: 1)))})",
                Atom
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        };
    }
}
