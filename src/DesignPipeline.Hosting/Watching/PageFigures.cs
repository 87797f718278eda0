using System.Security.Cryptography;
using System.Text;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>A cell of a report's table, known by where it stands.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Chapter">The title of its chapter.</param>
/// <param name="Table">Its table's heading and first column, and how many such tables came before.</param>
/// <param name="Row">The words that its row starts with, and how many such rows came before.</param>
/// <param name="Column">The title of its column.</param>
internal sealed record PageFigure(Cell Cell, string Chapter, string Table, (string Name, int Rank) Row, string Column)
{
    public required Section Section { get; init; }

    /// <summary>The result whose working explains it, if there is one.</summary>
    public object? Basis => Cell.Value is null ? null : Cell.Basis ?? Section.Basis;

    public string Name => Column is "Value" or "Actual" ? Row.Name : $"{Row.Name}, {Column}";

    public string Place => $"{Chapter}\n{Table}\n{Row}\n{Column}";

    /// <summary>The same from run to run, so that an open working follows the changes.</summary>
    public string Key => field ??= Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Place)), 0, 8);
}

/// <summary>Finds the figures in a report.</summary>
internal static class PageFigures
{
    public static IEnumerable<PageFigure> In(Report report, Document document)
    {
        var chapters = new Tally();
        foreach ((Chapter chapter, Section section) in report.Chapters.Zip(document.Sections))
        {
            int twins = chapters.Next(chapter.Title);
            string title = twins == 0 ? chapter.Title : $"{chapter.Title} ({twins + 1})";
            var tables = new Tally();
            string heading = "";
            foreach (Block block in chapter.Blocks)
            {
                // A heading that tells a verdict, or what would mend it, comes and goes with the result.
                if (block is Heading next && !next.Text.StartsWith("Verdict", StringComparison.Ordinal))
                    heading = next.Text.StartsWith("What would", StringComparison.Ordinal) ? heading : next.Text;
                if (block is not Grid { Columns: [var first, ..] } grid)
                    continue;

                string table = $"{heading}\n{first.Title}";
                foreach (PageFigure figure in In(grid, title, $"{table}\n{tables.Next(table)}", section))
                    yield return figure;
            }
        }
    }

    private static IEnumerable<PageFigure> In(Grid grid, string chapter, string table, Section section)
    {
        // A row of checks is known by its rule and its condition, lest one condition be held against another.
        int naming = Math.Max(1, grid.Columns.TakeWhile(column => column.Kind != ColumnKind.Number).Count());
        var rows = new Tally();
        foreach (IReadOnlyList<Cell> row in grid.Rows)
        {
            Cell[] names = [.. row.Take(naming).TakeWhile((cell, i) => i == 0 || cell.Tone == Tone.Plain)];
            string name = string.Join(", ", names.Select(cell => cell.Text.Trim()).Where(text => text.Length > 0));
            (string, int) which = (name, rows.Next(name));
            foreach ((Cell cell, Column column) in row.Zip(grid.Columns).Skip(names.Length))
            {
                yield return new(cell, chapter, table, which, column.Title) { Section = section };
            }
        }
    }

    private sealed class Tally
    {
        private readonly Dictionary<string, int> _counts = [];

        public int Next(string name) => _counts[name] = _counts.GetValueOrDefault(name, -1) + 1;
    }
}
