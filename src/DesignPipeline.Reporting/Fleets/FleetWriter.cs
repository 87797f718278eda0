using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Writes one row for each vessel of a fleet, a block at a time.</summary>
internal abstract class FleetWriter
{
    protected static readonly string[] StatusWords =
    [
        .. Enum.GetValues<Status>().Select(status => Wording.Word(status)),
    ];

    /// <summary>Chooses a format by the file's extension, so that a wrong one is refused before any work is done.</summary>
    public static Func<Stream, IEnumerable<string>, FleetWriter> For(string path, CsvStyle csv) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => (stream, methods) => new CsvFleetWriter(stream, methods, csv),
            ".xlsx" => (stream, methods) => new XlsxFleetWriter(stream, methods),
            _ => throw new InputException(
                $"'{path}' does not say which format to write. End its name in .csv or .xlsx."
            ),
        };

    /// <summary>Does what can be done on any thread. The action that it returns is to be called in the order of the rows.</summary>
    public abstract Action Prepare(FleetLine[] lines);

    public abstract void Finish();

    protected static IEnumerable<string> Headers(IEnumerable<string> methods) =>
        ["row", "name", .. methods.SelectMany(method => new[] { method, $"{method}_status" }), "median", "problem"];
}
