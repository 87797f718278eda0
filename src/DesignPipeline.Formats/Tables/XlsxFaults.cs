using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace DesignPipeline.Formats;

/// <summary>
/// Finds the error cells of an xlsx sheet, and the formulas that were never calculated, as in a file that a script
/// wrote. The workbook library shows both as empty cells.
/// </summary>
internal static class XlsxFaults
{
    /// <summary>Each error or formula by its row and column, from 0. It stops at one more than the limit.</summary>
    public static Dictionary<(int Row, int Column), string> Find(Stream file, string sheet)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        ZipArchiveEntry? Entry(string? name) =>
            zip.Entries.FirstOrDefault(entry =>
                name is not null && entry.FullName.Replace('\\', '/').EndsWith(name, StringComparison.OrdinalIgnoreCase)
            );

        XElement[] book = Elements(Entry("xl/workbook.xml"));
        string? id = Value(book.FirstOrDefault(each => each.Name.LocalName == "sheet" && Value(each, "name") == sheet), "id");
        XElement? link = Elements(Entry("workbook.xml.rels")).FirstOrDefault(each => Value(each, "Id") == id);
        return Entry(Value(link, "Target")?.TrimStart('/')) is { } part && MayHoldFaults(part)
            ? Scan(part, book.Any(each => Value(each, "fullCalcOnLoad") is "1" or "true"))
            : [];
    }

    private static Dictionary<(int Row, int Column), string> Scan(ZipArchiveEntry part, bool asksToBeCalculated)
    {
        Dictionary<(int, int), string> found = [];

        // Some writers put 0 for every formula, and ask the spreadsheet to calculate on opening.
        Dictionary<(int, int), string>? zeros = asksToBeCalculated ? [] : null;
        using XmlReader xml = Open(part);
        (int row, int column) = (-1, -1);
        while (found.Count + (zeros?.Count ?? 0) <= TableLimits.FaultyCells && xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address
                    ? address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, c) => (26 * sum) + c - 'A' + 1) - 1
                    : column + 1;
                string? type = xml.GetAttribute("t");
                (string? formula, string? value) = Contents(xml);
                if (type == "e")
                    found[(row, column)] = CellFault.Describe(value) is null ? "#VALUE!" : value!;
                else if (formula is null)
                    continue;
                else if (value is null || (value.Length == 0 && type is not ("str" or "inlineStr")))
                    found[(row, column)] = formula;
                else if (value == "0")
                    zeros?[(row, column)] = formula;
                else
                    zeros = null;
            }
        }

        foreach (((int, int) cell, string formula) in zeros ?? [])
            found[cell] = formula;
        return found;
    }

    private static (string? Formula, string? Value) Contents(XmlReader cell)
    {
        string? formula = null,
            value = null,
            inside = null;
        int depth = cell.Depth;
        for (bool more = !cell.IsEmptyElement; more && cell.Read() && cell.Depth > depth;)
        {
            bool isElement = cell.NodeType == XmlNodeType.Element;
            if (!isElement && cell.NodeType != XmlNodeType.Text)
                continue;

            inside = isElement ? cell.LocalName : inside;
            if (inside == "f")
                formula = cell.Value is [not '"', ..] text ? "=" + Engine.Names.Shorten(text) : "=…";
            else if (inside is "v" or "t")
                value = cell.Value;
        }

        return (formula, value);
    }

    // Most large sheets have no formula or error, and looking at bytes is many times quicker than parsing them.
    private static bool MayHoldFaults(ZipArchiveEntry part)
    {
        using Stream stream = part.Open();
        byte[] buffer = new byte[1 << 16];
        while (stream.ReadAtLeast(buffer.AsSpan(2), buffer.Length - 2, throwOnEndOfStream: false) is > 0 and var count)
        {
            Span<byte> bytes = buffer.AsSpan(0, count + 2);
            if (bytes.IndexOf("/f>"u8) >= 0 || bytes.IndexOf(":f>"u8) >= 0 || bytes.IndexOf(">#"u8) >= 0)
                return true;
            bytes[^2..].CopyTo(buffer);
        }

        return false;
    }

    private static XElement[] Elements(ZipArchiveEntry? part)
    {
        if (part is null)
            return [];

        using XmlReader xml = Open(part);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new() { CloseInput = true });

    private static string? Value(XElement? element, string attribute) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;
}
