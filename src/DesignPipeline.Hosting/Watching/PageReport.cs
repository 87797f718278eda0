using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>A run's report as the live page shows it: its figures open their working, and say what they were.</summary>
internal sealed class PageReport
{
    private readonly Dictionary<Cell, PageFigure> _byCell = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, PageFigure> _byPlace = [];

    public PageReport(WatchedRun run)
    {
        Run = run;

        // The annexes work each method out again, so they wait until they are opened.
        Report = Report.Of(run.Document!, "", run.Log, withAnnexes: false);
        Figures = [.. PageFigures.In(Report, run.Document!)];
        foreach (PageFigure figure in Figures)
        {
            _byCell.TryAdd(figure.Cell, figure);
            _byPlace.TryAdd(figure.Place, figure);
        }
    }

    public WatchedRun Run { get; }

    public Report Report { get; }

    public IReadOnlyList<PageFigure> Figures { get; }

    /// <summary>Whether two cells read differently, and not just because their column now has other decimals.</summary>
    public static bool Differ(Cell a, Cell b) =>
        a.Text.Trim() != b.Text.Trim()
            && (a.Value is null || a.Tone != b.Tone || Difference.HasMoved(a.Value, b.Value));

    /// <summary>The figure that stood in the other's place here, if it reads differently.</summary>
    public Cell? Unlike(PageFigure other) =>
        _byPlace.GetValueOrDefault(other.Place)?.Cell is { } cell && Differ(cell, other.Cell) ? cell : null;

    /// <summary>The results, marked where they differ from those of <paramref name="then"/>.</summary>
    public string Results(PageReport? then)
    {
        string Dress(Cell cell, string html)
        {
            if (!_byCell.TryGetValue(cell, out PageFigure? figure))
                return html;
            if (figure.Basis is not null)
                html = $"<button class=\"figure\" data-figure=\"{figure.Key}\">{html}</button>";
            return then?.Unlike(figure) is { } before
                ? $"<mark>{html}</mark><del>{HtmlReport.Escape(before.Text.Trim())}</del>"
                : html;
        }

        return new HtmlReport(Report, Dress).Results();
    }

    /// <summary>What moved: with changes, from the saved files, and without any, at the last save.</summary>
    public string Moved(PageReport? then)
    {
        string changes = Run.ChangesInWords;
        Block[] blocks = (changes, then) switch
        {
            ("", null) => [],
            ("", _) => [new Heading("What moved at the last save"), .. Moves.Between(then, this, "Before")],
            (_, null) => [new Paragraph($"Changed: {changes}. The saved files give no result to hold this against.")],
            _ =>
            [
                new Heading("What moved from the saved files"),
                new Paragraph($"Changed: {changes}."),
                .. Moves.Between(then, this, "Saved"),
            ],
        };
        return new HtmlReport(Report).Fragment(blocks, 2);
    }

    public string Annexes() => new HtmlReport(Report.Of(Run.Document!, "", Run.Log)).Annexes();

    public string Working(string key)
    {
        PageFigure figure =
            Figures.FirstOrDefault(each => each.Basis is not null && each.Key == key)
            ?? throw new InputException("This figure is not in the results any more.");
        Block[] blocks =
        [
            new Heading($"{figure.Name}: {figure.Cell.Text.Trim()}"),
            .. FigureWorking.Of(figure.Basis!),
        ];
        return new HtmlReport(Report).Fragment(blocks, 3);
    }
}
