using System.Runtime.CompilerServices;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

// Every path is relative to the script that makes the call; the compiler fills in 'script'.
public sealed partial class Pipeline
{
    /// <summary>Names a table of vessels. The command line's <c>--set</c> and <c>--using</c> apply to its rows.</summary>
    public FleetTable LoadTable(string path, [CallerFilePath] string script = "")
    {
        // It is opened only when it is put to use, which may be after an output has taken its name.
        string file = UserFile.Beside(script, path);
        RunFiles.Current?.NoteRead(file);
        return new(new FleetOptions(file) { Common = Adjusted(new Vessel()) }, _workbench.Log);
    }

    /// <summary>One quantity by several methods for every vessel in a table, written to a .csv or .xlsx <c>output</c> if named.</summary>
    public FleetSummary Fleet(
        Quantity quantity,
        FleetTable table,
        IEnumerable<string>? methods = null,
        string? output = null,
        [CallerFilePath] string script = ""
    ) =>
        new FleetRunner(_workbench, _request.Csv).Run(
            table.Options,
            Request(quantity, methods),
            output is null ? null : OutputPath(script, output)
        );

    /// <summary>Scores the methods against a table's actual values of the quantity, and fits factors and formulas to them.</summary>
    public Calibration Calibrate(Quantity quantity, FleetTable table, IEnumerable<string>? methods = null) =>
        new FleetRunner(_workbench).Calibrate(table.Options, Request(quantity, methods));

    /// <summary>
    /// Calibrates one method, and fits parameters on its card to the table. See <see cref="Calibration.Coefficients"/>.
    /// </summary>
    /// <param name="quantity">What the table gives actual values of.</param>
    /// <param name="table">The built vessels.</param>
    /// <param name="method">The method's id.</param>
    /// <param name="coefficients">Which parameters; unless named, all that have a constant default.</param>
    public Calibration FitCoefficients(
        Quantity quantity,
        FleetTable table,
        string method,
        params IEnumerable<Quantity> coefficients
    ) =>
        new FleetRunner(_workbench).Calibrate(
            table.Options,
            Request(quantity, [method]),
            [method, .. coefficients.Select(each => each.Id)]
        );

    /// <summary>Reads a saved calibration.</summary>
    public Calibration LoadCalibration(string path, [CallerFilePath] string script = "") =>
        CalibrationFile.Read(UserFile.Beside(script, path), _workbench.Catalogue.Vocabulary, _workbench.Log);

    /// <summary>Saves a calibration, as <c>calibrate --save</c> does.</summary>
    public static void SaveCalibration(Calibration calibration, string path, [CallerFilePath] string script = "") =>
        CalibrationFile.Save(calibration, OutputPath(script, path));

    private static string OutputPath(string script, string path)
    {
        RunFiles.Current?.NoteMeantAsOutput(path);
        return UserFile.Beside(script, path);
    }

    private ComparisonRequest Request(Quantity quantity, IEnumerable<string>? methods) =>
        new(_workbench.Catalogue, quantity, null, methods);
}
