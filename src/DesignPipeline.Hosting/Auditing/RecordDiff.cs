using System.Reflection;
using System.Text.Json;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Finds what differs between two runs, from their records alone.</summary>
internal sealed class RecordDiff(RunRecord a, RunRecord b, Catalogue catalogue)
{
    // Whatever else a question holds: its reference, calibration, table and so on.
    private static readonly PropertyInfo[] Settings =
    [
        .. typeof(Question)
            .GetProperties()
            .Where(each =>
                each.CanWrite
                && each.Name is not (nameof(Question.Vessel) or nameof(Question.Results) or nameof(Question.Methods))
            ),
    ];

    private readonly HashSet<string> _changedMethods =
    [
        .. a.Methods.Where(then => b.Methods.Any(now => now.Id == then.Id && now != then)).Select(method => method.Id),
    ];

    public IReadOnlyList<Difference> Find()
    {
        Difference[] run = [.. OfTool(), .. OfPlugins(), .. OfPipeline()];
        Difference[] calculations = [.. Paired().SelectMany(pair => OfCalculation(pair.Position, pair.A, pair.B))];
        DifferenceKind[] causes =
        [
            .. run.Concat(calculations).Where(each => !each.IsEffect).Select(each => each.Kind).Distinct().Order(),
        ];
        IEnumerable<Difference> gates = Among(DifferenceKind.Gate, "", Gates(a), Gates(b))
            .Select(gate => gate with { Causes = causes });
        return [.. run.Concat(calculations).Concat(gates).Distinct().OrderBy(each => each.Kind)];
    }

    private static IEnumerable<(string, object?)> Gates(RunRecord record) =>
        record.Gates.Select(gate => (gate.Gate, (object?)(gate.Passed ? "met" : "not met")));

    /// <summary>Pairs values by their names, and those of one name in order.</summary>
    private static IEnumerable<Difference> Among(
        DifferenceKind kind,
        string place,
        IEnumerable<(string Name, object? Value)> first,
        IEnumerable<(string Name, object? Value)> second
    )
    {
        ILookup<string, object?> x = first.ToLookup(each => each.Name, each => each.Value),
            y = second.ToLookup(each => each.Name, each => each.Value);
        return from name in x.Select(each => each.Key).Union(y.Select(each => each.Key))
               from i in Enumerable.Range(0, Math.Max(x[name].Count(), y[name].Count()))
               let before = x[name].ElementAtOrDefault(i)
               let after = y[name].ElementAtOrDefault(i)
               where Difference.HasMoved(before, after)
               select new Difference(kind, place, i == 0 ? name : $"{name} ({i + 1})", before, after);
    }

    private static IEnumerable<(string, object?)> SettingsOf(Question question) =>
        Settings.Select(setting =>
            (
                setting.Name.ToLowerInvariant(),
                setting.GetValue(question) is { } value and not string
                && JsonSerializer.SerializeToUtf8Bytes(value, StoredFormat.Options) is var bytes
                    ? VesselDiff.Digest(bytes)
                    : setting.GetValue(question)
            )
        );

    private IEnumerable<Difference> OfTool() =>
        Among(DifferenceKind.Tool, "", [("version", a.Version)], [("version", b.Version)]);

    // A method that only one of them used is no change of a plugin: it shows among the results.
    private IEnumerable<Difference> OfPlugins() =>
        from then in a.Methods
        join now in b.Methods on then.Id equals now.Id
        from difference in Among(DifferenceKind.Plugin, "", Marks(then, now), Marks(now, now))
        select difference;

    private static (string, object?)[] Marks(StoredMethod method, StoredMethod named) =>
        [
            (named.Id, $"version {method.Version}"),
            (named.Plugin, method.PluginSha256 is { } hash ? VesselDiff.Short(hash) : null),
            ($"name of {named.Plugin}", method.Plugin),
            ($"package of {named.Plugin}", method.Package),
        ];

    private IEnumerable<Difference> OfPipeline()
    {
        // The script itself may have been renamed.
        static IEnumerable<(string, object?)> Parts(RunRecord record) =>
            [
                ("command", record.Command),
                .. record.Scripts.Select((script, i) =>
                    (i == 0 ? "script" : script.File, (object?)VesselDiff.Short(script.Sha256))
                ),
                .. record
                    .Parameters.Select(each => each.Split('=', 2, StringSplitOptions.TrimEntries))
                    .Select(each => ($"--param {each[0]}", (object?)each[^1])),
            ];
        return Among(DifferenceKind.Pipeline, "", Parts(a), Parts(b));
    }

    /// <summary>The same question of the same vessel first, and then of what is left, the same question of any.</summary>
    private IEnumerable<(int Position, Question? A, Question? B)> Paired()
    {
        static string Asked(Question question) =>
            $"{question.Kind} {string.Join(' ', question.Quantities.Count > 0 ? question.Quantities : question.Methods)}";

        int?[] partners = new int?[a.Calculations.Count];
        var free = new SortedSet<int>(Enumerable.Range(0, b.Calculations.Count));
        foreach (Func<Question, string> key in (Func<Question, string>[])[each => $"{Asked(each)}\n{each.Vessel.Name}", Asked])
        {
            var waiting = free.GroupBy(j => key(b.Calculations[j])).ToDictionary(same => same.Key, same => new Queue<int>(same));
            for (int i = 0; i < partners.Length; i++)
            {
                if (partners[i] is null && waiting.GetValueOrDefault(key(a.Calculations[i])) is { Count: > 0 } queue)
                    free.Remove((partners[i] = queue.Dequeue()).Value);
            }
        }

        return
        [
            .. partners.Select((j, i) => (i, (Question?)a.Calculations[i], j is null ? null : b.Calculations[j.Value])),
            .. free.Select(j => (j, (Question?)null, (Question?)b.Calculations[j])),
        ];
    }

    private IEnumerable<Difference> OfCalculation(int position, Question? first, Question? second)
    {
        string place = $"{position + 1}: {Replayer.Describe(first ?? second!)}";
        if (first is null || second is null)
            return [new(DifferenceKind.Calculation, "", place, first is null ? null : "made", second is null ? null : "made")];

        Difference[] inputs =
        [
            .. VesselDiff.Of(first.Vessel, second.Vessel),
            .. Among(DifferenceKind.Input, place, SettingsOf(first), SettingsOf(second)),
        ];
        Difference[] methods = [.. Among(DifferenceKind.Calculation, place, Members(first), Members(second))];
        DifferenceKind[] causes =
        [
            .. a.Version == b.Version ? [] : (DifferenceKind[])[DifferenceKind.Tool],
            .. RestsOnChangedMethod(first) ? [DifferenceKind.Plugin] : (DifferenceKind[])[],
            .. inputs.Where(each => each.Name != "name").Concat(methods).Select(each => each.Kind).Distinct(),
        ];
        return inputs
            .Concat(methods)
            .Concat(
                Among(DifferenceKind.Result, place, Values(first), Values(second))
                    .Select(each => each with { Kind = KindOf(each), Causes = causes })
            );
    }

    private static IEnumerable<(string, object?)> Members(Question question) =>
        question.Methods.Select(id => (id, (object?)"used"));

    private static IEnumerable<(string, object?)> Values(Question question) =>
        question.Results.Select(each => (each.Key, (object?)each.Value));

    private static DifferenceKind KindOf(Difference result) =>
        (result.A ?? result.B) is not string ? DifferenceKind.Result
        : result.Name.Contains("verdict", StringComparison.Ordinal) ? DifferenceKind.Verdict
        : result.Name.Contains(" status", StringComparison.Ordinal) ? DifferenceKind.Status
        : DifferenceKind.Result;

    // A record does not say which calculation a derivation served, so one that changed may bear on any.
    private bool RestsOnChangedMethod(Question question) =>
        _changedMethods.Overlaps(question.Methods.Concat(Journal.EstimatesOf(question.Vessel)))
        || catalogue.Derivations.Any(method => _changedMethods.Contains(method.Id));
}
