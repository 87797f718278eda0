using System.Runtime.Loader;
using System.Text;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>What the page needs after a run.</summary>
/// <param name="Problems">The mistakes, each with its file and line.</param>
/// <param name="Fields">Null if they are not known.</param>
/// <param name="Result">Null if there is nothing to show.</param>
/// <param name="IsWorn">Whether this process holds so much that cannot be freed that another should take over.</param>
internal sealed record RunReply(IReadOnlyList<string> Problems, PageField[]? Fields, PageResult? Result, bool IsWorn);

internal sealed record PageResult(string Title, string Html, string Moved, bool HasHull);

internal sealed record Download(string Name, string Text);

/// <summary>
/// Makes the runs behind a live page, one at a time, and answers questions about the one that the page shows. A
/// question may be asked while the next run is being made.
/// </summary>
internal sealed class WatchSession(WatchRequest request, Func<WatchedPlugins> load, Action<string>? onRead = null)
{
    // Each edit of a script adds one, and each edit of a method about ten. None can be unloaded.
    private const int MostLoadContexts = 60;

    private static readonly Dictionary<string, Change> NoChanges = [];

    private WatchedPlugins? _plugins;
    private PageReport? _saved;
    private PageReport? _beforeSave;
    private IReadOnlyList<ScriptParameter>? _outline;
    private PageField[] _parameters = [];
    private bool _hasTriedSaved;
    private volatile Shown? _shown;

    private Shown Current => _shown ?? throw new InputException("This needs a result. Mend the mistake first.");

    /// <summary>Drops what was worked out from the files, one of which has been saved.</summary>
    public void Forget(bool plugins)
    {
        (_beforeSave, _saved, _hasTriedSaved, _outline) = (_saved ?? _beforeSave, null, false, null);
        if (plugins)
            _plugins = null;
    }

    public RunReply Run(IReadOnlyDictionary<string, Change> changes)
    {
        WatchedPlugins plugins = _plugins ??= load();
        var run = new WatchedRun(request, plugins, changes, onRead);
        PageReport? page = run.Document is null ? null : new(run);
        bool isChanged = run.ChangesInWords.Length > 0;
        if (!isChanged || (!_hasTriedSaved && run.IsGood))
        {
            WatchedRun saved = isChanged ? new(request, plugins, NoChanges, onRead) : run;
            (_saved, _hasTriedSaved) = (!saved.IsGood ? null : isChanged ? new(saved) : page, true);
        }

        if (isChanged)
            _beforeSave = null;

        PageResult? result = null;
        if (page is not null)
        {
            // A pipeline that finds the size shows other vessels than this one, whose hull would mislead.
            bool isSizedByScript =
                request.Script is not null
                    && !run.Variants.Any(each => each.Has(Quantities.Hull) || each.Has(Quantities.Breadth));
            Resolver? hull = isSizedByScript ? null : HullScene.Choose(run.Variants, run.Workbench.Catalogue);
            PageReport? then = isChanged ? _saved : _beforeSave;
            string[] titles = [page.Report.Title, .. run.Variants.Take(1).Select(vessel => vessel.Name)];
            string title = string.Join(": ", titles.Where(each => each.Length > 0).Distinct());
            result = new(title, page.Results(then), page.Moved(then), hull is not null);
            if (run.IsGood)
                _shown = new(page, plugins, hull);
        }

        return new(
            [.. run.Log.Messages.Where(each => each.Severity > Severity.NotPassed).Select(each => each.Text)],
            FieldsOf(run),
            result,
            run.HasLeftWork || AssemblyLoadContext.All.Count() > MostLoadContexts
        );
    }

    public string Working(string figure) => Current.Page.Working(figure);

    public string Annexes() => Current.Page.Annexes();

    public HullScene Hull(int condition) =>
        HullScene.Of(Current.Hull ?? throw new InputException("The vessel has no hull."), condition);

    public Download Vessel() => new(Named($"-changed{Path.GetExtension(request.Vessel)}"), Current.Page.Run.VesselText);

    public Download Report()
    {
        WatchedRun run = Audited();
        if (run.ChangesInWords.Length > 0)
            run.Log.Add(Severity.Notice, $"this is not the saved design. Changed: {run.ChangesInWords}.");
        Report report = Reporting.Report.Of(run.Document!, Provenance.Line("watch", DateTime.UtcNow), run.Log);
        return new(Named("-report.html"), new HtmlReport(report.With(run.Sources!)).Page());
    }

    public Download Record()
    {
        Workbench bench = Audited().Workbench;
        using var bytes = new MemoryStream();
        string command = request.Script is null ? "watch" : "run";
        RecordFile.Write(Recorder.Record(command, bench.Observer.Journal!, bench.Catalogue), bytes);
        return new(Named("-record.json"), Encoding.UTF8.GetString(bytes.ToArray()));
    }

    // A run that broke off may not have come to all of its parameters, whose tried values must not be lost for that.
    private PageField[]? FieldsOf(WatchedRun run)
    {
        if (run.IsGood)
            _parameters = [.. run.Parameters.Select(WithRemark)];
        return run.VesselFields is null
            ? null
            : [.. _parameters.UnionBy(run.Parameters, each => each.Id), .. run.VesselFields];
    }

    private string Named(string ending) => Path.GetFileNameWithoutExtension(request.Vessel) + ending;

    // To keep a journal and hashes would slow every change, so the run is made again for them.
    private WatchedRun Audited()
    {
        Shown shown = Current;
        var run = new WatchedRun(request, shown.Plugins, shown.Page.Run.Changes, isAudited: true);
        return run.IsGood ? run : throw new InputException("The files have a mistake now. Mend it first.");
    }

    // A parameter has no unit of its own, but the comment on its line usually names it.
    private PageField WithRemark(PageField field)
    {
        if (field.Kind == FieldKind.Text)
            return field;

        _outline ??= ScriptOutline.Read(request.Script!).Parameters;
        return field with { Remark = _outline.FirstOrDefault(each => each.Name == field.Label)?.Comment ?? "" };
    }

    private sealed record Shown(PageReport Page, WatchedPlugins Plugins, Resolver? Hull);
}
