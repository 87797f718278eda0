namespace DesignPipeline.Engine;

/// <summary>What would mend a failure, found by running the rule set again on changed vessels.</summary>
/// <param name="Remedies">The changes of which each alone mends every failure.</param>
/// <param name="Notes">What was tried in vain, and what the remedies leave out of account.</param>
internal sealed record Mending(IReadOnlyList<Remedy> Remedies, IReadOnlyList<string> Notes)
{
    // No opening is raised further, m: a higher one would be another ship's.
    private const double HighestRise = 3;

    public static Mending None { get; } = new([], []);

    public static Mending Of(Assessment failed)
    {
        Input[] inputs = [.. Explanation.WithSources(failed.Sheet.Inputs.Used())];
        Input? Read(string id) => Array.Find(inputs, input => input.Field.Id == id);
        Input? conditions = Read(Quantities.Conditions.Id),
            openings = Read(OpeningsLever.TableId);
        var hull = Read(Quantities.Hull.Id)?.Datum.Content as HullMesh;
        Lever?[] candidates =
        [
            conditions is null ? null : new KgLever(conditions, hull),
            conditions is null ? null : BallastLever.Of(conditions, hull),
            openings is { Datum.Content: Table { Rows.Count: > 0 } } ? new OpeningsLever(openings, HighestRise) : null,
            conditions is null ? null : FloodingLever.Of(conditions, failed.Variants.Resolver.Vessel),
        ];
        Lever[] levers = [.. candidates.OfType<Lever>()];
        if (levers.Length == 0)
            return new([], ["These rules read no loading condition or opening, so no KG, ballast or opening mends it."]);

        (LeastChange Found, Alteration Alteration)[] pulled = [.. levers.Select(lever => lever.Pull(failed))];
        Remedy[] remedies =
        [
            .. pulled.Where(each => Mends(each.Found.Result, failed)).Select(each => new Remedy(each.Found, each.Alteration)),
        ];
        if (remedies.Length > 0)
            return new(remedies, [.. Stale(remedies, inputs, conditions)]);

        return new(
            [],
            [
                $"No single change was found to mend it. Tried: {string.Join("; ", levers.Select(lever => lever.Reach))}."
                    + (conditions is not null && candidates[1] is null ? " Ballast needs a hull, and no booklet." : ""),
                .. pulled
                    .Where(each => Failures(each.Found.Result) < Failures(failed))
                    .Where(each => !Lever.HidesRules(each.Found.Result, failed))
                    .Select(each => $"In part: {each.Alteration.Instruction} {Remainder(each.Found.Result)}"),
            ]
        );
    }

    private static int Failures(Assessment assessment) => assessment.Checks.Count(check => check.Verdict == Verdict.Fail);

    // A failure that merely can no longer be assessed is not mended, and no check that was met may be lost.
    private static bool Mends(Assessment changed, Assessment failed) =>
        changed.Verdict is Verdict.Pass or Verdict.NotAssessed
        && changed.Stop is null
        && changed.Checks.All(check =>
            check.IsMet || failed.Checks.Any(old => old.IsSameCheckAs(check) && old is { IsMet: false, Verdict: not Verdict.Fail })
        );

    private static string Remainder(Assessment changed) =>
        changed.RulesWith(Verdict.Fail) is [_, ..] failing
            ? $"Still failing: {Names.List(failing)}."
            : $"Nothing then fails, but {Names.List(changed.RulesWith(Verdict.NotAssessed))} cannot be assessed.";

    /// <summary>Ballast sinks the vessel, and a height or angle that the user typed in cannot follow.</summary>
    private static IEnumerable<string> Stale(Remedy[] remedies, Input[] inputs, Input? conditions)
    {
        if (!Array.Exists(remedies, remedy => remedy.Kind == RemedyKind.Ballast))
            yield break;

        Quantity[] ofConditions =
        [
            LoadingColumns.FloodingAngle,
            LoadingColumns.DeckEdgeAngle,
            LoadingColumns.WindageArea,
            LoadingColumns.WindageLever,
        ];
        string[] stated =
        [
            .. inputs
                .Where(input => input is { Origin: Origin.Given, Field: Quantity quantity } && MovesWithDraught(quantity))
                .Select(input => input.Field.Id)
                .Union(
                    ofConditions
                        .Where(column => ((Table)conditions!.Datum.Content!).Rows.Any(row => row.Has(column)))
                        .Select(column => column.Id)
                ),
        ];
        if (stated.Length > 0)
            yield return $"The ballast takes {Names.List(stated)} as given, though the vessel would float deeper.";
    }

    private static bool MovesWithDraught(Quantity quantity) =>
        quantity.Id.Split('_') is var words
        && (words.Contains("freeboard") || words is ["bow", "height"] or ["flooding", "angle"] or [.., "hatch", "angle"]);
}
