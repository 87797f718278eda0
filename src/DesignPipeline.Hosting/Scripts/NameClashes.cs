using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace DesignPipeline.Hosting;

/// <summary>
/// Settles a name that has two meanings, so that a name added by a release cannot break a user's file. What the file
/// declares or imports itself comes first, then the <see cref="Imports"/> in their order.
/// </summary>
internal static class NameClashes
{
    /// <summary>The text of each file that has such names, by its path, with them written in full on the same lines.</summary>
    public static Dictionary<string, string> Settle(
        Compilation compilation,
        IEnumerable<Diagnostic> errors,
        IReadOnlyList<Import> imports
    )
    {
        var settled = new Dictionary<string, string>();

        // One clash hides those that follow from it, so every name in the file is looked at.
        foreach (SyntaxTree tree in errors.Select(error => error.Location.SourceTree).OfType<SyntaxTree>().Distinct())
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            TextChange[] changes =
            [
                .. from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                where StandsAlone(name)
                let home = PreferredHome(model.GetSymbolInfo(name), imports)
                where home is not null
                select new TextChange(new(name.SpanStart, 0), home + "."),
            ];
            if (changes.Length > 0)
                settled[tree.FilePath] = tree.GetText().WithChanges(changes).ToString();
        }

        return settled;
    }

    private static bool StandsAlone(SimpleNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            QualifiedNameSyntax qualified => qualified.Right != name,
            MemberBindingExpressionSyntax or AliasQualifiedNameSyntax => false,
            _ => true,
        };

    private static string? PreferredHome(SymbolInfo meaning, IReadOnlyList<Import> imports)
    {
        if (meaning.CandidateReason is not (CandidateReason.Ambiguous or CandidateReason.OverloadResolutionFailure))
            return null;

        // A call can also fail for its arguments' sake. TermMath.Pow must then not give way to Math.Pow.
        List<string> order = [.. imports.Select(import => import.Name)];
        ISymbol[] candidates = [.. meaning.CandidateSymbols];
        if (meaning.CandidateReason != CandidateReason.Ambiguous && !HaveSameParameters(candidates))
            return null;

        string[] homes = [.. candidates.Select(each => each.ContainingSymbol.ToDisplayString()).Distinct()];
        return homes.Length > 1 && homes.GroupBy(order.IndexOf).MinBy(rank => rank.Key)!.ToArray() is [var only]
            ? only
            : null;
    }

    private static bool HaveSameParameters(ISymbol[] candidates) =>
        candidates
            .OfType<IMethodSymbol>()
            .CountBy(method => string.Join(',', method.Parameters.Select(each => each.Type.ToDisplayString())))
            .Any(signature => signature.Value > 1);
}
