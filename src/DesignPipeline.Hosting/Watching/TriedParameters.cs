using System.Globalization;
using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>
/// Notes each parameter that a script asks for, and answers with the value that the page tries. Thread-safe.
/// </summary>
internal sealed class TriedParameters(IReadOnlyDictionary<string, Change> changes)
{
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, PageField> _asked = [];

    public PageField[] Fields
    {
        get
        {
            lock (_lock)
                return [.. _asked.Values];
        }
    }

    public double? Number(string name, double? given)
    {
        PageField field = Field(name, given is { } value && double.IsFinite(value) ? value : null);
        double[] slider = field.Saved is { } saved
            ? PageField.SliderAround(saved, double.MinValue, double.MaxValue, isCount: true)
            : [];
        return Offer(field with { Slider = slider }) ?? given;
    }

    public bool Flag(string name, bool given) =>
        Offer(Field(name, given ? 1 : 0) with { Kind = FieldKind.Flag }) is { } tried ? tried != 0 : given;

    public void Text(string name, string text) =>
        Offer(Field(name, null) with { Kind = FieldKind.Text, Remark = text });

    /// <summary>The --param that would give this run from the command line.</summary>
    public string[] Assignments(IEnumerable<string> typed) =>
        [
            .. Fields
                .Where(field => field.TriedIn(changes) is not null)
                .Select(field => string.Create(CultureInfo.InvariantCulture, $"{field.Label}={field.TriedIn(changes)}"))
                .UnionBy(typed, assignment => Names.Fold(assignment.Split('=')[0].Trim())),
        ];

    private static PageField Field(string name, double? given) =>
        new($"--param {Names.Fold(name)}", ["Pipeline"], name, "", given);

    private double? Offer(PageField field)
    {
        lock (_lock)
            return (_asked.TryAdd(field.Id, field) ? field : _asked[field.Id]).TriedIn(changes);
    }
}
