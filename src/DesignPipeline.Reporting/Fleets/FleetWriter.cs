using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Writes one row for each vessel of a fleet, a block at a time.</summary>
internal abstract class FleetWriter
{
    protected static readonly string[] StatusWords =
    [
        .. Enum.GetValues<Status>().Select(status => Wording.Word(status)),
    ];

    /// <summary>The mark that carried decimal numbers must have, if the format has one.</summary>
    public virtual char? DecimalMark => null;

    /// <summary>Chooses a format by the file's extension, so that a wrong one is refused before any work is done.</summary>
    public static Func<Stream, IEnumerable<string>, FleetWriter> For(string path, CsvStyle csv) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => (stream, headers) => new CsvFleetWriter(stream, headers, csv),
            ".xlsx" => (stream, headers) => new XlsxFleetWriter(stream, headers),
            _ => throw new InputException(
                $"'{path}' does not say which format to write. End its name in .csv or .xlsx."
            ),
        };

    /// <summary>Does what can be done on any thread. The action that it returns is to be called in the order of the rows.</summary>
    /// <param name="lines">The results.</param>
    /// <param name="carried">Each row's cells from the input, if any are carried.</param>
    public abstract Action Prepare(FleetLine[] lines, string[][]? carried);

    public abstract void Finish();

    /// <summary>Carried columns come last, so that the others keep their places. No two headers are the same.</summary>
    public static List<string> Headers(IEnumerable<string> methods, IEnumerable<string> carried)
    {
        List<string> headers =
        [
            "row",
            "name",
            .. methods.SelectMany(method => new[] { method, $"{method}_status" }),
            "median",
            "problem",
        ];
        foreach (string header in carried)
        {
            string free = header;
            while (headers.Contains(free, StringComparer.OrdinalIgnoreCase))
                free = "input_" + free;
            headers.Add(free);
        }

        return headers;
    }
}
