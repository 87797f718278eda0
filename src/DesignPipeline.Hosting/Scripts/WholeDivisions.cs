using System.Globalization;
using DesignPipeline.Engine;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace DesignPipeline.Hosting;

/// <summary>Finds a fraction that C# works out in whole numbers, as when <c>2 / 3</c> is copied from a paper.</summary>
internal static class WholeDivisions
{
    public static IEnumerable<SourceWarning> In(Compilation compilation, SyntaxTree tree)
    {
        SemanticModel model = compilation.GetSemanticModel(tree);
        foreach (BinaryExpressionSyntax written in tree.GetRoot().DescendantNodes().OfType<BinaryExpressionSyntax>())
        {
            if (
                written.IsKind(SyntaxKind.DivideExpression)
                && model.GetOperation(written) is IBinaryOperation division
                && IsWhole(division.Type)
                && IsSlip(division)
            )
            {
                yield return new(
                    written.GetLocation().GetLineSpan().StartLinePosition.Line + 1,
                    Describe(written, division)
                );
            }
        }
    }

    private static bool IsSlip(IBinaryOperation division)
    {
        SyntaxNode? around = division
            .Syntax.Ancestors()
            .FirstOrDefault(node => node is not ParenthesizedExpressionSyntax);
        if (around is CastExpressionSyntax cast && IsWhole(division.SemanticModel!.GetTypeInfo(cast).Type))
            return false;
        if (Constant(division.LeftOperand) is { } above && Constant(division.RightOperand) is { } below and not 0)
            return above % below != 0;

        // Half of a count is often meant to be whole. It is suspect only where it goes on as a real number.
        IOperation? use = division.Parent;
        while (use is IBinaryOperation or IUnaryOperation && IsWhole(use.Type))
            use = use.Parent;
        return use
            is IConversionOperation
        {
            Type:
            {
                SpecialType: SpecialType.System_Double
                            or SpecialType.System_Single
                            or SpecialType.System_Decimal
            }
                    or { Name: nameof(Term) },
        };
    }

    private static string Describe(BinaryExpressionSyntax written, IBinaryOperation division)
    {
        static string Text(SyntaxNode node) => Names.Shorten(node.WithoutTrivia().NormalizeWhitespace().ToString());

        string left = Text(written.Left),
            right = Text(written.Right);
        string mended =
            left.TrimStart('-').All(char.IsAsciiDigit) ? $"{left}.0 / {right}"
            : right.All(char.IsAsciiDigit) ? $"{left} / {right}.0"
            : $"{left} / (double){right}";
        string outcome = Constant(division) is { } value
            ? string.Create(CultureInfo.InvariantCulture, $"is {value}")
            : "loses its remainder";
        return $"{left} / {right} {outcome}, because C# divides whole numbers without a fraction. Write {mended}, "
            + $"or (int)({left} / {right}) if that is what you mean.";
    }

    private static decimal? Constant(IOperation operation) =>
        operation.ConstantValue is { HasValue: true, Value: { } value }
            ? Convert.ToDecimal(value, CultureInfo.InvariantCulture)
            : null;

    private static bool IsWhole(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
}
