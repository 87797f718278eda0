using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Keeps a document from saying one thing twice.</summary>
internal static class Repeats
{
    /// <summary>
    /// A note that comes again is numbered, and pointed back to. Dropping it would hide that it holds there.
    /// A page that may be read alone keeps its notes.
    /// </summary>
    public static Chapter[] OfNotes(Chapter[] chapters)
    {
        HashSet<string> repeated =
        [
            .. chapters
                .Where(chapter => !chapter.HasOwnPage)
                .SelectMany(chapter => chapter.Blocks.OfType<Bullets>())
                .SelectMany(bullets => bullets.Items.Select(note => Split(note).Text).Distinct())
                .GroupBy(text => text)
                .Where(same => same.Count() > 1)
                .Select(same => same.Key),
        ];

        // The sorting of tuples below is not compiled ahead of time, and a plain comparison has no need of it.
        if (repeated.Count == 0)
            return Map(chapters, bullets => bullets with { Items = [.. bullets.Items.Distinct()] });

        var marks = new Dictionary<string, int>();
        Bullets Shorten(Bullets bullets)
        {
            List<string> fresh = [];
            List<(int Mark, string Where)> above = [];
            foreach (string note in bullets.Items.Distinct())
            {
                (string text, string where) = Split(note);
                if (!repeated.Contains(text))
                    fresh.Add(note);
                else if (marks.TryAdd(text, marks.Count + 1))
                    fresh.Add($"[{marks[text]}] {note}");
                else
                    above.Add((marks[text], where));
            }

            string pointers = string.Join(
                ", ",
                above.OrderBy(each => each.Mark).Select(each => $"[{each.Mark}]{each.Where}")
            );
            return bullets with { Items = above.Count == 0 ? fresh : [.. fresh, $"As above: {pointers}."] };
        }

        return Map(chapters, Shorten);
    }

    /// <summary>
    /// A method's formula is set out where it first comes. For other vessels its step gives only the value.
    /// </summary>
    public static Chapter[] OfFormulas(Chapter[] chapters)
    {
        var seen = new HashSet<(Entry, string, string)>();
        IEnumerable<Block> Shorten(Block block)
        {
            if (block is not Working { Sheet.Entry: var method } working)
                return [block];

            bool IsKnown(Step step) => step.Formula is { } formula && seen.Contains((method, step.Symbol, formula));
            Step[] steps = [.. working.Steps.Select(step => IsKnown(step) ? step with { Expression = null } : step)];
            bool isShortened = working.Steps.Any(IsKnown);
            seen.UnionWith(
                from step in steps
                where step.Formula is not null
                select (method, step.Symbol, step.Formula!)
            );
            return isShortened
                ? [new Paragraph($"By the formulas of {method.Id} above:"), working with { Steps = steps }]
                : [block];
        }

        return Array.ConvertAll(chapters, chapter => chapter with { Blocks = [.. chapter.Blocks.SelectMany(Shorten)] });
    }

    private static Chapter[] Map(Chapter[] chapters, Func<Bullets, Bullets> change) =>
        Array.ConvertAll(chapters, chapter =>
            chapter.HasOwnPage
                ? chapter
                : chapter with { Blocks = [.. chapter.Blocks.Select(block => block is Bullets some ? change(some) : block)] }
        );

    // The brackets after a note's last sentence say in which cases it holds.
    private static (string Text, string Where) Split(string note) =>
        note.LastIndexOf('(') is >= 2 and var open
        && note.AsSpan(open - 2) is ['.', ' ', ..]
        && note.IndexOf(')', open) == note.Length - 1
            ? (note[..(open - 1)], note[(open - 1)..])
            : (note, "");
}
