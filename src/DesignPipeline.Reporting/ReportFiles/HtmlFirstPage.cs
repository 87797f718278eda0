namespace DesignPipeline.Reporting;

/// <summary>Chooses what stands on a report's first page, so that it fits one sheet of A4.</summary>
internal sealed class HtmlFirstPage
{
    // Printed lines of a page under its title, the letters in one, and the lines of a row of pictures.
    private const int PageLines = 55,
        LineLength = 95,
        PictureLines = 19,
        PicturesInRow = 2;

    private readonly bool _isCrowded;

    public HtmlFirstPage(Report report)
    {
        List<(Block Block, string From)> lead = report.Chapters.Any(chapter => chapter.Lead.Count > 0)
            ? [.. report.Chapters.SelectMany(chapter => chapter.Lead).Select(block => (block, ""))]
            :
            [
                .. report
                    .Chapters.SelectMany(chapter =>
                        chapter
                            .Blocks.Where(block => block is Picture)
                            .Select((block, rank) => (Block: block, Rank: rank, chapter.Title))
                    )
                    .OrderBy(each => each.Rank)
                    .Take(PicturesInRow)
                    .Select(each => (each.Block, each.Title == report.Title ? "" : each.Title)),
            ];
        bool Fits() =>
            (report.Messages.Count == 0 ? 0 : 2 + Lines(report.Messages))
                + report.Chapters.Sum(Lines)
                + Lines(lead.ConvertAll(each => each.Block))
            <= PageLines;

        // What gives way stays in its chapter.
        _isCrowded = !Fits();
        while (lead.Count > 0 && !Fits())
            lead.RemoveAt(lead.Count - 1);
        Lead = lead;
    }

    /// <summary>What follows the findings, each with the title of its chapter if a reader needs that.</summary>
    public IReadOnlyList<(Block Block, string From)> Lead { get; }

    public bool Shows(Block block) => Lead.Any(each => ReferenceEquals(each.Block, block));

    /// <summary>The findings that wait for their chapter: never its first, and never a failure or a doubt.</summary>
    public Headline[] Deferred(Chapter chapter) =>
        _isCrowded
        && chapter
            .Headlines.Where(each => each != chapter.Headlines[0] && each.Tone is Tone.Plain or Tone.Good)
            .ToArray()
            is var rest
        && Lines(rest) > 1 // The line that points to them would save nothing.
            ? rest
            : [];

    private static int Lines(IEnumerable<Headline> lines) => lines.Sum(line => 1 + (line.Text.Length / LineLength));

    private static int Lines(List<Block> lead) =>
        (lead.Count(block => block is Picture) + PicturesInRow - 1) / PicturesInRow * PictureLines
        + lead.OfType<Grid>().Sum(grid => 3 + (3 * grid.Rows.Count / 2));

    private int Lines(Chapter chapter) =>
        chapter.Headlines.Count == 0
            ? 0
            : (chapter.Title.Length == 0 ? 1 : 2)
                + Lines(chapter.Headlines.Except(Deferred(chapter)))
                + (Deferred(chapter).Length == 0 ? 0 : 2);
}
