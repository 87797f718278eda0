namespace DesignPipeline.Reporting;

/// <summary>Everything that one command or pipeline has to show, before a format is chosen.</summary>
/// <param name="Sections">One for a built-in command; any number for a pipeline.</param>
/// <param name="Envelope">A pipeline's own JSON keys, beside which its sections are listed. Null for a command.</param>
internal sealed record Document(IReadOnlyList<Section> Sections, Func<Record>? Envelope = null)
{
    /// <summary>A report's title, if not that of its first section.</summary>
    public string? Title { get; init; }

    /// <summary>How much of it a terminal shows.</summary>
    public Verbosity Verbosity { get; init; }
}

/// <summary>One result, in each of its three shapes. Only the one that is asked for gets built.</summary>
/// <param name="Kind">What it is, in JSON: compare, calc, check and so on.</param>
/// <param name="Title">Its heading; empty for none.</param>
/// <param name="Blocks">For people: rounded and annotated.</param>
/// <param name="Data">For programs: nested, at full precision.</param>
/// <param name="Rows">For spreadsheets: flat, at full precision.</param>
internal sealed record Section(
    string Kind,
    string Title,
    Func<IEnumerable<Block>> Blocks,
    Func<Record> Data,
    Func<IEnumerable<Record>> Rows
)
{
    /// <summary>Whether a terminal shows it only when verbose. Every other format has it.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Why results are not ok, or have no verdict. A quiet terminal puts them under the findings.</summary>
    public Func<IEnumerable<string>> Reasons { get; init; } = () => [];

    /// <summary>The comparison, series or tabulation that it shows, for a workbook that works it out again.</summary>
    public object? Subject { get; init; }

    /// <summary>The <see cref="Cell.Basis"/> of its numbers that name none of their own.</summary>
    public object? Basis { get; init; }
}

/// <summary>Named values in order: null, booleans, numbers, texts, enums, records, and sequences of those.</summary>
internal sealed class Record : OrderedDictionary<string, object?>
{
    /// <summary>Adds the other's values after these.</summary>
    public Record And(Record other)
    {
        foreach ((string key, object? value) in other)
            this[key] = value;
        return this;
    }
}
