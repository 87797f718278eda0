using System.Globalization;
using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Sets each printed figure beside ours.</summary>
internal static class VerificationSection
{
    private const int MostShownInFull = 5;

    public static Section Of(
        IReadOnlyList<Entry> entries,
        IReadOnlyList<Finding> findings,
        IReadOnlyList<Defect> defects,
        IReadOnlyList<Defect>? slips = null
    )
    {
        Finding[] distinct = [.. findings.DistinctBy(finding => finding.Identity)];
        int Count(Agreement agreement) => distinct.Count(finding => finding.Agreement == agreement);
        string IfAny(Agreement agreement, string words) => Count(agreement) == 0 ? "" : $"{Count(agreement)} {words}, ";
        string[] unverified = [.. entries.Select(entry => entry.Id).Except(findings.Select(finding => finding.Method))];
        string summary =
            $"{distinct.Length} {(distinct.Length == 1 ? "figure" : "figures")}: {Count(Agreement.Reproduced)} reproduced, "
            + $"{Count(Agreement.Misprint)} confirmed as misprints, "
            + IfAny(Agreement.Rounding, "from rounding in the source")
            + IfAny(Agreement.SignConvention, "by another sign convention")
            + IfAny(Agreement.MisprintedFormula, "of ours from a misprinted formula")
            + $"{Count(Agreement.Mismatch)} mismatched."
            + (distinct.Length == findings.Count ? "" : " Figures that cards share are counted once.")
            + (
                unverified.Length == 0 ? ""
                : unverified.Length <= MostShownInFull ? $" No published example: {Names.List(unverified)}."
                : $" {unverified.Length} methods and rule sets have no published example."
            );

        return new(
            "verify",
            "Published examples, recomputed",
            () =>
                [
                    new Paragraph(summary),
                    .. findings.DistinctBy(finding => finding.Method).Count() <= MostShownInFull
                        ? Tables(findings)
                        : Tables(findings)
                            .InShort(() => Tables(findings.Where(each => each.Agreement == Agreement.Mismatch))),
                    .. Listed(
                            "No published example",
                            unverified.Length > MostShownInFull ? [Names.List(unverified)] : []
                        )
                        .At(Level.Detail),
                    .. Listed("Other defects", defects.Select(each => $"{each.Entry.Id}: {each.Problem}")),
                    .. Listed("Warnings", (slips ?? []).Select(each => $"{each.Entry.Id}: {each.Problem}")),
                    new InReport(() =>
                        [
                            new Headline(summary, Count(Agreement.Mismatch) > 0 ? Tone.Bad : Tone.Plain),
                            .. findings
                                .Where(each => each.Problem is not null)
                                .Select(each => new Headline(
                                    $"{each.Method}, {each.Example}, {each.Figure.Name}: {each.Problem}",
                                    Tone.Bad
                                )),
                            .. defects.Select(each => new Headline($"{each.Entry.Id}: {each.Problem}", Tone.Bad)),
                            .. (slips ?? []).Select(each => new Headline(
                                $"{each.Entry.Id}: {each.Problem}",
                                Tone.Doubtful
                            )),
                            .. entries.Select(MethodAnnex.Of),
                        ]
                    ),
                ],
            () =>
                new()
                {
                    ["passed"] = Count(Agreement.Mismatch) == 0 && defects.Count == 0,
                    ["defects"] = defects.Select(Data),
                    ["warnings"] = (slips ?? []).Select(Data),
                    ["counts"] = Enum.GetValues<Agreement>()
                        .Select(agreement => new Record { ["status"] = agreement, ["count"] = Count(agreement) }),
                    ["figures"] = findings.Select(Data),
                    ["without_examples"] = unverified,
                },
            () => findings.Select(Data)
        );
    }

    private static Record Data(Defect defect) => new() { ["method"] = defect.Entry.Id, ["problem"] = defect.Problem };

    private static Record Data(Finding finding) =>
        new()
        {
            ["method"] = finding.Method,
            ["example"] = finding.Example,
            ["figure"] = finding.Figure.Name,
            ["printed"] = (double)finding.Figure.Printed,
            ["corrected"] = (double?)finding.Figure.Corrected,
            ["computed"] = finding.Computed,
            ["tolerance"] = Verifier.ToleranceOf(finding.Figure, finding.Figure.Corrected ?? finding.Figure.Printed),
            ["status"] = finding.Agreement,
            ["note"] = finding.Problem ?? finding.Figure.Reason,
            ["in_source"] = finding.Figure.Cause != Discrepancy.MisprintedFormula,
        };

    private static IEnumerable<Block> Tables(IEnumerable<Finding> findings) =>
        findings.GroupBy(finding => finding.Method).SelectMany(Blocks);

    private static IEnumerable<Block> Blocks(IGrouping<string, Finding> findings) =>
        [
            new Heading(findings.Key),
            new Grid(
                [
                    new("Example", ColumnKind.Prose),
                    new("Figure"),
                    Column.Number("Printed"),
                    Column.Number("Computed"),
                    new("Finding"),
                ],
                [.. findings.Select(Cells)]
            ),
            .. Listed(null, Grouped(findings.Select(Note).OfType<(string, string)>(), subjectCount: 0)),
        ];

    private static Cell[] Cells(Finding finding)
    {
        Figure figure = finding.Figure;
        return
        [
            finding.Example,
            figure.Name,
            figure.Printed.ToString(CultureInfo.InvariantCulture)
                + (figure.Cause == Discrepancy.MisprintedFormula ? " (ours)" : ""),
            finding.Computed is { } value
                ? Cell.Of(value, Digits.Fixed(value, (figure.Corrected ?? figure.Printed).Scale + 1))
                : NoValue,
            new(
                Word(finding.Agreement),
                finding.Agreement switch
                {
                    Agreement.Reproduced => Tone.Good,
                    Agreement.Misprint or Agreement.MisprintedFormula => Tone.Doubtful,
                    Agreement.Mismatch => Tone.Bad,
                    _ => Tone.Plain,
                }
            ),
        ];
    }

    private static (string, string)? Note(Finding finding)
    {
        Figure figure = finding.Figure;
        string allowance =
            finding.Problem is null && figure.Tolerance is { } tolerance
                ? $"Allowed within {Digits.Input(tolerance)}. "
                : "";
        return (finding.Problem ?? figure.Reason) is { } text
            ? (figure.Printed.ToString(CultureInfo.InvariantCulture), allowance + text)
            : null;
    }
}
