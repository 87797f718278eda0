using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Hosting;

/// <summary>What 'watch' was asked to follow.</summary>
/// <param name="Script">The pipeline; null for the usual view.</param>
/// <param name="Vessel">The vessel's file.</param>
/// <param name="Parameters">Each --param.</param>
/// <param name="PluginFolders">The bundled one first.</param>
internal sealed record WatchRequest(
    string? Script,
    string Vessel,
    IReadOnlyList<string> Parameters,
    IReadOnlyList<string> PluginFolders
);

/// <summary>One run for the live page: the files as they are now, with the values that the page tries.</summary>
internal sealed class WatchedRun
{
    private readonly WatchRequest _request;
    private readonly IServiceProvider _services;
    private readonly TriedParameters _tried;
    private readonly List<Vessel> _variants = [];

    /// <summary>Makes the run. With <paramref name="isAudited"/>, it can give a record and name its files.</summary>
    public WatchedRun(
        WatchRequest request,
        WatchedPlugins plugins,
        IReadOnlyDictionary<string, Change> changes,
        Action<string>? onRead = null,
        bool isAudited = false
    )
    {
        (_request, Changes, _tried) = (request, changes, new(changes));
        _services = DesignHost.ForAnotherRun(plugins.Services, Log);
        Workbench = _services.GetRequiredService<Workbench>();
        Workbench.Observer.Journal = isAudited ? new() : null;

        using IDisposable tracking = RunFiles.Track(Log);
        RunFiles files = RunFiles.Current!;
        (files.OnRead, files.WritesNothing, files.KeepsHashes) = (onRead, true, isAudited);
        try
        {
            Document = Run();
            Workbench.Observer.Finish();
        }
        catch (InputException error)
        {
            Log.Add(Severity.BadInput, error.Message);
        }

        foreach (Message message in plugins.Log.Messages)
            Log.Add(message.Severity, message.Text);
        Workbench.Observer.Journal?.Parameters = _tried.Assignments(request.Parameters);
        Sources = isAudited ? Provenance.Sources(Arguments, Workbench.Catalogue) : null;
    }

    public RunLog Log { get; } = new();

    public Workbench Workbench { get; }

    public IReadOnlyDictionary<string, Change> Changes { get; }

    /// <summary>Null if it has nothing to show.</summary>
    public Document? Document { get; }

    public Chapter? Sources { get; }

    /// <summary>
    /// Whether it came to its end with no mistake. A gate that is not met is a result like any other.
    /// </summary>
    public bool IsGood => Document is not null && Log.Worst <= Severity.NotPassed;

    public bool HasLeftWork => _services.GetRequiredService<ScriptRunner>().HasLeftWork;

    /// <summary>The text of the vessel's file, with the changes.</summary>
    public string VesselText { get; private set; } = "";

    /// <summary>Null if the vessel's file is too broken to tell.</summary>
    public PageField[]? VesselFields { get; private set; }

    public PageField[] Parameters => _tried.Fields;

    /// <summary>
    /// The vessel as the pipeline asked about it, with its own choices of methods, and last as it is given.
    /// </summary>
    public IReadOnlyList<Vessel> Variants => _variants;

    /// <summary>
    /// Each change that took effect, in words. Empty if this is a run of the files as they are saved.
    /// </summary>
    public string ChangesInWords =>
        string.Join(
            "; ",
            from each in Parameters.Concat(VesselFields ?? [])
            let tried = each.TriedIn(Changes)
            where tried is not null
            select $"{each.Name} {InWords(each, each.Saved)} → {InWords(each, tried)}"
        );

    private IEnumerable<string> Arguments =>
        [
            "watch",
            .. new[] { _request.Script, _request.Vessel }.OfType<string>().Select(UserFile.Display),
            .. _tried.Assignments(_request.Parameters).SelectMany(each => (string[])["--param", each]),
            .. _request.PluginFolders.Skip(1).SelectMany(each => (string[])["--plugins", each]),
        ];

    private static string InWords(PageField field, double? value) =>
        value is not { } number ? "none"
        : field.Kind == FieldKind.Flag ? (number == 0 ? "no" : "yes")
        : Digits.WithUnit(Digits.Input(number), field.Unit);

    private Document? Run()
    {
        string file = UserFile.Display(_request.Vessel);
        byte[] bytes = UserFile.ReadAll(_request.Vessel, YamlReader.MostMegabytes);
        var text = new VesselText(TextDecoder.Decode(bytes, file, Log), file, Workbench.Catalogue.Vocabulary);
        VesselFields = [.. text.Numbers.Select(PageField.Of)];
        VesselText = text.With(
            from each in text.Numbers.Zip(VesselFields)
            let tried = each.Second.TriedIn(Changes)
            where tried is not null
            select (each.First, tried.Value)
        );

        Vessel vessel = _services.GetRequiredService<VesselFile>().ReadAs(_request.Vessel, VesselText);
        _variants.Add(vessel);
        Workbench.OnVessel = asked =>
        {
            lock (_variants)
            {
                if (asked.Given == vessel.Given
                    && !_variants.Exists(each => each.Estimates.SequenceEqual(asked.Estimates)))
                {
                    _variants.Insert(_variants.Count - 1, asked);
                }
            }
        };
        return _request.Script is null
            ? UsualView.Of(vessel, Workbench)
            : _services
                .GetRequiredService<ScriptRunner>()
                .Run(new(_request.Script, vessel, null, _request.Parameters) { Tried = _tried });
    }
}
