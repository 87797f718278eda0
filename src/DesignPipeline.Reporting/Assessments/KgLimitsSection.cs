using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows the highest KG that each rule set allows, with the vessel's conditions.</summary>
internal static class KgLimitsSection
{
    private const int MostNamedConditions = 6;

    private const string Meaning =
        "Each KG is after the correction for free surfaces, with the weight on the centreline. "
        + "A condition under its limit can still fail for its list or its tanks: only a check gives a verdict.";

    public static Section Of(KgLimits limits) =>
        new(
            "limiting-kg",
            Titled("Limiting KG", limits.Vessel),
            () => Blocks(limits),
            () =>
                new()
                {
                    ["vessel"] = limits.Vessel.Name,
                    ["results"] = limits.Curves.Select(curve => new Record
                    {
                        ["rules"] = curve[0].Rules,
                        ["limits"] = curve.Select(Data),
                        ["holds_if"] = KgLimit.Jointly(curve),
                        ["notes"] = Doubts(curve).Concat(Remarks(curve)),
                    }),
                    ["conditions"] = limits.Conditions.Select(condition => new Record
                    {
                        ["name"] = condition.Name,
                        ["displacement"] = condition.Displacement,
                        ["kg"] = condition.Kg,
                        ["trim"] = condition.Trim,
                    }),
                    ["left_out"] = limits.LeftOut.Select(left => RuleComparisonSection.LeftOut(left.Rules, left.Reason)),
                    ["notes"] = Notes(limits),
                },
            () =>
                from curve in limits.Curves
                let holdsIf = KgLimit.Jointly(curve)
                from limit in curve
                select new Record { ["rules"] = limit.Rules }.And(Data(limit)).And(new() { ["holds_if"] = holdsIf })
        );

    private static Record Data(KgLimit limit) =>
        new()
        {
            ["displacement"] = limit.Displacement,
            ["draught"] = limit.Draught,
            ["limiting_kg"] = limit.Kg,
            ["verdict"] = limit.Verdict,
            ["governing_rule"] = limit.GoverningRule,
            ["trim"] = limit.Trim,
            ["not_assessed"] = limit.NotAssessed,
            ["failing"] = limit.Failing,
            ["kg_of_other_rules"] = limit.Kg is null ? limit.KgOfOtherRules : null,
            ["reason"] = limit.Reason,
        };

    private static IEnumerable<Block> Blocks(KgLimits limits)
    {
        IEnumerable<string> Each(Func<KgLimit[], IEnumerable<string>> notes) =>
            Grouped(limits.Curves.SelectMany(curve => notes(curve).Select(note => (curve[0].Rules, note))), limits.Curves.Count);

        return
        [
            new InReport(() => [.. Headlines(limits), .. Chart(limits)]),
            .. limits.Curves.Count == 0
                ? []
                : Levels.At([new Heading("Highest KG (m), by displacement"), Table(limits)], Level.Finding),
            .. limits.Conditions.Count == 0 ? [] : (Block[])[Conditions(limits)],
            .. Listed(
                    "What could lower the limits",
                    [.. Key(limits), .. Each(curve => [.. Reservation(curve), .. Doubts(curve)])]
                )
                .At(Level.Finding),
            .. Listed("Left out", Grouped(limits.LeftOut, subjectCount: 0))
                .At(limits.Curves.Count == 0 ? Level.Finding : Level.Usual),
            .. Listed("Notes", [.. Each(Remarks), .. Notes(limits).Where(note => !IsStipulated(note, limits))]),
            .. limits.Curves.Count == 0
                ? []
                : Levels.At([new Heading("What sets each limit"), EachLimit(limits)], Level.Detail),
            new InReport(() =>
                [
                    .. limits.Curves.Select(curve => MethodAnnex.Of(curve[0].Result.Sheet.Entry)),
                    .. MethodAnnex.Behind([limits.Trials], limits.Vessel),
                    .. LoadItems.Behind([limits.Trials], limits.Vessel),
                ]
            ),
        ];
    }

    private static IEnumerable<string> Notes(KgLimits limits) => [.. Explanation.Caveats(limits.Trials).Distinct(), Meaning];

    private static bool IsStipulated(string note, KgLimits limits) =>
        limits.Curves.Count > 0
        && limits.Curves.All(curve =>
            Reservation(curve).Any()
            && Foundations
                .NotesOfProvisos(curve[0].Result.Sheet)
                .Any(said => note.EndsWith(said, StringComparison.Ordinal))
        );

    private static Grid EachLimit(KgLimits limits) =>
        new(
            [
                new("Rule set"),
                Column.Number("Displacement", "t"),
                Column.Number("Highest KG", "m"),
                Column.Number("At a trim of", "deg"),
                new("Governing rule"),
            ],
            [
                .. limits
                    .Curves.SelectMany(curve => curve)
                    .Select(limit =>
                        (Cell[])
                            [
                                limit.Rules,
                                Cell.Of(limit.Displacement, Tonnes(limit.Displacement)),
                                CellFor(limit),
                                limit.Trim is { } trim ? Cell.Of(trim, Digits.Fixed(trim, 2)) : NoValue,
                                limit.GoverningRule ?? NoValue,
                            ]
                    ),
            ]
        );

    private static IEnumerable<string> Key(KgLimits limits) =>
        limits.Limits.Any(limit => limit is { Kg: not null, Verdict: not Verdict.Pass })
            ? ["A question mark means that some rule could not be assessed, and might set a lower limit."]
            : [];

    // What a rule set says at every displacement is about the vessel. The rest is about the trial loadings.
    private static IEnumerable<string> Remarks(KgLimit[] curve) =>
        curve
            .Select(limit => limit.Result.Sheet.Remarks.Select(remark => remark.Text))
            .Aggregate((common, next) => common.Intersect(next).ToArray());

    private static IEnumerable<string> Reservation(KgLimit[] curve) =>
        KgLimit.Jointly(curve) is [_, ..] conditions ? [$"The limits hold {Reservations.Clause(conditions)}."] : [];

    /// <summary>Each doubt once, in the words of the first displacement that has it.</summary>
    private static IEnumerable<string> Doubts(KgLimit[] curve) =>
        curve
            .SelectMany(limit => Doubts(limit).Select(doubt => (Limit: limit, doubt.Key, doubt.Text)))
            .GroupBy(each => each.Key)
            .Select(alike =>
                alike.Count() == curve.Length
                    ? alike.First().Text
                    : $"At {Names.List(alike.Select(each => Tonnes(each.Limit.Displacement)))} t: {alike.First().Text}"
            );

    private static IEnumerable<(string Key, string Text)> Doubts(KgLimit limit)
    {
        if (limit.Reason is { } reason)
        {
            string text = reason + (limit.KgOfOtherRules is null ? "" : " The figure in brackets is for the other rules.");
            yield return (WithoutNumbers(text), text);
        }

        if (limit.Result.Stop is not null)
            yield break;

        foreach (
            var alike in limit
                .Result.Checks.Where(check => check.Verdict == Verdict.NotAssessed)
                .DistinctBy(check => check.Rule.Id)
                .GroupBy(check => check.Reason, check => check.Rule.Id)
        )
        {
            yield return (Names.List(alike), $"{Names.List(alike)} could not be assessed. {alike.Key}");
        }

        if (limit is { Kg: not null, Verdict: Verdict.NotAssessed, NotAssessed: [] })
            yield return ("", limit.Result.Notes[0]);
        if (limit is { Kg: not null, Governing: { Verdict: Verdict.NotAssessed } edge })
            yield return ($"above {edge.Rule.Id}", $"Just above the limit {edge.Rule.Id} does not fail, but cannot be assessed. {edge.Reason}");
    }

    private static string Tonnes(double displacement) => Digits.Fixed(displacement, Digits.DecimalsFor(displacement, 4));

    private static Cell CellFor(KgLimit limit) =>
        limit switch
        {
            { Kg: { } kg, Verdict: Verdict.Pass } => Cell.Of(kg, $"{Digits.Fixed(kg, 3)} ").From(limit),
            { Kg: { } kg } => new($"{Digits.Fixed(kg, 3)}?", Tone.Doubtful) { Value = kg, Basis = limit },
            { KgOfOtherRules: { } kg } => new($"({Digits.Fixed(kg, 3)})", Tone.Bad),
            _ => new("none ", Tone.Doubtful),
        };

    private static Grid Table(KgLimits limits) =>
        new(
            [
                new("Rule set"),
                .. limits.Curves[0].Select(limit => Column.Number($"{Tonnes(limit.Displacement)} t")),
                new("Governed by", ColumnKind.Prose),
            ],
            [
                ["Draught (m)", .. limits.Curves[0].Select(limit => Cell.Of(limit.Draught, $"{Digits.Fixed(limit.Draught, 2)}  ")), ""],
                .. limits.Curves.Select(curve =>
                    (Cell[])
                        [
                            curve[0].Rules,
                            .. curve.Select(CellFor),
                            string.Join(", then ", curve.Select(limit => limit.GoverningRule).OfType<string>().Distinct()),
                        ]
                ),
            ]
        );

    private static Grid Conditions(KgLimits limits) =>
        TableParts.Grid(
            [new("Condition"), Column.Number("Displacement", "t"), Column.Number("KG, corrected", "m"), Column.Number("Trim, bow down", "deg")],
            [.. limits.Conditions.Select(each => (object?[])[each.Name, each.Displacement, each.Kg, each.Trim])]
        );

    // The lowest comes first, since a crowded first page keeps only that one.
    private static IEnumerable<Headline> Headlines(KgLimits limits) =>
        limits.Curves.OrderBy(curve => curve.Min(limit => limit.Kg) ?? double.MaxValue).Select(curve =>
        {
            string[] open = [.. curve.SelectMany(limit => limit.NotAssessed).Distinct()];
            int lacking = curve.Count(limit => limit.Kg is null);
            string text =
                curve.Where(limit => limit.Kg is not null).MinBy(limit => limit.Kg) is { Kg: { } kg } lowest
                    ? $"the lowest limit is {Digits.Fixed(kg, 3)} m, at {Tonnes(lowest.Displacement)} t."
                        + (lacking == 0 ? "" : $" There is none at {Count(lacking)} of the displacements.")
                        + string.Concat(Reservation(curve).Select(sentence => $" {sentence}"))
                    : $"no limit. {curve[0].Reason}";
            return new Headline(
                $"{curve[0].Rules}: {text}{(open.Length == 0 ? "" : $" Not assessed: {Names.List(open)}.")}",
                curve.All(limit => limit.Verdict == Verdict.Pass) ? Tone.Plain : Tone.Doubtful
            );
        });

    private static IEnumerable<Plot> Chart(KgLimits limits)
    {
        Line[] curves =
        [
            .. limits
                .Curves.Where(curve => curve.Any(limit => limit.Kg is not null))
                .Select(curve => new Line(
                    curve[0].Rules + (curve.Any(limit => limit is { Kg: not null, Verdict: not Verdict.Pass }) ? " (in part)" : ""),
                    [.. curve.Select(limit => new Point(limit.Displacement, limit.Kg))]
                )),
        ];
        IEnumerable<Line> conditions = limits
            .Conditions.GroupBy(
                each => limits.Conditions.Count > MostNamedConditions ? "Conditions" : each.Name,
                each => new Point(each.Displacement, each.Kg)
            )
            .Select(points => new Line(points.Key, [.. points], LineKind.Scatter));
        return curves.Length == 0
            ? []
            : [new("Highest KG that each rule set allows. A condition should lie under the lines.", "Displacement (t)", "KG, corrected for free surfaces (m)", [.. curves, .. conditions])];
    }
}
