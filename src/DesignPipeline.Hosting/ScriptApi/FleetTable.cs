using System.Runtime.CompilerServices;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>A table of vessels and how to read it. Immutable; the file is read when it is put to use.</summary>
public sealed class FleetTable
{
    private readonly RunLog _log;

    internal FleetTable(FleetOptions options, RunLog log) => (Options, _log) = (options, log);

    internal FleetOptions Options { get; }

    /// <summary>This table, on the sheet with that name or number.</summary>
    public FleetTable Sheet(string sheet) => new(Options with { Sheet = sheet }, _log);

    /// <summary>This table, with a field read from the column with that header, as <c>--column</c> does.</summary>
    public FleetTable Column(Field field, string header) =>
        new(Options with { Columns = [.. Options.Columns, $"{field.Id}={header}"] }, _log);

    /// <summary>This table, read with a file of your own words, as <c>--words</c> does. The file is read now.</summary>
    public FleetTable Words(string path, [CallerFilePath] string script = "") =>
        new(Options with { Words = [.. Options.Words, WordFile.Load(UserFile.Beside(script, path), _log)] }, _log);

    /// <summary>
    /// This table, with the columns that have these headers copied into a fleet's output, as <c>--carry</c> does.
    /// </summary>
    public FleetTable Carry(params IEnumerable<string> headers) =>
        new(Options with { Carried = [.. Options.Carried, .. headers] }, _log);

    /// <summary>This table, read in a code page such as windows-1254.</summary>
    public FleetTable Encoding(string name) => new(Options with { Encoding = name }, _log);

    /// <summary>This table, with 1,025 taken as a decimal whatever its other numbers show.</summary>
    public FleetTable DecimalComma() => new(Options with { DecimalMark = DecimalMarks.Comma }, _log);

    /// <summary>This table, with methods allowed to fill each row's gaps.</summary>
    public FleetTable Using(params IEnumerable<string> methods) =>
        new(Options with { Common = Options.Common.Using(methods) }, _log);

    /// <summary>This table, with a vessel's values, pattern and estimates serving where a row has none.</summary>
    public FleetTable FilledFrom(Vessel common) =>
        new(Options with { Common = common.Using(Options.Common.Estimates) }, _log);
}
