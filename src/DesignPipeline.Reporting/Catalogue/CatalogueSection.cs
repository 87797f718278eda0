using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Lists what is loaded, or shows one card.</summary>
internal static class CatalogueSection
{
    public static Section Of(IReadOnlyList<Entry> entries) =>
        new(
            "methods",
            "Methods and rule sets",
            () =>
                [
                    .. entries
                        .GroupBy(SubjectOf)
                        .OrderBy(subject => subject.Key, StringComparer.Ordinal)
                        .Select(subject => new Grid(
                            [new(subject.Key), new("Kind"), new("Title", ColumnKind.Prose)],
                            [
                                .. subject
                                    .OrderBy(entry => (entry as MethodEntry)?.Card.Role)
                                    .Select(entry => (Cell[])[entry.Id, KindOf(entry), entry.Plan.Card.Title]),
                            ]
                        )
                        {
                            Level = Level.Finding,
                        }),
                    new Paragraph(
                        "'designpipe methods ID' shows a card: source, inputs, outputs, ranges and misprints. "
                            + "'designpipe methods --for VESSEL' lists what a vessel can run."
                    ),
                ],
            () => new() { ["methods"] = entries.Select(Data) },
            () => entries.Select(Row)
        );

    public static Section Of(Entry entry) =>
        new(
            "method",
            $"{entry.Id}: {entry.Plan.Card.Title}",
            () => Blocks(entry),
            () => Data(entry),
            () => [Row(entry)]
        );

    /// <summary>The first telling part of its plugin's name, so that all the Rules.* plugins stand together.</summary>
    public static string SubjectOf(Entry entry) =>
        Path.GetFileName(entry.File).Split('.').SkipWhile(part => part == nameof(DesignPipeline)).FirstOrDefault()
            is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : "Other";

    public static string KindOf(Entry entry) => entry is MethodEntry method ? Word(method.Card.Role) : "rule-set";

    private static IEnumerable<string> Ids(IEnumerable<Field> fields) => fields.Select(field => field.Id);

    private static IEnumerable<Field> Needs(CardPlan plan) =>
        plan.Demands.SelectMany(demand => demand.Required).Distinct().Order().Select(position => plan.Inputs[position]);

    public static IEnumerable<Block> Discrepancies(Card card) =>
        [
            .. Listed("Misprints in the source", Misprints(card)),
            .. Listed("Misprinted formulas", MisprintedFormulas(card)),
            .. Listed("Rounding and signs in the source", OtherDifferences(card)),
        ];

    private static IEnumerable<string> Misprints(Card card) =>
        Differing(card, figure => $"{figure.Printed} should be {figure.Corrected}", Discrepancy.Misprint);

    private static IEnumerable<string> MisprintedFormulas(Card card) =>
        Differing(
            card,
            figure => $"is {figure.Corrected}; the formula as printed would give {figure.Printed}",
            Discrepancy.MisprintedFormula
        );

    private static IEnumerable<string> OtherDifferences(Card card) =>
        Differing(
            card,
            figure => $"is {figure.Printed} there and {figure.Corrected} here",
            Discrepancy.Rounding,
            Discrepancy.SignConvention
        );

    private static IEnumerable<string> Differing(
        Card card,
        Func<Figure, FormattableString> words,
        params Discrepancy[] causes
    ) =>
        from example in card.Examples
        from figure in example.Figures
        where causes.Contains(figure.Cause)
        select $"{example.Name}: {figure.Name} {FormattableString.Invariant(words(figure))}. {figure.Reason}";

    private static IEnumerable<string> Ranges(CardPlan plan) =>
        plan.Ranges.Select(range => $"{range.Name}: {range.Statement}");

    public static IEnumerable<Source> Publications(Source source) =>
        source.SecondHandFrom is { } secondary ? Publications(secondary).Prepend(source) : [source];

    private static Record Row(Entry entry) =>
        new()
        {
            ["id"] = entry.Id,
            ["kind"] = KindOf(entry),
            ["title"] = entry.Plan.Card.Title,
            ["version"] = entry.Plan.Card.Version,
            ["source"] = entry.Plan.Card.Source.ToString(),
            ["needs"] = Ids(Needs(entry.Plan)),
            ["gives"] = Ids(entry.Plan.Outputs),
            ["materials"] = entry.Plan.Card.Materials,
            ["ranges"] = Ranges(entry.Plan),
        };

    private static Record Data(Entry entry)
    {
        Card card = entry.Plan.Card;
        return Row(entry)
            .And(
                new()
                {
                    ["ranges"] = entry.Plan.Ranges.Select(range => new Record
                    {
                        ["name"] = range.Name,
                        ["least"] = range.Least,
                        ["most"] = range.Most,
                        ["unit"] = range.Unit,
                        ["published"] = range.Basis is null,
                        ["basis"] = range.Basis,
                    }),
                    ["second_hand"] = card.Source.SecondHandFrom is not null,
                    ["needs_one_of"] = Ids(card.NeedsOneOf),
                    ["optional"] = Ids(card.Optional),
                    ["parameters"] = card.Parameters.Select(parameter => new Record
                    {
                        ["id"] = parameter.Quantity.Id,
                        ["default"] = parameter.Constant,
                        ["basis"] = parameter.Basis,
                    }),
                    ["outputs"] = (card as MethodCard)?.Gives.Select(
                        (output, i) =>
                            new Record
                            {
                                ["id"] = output.Field.Id,
                                ["unit"] = WorkingParts.UnitOf(output.Field),
                                ["needs"] = entry
                                    .Plan.Demands[i]
                                    .Required.Select(position => entry.Plan.Inputs[position].Id),
                                ["materials"] = entry.Plan.Demands[i].Materials ?? [],
                                ["includes"] = output.Includes,
                                ["track_record"] = BestParts.Data(((MethodCard)card).RecordFor(output.Field)),
                            }
                    ),
                    ["edition"] = (card as RuleSetCard)?.Edition,
                    ["rules"] = (card as RuleSetCard)?.Rules.Select(rule => new Record
                    {
                        ["id"] = rule.Id,
                        ["clause"] = rule.Clause,
                        ["title"] = rule.Title,
                    }),
                    ["scope"] = (card as RuleSetCard)?.Scope,
                    ["not_covered"] = (card as RuleSetCard)?.NotCovered,
                    ["remarks"] = card.Remarks,
                    ["misprints"] = Misprints(card),
                    ["misprinted_formulas"] = MisprintedFormulas(card),
                    ["rounding_and_signs"] = OtherDifferences(card),
                    ["plugin"] = Path.GetFileName(entry.File),
                }
            );
    }

    private static IEnumerable<Block> Blocks(Entry entry)
    {
        Card card = entry.Plan.Card;
        int figures = card.Examples.Sum(example => example.Figures.Count);
        return
        [
            new Paragraph($"Source: {card.Source}."),
            .. Listed(null, Publications(card.Source).Select(source => $"{source.Authors}: {source.Title}.")),
            new Grid(
                [new("Input"), new("Symbol"), new("Unit"), new("Needed", ColumnKind.Prose)],
                [
                    .. entry.Plan.Inputs.Select(
                        (input, i) =>
                            (Cell[])
                                [
                                    input.Id,
                                    (input as Quantity)?.Symbol ?? "",
                                    WorkingParts.UnitOf(input),
                                    Use(entry.Plan, i),
                                ]
                    ),
                ]
            ),
            card is RuleSetCard rules
                ? new Grid(
                    [new("Rule"), new("Clause"), new($"Edition {rules.Edition}", ColumnKind.Prose)],
                    [.. rules.Rules.Select(rule => (Cell[])[rule.Id, rule.Clause, rule.Title])]
                )
                : new Grid(
                    [new("Output"), new("Unit"), new("Hulls"), new("Includes", ColumnKind.Prose)],
                    [
                        .. ((MethodCard)card).Gives.Zip(entry.Plan.Demands, (output, demand) =>
                            (Cell[])
                                [
                                    output.Field.Id,
                                    WorkingParts.UnitOf(output.Field),
                                    string.Join(", ", demand.Materials ?? ["any"]),
                                    output.Includes ?? "",
                                ]
                        ),
                    ]
                ),
            .. Listed("Range", Ranges(entry.Plan).DefaultIfEmpty("None is published.")),
            .. Listed("Hulls", card is RuleSetCard ? card.Materials : []),
            .. Listed("Scope", card is RuleSetCard { Scope: { } scope } ? [scope] : []),
            .. Listed("Not covered", (card as RuleSetCard)?.NotCovered ?? []),
            .. BestParts.Records(card),
            .. Listed("Remarks", card.Remarks),
            .. Discrepancies(card),
            new Paragraph(
                $"Version {card.Version}, from {Path.GetFileName(entry.File)}. "
                    + (
                        figures == 0
                            ? "It has no published example."
                            : $"'designpipe verify {entry.Id}' recomputes its {figures} figures."
                    )
            ),
        ];
    }

    private static string Use(CardPlan plan, int input)
    {
        if (plan.Parameters[input] is { } parameter)
            return $"no; the default is {(parameter.Constant is { } value ? $"{Digits.Input(value)}: " : "")}{parameter.Basis}";
        if (plan.OneOf.Contains(input))
            return $"one of {Names.List(Ids(plan.Card.NeedsOneOf), "or")}";

        IEnumerable<string> parts = plan.Card is RuleSetCard rules
            ? rules.Rules.Select(rule => rule.Id)
            : Ids(plan.Outputs);
        string[] users = [.. parts.Where((_, i) => plan.Demands[i].Required.Contains(input))];
        return users.Length == 0 ? "no; used if known"
            : users.Length == plan.Demands.Length ? "always"
            : $"for {Names.List(users)}";
    }
}
