using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>Holds a vessel's given values against each other.</summary>
internal static class Consistency
{
    private const double Allowance = 0.03;

    // These get a notice and are no physical limit, since a study that changes one length is bound to cross the others.
    private static readonly Quantity[] ShorterLengths =
    [
        Quantities.LengthWaterline,
        Quantities.LengthPerpendiculars,
        Quantities.LengthRegistered,
    ];

    /// <summary>What makes the vessel or its pattern impossible, if anything does.</summary>
    public static (string Problem, string? Place)? Breach(Vessel vessel) =>
        FirstBroken(vessel) is var (quantity, limit) ? Describe(vessel, quantity, limit)
        : vessel.Pattern is { } pattern && Breach(pattern) is var (problem, where) ? ("the pattern's " + problem, where)
        : null;

    /// <summary>The first of the vessel's own given values that is above one of its limits.</summary>
    public static (Quantity Quantity, PhysicalLimit Limit)? FirstBroken(Vessel vessel)
    {
        GivenValues? known = null;
        for (int i = 0; i < vessel.Given.Count; i++)
        {
            if (vessel.Given[i].Field is not Quantity quantity)
                continue;

            for (int each = 0; each < quantity.Limits.Count; each++)
            {
                PhysicalLimit limit = quantity.Limits[each];
                if (limit.Most(known ??= new(vessel)) is { } most && PhysicalLimit.IsAbove(vessel[quantity], most))
                    return (quantity, limit);
            }
        }

        return null;
    }

    /// <summary>The given values, of the vessel and of its pattern, that contradict each other by more than 3 %.</summary>
    public static IEnumerable<string> Notices(Resolver resolver, string whose = "") =>
        ShorterLengths
            .Select(length => Excess(length, resolver.Vessel, whose))
            .OfType<string>()
            .Concat(Disagreements(resolver, whose))
            .Concat(
                resolver.Vessel.Pattern is { } pattern
                    ? Notices(new Resolver(resolver.Catalogue, pattern), "the pattern's ")
                    : []
            );

    /// <summary>
    /// Finds the first contradiction in any vessel that gives the same fields as this one, looking only at the relations
    /// that have all their terms given.
    /// </summary>
    public static Func<Resolver, string?> FirstNoticeForVesselsLike(Vessel vessel, Catalogue catalogue)
    {
        bool canDisagree = CanDisagree(vessel, catalogue);
        return resolver =>
            FirstExcess(resolver.Vessel) ?? (canDisagree ? Disagreements(resolver, "").FirstOrDefault() : null);
    }

    /// <summary>Whether vessels that give these fields give every term of some relation.</summary>
    public static bool CanDisagree(Vessel vessel, Catalogue catalogue) => Checkable(vessel, catalogue).Any();

    /// <summary>Whether a length of another kind is well above the overall one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasExcess(GivenNumbers row)
    {
        foreach (Quantity length in ShorterLengths)
        {
            if (IsExcess(row.OrNaN(length), row.OrNaN(Quantities.LengthOverall)))
                return true;
        }

        return false;
    }

    private static bool IsExcess(double length, double overall) => length > overall * (1 + Allowance);

    private static string? FirstExcess(Vessel vessel)
    {
        foreach (Quantity length in ShorterLengths)
        {
            if (Excess(length, vessel, "") is { } notice)
                return notice;
        }

        return null;
    }

    private static (string Problem, string? Place) Describe(Vessel vessel, Quantity quantity, PhysicalLimit limit)
    {
        Datum given = vessel.Find(quantity)!.Value;
        string? breach = limit.Breach(quantity, given.Number, new GivenValues(vessel));
        string? place = limit.Upper is { } upper ? vessel.Find(upper)?.Place : null;
        string other = place is null || place == given.Place ? "" : $", given at {place}";
        string suspects = limit.Upper is null ? "it, what bounds it," : "both values";
        return ($"{breach}{other}. Check {suspects} and their units.", given.Place);
    }

    /// <summary>The derivations that may give, from given values alone, a value that is itself given.</summary>
    private static IEnumerable<MethodEntry> Checkable(Vessel vessel, Catalogue catalogue)
    {
        HashSet<string> given = [.. vessel.Given.Fields.Select(field => field.Id)];
        return catalogue.Derivations.Where(method =>
            Array.Exists(method.Outline.Outputs, output => given.Contains(output.Id) && output.MayFollowFrom(given))
        );
    }

    private static string? Excess(Quantity length, Vessel vessel, string whose) =>
        vessel.Find(length) is { } given
        && vessel.Find(Quantities.LengthOverall) is { } overall
        && IsExcess(given.Number, overall.Number)
            ? DescribeExcess(length, vessel, whose)
            : null;

    private static string DescribeExcess(Quantity length, Vessel vessel, string whose) =>
        At(
            vessel.Find(length)!.Value,
            $"{whose}{length.Id} ({Digits.Input(vessel[length])} m) is above length_overall "
                + $"({Digits.Input(vessel[Quantities.LengthOverall])} m). Both are used as given."
        );

    private static IEnumerable<string> Disagreements(Resolver resolver, string whose)
    {
        // A relation is listed once for each quantity that it can be solved for, and needs only one notice.
        var relations = new HashSet<string>();
        foreach (MethodEntry method in Checkable(resolver.Vessel, resolver.Catalogue))
        {
            Sheet sheet = MethodRunner.Run(method, resolver, Resolver.FirstStage);
            foreach ((int output, Field field) in method.Plan.Outputs.Index())
            {
                // A position is as far from its origin as one likes, so a percentage of it means nothing.
                if (
                    field is not Quantity { Domain: not Domain.Any } quantity
                    || resolver.Vessel.Find(field) is not { } given
                )
                {
                    continue;
                }

                if (!sheet.Outputs[output].Outcome.HasValue || !method.Gives(field))
                    continue;

                string[] sources = [.. sheet.Inputs.Used(method.Plan.Demands[output]).Select(input => input.Field.Id)];
                double derived = sheet.Outputs[output].Datum.Number;
                double gap = given.Number - derived;
                string[] ids = [.. sources, field.Id];
                Array.Sort(ids, StringComparer.Ordinal);
                if (!relations.Add(string.Join(' ', ids)))
                    continue;
                if (Math.Abs(gap) <= Allowance * Math.Abs(derived))
                    continue;

                string amount = derived == 0 ? "" : $"{Digits.Fixed(100 * Math.Abs(gap / derived), 1)} % ";
                yield return At(
                    given,
                    $"{whose}{field.Id} ({Digits.WithUnit(Digits.Input(given.Number), quantity.Unit)}) is {amount}"
                        + $"{(gap > 0 ? "above" : "below")} the {Digits.WithUnit(Digits.Working(derived), quantity.Unit)} "
                        + $"that follows from {Names.List(sources)}. All are used as given."
                );
            }
        }
    }

    private static string At(Datum datum, string text) => datum.Place is null ? text : $"{datum.Place}: {text}";

    private sealed class GivenValues(Vessel vessel) : KnownValues
    {
        public override HullMesh? Hull => vessel.Find(Quantities.Hull)?.Content as HullMesh;

        public override double? this[Quantity quantity] => vessel.Find(quantity)?.Number;

        internal override bool IsGiven(Quantity quantity) => vessel.Has(quantity);
    }
}
