using DesignPipeline.Engine;
using DesignPipeline.Reporting;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Hosting;

/// <summary>Picks what matters most of all that moved: each verdict, then the main figures of each section.</summary>
internal static class Moves
{
    private const int MostFigures = 11;

    public static IEnumerable<Block> Between(PageReport saved, PageReport now)
    {
        Move[] verdicts = [.. Paired(Verdicts(saved), Verdicts(now))];
        ILookup<string, PageFigure> before = saved.Figures.ToLookup(figure => figure.Chapter);

        // Each section has its turn, so that a long table does not crowd out the rest.
        IEnumerable<Move> figures = now
            .Figures.GroupBy(figure => figure.Chapter)
            .SelectMany((chapter, order) =>
                Paired(Leading(before[chapter.Key]), Leading(chapter))
                    .Select((move, rank) => (Move: move, Order: order, Rank: rank))
            )
            .OrderBy(each => each.Rank)
            .Take(MostFigures)
            .OrderBy(each => each.Order)
            .Select(each => each.Move);
        Move[] shown = [.. verdicts, .. figures];

        yield return new Paragraph($"Changed: {string.Join("; ", now.Run.ChangesInWords)}.");
        if (shown.Length > 0)
        {
            yield return new Grid(
                [new("Result", ColumnKind.Prose), Column.Number("Saved"), Column.Number("Now"), Column.Number("Change")],
                [.. shown.Select(move => (Cell[])[move.Name, move.Before, move.After, move.Change])]
            );
        }

        string stars = shown.Any(move => (move.Before.Text + move.After.Text).Contains('*', StringComparison.Ordinal))
            ? "* is extrapolated. "
            : "";
        yield return new Bullets(
            [
                now.Figures.Any(figure => saved.Unlike(figure) is not null)
                    ? $"{stars}The tables below mark each figure that moved."
                    : $"{stars}No figure in the tables below moved.",
            ]
        );
    }

    private static IEnumerable<Move> Paired(IEnumerable<Figure> saved, IEnumerable<Figure> now)
    {
        ILookup<string, Cell> before = saved.ToLookup(each => each.Name, each => each.Cell);
        return from after in now.GroupBy(each => each.Name, each => each.Cell)
               from pair in before[after.Key].Zip(after)
               where PageReport.Differ(pair.First, pair.Second)
               select new Move(after.Key, pair.First, pair.Second);
    }

    private static IEnumerable<Figure> Verdicts(PageReport page)
    {
        foreach (Assessment check in page.Run.Document!.Sections.Select(section => section.Basis).OfType<Assessment>())
        {
            string proviso = check is { Verdict: Verdict.Pass, HoldsIf.Count: > 0 } ? ", if" : "";
            yield return new($"Verdict of {check.Rules}", CellOf(check.Verdict) with { Text = Word(check.Verdict) + proviso });
        }

        // Gates, and rule sets side by side.
        foreach (PageFigure figure in page.Figures.Where(each => each.Column == "Verdict" && each.Section.Basis is null))
            yield return new(figure.Row.Name, figure.Cell);
    }

    private static IEnumerable<Figure> Leading(IEnumerable<PageFigure> chapter) =>
        chapter.FirstOrDefault()?.Section switch
        {
            { Subject: Comparison comparison } => Estimates(comparison),
            { Basis: Assessment assessment } => WorstCases(assessment),

            // A calculation's own results are in its last table, after its inputs and the rows that it gives.
            { Basis: Calculation } => Numbers(chapter.Where(each => each.Table == chapter.Last().Table)),
            _ => Numbers(chapter),
        };

    private static IEnumerable<Figure> Numbers(IEnumerable<PageFigure> figures) =>
        from figure in figures
        where figure.Cell.Value is not null
        select new Figure(figure.Column == "Value" ? figure.Row.Name : $"{figure.Row.Name}: {figure.Column}", figure.Cell);

    private static IEnumerable<Figure> WorstCases(Assessment assessment) =>
        from checks in assessment.Checks.GroupBy(check => check.Rule)
        let worst = CheckResult.Governing(checks)!
        select new Figure(
            Column.Number(checks.Key.Id, checks.Key.Unit).Title + (checks.Count() > 1 ? ", worst" : ""),
            Wording.Figure(worst.Actual) with { Tone = worst.Verdict == Verdict.Pass ? Tone.Plain : CellOf(worst.Verdict).Tone }
        );

    private static IEnumerable<Figure> Estimates(Comparison comparison)
    {
        Quantity quantity = comparison.Quantity;
        Cell Shown(double? value, Status status) =>
            quantity.Shown(value) is { } shown ? Marked(status, Digits.Fixed(shown, Digits.DecimalsFor(shown, 3)), shown) : NoValue;
        bool isSound = comparison.Results.All(result => result.Status != Status.Extrapolated);
        yield return new($"{quantity.Label()}, best estimate", Shown(comparison.Best?.Value, comparison.Best?.Status ?? Status.Ok));
        yield return new($"{quantity.Label()}, median", Shown(comparison.Median, isSound ? Status.Ok : Status.Extrapolated));
    }

    private sealed record Figure(string Name, Cell Cell);

    private sealed record Move(string Name, Cell Before, Cell After)
    {
        public string Change =>
            new Difference(DifferenceKind.Result, "", Name, Before.Value, After.Value).ChangePercent is { } percent
                ? $"{Deviation(percent)} %"
                : "";
    }
}
