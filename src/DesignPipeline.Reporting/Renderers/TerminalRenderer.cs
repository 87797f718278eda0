using System.Text;

namespace DesignPipeline.Reporting;

/// <summary>Writes for a terminal of 100 columns.</summary>
internal sealed class TerminalRenderer(bool colour)
{
    private const int Width = 100;
    private const int Gap = 2;
    private const int NarrowestProse = 24;
    private const int WidestLabel = 40;
    private const string Bold = "1";

    private readonly StringBuilder _text = new();

    public static void Write(Document document, TextWriter output, bool colour)
    {
        var renderer = new TerminalRenderer(colour);
        foreach (Chapter section in Abridgement.Of(document))
            renderer.Render(section);
        output.Write(renderer._text.ToString().TrimEnd() + "\n");
    }

    private static string? StyleOf(Tone tone) =>
        tone switch
        {
            Tone.Good => "32",
            Tone.Doubtful => "33",
            Tone.Bad => "31",
            _ => null,
        };

    private void Render(Chapter section)
    {
        if (section.Title.Length > 0)
        {
            Line(section.Title, Bold);
            Line(new string('=', Math.Min(Width, TextLines.Width(PlainText.Visible(section.Title)))));
        }

        Block? last = null;
        foreach (Block block in section.Blocks.Where(block => block is not (InReport or Picture or Annex)))
        {
            // What belongs together stands together: a table, the sentence that leads to it, and its notes.
            if ((last, block) is (Grid or Paragraph or Headline, Bullets) or (Paragraph, Grid) or (Headline, Headline))
                _text.Length--;
            last = block;
            switch (block)
            {
                case Headline headline:
                    Line(headline.Text, StyleOf(headline.Tone));
                    break;
                case Heading heading:
                    Line(heading.Text, Bold);
                    continue;
                case Paragraph paragraph:
                    Line(paragraph.Text);
                    break;
                case Grid grid:
                    Render(grid.WithThousands());
                    continue;
                case Bullets bullets:
                    foreach (string item in bullets.Items)
                        Hanging("-", item);
                    break;
                case Working working:
                    foreach (Engine.Step step in working.Steps)
                        Render(step);
                    break;
                default:
                    continue;
            }

            _text.Append('\n');
        }
    }

    // A step that does not fit on one line is set out as by hand, with its equals signs under each other.
    private void Render(Engine.Step step)
    {
        string[] sides = Wording.Sides(step);
        if (Wording.Line(step).Length <= Width)
            sides = [sides[0], string.Join(" = ", sides, 1, sides.Length - 1)];
        for (int i = 1; i < sides.Length; i++)
            Hanging((i == 1 ? sides[0] : new string(' ', Math.Min(sides[0].Length, WidestLabel - 2))) + " =", sides[i]);
    }

    private void Line(string text, string? style = null) => Row([new(text, Width, false, style)], gap: 0);

    private void Hanging(string lead, string text)
    {
        int width = Math.Clamp(TextLines.Width(PlainText.Visible(lead)), 1, WidestLabel);
        Row([new(lead, width, false, null), new(text, Width - width - 1, false, null)], gap: 1);
    }

    // A table that is too wide is shown in parts, and never has its numbers broken across lines.
    private void Render(Grid grid)
    {
        int count = grid.Columns.Count;
        int[] natural = new int[count],
            least = new int[count];
        for (int i = 0; i < count; i++)
        {
            natural[i] = Math.Max(1, TextLines.Width(PlainText.Visible(grid.Columns[i].Title)));
            foreach (IReadOnlyList<Cell> row in grid.Rows)
                natural[i] = Math.Max(natural[i], TextLines.Width(PlainText.Visible(row[i].Text)));
            least[i] = Math.Min(natural[i], grid.Columns[i].Kind == ColumnKind.Prose ? NarrowestProse : WidestLabel);
        }

        int next = 1;
        do
        {
            List<int> part = [0];
            int spare = Width - least[0];
            for (; next < count && (part.Count == 1 || Gap + least[next] <= spare); spare -= Gap + least[next++])
                part.Add(next);

            int[] widths = new int[count];
            foreach (int i in part)
            {
                widths[i] = least[i] + Math.Clamp(natural[i] - least[i], 0, Math.Max(spare, 0));
                spare -= widths[i] - least[i];
            }

            Render(grid, part, widths);
        } while (next < count);
    }

    private void Render(Grid grid, List<int> part, int[] widths)
    {
        void Cells(Func<int, Cell> cellAt)
        {
            var boxes = new List<Box>();
            foreach (int i in part)
            {
                boxes.Add(
                    new(cellAt(i).Text, widths[i], grid.Columns[i].Kind == ColumnKind.Number, StyleOf(cellAt(i).Tone))
                );
            }

            Row(boxes, Gap);
        }

        Cells(i => grid.Columns[i].Title);
        Cells(i => new string('-', widths[i]));
        foreach (IReadOnlyList<Cell> row in grid.Rows)
            Cells(i => row[i]);
        _text.Append('\n');
    }

    private void Row(List<Box> boxes, int gap)
    {
        List<List<string>> wrapped = boxes.ConvertAll(box => TextLines.Wrap(PlainText.Visible(box.Text), box.Width));
        for (int line = 0; wrapped.Exists(lines => line < lines.Count); line++)
        {
            var text = new StringBuilder();
            for (int i = 0; i < boxes.Count; i++)
            {
                string piece = line < wrapped[i].Count ? wrapped[i][line] : "";
                int padding = Math.Max(0, boxes[i].Width - TextLines.Width(piece));
                if (colour && boxes[i].Style is { } style)
                    piece = $"\e[{style}m{piece}\e[0m";
                text.Append(' ', boxes[i].IsRightAligned ? padding : 0)
                    .Append(piece)
                    .Append(' ', gap + (boxes[i].IsRightAligned ? 0 : padding));
            }

            _text.Append(text.ToString().TrimEnd()).Append('\n');
        }
    }

    private sealed record Box(string Text, int Width, bool IsRightAligned, string? Style);
}
