using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Cells that should hold a value and do not. They are known by their text, which a CSV export keeps.</summary>
internal static class CellFault
{
    /// <summary>What is wrong with a cell, as the end of a sentence about it; null for any other text.</summary>
    public static string? Describe(ReadOnlySpan<char> cell) =>
        cell switch
        {
            "#N/A" or "#GETTING_DATA" or ['#', >= 'A' and <= 'Z', .., '!' or '?'] =>
                $"holds the error {Names.Shorten(cell.ToString())}",
            ['=', not '"', ..] =>
                $"holds the formula {Names.Shorten(cell.ToString())} with no saved value: open the file in a spreadsheet and save it",
            _ => null,
        };

    /// <summary>A cell's name on a sheet, such as B4. The column counts from 0.</summary>
    public static string Address(long line, int column)
    {
        string letters = "";
        for (; column >= 0; column = (column / 26) - 1)
            letters = (char)('A' + (column % 26)) + letters;
        return $"{letters}{line}";
    }
}
