using DesignPipeline.Engine;
using DesignPipeline.Reporting;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Hosting;

/// <summary>Picks what matters most of all that moved: each verdict, then the main figures of each section.</summary>
internal static class Moves
{
    private const int MostFigures = 11;

    // If more of a comparison's methods move, it is the vessel that changed, and their estimate speaks for them.
    private const int MostMethods = 2;

    public static IEnumerable<Block> Between(PageReport then, PageReport now, string was)
    {
        ILookup<string, PageFigure> before = then.Figures.ToLookup(figure => figure.Chapter);

        // Each section has its turn, so that a long table does not crowd out the rest.
        IEnumerable<Move> figures = now
            .Figures.GroupBy(figure => figure.Chapter)
            .Where(chapter => before.Contains(chapter.Key))
            .SelectMany((chapter, order) =>
                Leading([.. before[chapter.Key]], [.. chapter]).Select((move, rank) => (move, order, rank))
            )
            .OrderBy(each => each.rank)
            .Take(MostFigures)
            .OrderBy(each => each.order)
            .Select(each => each.move);
        Move[] shown = [.. Paired(then, now, Verdicts), .. figures];
        if (shown.Length > 0)
        {
            yield return new Grid(
                [new("Result", ColumnKind.Prose), Column.Number(was), Column.Number("Now"), Column.Number("Change")],
                [.. shown.Select(move => (Cell[])[move.Name, move.Before, move.After, move.Change])]
            );
        }

        bool hasStars = shown.Any(move => move.Before.Text.EndsWith('*') || move.After.Text.EndsWith('*'));
        yield return new Bullets(
            [
                (hasStars ? "* rests on extrapolation. " : "")
                    + (
                        now.Figures.Any(figure => then.Unlike(figure) is not null)
                            ? "The tables below mark each figure that moved."
                            : "No figure in the tables below moved."
                    ),
            ]
        );
    }

    private static IEnumerable<Move> Leading(PageFigure[] then, PageFigure[] now) =>
        (then[0].Section, now[0].Section) switch
        {
            ({ Subject: Comparison a }, { Subject: Comparison b }) =>
            [
                .. Paired(a, b, Methods).ToArray() is { Length: <= MostMethods } few
                && few.Length < b.Results.Count(result => result.Value is not null)
                    ? few
                    : [],
                .. Paired(a, b, Estimates).Take(1),
            ],
            ({ Basis: Assessment a }, { Basis: Assessment b }) => Paired(a, b, WorstCases),
            ({ Basis: Calculation a }, { Basis: Calculation b }) => Paired(a, b, Outputs),
            _ => Paired(then, now, Numbers),
        };

    private static IEnumerable<Move> Paired<T>(T then, T now, Func<T, IEnumerable<(string Name, Cell Cell)>> read)
    {
        ILookup<string, Cell> before = read(then).ToLookup(each => each.Name, each => each.Cell);
        return from after in read(now).GroupBy(each => each.Name, each => each.Cell)
               from pair in before[after.Key].Zip(after)
               where PageReport.Differ(pair.First, pair.Second)
               select new Move(after.Key, pair.First, pair.Second);
    }

    private static IEnumerable<(string, Cell)> Verdicts(PageReport page)
    {
        foreach (Assessment check in page.Run.Document!.Sections.Select(section => section.Basis).OfType<Assessment>())
        {
            Cell verdict = CellOf(check.Verdict);
            bool hasProviso = check is { Verdict: Verdict.Pass, HoldsIf.Count: > 0 };
            yield return ($"Verdict of {check.Rules}", hasProviso ? verdict with { Text = "pass, if" } : verdict);
        }

        // Gates, and rule sets side by side.
        foreach (PageFigure figure in page.Figures.Where(each => each is { Column: "Verdict", Section.Basis: null }))
            yield return (figure.Row.Name, figure.Cell);
    }

    private static IEnumerable<(string, Cell)> Numbers(PageFigure[] figures) =>
        from figure in figures
        where figure.Cell.Value is not null
        select (figure.Name, figure.Cell);

    /// <summary>Each rule in its worst condition, the one that is nearest to its limit first.</summary>
    private static IEnumerable<(string, Cell)> WorstCases(Assessment assessment) =>
        from checks in assessment.Checks.GroupBy(check => check.Rule.Id)
        let worst = CheckResult.Governing(checks)!
        orderby worst.Margin / Math.Abs(worst.Required ?? 0) ?? double.MaxValue
        select (
            Column.Number(checks.Key, worst.Rule.Unit).Title + (checks.Count() > 1 ? ", worst" : ""),
            Figure(worst.Actual) with { Tone = worst.Verdict == Verdict.Pass ? Tone.Plain : CellOf(worst.Verdict).Tone }
        );

    private static IEnumerable<(string, Cell)> Outputs(Calculation calculation) =>
        from each in calculation.Sheet.Plan.Outputs.Zip(calculation.Sheet.Outputs)
        let quantity = each.First as Quantity
        where quantity is not null
        select (quantity.Label(), Shown(quantity, calculation[quantity], each.Second.Outcome.Status));

    private static IEnumerable<(string, Cell)> Methods(Comparison comparison) =>
        from result in comparison.Results
        let quantity = comparison.Quantity
        select ($"{quantity.Label()}, {result.Method}", Shown(quantity, result.Value, result.Status));

    private static IEnumerable<(string, Cell)> Estimates(Comparison comparison)
    {
        (Quantity quantity, BestEstimate? best) = (comparison.Quantity, comparison.Best);
        Status ofMedian = comparison.Results.Any(result => result.Status == Status.Extrapolated)
            ? Status.Extrapolated
            : Status.Ok;
        yield return ($"{quantity.Label()}, best estimate", Shown(quantity, best?.Value, best?.Status ?? Status.Ok));
        yield return ($"{quantity.Label()}, median", Shown(quantity, comparison.Median, ofMedian));
    }

    private static Cell Shown(Quantity quantity, double? value, Status status) =>
        quantity.Shown(value) is { } shown
            ? Marked(status, Digits.Fixed(shown, Math.Min(6, Digits.DecimalsFor(shown, 3))), shown)
            : NoValue;

    private sealed record Move(string Name, Cell Before, Cell After)
    {
        public string Change =>
            new Difference(DifferenceKind.Result, "", Name, Before.Value, After.Value).ChangePercent is { } percent
                ? $"{Deviation(percent)} %"
                : "";
    }
}
