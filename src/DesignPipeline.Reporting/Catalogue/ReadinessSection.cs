using System.Text.RegularExpressions;
using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Lists what a vessel can run, and what keeps it from running the rest.</summary>
internal static class ReadinessSection
{
    public static Section Of(Vessel vessel, IReadOnlyList<Readiness> all) =>
        new(
            "readiness",
            Titled("What can be run", vessel),
            () => Blocks(all),
            () => new() { ["vessel"] = vessel.Name, ["methods"] = all.Select(Row) },
            () => all.Select(Row)
        );

    private static Record Row(Readiness each) =>
        new()
        {
            ["id"] = each.Entry.Id,
            ["kind"] = CatalogueSection.KindOf(each.Entry),
            ["subject"] = CatalogueSection.SubjectOf(each.Entry),
            ["can_run"] = each.CanRun,
            ["status"] = each.Status,
            ["reasons"] = each.Reasons,
        };

    private static IEnumerable<Block> Blocks(IReadOnlyList<Readiness> all)
    {
        static string Name(Readiness each) =>
            each.Entry.Id + (each.Status == Status.Extrapolated ? "*" : "") + (each.Reasons.Count > 0 ? "†" : "");
        Readiness[] ready = [.. all.Where(each => each.CanRun)];
        Block[] findings =
        [
            new Paragraph(
                $"{Count(ready.Length)} of {Count(all.Count)} can be run. One marked * is extrapolated, and † "
                    + "gives only some of its results. A rule set that can be run may still fail."
            ),
            new Grid(
                [new("Subject"), new("Methods and rule sets", ColumnKind.Prose)],
                [
                    .. ready
                        .GroupBy(each => CatalogueSection.SubjectOf(each.Entry))
                        .OrderBy(subject => subject.Key, StringComparer.Ordinal)
                        .Select(subject => (Cell[])[subject.Key, string.Join(", ", subject.Select(Name))]),
                ]
            ),
        ];
        return
        [
            .. findings.At(Level.Finding),
            .. Reasons("What those marked † lack", ready),
            .. Reasons("What the rest lack", all.Where(each => each.Status == Status.MissingInput)),
            .. Reasons("Not meant for this vessel", all.Where(each => each.Status == Status.NotApplicable)),
            .. Reasons("Found no answer", all.Where(each => each.Status == Status.Failed)),
        ];
    }

    private static IEnumerable<Block> Reasons(string heading, IEnumerable<Readiness> some)
    {
        Readiness[] ordered = [.. some.OrderBy(each => CatalogueSection.SubjectOf(each.Entry), StringComparer.Ordinal)];
        IEnumerable<Block> List(Func<Readiness, IEnumerable<string>> reasons) =>
            Listed(heading, Grouped(ordered.SelectMany(each => reasons(each).Select(why => (each.Entry.Id, why))), 0));
        return List(each => each.Reasons).InShort(() => List(each => each.Reasons.Count == 0 ? [] : [Lack(each)]));
    }

    // The lists of inputs stand for the reasons that begin with one, and leave out how each input might be supplied.
    private static string Lack(Readiness each)
    {
        string[] reasons = [.. NoteParts.ReasonsByRule(each.Unassessed).Select(rule => rule.Reason).Distinct()];
        if (reasons is [])
            reasons = [.. each.Reasons];

        string[] lists =
        [
            each.Needs.Count == 0 ? "" : $"Needs {Names.List(each.Needs)}.",
            each.AlsoNeeds.Count == 0 ? ""
            : each.Needs.Count == 0 ? $"Needs {Names.List(each.AlsoNeeds)}."
            : $"Some results also need {Names.List(each.AlsoNeeds)}.",
        ];
        IEnumerable<string> said = lists.Any(list => list.Length > 0)
            ? lists.Concat(reasons.Where(why => !why.StartsWith("Needs ", StringComparison.Ordinal)))
            : reasons;
        string sentences = string.Join(' ', said.Where(text => text.Length > 0));
        return Regex.Replace(sentences, @"(?<=Give \w+)\. Give (?=\w+\.)", ", ");
    }
}
