namespace DesignPipeline.Reporting;

/// <summary>Chooses what stands on a report's first page, so that it fits one sheet of A4.</summary>
internal sealed class HtmlFirstPage
{
    // Printed lines of findings that leave room for a row of pictures, and the letters that one holds.
    private const int MostLines = 30,
        LineLength = 105,
        MostPictures = 2;

    private readonly bool _isCrowded;

    public HtmlFirstPage(Report report)
    {
        int findings = report.Chapters.Sum(each => each.Headlines.Count == 0 ? 0 : 2 + Lines(each.Headlines));
        _isCrowded = Lines(report.Messages) + findings > MostLines;
        Lead = report.Chapters.Any(chapter => chapter.Lead.Count > 0)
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
                    .Take(MostPictures)
                    .Select(each => (each.Block, each.Title == report.Title ? "" : each.Title)),
            ];
    }

    /// <summary>What follows the findings, each with the title of its chapter if a reader needs that.</summary>
    public IReadOnlyList<(Block Block, string From)> Lead { get; }

    public bool Shows(Block block) => Lead.Any(each => ReferenceEquals(each.Block, block));

    /// <summary>The findings that wait for their chapter: never its first, and never a failure or a doubt.</summary>
    public Headline[] Deferred(Chapter chapter) =>
        _isCrowded
        && chapter.Headlines.Where(each => each != chapter.Headlines[0] && each.Tone is Tone.Plain).ToArray() is var rest
        && Lines(rest) > 1 // The line that points to them would save nothing.
            ? rest
            : [];

    private static int Lines(IEnumerable<Headline> lines) => lines.Sum(line => 1 + (line.Text.Length / LineLength));
}
