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
            .. Reasons("What the rest lack, to begin with", all.Where(each => each.Status == Status.MissingInput)),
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

    // A method that gives nothing is described by its first result, since the others mostly need that and more.
    private static string Lack(Readiness each) =>
        each.Sources.Count > 0 ? $"Needs {Names.List(each.Sources)}."
        : each.CanRun || each.Entry is RuleSetEntry ? string.Join(' ', each.Reasons.Select(WithoutAdvice).Distinct())
        : WithoutAdvice(each.Reasons[0]);

    // The sentences after the list of inputs say how to supply them, in much the same words for every method.
    private static string WithoutAdvice(string reason) =>
        reason.StartsWith("Needs ", StringComparison.Ordinal) && reason.Split(". ", 2) is [var needs, _]
            ? $"{needs}."
            : reason;
}
