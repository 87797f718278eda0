namespace DesignPipeline.Reporting;

/// <summary>When a terminal shows a block. Reports and Markdown have every level.</summary>
internal enum Level
{
    /// <summary>Unless it is quiet.</summary>
    Usual,

    /// <summary>Always. When quiet, a section that has none shows its <see cref="Headline"/>s.</summary>
    Finding,

    /// <summary>Only when verbose. Never the only place for what changes a status or a verdict.</summary>
    Detail,
}

/// <summary>How much the user asked to see.</summary>
internal enum Verbosity
{
    Usual,
    Quiet,
    Verbose,
}

internal static class Levels
{
    public static IEnumerable<Block> At(this IEnumerable<Block> blocks, Level level) =>
        blocks.Select(block => block with { Level = level });

    /// <summary>Makes details of the blocks, with a short form to stand for them all.</summary>
    public static IEnumerable<Block> InShort(this IEnumerable<Block> blocks, Func<IEnumerable<Block>> digest) =>
        blocks.Select((block, i) => block with { Level = Level.Detail, Digest = i == 0 ? digest : null });
}
