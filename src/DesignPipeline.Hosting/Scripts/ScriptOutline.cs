using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DesignPipeline.Hosting;

/// <summary>A call of <c>Param</c> or <c>PathParam</c>, as it is written.</summary>
/// <param name="Name">Null if the script works it out.</param>
/// <param name="Default">Null if it has none.</param>
/// <param name="Comment">What stands at the end of its line.</param>
internal sealed record ScriptParameter(string? Name, string? Default, string Comment);

/// <summary>What can be read from a pipeline's text, and those that it loads, without running it.</summary>
/// <param name="Description">Its opening comment.</param>
/// <param name="Parameters">Those that it asks for, in order.</param>
internal sealed record ScriptOutline(IReadOnlyList<string> Description, IReadOnlyList<ScriptParameter> Parameters)
{
    // Links can give one file endless names.
    private const int MostFiles = 100;

    public static ScriptOutline Read(string script)
    {
        CompilationUnitSyntax[] units = [.. Parse(script, [])];
        return new(
            [.. Comments(units[^1].GetLeadingTrivia())],
            [
                .. units
                    .SelectMany(unit => unit.DescendantNodes().OfType<InvocationExpressionSyntax>())
                    .Where(call => call.Expression is IdentifierNameSyntax { Identifier.Text: "Param" or "PathParam" })
                    .Select(Describe)
                    .DistinctBy(each => (each.Name, each.Default)),
            ]
        );
    }

    private static IEnumerable<CompilationUnitSyntax> Parse(string path, HashSet<string> seen)
    {
        if (seen.Count == MostFiles || !seen.Add(Path.GetFullPath(path)))
            return [];

        string text = TextDecoder.Decode(ScriptSource.Read(path).Bytes, UserFile.Display(path), new RunLog());
        CompilationUnitSyntax unit = SyntaxFactory.ParseCompilationUnit(text, options: new(kind: SourceCodeKind.Script));
        return [.. unit.GetLoadDirectives().SelectMany(load => Parse(UserFile.Beside(path, load.File.ValueText), seen)), unit];
    }

    private static ScriptParameter Describe(InvocationExpressionSyntax call)
    {
        ExpressionSyntax? Argument(string name, int position) =>
            call.ArgumentList.Arguments.Where((each, i) => each.NameColon is { } label ? label.Name.Identifier.Text == name : i == position)
                .FirstOrDefault()
                ?.Expression;

        SyntaxToken last = call.GetLastToken();
        while (!last.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) && last.GetNextToken() is { RawKind: not 0 } next)
            last = next;
        ExpressionSyntax? fallback = Argument("fallback", 1);
        return new(
            (Argument("name", 0) as LiteralExpressionSyntax)?.Token.ValueText,
            fallback is LiteralExpressionSyntax { Token.Value: string { Length: > 0 } text } ? text : fallback?.ToString(),
            string.Join(' ', Comments(last.TrailingTrivia))
        );
    }

    private static IEnumerable<string> Comments(SyntaxTriviaList trivia) =>
        trivia.Where(each => each.IsKind(SyntaxKind.SingleLineCommentTrivia)).Select(each => each.ToString()[2..].Trim());
}
