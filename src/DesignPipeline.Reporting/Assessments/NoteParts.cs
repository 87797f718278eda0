using System.Text.RegularExpressions;
using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>An assessment's notes for people, with each thing said once. JSON has them all.</summary>
internal static class NoteParts
{
    // Stands for the condition's name in a reason.
    private const string Blank = "\0";

    public static IEnumerable<string> Reasons(Assessment assessment) =>
        Reasons(assessment.Checks, assessment.Card.Rules.Count);

    /// <summary>Why rules were not assessed or do not apply.</summary>
    public static IEnumerable<string> Reasons(IEnumerable<CheckResult> checks, int ruleCount) =>
        Grouped(
            from check in checks
            where check.Reason is not null
            group check by (check.Rule.Id, check.Condition is null ? check.Reason : WithoutNumbers(Pattern(check))) into alike
            select (alike.Key.Id, Reason([.. alike])),
            ruleCount
        );

    /// <summary>Its notes, less those that only tell how one method's table feeds the next.</summary>
    public static IEnumerable<string> Remarks(Assessment assessment)
    {
        string[] tables = [.. Filled(assessment).Where(input => input.Field is TableField && IsDerived(input)).Select(Account)];
        return assessment.Stop is not null
            ? []
            : assessment
                .Remarks.Where(note => !tables.Any(account => note.EndsWith(account, StringComparison.Ordinal)))
                .DistinctBy(WithoutSource);
    }

    /// <summary>What bears on its verdict among several. Its defaults and derived inputs wait for the details.</summary>
    public static IEnumerable<string> Caveats(Assessment assessment)
    {
        if (assessment.Verdict == Verdict.NotApplicable)
            return [assessment.WhyNotApplicable];
        if (assessment.Verdict == Verdict.NotAssessed && assessment.RulesWith(Verdict.NotAssessed).Length > 0)
            return [];

        Input[] filled = [.. Filled(assessment)];
        return filled
            .Where(input => input.Sheet is not null && !IsDerived(input))
            .GroupBy(input => input.Sheet!.Entry.Id, input => input.Field.Id)
            .Select(estimates => $"Estimated by {estimates.Key}: {Names.List(estimates)}.")
            .Union(
                Remarks(assessment)
                    .Where(note =>
                        !note.StartsWith("Derived by ", StringComparison.Ordinal)
                        && !filled.Any(input => note.EndsWith(Account(input), StringComparison.Ordinal))
                    )
            );
    }

    private static IEnumerable<Input> Filled(Assessment assessment) =>
        Explanation.WithSources(assessment.Sheet.Inputs.Used()).Where(input => input.Origin != Origin.Given);

    private static bool IsDerived(Input input) => input.Sheet?.Entry is MethodEntry { Card.Role: MethodRole.Derivation };

    private static string Account(Input input) => $" is {Explanation.OriginOf(input)}.";

    private static string WithoutSource(string note) =>
        note.StartsWith("From ", StringComparison.Ordinal) ? note[(note.IndexOf(':', StringComparison.Ordinal) + 1)..] : note;

    private static string Pattern(CheckResult check) =>
        check.Condition is { Length: > 0 } name
            ? Regex.Replace(check.Reason!, $"(?<=^|For |of ){Regex.Escape(name)}(?=[ ,])", Blank)
            : check.Reason!;

    /// <summary>One reason for checks whose reasons differ at most in the condition's name and in their figures.</summary>
    private static string Reason(CheckResult[] alike)
    {
        string pattern = Pattern(alike[0]);
        string[] conditions = [.. alike.Select(check => check.Condition).OfType<string>().Distinct().Select(name => $"'{name}'")];
        bool isNamed = pattern.Contains(Blank, StringComparison.Ordinal);
        if (conditions.Length > 1 && Array.TrueForAll(alike, check => Pattern(check) == pattern))
            return pattern.Replace(Blank, $"each of {Names.List(conditions)}", StringComparison.Ordinal);

        return (isNamed || alike[0].Condition is not { } first ? "" : $"In '{first}': ")
            + alike[0].Reason
            + (conditions.Length > 1 ? $" Likewise in {Names.List(conditions[1..])}." : "");
    }
}
