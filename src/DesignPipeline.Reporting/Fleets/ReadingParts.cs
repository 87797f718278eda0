using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows which column of a table was read as what.</summary>
internal static class ReadingParts
{
    public static IEnumerable<Block> Blocks(TableReading reading) =>
        [
            new Heading("How the table was read"),
            .. Columns(reading).InShort(() => InBrief(reading)),
            .. Listed(null, reading.Notes),
        ];

    private static IEnumerable<Block> InBrief(TableReading reading) =>
        [
            new Paragraph(
                $"{Path.GetFileName(reading.File)}: {reading.Form}. "
                    + string.Join(
                        "; ",
                        reading.Columns.Select(column =>
                            (column.Header == column.ReadAs ? column.Header : $"{column.Header}: {column.ReadAs}")
                            + (column.UnitInWords.Length == 0 ? "" : $" ({column.UnitInWords})")
                        )
                    )
                    + "."
            ),
        ];

    private static IEnumerable<Block> Columns(TableReading reading) =>
        [
            new Paragraph($"{Path.GetFileName(reading.File)}: {reading.Form}."),
            new Grid(
                [new("Column", ColumnKind.Prose), new("Read as", ColumnKind.Prose), new("Unit", ColumnKind.Prose)],
                [
                    .. reading.Columns.Select(column =>
                        (Cell[])
                            [
                                column.Header,
                                column.ReadAs,
                                new(column.UnitInWords, column.IsUnitAssumed ? Tone.Doubtful : Tone.Plain),
                            ]
                    ),
                ]
            ),
        ];

    public static Record Data(TableReading reading) =>
        new()
        {
            ["file"] = Path.GetFileName(reading.File),
            ["form"] = reading.Form,
            ["columns"] = reading.Columns.Select(column => new Record
            {
                ["position"] = column.Position,
                ["header"] = column.Header,
                ["read_as"] = column.ReadAs,
                ["unit"] = column.Unit,
                ["unit_assumed"] = column.IsUnitAssumed,
                ["unit_source"] = column.UnitInWords,
            }),
            ["notes"] = reading.Notes,
        };
}
