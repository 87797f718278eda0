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
        Grouped(ReasonsByRule(checks), ruleCount);

    /// <summary>Each rule's reasons, with those of its conditions said once.</summary>
    public static IEnumerable<(string Rule, string Reason)> ReasonsByRule(IEnumerable<CheckResult> checks) =>
        from check in checks
        where check.Reason is not null
        let likeness = check.Condition is null ? check.Reason : WithoutNumbers(Pattern(check))
        group check by (check.Rule.Id, likeness) into alike
        select (alike.Key.Id, Reason([.. alike]));

    /// <summary>What could make its verdict wrong, besides what a pass states as its conditions.</summary>
    public static IEnumerable<string> Warnings(Assessment assessment)
    {
        if (assessment.Stop is not null)
            return [];

        Input[] inputs = Inputs(assessment);
        string[] stipulated = assessment.Passed ? [.. Foundations.NotesOfProvisos(assessment.Sheet)] : [];
        string[] warnings =
        [
            .. assessment
                .Remarks.Where(note => !NoteDigest.IsAccount(note, inputs, orDefault: true))
                .Where(note => !stipulated.Any(said => note.EndsWith(said, StringComparison.Ordinal)))
                .DistinctBy(WithoutSource),
        ];

        // An estimate that stipulates something has named itself, in a condition or in a note.
        IEnumerable<Input> unnamed = inputs.Where(input =>
            input.Sheet?.Provisos?.Any(each => each.Note is not null) != true
        );
        return [.. warnings, .. NoteDigest.Estimates(unnamed)];
    }

    /// <summary>The defaults with their grounds, and the notes behind the conditions of a pass.</summary>
    public static IEnumerable<string> Grounds(Assessment assessment) =>
        assessment.Stop is not null
            ? []
            : assessment
                .Remarks.Where(note => !NoteDigest.IsAccount(note, Inputs(assessment)))
                .DistinctBy(WithoutSource)
                .Except(Warnings(assessment));

    public static IEnumerable<string> Defaults(Assessment assessment) =>
        assessment.Stop is null ? NoteDigest.Defaults(Inputs(assessment)) : [];

    /// <summary>What bears on its verdict among several.</summary>
    public static IEnumerable<string> Caveats(Assessment assessment) =>
        assessment.Verdict == Verdict.NotApplicable ? [assessment.WhyNotApplicable]
        : assessment.Verdict == Verdict.NotAssessed && assessment.RulesWith(Verdict.NotAssessed).Length > 0 ? []
        : Warnings(assessment);

    private static Input[] Inputs(Assessment assessment) =>
        [.. Explanation.WithSources(assessment.Sheet.Inputs.Used())];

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
        {
            string each = pattern.StartsWith(Blank, StringComparison.Ordinal) ? "Each" : "each";
            return pattern.Replace(Blank, $"{each} of {Names.List(conditions)}", StringComparison.Ordinal);
        }

        return (isNamed || alike[0].Condition is not { } first ? "" : $"In '{first}': ")
            + alike[0].Reason
            + (conditions.Length > 1 ? $" Likewise in {Names.List(conditions[1..])}." : "");
    }
}
