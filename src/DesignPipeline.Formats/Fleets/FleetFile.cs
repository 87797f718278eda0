using System.Runtime.CompilerServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A table of vessels, open for reading a block of rows at a time.</summary>
internal sealed class FleetFile
{
    private const int BlockRows = 1024;
    private const int BlockSize = 1 << 18;

    private readonly TableFile _file;
    private readonly FleetOptions _options;
    private readonly HeaderRow _found;
    private readonly FleetLayout _layout;
    private readonly LayoutReview _review;
    private readonly List<string> _notes;
    private readonly SummaryRows _summaries;
    private readonly int[] _carried;
    private IRowSource _rows;
    private long _repeatedHeaders;
    private long _mergedRows;

    public FleetFile(TableFile file, FleetOptions options, Vocabulary vocabulary, ComparisonRequest request)
    {
        _file = file;
        _options = options;
        var reader = new HeaderReader(vocabulary, Words.With(options.Words, vocabulary));
        var choices = new ColumnChoices(options.Columns, vocabulary, reader);
        IReadOnlyList<TableView> views = file.Views(options.Sheet, options.Encoding);
        HeaderRow[] candidates = HeaderSearch.Find(views, reader, choices, areSheets: file.IsWorkbook);
        _found = candidates.FirstOrDefault()
            ?? throw new InputException(
                "it is empty. A table needs a row of headers, and a row for each vessel.",
                file.Name
            );
        choices.RequireFound(_found.Texts, file.Name);

        _layout = new FleetLayout(_found, options.DecimalMark, reader, choices);
        _review = new LayoutReview(file.Name, _found, _layout, options, request);
        _notes = _review.Settle();
        if (!_layout.DataRows.Any())
            throw new InputException("it has headers but no vessels. Add a row for each under them.", file.Name);
        if (file.IsWorkbook)
        {
            _notes.AddRange(
                candidates
                    .Skip(1)
                    .Where(other => other.Merit.Known > 0)
                    .Select(other => $"The {other.View.Description} was not read. Choose it with --sheet.")
            );
        }

        if (new FeetCheck(_layout, _found.Sample).Notice() is { } feet)
            _layout.Notices.Add(feet);
        _carried =
            [.. options.Carried.Select(each => ColumnChoices.Position(each, _found.Texts, file.Name)).Distinct()];
        _summaries = new(_layout);

        // A long table is searched for totals only if a label calls for it.
        if (_found.Sample.Count < HeaderSearch.SampleRows)
            FindSummaries();
        _rows = OpenAfter(_found.Sample.Line(_layout.FirstDataRow - 1));
    }

    /// <summary>The share that has been read. For any thread.</summary>
    public double Progress { get; private set; }

    /// <summary>The headers of the columns that are copied into the output.</summary>
    public IEnumerable<string> CarriedHeaders =>
        _carried.Select(at => _found.Texts[at] is { Length: > 0 } text ? text : $"column {at + 1}");

    /// <summary>Whether there may be more rows than this block took.</summary>
    public static bool IsFull(RowBlock block) => block.Count >= BlockRows || block.Size >= BlockSize;

    /// <summary>Each row's cells in those columns; null if there are none. For any thread.</summary>
    /// <param name="block">The rows.</param>
    /// <param name="decimalMark">The mark that decimal numbers are to have; null leaves them as they are.</param>
    public string[][]? Carried(RowBlock block, char? decimalMark) =>
        _carried.Length == 0
            ? null
            :
            [
                .. Enumerable.Range(0, block.Count)
                .Select(row => Array.ConvertAll(_carried, at => WithMark(block[row, at], decimalMark)))
            ];

    /// <summary>Replaces the block's rows with the next ones. False at the end.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool Read(RowBlock block)
    {
        block.Clear();
        while (!IsFull(block) && _rows.Read(block))
        {
            int row = block.Count - 1;
            if (RepeatsHeaders(block, row))
            {
                block.RemoveLast();
                _repeatedHeaders++;
                continue;
            }

            if (_file.IsWorkbook && ContinuesVessel(block, row))
            {
                block.RemoveLast();
                _mergedRows++;
                continue;
            }

            if (!_summaries.IsSettled && _summaries.LabelAt(block, row) >= 0)
            {
                FindSummaries();
                _rows = OpenAfter(block.Line(row));
            }

            if (_summaries.Contains(block.Line(row)))
                block.Exclude(row, "the row looks like a total or an average, not a vessel, and was not read");
        }

        Progress = _rows.Progress;
        return block.Count > 0;
    }

    public FleetRowReader NewRowReader() => new(_layout, _options.Common, _file.IsWorkbook);

    /// <summary>How the table was read. Ask after the last row.</summary>
    public TableReading Reading(RunLog log)
    {
        if (_file.HasLegacyBytes)
        {
            log.Add(
                Severity.Notice,
                $"{TextDecoder.NotUnicode(_file.Name)} name its code page, as in --encoding windows-1254."
            );
        }

        foreach (string notice in _layout.Notices)
            log.Add(Severity.Notice, $"{_file.Name}: {notice}");

        List<string> notes = [.. _notes, .. _summaries.Notes];
        if (_options.Words.Count > 0)
            notes.Add($"Words were added from {Names.List(_options.Words.Select(words => words.File))}.");
        if (_mergedRows > 0)
            notes.Add($"Rows that are merged with the vessel above were passed over: {_mergedRows}.");
        if (_repeatedHeaders > 0)
            notes.Add($"Rows that repeat the headers were passed over: {_repeatedHeaders}.");
        if (_options.Common.Given.Count > 0)
        {
            notes.Add(
                $"Given for all vessels, and used where a row has none: {Names.List(_options.Common.Given.Fields.Select(field => field.Id))}."
            );
        }

        string mark = _layout.Marks == DecimalMarks.Comma ? ", with decimal commas" : "";
        long first = _found.Sample.Line(_found.FirstRow),
            last = _found.Sample.Line(_found.Row);
        return new(
            _file.Name,
            $"{_found.View.Description}{mark}, headers in "
                + $"{(first == last ? $"row {last}" : $"rows {first} to {last}")}",
            [.. _review.Describe()],
            notes
        );
    }

    // Only the table's own mark counts, so that a list of codes such as 1,2 among decimal points stays as it is.
    private string WithMark(ReadOnlySpan<char> cell, char? wanted)
    {
        char own = _layout.Marks == DecimalMarks.Comma ? ',' : '.';
        ReadOnlySpan<char> unsigned = cell.StartsWith('-') ? cell[1..] : cell;
        return wanted is { } mark && IsDecimal(unsigned, own)
            ? cell.ToString().Replace(own, mark)
            : cell.ToString();
    }

    // A leading zero, as in 03.11, shows a code.
    private static bool IsDecimal(ReadOnlySpan<char> text, char mark) =>
        text.IndexOf(mark) is > 0 and var at
        && at < text.Length - 1
        && (text[0] != '0' || at == 1)
        && !text[..at].ContainsAnyExceptInRange('0', '9')
        && !text[(at + 1)..].ContainsAnyExceptInRange('0', '9');

    /// <summary>Starts again, below the row that is on that line.</summary>
    private IRowSource OpenAfter(long line)
    {
        IRowSource rows = _found.View.Open();
        for (var block = new RowBlock(); rows.Read(block) && block.Line(0) < line;)
            block.Clear();
        return rows;
    }

    private void FindSummaries()
    {
        IRowSource rows = OpenAfter(_found.Sample.Line(_layout.FirstDataRow - 1));
        _summaries.Settle(block =>
        {
            for (block.Clear(); rows.Read(block); block.Clear())
            {
                if (!RepeatsHeaders(block, 0) && !ContinuesVessel(block, 0))
                    return true;
            }

            return false;
        });
    }

    // A vessel may take two rows, as for two engines, with its name and figures merged over both.
    private bool ContinuesVessel(RowBlock block, int row) =>
        block.IsCopy(row, _layout.NamePosition)
        && _layout.Columns.All(column => block.IsCopy(row, column.Position) || block[row, column.Position].IsEmpty);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsHeaders(RowBlock block, int row)
    {
        for (int header = _found.FirstRow; header <= _found.Row; header++)
        {
            if (Repeats(block, row, header))
                return true;
        }

        return false;
    }

    [MethodImpl(EveryRow.Optimised)]
    private bool Repeats(RowBlock block, int row, int header)
    {
        bool hasText = false;
        foreach (ValueColumn column in _layout.Columns)
        {
            ReadOnlySpan<char> text = _found.Sample[header, column.Position],
                cell = block[row, column.Position];
            if (cell.Length != text.Length || !cell.Equals(text, StringComparison.OrdinalIgnoreCase))
                return false;
            hasText |= !text.IsEmpty;
        }

        return hasText;
    }
}
