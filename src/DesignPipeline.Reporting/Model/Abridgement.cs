using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Chooses what a terminal shows of a document, by the level of each block.</summary>
internal static class Abridgement
{
    public const string Hint = "--verbose gives the rest.";

    public static IReadOnlyList<Chapter> Of(Document document)
    {
        if (document.Verbosity == Verbosity.Verbose)
            return [.. document.Sections.Select(each => Lay(each, each.Blocks()))];

        Section[] main = [.. document.Sections.Where(section => !section.IsDetail)];
        if (document.Verbosity == Verbosity.Quiet)
            return [.. Repeats.OfNotes([.. main.Select(section => Lay(section, Findings(section)))])];

        Chapter[] parts = [.. ComparisonOverview.Gather(main).Select(each => Lay(each, each.Blocks()))];
        bool hasMore =
            parts.Length < document.Sections.Count
            || parts.SelectMany(part => part.Blocks).Any(block =>
                block.Level == Level.Detail || (block is Grid grid && grid.Columns.Any(column => column.IsDetail))
            );
        return
        [
            .. Repeats.OfNotes([.. parts.Select(part => part with { Blocks = [.. Usual(part.Blocks)] })]),
            .. hasMore ? (Chapter[])[new("", [new Paragraph(Hint)], [])] : [],
        ];
    }

    private static Chapter Lay(Section section, IEnumerable<Block> blocks) => new(section.Title, [.. blocks], []);

    private static IEnumerable<Block> Usual(IEnumerable<Block> blocks) =>
        blocks
            .SelectMany(block => block.Level == Level.Detail ? block.Digest?.Invoke() ?? [] : [block])
            .Select(block => block is Grid grid ? Usual(grid) : block);

    private static Grid Usual(Grid grid)
    {
        int[] kept = [.. Enumerable.Range(0, grid.Columns.Count).Where(i => !grid.Columns[i].IsDetail)];
        return kept.Length == grid.Columns.Count
            ? grid
            : new(
                [.. kept.Select(i => grid.Columns[i])],
                [.. grid.Rows.Select(row => Array.ConvertAll(kept, i => row[i]))]
            );
    }

    // A section that singles nothing out, such as a pipeline's own table, is itself the finding.
    private static IEnumerable<Block> Findings(Section section)
    {
        Block[] blocks = [.. section.Blocks()],
            findings = Array.FindAll(blocks, block => block.Level == Level.Finding);
        if (findings.Length == 0)
            findings = [.. Headlines(blocks)];
        return findings.Length == 0 ? Usual(blocks) : [.. Usual(findings), .. Listed(null, section.Reasons())];
    }

    private static IEnumerable<Headline> Headlines(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block =>
            block switch
            {
                Headline headline => [headline],
                InReport more => Headlines(more.Blocks()),
                _ => [],
            }
        );
}
