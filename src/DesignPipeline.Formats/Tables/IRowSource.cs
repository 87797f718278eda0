namespace DesignPipeline.Formats;

/// <summary>The rows of a text table or a sheet, read once from the top.</summary>
internal interface IRowSource
{
    /// <summary>The share that has been read, from 0 to 1.</summary>
    double Progress { get; }

    /// <summary>Adds the next row that is not empty. False at the end.</summary>
    bool Read(RowBlock block);
}

internal static class TableLimits
{
    /// <summary>What a spreadsheet's cell holds.</summary>
    public const int CellCharacters = 32_767;

    public const int RowCharacters = 250_000;
    public const int WorkbookMegabytes = 100;
    public const int UnpackedMegabytes = 1000;

    /// <summary>A workbook's shared texts are all held in memory.</summary>
    public const int SharedTextMegabytes = 100;

    public const int SheetCells = 100_000_000;
    public const int FaultyCells = 1_000_000;

    public static InputException LongCell(string place) =>
        new(
            $"a cell has more than {CellCharacters} characters, which is the limit. Check that the file is a table.",
            place
        );

    public static InputException LongRow(string place) =>
        new(
            $"a row has more than {RowCharacters} characters, which is the limit. Check that the file is a table.",
            place
        );
}
