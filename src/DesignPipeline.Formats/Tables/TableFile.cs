using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>One way to see a file as a table: with a certain separator, or on a certain sheet.</summary>
/// <param name="Description">Which way, in words.</param>
/// <param name="Open">Starts at the top. It ends any other reading of the file.</param>
/// <param name="IsLastResort">Whether to prefer any other view that makes sense.</param>
internal sealed record TableView(string Description, Func<IRowSource> Open, bool IsLastResort = false)
{
    /// <summary>The sheet's name; null for a text file.</summary>
    public string? Sheet { get; init; }

    /// <summary>The first rows that are not empty.</summary>
    public RowBlock Sample(int rows)
    {
        const int MostSize = 1 << 22;
        var block = new RowBlock();
        IRowSource source = Open();
        while (block.Count < rows && block.Size < MostSize && source.Read(block)) { }

        return block;
    }
}

/// <summary>A CSV, TSV, xlsx or xls file. What it is comes from its content, since names are often wrong.</summary>
internal sealed class TableFile : IDisposable
{
    private static readonly (char Separator, string Name)[] Separators =
    [
        (',', "commas"),
        (';', "semicolons"),
        ('\t', "tabs"),
        ('|', "bars"),
        (' ', "spaces"),
    ];

    private readonly FileStream _stream;
    private Workbook? _workbook;

    public TableFile(string path, string? place = null)
    {
        _stream = UserFile.Open(path, place);
        Name = UserFile.Display(path);
    }

    public string Name { get; }

    public bool IsWorkbook => _workbook is not null;

    /// <summary>Whether bytes have been met that are not Unicode.</summary>
    public bool HasLegacyBytes { get; private set; }

    public static bool IsWorkbookStart(ReadOnlySpan<byte> start) =>
        start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The views that the caller has to choose among.</summary>
    public IReadOnlyList<TableView> Views(string? sheet = null, string? encoding = null)
    {
        if (!_stream.CanSeek)
        {
            throw new InputException(
                "a table is read more than once, and so cannot be a pipe. Save it to a file.",
                Name
            );
        }

        Span<byte> magic = stackalloc byte[4];
        _stream.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false);
        if (IsWorkbookStart(magic))
            return Sheets(_workbook = new Workbook(_stream, Name, magic[0] == 0x50), sheet);
        if (sheet is not null)
            throw new InputException("it is a text file, and has no sheets. Leave --sheet out.", Name);

        Encoding? stated = encoding is null ? null : TextDecoder.Named(encoding);
        return
        [
            .. Separators.Select(each => new TableView(
                $"separated by {each.Name}",
                () =>
                    new DelimitedRows(
                        TextDecoder.Open(_stream, Name, stated, () => HasLegacyBytes = true),
                        _stream,
                        each.Separator,
                        Name
                    ),
                IsLastResort: each.Separator == ' '
            )),
        ];
    }

    public string Sha256()
    {
        _stream.Position = 0;
        return Convert.ToHexStringLower(SHA256.HashData(_stream));
    }

    public void Dispose()
    {
        _workbook?.Dispose();
        _stream.Dispose();
    }

    private TableView[] Sheets(Workbook workbook, string? wanted)
    {
        TableView[] views =
        [
            .. workbook.Sheets.Select(
                (sheet, i) => new TableView($"sheet '{sheet.Name}'", () => workbook.Open(i), !sheet.IsVisible)
                {
                    Sheet = sheet.Name,
                }
            ),
        ];
        if (wanted is null)
            return views;

        string[] names = [.. workbook.Sheets.Select(sheet => sheet.Name)];
        int index = Array.FindIndex(names, name => Names.Fold(name) == Names.Fold(wanted));
        if (index < 0 && int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            index = number - 1;
        return index >= 0 && index < views.Length
            ? [views[index]]
            : throw new InputException(
                $"it has no sheet '{Names.Shorten(wanted)}'. Choose from {Names.List(names.Select(name => $"'{name}'"))}.",
                Name
            );
    }
}
