namespace DesignPipeline.Reporting;

/// <summary>A piece of a section as people read it. All text in it is plain: renderers escape it.</summary>
internal abstract record Block
{
    public Level Level { get; init; }

    /// <summary>For a detail: the short form that a terminal usually shows in its place.</summary>
    public Func<IEnumerable<Block>>? Digest { get; init; }
}

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>Notes, one under another.</summary>
internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Lines of working, which keep their spacing.</summary>
internal sealed record Working(IReadOnlyList<Engine.Step> Steps) : Block
{
    /// <summary>Whose they are, for a workbook that works them out again.</summary>
    public Engine.Sheet? Sheet { get; init; }
}

/// <summary>A table. If it is too wide, it is shown in parts that each repeat the first column.</summary>
internal sealed record Grid(IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block;

internal sealed record Column(string Title, ColumnKind Kind = ColumnKind.Label)
{
    /// <summary>Whether a terminal shows it only when verbose.</summary>
    public bool IsDetail { get; init; }

    /// <summary>The id beside a name. Paper has no room for it.</summary>
    public static Column Id { get; } = new("Id") { IsDetail = true };

    public static Column Number(string title, string unit = "") =>
        new(unit.Length == 0 ? title : $"{title} ({unit})", ColumnKind.Number);
}

internal enum ColumnKind
{
    /// <summary>Short text, kept on one line.</summary>
    Label,

    /// <summary>Aligned to the right, and never broken.</summary>
    Number,

    /// <summary>Sentences, which may wrap.</summary>
    Prose,
}

/// <summary>A cell. Its tone only ever repeats what its text says.</summary>
internal sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    /// <summary>The number at full precision, if the text is one, for a spreadsheet.</summary>
    public double? Value { get; init; }

    /// <summary>The result behind the number, whose working <see cref="FigureWorking"/> can set out.</summary>
    public object? Basis { get; init; }

    public Cell From(object? basis) => this with { Basis = basis };

    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(double? value, string text) => new(text) { Value = value };
}

internal enum Tone
{
    Plain,
    Good,
    Doubtful,
    Bad,
}
