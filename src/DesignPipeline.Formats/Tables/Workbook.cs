using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace DesignPipeline.Formats;

/// <summary>
/// An xlsx or xls file. Cells come as text: a number with any unit that its format shows, a formula as its saved value
/// or else as itself, and an error by its name. A merged range has its value in every cell, unless it is a title.
/// </summary>
internal sealed class Workbook : IRowSource, IDisposable
{
    private const int MostColumns = 16_384;

    private readonly IExcelDataReader _reader;
    private readonly string _file;
    private readonly FileStream _stream;
    private readonly bool _isZip;
    private readonly Dictionary<int, NumberFormat> _formats = [];
    private (int Sheet, Dictionary<(int Row, int Column), string> Cells) _faults = (-1, []);
    private MergedCells _merged = new([]);
    private string[] _cells = [];
    private bool[] _isCopy = [];

    public Workbook(FileStream stream, string file, bool isZip)
    {
        _file = file;
        _stream = stream;
        _isZip = isZip;
        if (stream.Length > (long)TableLimits.WorkbookMegabytes << 20)
            throw TooLarge($"{TableLimits.WorkbookMegabytes} MB");
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guarded(() =>
        {
            if (isZip)
                CheckUnpackedSize(stream);
            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
        });
        Sheets = Guarded(() =>
        {
            var sheets = new List<(string, bool)>();
            for (bool more = _reader.ResultsCount > 0; more; more = _reader.NextResult())
                sheets.Add((_reader.Name, _reader.VisibleState == "visible"));
            return sheets;
        });
    }

    public IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    public double Progress => (double)_reader.Depth / Math.Max(1, _reader.RowCount);

    /// <summary>Goes to the top of a sheet.</summary>
    public IRowSource Open(int sheet) =>
        Guarded(() =>
        {
            _reader.Reset();
            for (int i = 0; i < sheet; i++)
                _reader.NextResult();
            if ((long)_reader.RowCount * _reader.FieldCount > TableLimits.SheetCells)
                throw TooLarge($"{TableLimits.SheetCells} cells on a sheet");
            if (_faults.Sheet != sheet)
                _faults = (sheet, _isZip ? XlsxFaults.Find(_stream, _reader.Name) : XlsFaults.Find(_stream, sheet));
            if (_faults.Cells.Count > TableLimits.FaultyCells)
                throw TooLarge($"{TableLimits.FaultyCells} errors and formulas with no saved value");

            int width = _faults.Cells.Keys.Select(cell => cell.Column + 1).Append(_reader.FieldCount).Max();
            width = Math.Min(width, MostColumns);
            (_cells, _isCopy, _merged) = (new string[width], new bool[width], new(_reader.MergeCells ?? []));
            return this;
        });

    public bool Read(RowBlock block) =>
        Guarded(() =>
        {
            while (_reader.Read())
            {
                for (int column = 0; column < _cells.Length; column++)
                    _cells[column] = Text(column);
                _merged.Spread(_reader.Depth, _cells, _isCopy);

                int length = 0;
                for (int column = 0; column < _cells.Length; column++)
                {
                    string text = _cells[column];
                    if (text.Length > TableLimits.CellCharacters)
                        throw TableLimits.LongCell($"{_file}:{_reader.Depth + 1}");
                    if ((length += text.Length) > TableLimits.RowCharacters)
                        throw TableLimits.LongRow($"{_file}:{_reader.Depth + 1}");
                    block.AddCell(text);
                    if (_isCopy[column])
                        block.MarkCopy();
                }

                if (block.EndRow(_reader.Depth + 1))
                    return true;
            }

            return false;
        });

    public void Dispose() => _reader.Dispose();

    private string Text(int column)
    {
        if (_faults.Cells.Count > 0 && _faults.Cells.TryGetValue((_reader.Depth, column), out string? fault))
            return fault;
        if (column >= _reader.FieldCount)
            return "";

        return _reader.GetValue(column) switch
        {
            null => "",
            double number => Shown(number, column),
            int number => Shown(number, column),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };
    }

    private string Shown(double number, int column)
    {
        int index = _reader.GetNumberFormatIndex(column);
        if (!_formats.TryGetValue(index, out NumberFormat? format))
            _formats[index] = format = NumberFormat.Parse(_reader.GetNumberFormatString(column));

        if (format.Digits > 0 && number >= 0 && double.IsInteger(number))
            return number.ToString("R", CultureInfo.InvariantCulture).PadLeft(format.Digits, '0');

        // A further zero keeps a true number such as 1.025 from being doubted as a count of thousands.
        string text = (number / format.Divisor).ToString("R", CultureInfo.InvariantCulture);
        return format.Before + text + (NumberText.IsAmbiguous(text, DecimalMarks.Comma) ? "0" : "") + format.After;
    }

    private void CheckUnpackedSize(Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Sum(entry => (double)entry.Length) > (long)TableLimits.UnpackedMegabytes << 20)
            throw TooLarge($"{TableLimits.UnpackedMegabytes} MB unpacked");
        if (
            zip.Entries.Any(entry =>
                !entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
                && entry.Length > (long)TableLimits.SharedTextMegabytes << 20
            )
        )
        {
            throw TooLarge($"{TableLimits.SharedTextMegabytes} MB of shared text");
        }
    }

    private InputException TooLarge(string limit) =>
        new($"the workbook is over the limit of {limit}. Save the sheet as CSV, which has none.", _file);

    // The library throws almost anything on a damaged file.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                "it cannot be read as a workbook. Remove any password, and save it again as xlsx or CSV."
                    + (error is ExcelReaderException or IOException ? $" ({error.Message})" : ""),
                _file
            );
        }
    }
}
