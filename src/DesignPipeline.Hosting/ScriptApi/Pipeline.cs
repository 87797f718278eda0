using System.Runtime.CompilerServices;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>What a pipeline script can call without qualification. Every <c>vessel</c> is <see cref="Vessel"/> unless named.</summary>
public sealed partial class Pipeline
{
    private readonly Workbench _workbench;
    private readonly VesselFile _files;
    private readonly PipelineRequest _request;
    private readonly PipelineParameters _parameters;
    private Vessel? _vessel;

    internal Pipeline(Workbench workbench, VesselFile files, PipelineRequest request, PipelineParameters parameters)
    {
        _workbench = workbench;
        _files = files;
        _request = request;
        _parameters = parameters;
    }

    /// <summary>The vessel from the command line, with <c>--set</c> and <c>--using</c> applied.</summary>
    public Vessel Vessel =>
        _vessel ??= Adjusted(
            _request.Vessel
                ?? (_request.Adjust is null ? null : new Vessel())
                ?? throw new InputException(
                    "this pipeline needs a vessel. Name its file after the pipeline's, or give values with --set ID=VALUE."
                )
        );

    /// <summary>What the run prints.</summary>
    public PipelineReport Report { get; } = new();

    /// <summary>Whether the command line's vessel or values have been put to use.</summary>
    internal bool UsedVessel { get; private set; }

    /// <summary>Null until the script has asked for <see cref="Vessel"/> or named a default.</summary>
    internal Vessel? VesselInUse => _vessel;

    /// <summary>Names the file that <see cref="Vessel"/> comes from when the command line names none.</summary>
    /// <param name="path">Relative to the script that makes the call.</param>
    /// <param name="script">Filled in by the compiler.</param>
    public void DefaultVessel(string path, [CallerFilePath] string script = "") =>
        _vessel = Adjusted(_request.Vessel ?? LoadVessel(path, script));

    /// <summary>Gives the <see cref="Vessel"/> for when the command line names none.</summary>
    public void DefaultVessel(Vessel vessel) => _vessel = Adjusted(_request.Vessel ?? vessel);

    /// <summary>Reads a vessel file, as it is.</summary>
    /// <param name="path">Relative to the script that makes the call.</param>
    /// <param name="script">Filled in by the compiler.</param>
    public Vessel LoadVessel(string path, [CallerFilePath] string script = "") =>
        _files.Read(UserFile.Beside(script, path));

    /// <summary>The quantity with that id or alias, for one chosen at run time.</summary>
    public Quantity QuantityOf(string id) => _workbench.Catalogue.Vocabulary.GetQuantity(id);

    /// <summary>One quantity by several methods.</summary>
    /// <param name="quantity">What to compare.</param>
    /// <param name="vessel">The vessel.</param>
    /// <param name="reference">"given", "median" or a method's id. Unless named: the given value, or else the median.</param>
    /// <param name="methods">The ids of the methods; all that give the quantity unless named.</param>
    /// <param name="calibration">Adds calibrated values beside the published ones.</param>
    public Comparison Compare(
        Quantity quantity,
        Vessel? vessel = null,
        string? reference = null,
        IEnumerable<string>? methods = null,
        Calibration? calibration = null
    ) => _workbench.Compare(vessel ?? Vessel, quantity, reference, methods, calibration);

    /// <summary>The same comparison on each of several vessels.</summary>
    public ComparisonSeries Compare(
        Quantity quantity,
        IEnumerable<Vessel> vessels,
        string? reference = null,
        IEnumerable<string>? methods = null
    ) => _workbench.Compare(vessels, quantity, reference, methods);

    /// <summary>One method, with its working.</summary>
    public Calculation Calc(string method, Vessel? vessel = null) => _workbench.Calculate(method, vessel ?? Vessel);

    /// <summary>
    /// One rule set. To let it decide the exit code, pass <see cref="Assessment.Verdict"/> to
    /// <see cref="Require(Verdict, string)"/>.
    /// </summary>
    public Assessment Check(string rules, Vessel? vessel = null) =>
        RuleSelection.Of(rules, _workbench.Catalogue) is { IsSingle: true, Entries: [var only] }
            ? _workbench.Check(only.Id, vessel ?? Vessel)
            : throw new InputException($"Check takes one rule set. Use {nameof(CheckAll)}(\"{Names.Shorten(rules)}\").");

    /// <summary>Varies a quantity in equal steps, in its own unit.</summary>
    public Sweep Sweep(Quantity quantity, double from, double to, double step, Vessel? vessel = null) =>
        Sweep(quantity, Engine.Sweep.Steps(from, to, step), vessel);

    /// <summary>Varies a quantity through a list of values, in its own unit.</summary>
    public Sweep Sweep(Quantity quantity, IEnumerable<double> values, Vessel? vessel = null) =>
        new(_workbench, vessel ?? Vessel, quantity, values);

    /// <summary>The number given with <c>--param name=value</c>, or null.</summary>
    public double? Param(string name) => Number(name, null);

    /// <summary>The number given with <c>--param name=value</c>, or the fallback.</summary>
    public double Param(string name, double fallback) => Number(name, fallback)!.Value;

    /// <summary>The text given with <c>--param name=value</c>, or the fallback.</summary>
    public string Param(string name, string fallback) => Offered(name, _parameters.Read(name) ?? fallback);

    /// <summary>The yes or no given with <c>--param name=value</c>, or the fallback.</summary>
    public bool Param(string name, bool fallback) =>
        Flag(name, fallback) is var given && _request.Tried is { } tried ? tried.Flag(name, given) : given;

    private bool Flag(string name, bool fallback) =>
        _parameters.Read(name) is not { } text
            ? fallback
            : Names.Fold(text) switch
            {
                "true" or "yes" or "1" => true,
                "false" or "no" or "0" => false,
                _ => throw new InputException(
                    $"{name} must be true or false, but is '{Names.Shorten(text)}'.",
                    PipelineParameters.Place
                ),
            };

    /// <summary>
    /// The full path of a file: the one given with <c>--param name=path</c>, which starts from the current folder, or
    /// else the fallback, which starts from the script.
    /// </summary>
    public string PathParam(string name, string fallback, [CallerFilePath] string script = "")
    {
        string path = Path.GetFullPath(
            _parameters.Read(name) is { Length: > 0 } given ? given : UserFile.Beside(script, fallback)
        );
        RunFiles.Current?.NoteParameter(Names.Fold(name), path);
        return path;
    }

    /// <summary>A gate. The script carries on either way, and the run exits with 1 if any gate is not met.</summary>
    /// <param name="condition">Whether it is met.</param>
    /// <param name="expectation">What should be true, such as "the steel-weight methods agree".</param>
    public void Require(bool condition, string expectation) =>
        Require(condition ? Verdict.Pass : Verdict.Fail, expectation);

    /// <summary>
    /// A gate that only a pass meets. It shows the verdict, so that unassessed rules do not read as failed.
    /// </summary>
    /// <param name="verdict">That of a check.</param>
    /// <param name="expectation">What should be true, such as "the vessel is stable".</param>
    public void Require(Verdict verdict, string expectation)
    {
        Report.AddGate(expectation, verdict);
        _workbench.Observer.Observe(new StoredGate(expectation ?? "", verdict == Verdict.Pass));
    }

    private double? Number(string name, double? fallback)
    {
        double? given = _parameters.Read(name) is { } text
            ? ValueText.Parse(new Quantity(name, name, name, "", Domain.Any), text, PipelineParameters.Place).Number
            : fallback;
        return _request.Tried is { } tried ? tried.Number(name, given) : given;
    }

    private string Offered(string name, string text)
    {
        _request.Tried?.Text(name, text);
        return text;
    }

    private Vessel Adjusted(Vessel vessel)
    {
        UsedVessel = true;
        return _request.Adjust?.Invoke(vessel) ?? vessel;
    }
}
