using DesignPipeline.Engine;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using static DesignPipeline.Reporting.Workbooks;
using SheetCell = SpreadCheetah.DataCell;

namespace DesignPipeline.Reporting;

/// <summary>Streams a workbook. Numbers are numbers at full precision, and text is stored as text, never as a formula.</summary>
internal sealed class XlsxFleetWriter : FleetWriter
{
    private const int MostVessels = 1_048_575;
    private readonly Spreadsheet _book;

    public XlsxFleetWriter(Stream stream, IEnumerable<string> columns)
    {
        string[] headers = [.. columns.Select(header => Text(header) ?? "")];
        var layout = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 2 };
        for (int i = 1; i < headers.Length; i++)
        {
            layout.Column(i + 1).Width = headers[i] switch
            {
                "name" => 28,
                "problem" => 80,
                var header => Math.Clamp(header.Length + 3, 15, 80),
            };
        }

        _book = Create(stream);
        Wait(_book.StartWorksheetAsync("Fleet", layout));
        Wait(_book.AddHeaderRowAsync(headers, _book.AddStyle(new Style { Font = { Bold = true } })));
    }

    public override Action Prepare(FleetLine[] lines, string[][]? carried) =>
        () =>
        {
            foreach ((int row, FleetLine line) in lines.Index())
            {
                if (line.Row > MostVessels)
                {
                    throw new InputException(
                        $"a sheet holds at most {MostVessels} vessels. Write the results to a .csv file."
                    );
                }

                SheetCell[] cells =
                [
                    new(line.Row),
                    new(Text(line.Name)),
                    .. line.Results.SelectMany(result =>
                        new[]
                        {
                            new SheetCell(result.HasValue ? result.Value : (double?)null),
                            new SheetCell(StatusWords[(int)result.Status]),
                        }
                    ),
                    new(line.Median),
                    new(Text(line.Problem)),
                    .. (carried?[row] ?? []).Select(cell => new SheetCell(Text(cell))),
                ];
                Wait(_book.AddRowAsync(cells));
            }
        };

    public override void Finish() => Workbooks.Finish(_book);
}
