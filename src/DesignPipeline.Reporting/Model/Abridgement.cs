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
            return [.. SaidOnce([.. main.Select(section => Lay(section, Findings(section)))])];

        (Section Section, Block[] Blocks)[] parts =
        [
            .. ComparisonOverview.Gather(main).Select(each => (each, each.Blocks().ToArray())),
        ];
        bool hasMore =
            parts.Length < document.Sections.Count
            || parts.SelectMany(part => part.Blocks).Any(block => block.Level == Level.Detail);
        return
        [
            .. SaidOnce([.. parts.Select(part => Lay(part.Section, Usual(part.Blocks)))]),
            .. hasMore ? (Chapter[])[new("", [new Paragraph(Hint)], [])] : [],
        ];
    }

    private static Chapter Lay(Section section, IEnumerable<Block> blocks) => new(section.Title, [.. blocks], []);

    private static IEnumerable<Block> Usual(Block[] blocks) =>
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
        return findings.Length == 0 ? Usual(blocks) : [.. findings, .. Listed(null, section.Reasons())];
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

    // A note that comes again is numbered, and pointed back to. Dropping it would hide that it holds there.
    private static IEnumerable<Chapter> SaidOnce(Chapter[] chapters)
    {
        HashSet<string> repeated =
        [
            .. chapters
                .SelectMany(chapter => chapter.Blocks.OfType<Bullets>())
                .SelectMany(bullets => bullets.Items.Distinct())
                .GroupBy(note => note)
                .Where(same => same.Count() > 1)
                .Select(same => same.Key),
        ];
        var marks = new Dictionary<string, string>();
        Bullets Shorten(Bullets bullets)
        {
            List<string> fresh = [],
                above = [];
            foreach (string note in bullets.Items.Distinct())
            {
                if (!repeated.Contains(note))
                    fresh.Add(note);
                else if (marks.TryAdd(note, $"[{Count(marks.Count + 1)}]"))
                    fresh.Add($"{marks[note]} {note}");
                else
                    above.Add(marks[note]);
            }

            return new(above.Count == 0 ? fresh : [.. fresh, $"As above: {string.Join(", ", above)}."]);
        }

        return chapters.Select(chapter =>
            chapter with
            {
                Blocks = [.. chapter.Blocks.Select(block => block is Bullets bullets ? Shorten(bullets) : block)],
            }
        );
    }
}
