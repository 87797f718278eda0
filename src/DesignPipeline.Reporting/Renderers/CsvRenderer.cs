using System.Globalization;
using DesignPipeline.Engine;
using nietras.SeparatedValues;

namespace DesignPipeline.Reporting;

/// <summary>Writes one rectangular table, whatever the document holds, so that any CSV reader can load it.</summary>
internal static class CsvRenderer
{
    public static IEnumerable<Record> Rows(Document document) =>
        document.Sections.SelectMany(section =>
            section.Rows().Select(row => document.Envelope is null ? row : new Record { ["section"] = section.Title }.And(row))
        );

    public static void Write(Document document, TextWriter output, CsvStyle style)
    {
        Record[] rows = [.. Rows(document)];
        string[] columns = [.. rows.SelectMany(row => row.Keys).Distinct()];

        if (style.HasByteOrderMark)
            output.Write('\uFEFF');
        using SepWriter writer = Sep.New(style.Separator)
            .Writer(options => options with { Escape = true })
            .To(output, leaveOpen: true);
        foreach (Record record in rows)
        {
            using SepWriter.Row row = writer.NewRow();
            foreach (string column in columns)
                row[column].Set(Text(record.GetValueOrDefault(column), style));
        }
    }

    private static string Text(object? value, CsvStyle style) =>
        value switch
        {
            string text => PlainText.Inert(PlainText.Visible(text)),
            IEnumerable<string> texts => Text(string.Join(" | ", texts), style),
            Enum word => Wording.Word(word),
            bool flag => flag ? "true" : "false",
            double number when !double.IsFinite(number) => "",
            double or float or decimal => ((IFormattable)value)
                .ToString(null, CultureInfo.InvariantCulture)
                .Replace('.', style.DecimalMark),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
