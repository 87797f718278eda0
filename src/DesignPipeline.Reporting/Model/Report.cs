using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Blocks that only a report file shows. They are not even worked out for a terminal.</summary>
internal sealed record InReport(Func<IEnumerable<Block>> Blocks) : Block;

/// <summary>Something that a reader should learn first. A report moves it to the top.</summary>
internal sealed record Headline(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>Background that several sections may share. A report moves it to the end, keeps one for each key, and joins those with one title.</summary>
internal sealed record Annex(object Key, string Title, Func<IEnumerable<Block>> Blocks) : Block;

/// <summary>What a first page shows under the findings. Without any, it shows the first pictures.</summary>
internal sealed record Lead(IReadOnlyList<Block> Blocks) : Block;

/// <summary>Marks a section that is meant for paper: it starts a page, and none of it is folded away.</summary>
internal sealed record OwnPage : Block;

internal sealed record Chapter(string Title, IReadOnlyList<Block> Blocks, IReadOnlyList<Headline> Headlines)
{
    public IReadOnlyList<Block> Lead { get; init; } = [];

    public bool HasOwnPage { get; init; }

    /// <summary>Whether it is an annex that sets out a method or rule set.</summary>
    public bool IsMethod { get; init; }
}

/// <summary>A document laid out for an auditor: the findings, then the results, then the methods and their working.</summary>
/// <param name="Title">What it is about.</param>
/// <param name="Provenance">What made it.</param>
/// <param name="Messages">The run's errors and notices.</param>
/// <param name="Chapters">The results.</param>
/// <param name="Annexes">The methods.</param>
internal sealed record Report(
    string Title,
    string Provenance,
    IReadOnlyList<Headline> Messages,
    IReadOnlyList<Chapter> Chapters,
    IReadOnlyList<Chapter> Annexes
)
{
    /// <summary>Each section's <see cref="Section.Subject"/>, under its title.</summary>
    public IReadOnlyList<(string Title, object? Subject)> Subjects { get; init; } = [];

    /// <summary>The last of <see cref="Chapters"/>, if that names the files and plugins of the run.</summary>
    public Chapter? Sources { get; private init; }

    public static Report Of(Document document, string provenance, RunLog log, bool withAnnexes = true)
    {
        var annexes = new List<Annex>();
        Chapter Lay(string heading, IEnumerable<Block> blocks)
        {
            Block[] all = [.. Unfolded(blocks)];
            annexes.AddRange(all.OfType<Annex>().Where(_ => withAnnexes));
            HashSet<string> found = [.. all.OfType<Headline>().Select(headline => headline.Text)];
            IEnumerable<Block> body = all.Where(block =>
                block is not (Headline or Annex or Lead or OwnPage)
                && !(block is Bullets notes && notes.Items.All(found.Contains))
                && !(block is Paragraph paragraph && found.Contains(paragraph.Text))
            );
            return new(heading, PicturesFirst(body), [.. all.OfType<Headline>()])
            {
                Lead = [.. all.OfType<Lead>().SelectMany(lead => lead.Blocks)],
                HasOwnPage = all.Any(block => block is OwnPage),
            };
        }

        Chapter[] chapters = [.. document.Sections.Select(section => Lay(section.Title, section.Blocks()))];
        Chapter[] background =
        [
            .. annexes
                .DistinctBy(annex => annex.Key)
                .GroupBy(annex => annex.Title)
                .OrderBy(parts => parts.Key, StringComparer.Ordinal)
                .ToArray()
                .Select(parts =>
                    Lay(parts.Key, parts.SelectMany(annex => annex.Blocks())) with
                    {
                        IsMethod = parts.Any(annex => annex.Key is Entry),
                    }
                ),
        ];

        Chapter[] laid = Repeats.OfFormulas([.. Repeats.OfNotes(chapters), .. background]);

        // A check or gate that did not pass has its own headline.
        Headline[] messages =
        [
            .. log
                .Messages.Where(message => message.Severity != Severity.NotPassed)
                .OrderByDescending(message => message.Severity)
                .Select(message =>
                    message.Severity == Severity.Notice
                        ? new Headline($"Notice: {message.Text}", Tone.Doubtful)
                        : new($"Error: {message.Text}", Tone.Bad)
                ),
        ];
        return new(
            document.Title ?? chapters.FirstOrDefault()?.Title ?? "",
            provenance,
            messages,
            laid[..chapters.Length],
            laid[chapters.Length..]
        )
        {
            Subjects = [.. document.Sections.Select(section => (section.Title, section.Subject))],
        };
    }

    public Report With(Chapter sources) => this with { Chapters = [.. Chapters, sources], Sources = sources };

    public static IEnumerable<Block> Unfolded(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block => block is InReport more ? Unfolded(more.Blocks()) : [block]);

    // A picture stays under its own heading.
    private static List<Block> PicturesFirst(IEnumerable<Block> blocks)
    {
        var ordered = new List<Block>();
        int? firstTable = null;
        foreach (Block block in blocks)
        {
            if (block is Picture && firstTable is { } place)
            {
                ordered.Insert(place, block);
                firstTable++;
                continue;
            }

            if (block is Heading)
                firstTable = null;
            else if (block is Grid)
                firstTable ??= ordered.Count;
            ordered.Add(block);
        }

        return ordered;
    }
}
