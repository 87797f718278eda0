using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

internal enum OutputFormat
{
    Table,
    Json,
    Csv,
    Markdown,
    Junit,
}

internal static class Renderer
{
    public static void Write(
        Document document,
        OutputFormat format,
        TextWriter output,
        bool colour = false,
        CsvStyle csv = default
    )
    {
        switch (format)
        {
            case OutputFormat.Json:
                JsonRenderer.Write(document, output);
                break;
            case OutputFormat.Csv:
                CsvRenderer.Write(document, output, csv);
                break;
            case OutputFormat.Markdown:
                MarkdownRenderer.Write(document, output);
                break;
            case OutputFormat.Junit:
                JunitRenderer.Write((Batch)document.Sections[0].Subject!, output);
                break;
            default:
                TerminalRenderer.Write(document, output, colour);
                break;
        }
    }
}
