namespace DesignPipeline.Engine;

/// <summary>Splits the difference between each result and the reference into parts that add up to it.</summary>
internal sealed class GapSplitter(Comparison comparison, Resolver resolver)
{
    private readonly Dictionary<MethodResult, MakeUp> _makeUps = [];

    /// <summary>Null if there is no difference to take, or nothing in it can be told apart.</summary>
    public IReadOnlyList<GapPart>? Split(MethodResult result)
    {
        if (result.Value is not { } value || comparison.Reference.Value is not { } reference)
            return null;

        MakeUp own = Of(result),
            other = OfReference(reference);
        if (own == other)
            return [];

        Quantity[] groups = Groups.Of(result.Quantity, resolver.Material);
        List<GapPart> parts =
        [
            .. groups
                .Where(group => own.Knows(group) && other.Knows(group))
                .Select(group => OfGroup(group, own, other)),
        ];
        bool hasGroups = parts.Count > 0;
        parts.AddRange(
            own.Defaults.Keys.Union(other.Defaults.Keys)
                .Select(taken => new GapPart(
                    $"default {taken.Id}",
                    own.Defaults.GetValueOrDefault(taken) - other.Defaults.GetValueOrDefault(taken),
                    own.Defaults.ContainsKey(taken) ? "" : "which only the reference takes"
                )
                {
                    Kind = GapKind.Default,
                })
        );

        // The reference's defaults alone explain nothing about this method.
        if (!hasGroups && own.Defaults.Count == 0)
            return null;

        string rest =
            own.IsComplete && other.IsComplete ? "rounding"
            : hasGroups ? "the rest, not itemised alike"
            : "the rest, not split";
        parts.Add(new(rest, value - reference - parts.Sum(part => part.Value)) { Kind = GapKind.Rest });
        return [.. parts.Where(part => Math.Abs(part.Value) > 1e-12 * Math.Abs(value)).OrderBy(part => part.Kind)];
    }

    private static GapPart OfGroup(Quantity group, MakeUp own, MakeUp other)
    {
        bool isOwn = own.Groups.TryGetValue(group, out double mine),
            isOthers = other.Groups.TryGetValue(group, out double theirs);
        string remark =
            !isOthers ? "which the reference leaves out"
            : !isOwn ? "which this method leaves out"
            : own.RestsOn[group] is { Length: > 0 } defaults ? $"with the default {Names.List(defaults)}"
            : "";
        return new(char.ToLowerInvariant(group.Name[0]) + group.Name[1..], mine - theirs, remark)
        {
            Kind = isOwn && isOthers ? GapKind.Group : GapKind.Scope,
        };
    }

    private MakeUp Of(MethodResult result) =>
        _makeUps.TryGetValue(result, out MakeUp? known) ? known : _makeUps[result] = MakeUp.Of(result);

    private MakeUp OfReference(double value)
    {
        if (comparison.Reference.Kind == ReferenceKind.Given)
            return MakeUp.Of(comparison.Quantity, value, resolver);
        if (comparison.Reference.Kind == ReferenceKind.Method)
            return Of(comparison.ReferenceResult!);

        List<MethodResult> valued = [.. comparison.Results.Where(result => result.Value is not null)];
        valued.Sort((a, b) => a.Value!.Value.CompareTo(b.Value!.Value));
        MakeUp upper = Of(valued[valued.Count / 2]);
        return valued.Count % 2 == 1 ? upper : MakeUp.Between(Of(valued[(valued.Count / 2) - 1]), upper);
    }
}
