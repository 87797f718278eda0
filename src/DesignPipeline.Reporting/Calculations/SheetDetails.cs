using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>What a report says first about a calculation or a check.</summary>
internal static class SheetDetails
{
    private const int MostValues = 4;

    public static IEnumerable<Headline> Headlines(Calculation calculation, string? whose = null)
    {
        (Field Field, Produced Produced)[] outputs = [.. calculation.Sheet.Plan.Outputs.Zip(calculation.Sheet.Outputs)];
        string[] values =
        [
            .. outputs
                .Where(each => each is (Quantity, { Outcome.HasValue: true }))
                .Select(each =>
                    $"{each.Field.InSentence()} {((Quantity)each.Field).Amount(each.Produced.Datum.Number)}"
                ),
        ];
        string shown =
            values.Length == 0
                ? ""
                : $": {string.Join("; ", values.Take(MostValues))}"
                    + (values.Length > MostValues ? $"; and {values.Length - MostValues} more" : "");
        string lead = whose is null ? "Status" : $"{whose}, status";
        yield return new(
            $"{lead} {Word(calculation.Status)}{shown}.",
            calculation.Status == Status.Ok ? Tone.Plain : CellOf(calculation.Status).Tone
        );
        foreach (
            string reason in outputs
                .Select(each => each.Produced.Outcome)
                .Where(outcome => outcome.Status == Status.Failed)
                .Select(outcome => outcome.Reason!)
                .Distinct()
        )
        {
            yield return new(reason, Tone.Bad);
        }
    }

    public static IEnumerable<Headline> Headlines(Assessment assessment, string? whose = null)
    {
        string[] open =
        [
            .. assessment
                .Checks.Where(check => check.Verdict == Verdict.NotAssessed)
                .Select(check => check.Rule.Id)
                .Distinct(),
        ];
        IEnumerable<string> failures = assessment
            .Checks.Where(check => check.Verdict == Verdict.Fail)
            .GroupBy(check => check.Rule.Id)
            .Select(failed =>
            {
                CheckResult worst = failed.MinBy(check => check.Margin)!;
                string where =
                    worst.Condition is null ? ""
                    : failed.Count() == 1 ? $" in {worst.Condition}"
                    : $" in {failed.Count()} conditions, worst in {worst.Condition}";
                return $" {worst.Rule.Title} ({worst.Rule.Id}) fails{where}: {Reading.Thousands(Number(worst.Actual))} "
                    + $"against {(worst.IsUpperLimit == true ? "at most" : "at least")} "
                    + $"{Digits.WithUnit(Reading.Thousands(Number(worst.Required)), worst.Rule.Unit)}.";
            });
        string unassessed =
            open.Length == 0 ? ""
            : open.Length > MostValues ? $" {Count(open.Length)} rules are not assessed."
            : $" Not assessed: {Names.List(open)}.";
        string reservation = assessment.Reservation is null ? "" : $" {assessment.Reservation}";
        yield return new(
            $"{(whose is null ? "Verdict" : $"{whose}, verdict")} {Word(assessment.Verdict)}."
                + $"{reservation}{string.Concat(failures)}{unassessed}",
            CellOf(assessment.Verdict).Tone
        );
    }
}
