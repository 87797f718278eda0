using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows what each input does to one result.</summary>
internal static class SensitivitySection
{
    private const int ChiefInputs = 6;

    public static Section Of(Sensitivity study) =>
        new(
            "sensitivity",
            Titled($"Sensitivity of {InSentence(study.Base.Quantity.Name)}", study.Base.Resolver.Vessel),
            () => Blocks(study),
            () =>
                TabulationSection
                    .Data(study.Base)
                    .And(
                        new()
                        {
                            ["change"] = study.Change,
                            ["effects"] = study.Effects.Select(WithWarnings),
                            ["left_out"] = study.LeftOut,
                        }
                    ),
            () =>
                study.Effects.Select(effect =>
                    new Record
                    {
                        ["quantity"] = study.Base.Quantity.Id,
                        ["base"] = study.Base.Value,
                        ["change"] = study.Change,
                    }.And(Data(effect))
                )
        );

    // An abbreviation such as GM keeps its capitals.
    private static string InSentence(string name) =>
        name is [var first, var second, ..] && char.IsLower(second) ? char.ToLowerInvariant(first) + name[1..] : name;

    private static Record Data(Effect effect) =>
        new()
        {
            ["input"] = effect.Input.Id,
            ["input_value"] = effect.Value,
            ["lowered"] = effect.Lowered?.Value,
            ["lowered_status"] = effect.Lowered?.Status,
            ["raised"] = effect.Raised?.Value,
            ["raised_status"] = effect.Raised?.Status,
        };

    private static Record WithWarnings(Effect effect) =>
        Data(effect)
            .And(
                new()
                {
                    ["lowered_notes"] = effect.Lowered?.Caveats.Distinct().ToArray(),
                    ["raised_notes"] = effect.Raised?.Caveats.Distinct().ToArray(),
                }
            );

    private static IEnumerable<Block> Blocks(Sensitivity study)
    {
        FoundValue start = study.Base;
        string percent = Digits.Input(100 * study.Change),
            unit = start.Quantity.ShownUnit(),
            doubt = start.Status == Status.Extrapolated ? ", which is extrapolated" : "";
        (string Case, FoundValue? Found)[] cases =
        [
            ("the vessel as it is", start),
            .. study.Effects.SelectMany(each =>
                new[] { ($"{each.Input.Id} lowered", each.Lowered), ($"{each.Input.Id} raised", each.Raised) }
            ),
        ];
        Func<double?, string> number = start.Quantity.Aligned(cases.Select(each => each.Found?.Value));
        Cell CellFor(FoundValue? found) =>
            found is null ? "impossible" : Marked(found.Status, number(found.Value), start.Quantity.Shown(found.Value));
        Grid GridOf(IEnumerable<Effect> effects) =>
            new(
                [
                    new("Input"),
                    Column.Number("Value"),
                    new("Unit"),
                    Column.Number($"At -{percent} %", unit),
                    Column.Number($"At +{percent} %", unit),
                    new("Id") { IsDetail = true },
                ],
                [
                    .. effects.Select(each =>
                        (Cell[])
                            [
                                each.Input.Id.EndsWith(']') ? each.Input.Id : each.Input.Name,
                                Figure(each.Input.Shown(each.Value)),
                                each.Input.ShownUnit(),
                                CellFor(each.Lowered),
                                CellFor(each.Raised),
                                each.Input.Id,
                            ]
                    ),
                ]
            );

        // However little an input moves the value, it is shown if it changes the status.
        Effect[] chief =
        [
            .. study.Effects.Where((each, rank) =>
                rank < ChiefInputs || each.Lowered?.Status != start.Status || each.Raised?.Status != start.Status
            ),
        ];
        int others = study.Effects.Count - chief.Length;
        string which = others == 0 ? "" : $" The first {ChiefInputs} of {study.Effects.Count} matter most.";
        return
        [
            new Paragraph(
                "As it is: "
                    + $"{(start.Value is null ? Word(start.Status) : Digits.WithUnit(number(start.Value), unit))}"
                    + $"{doubt}. One input is changed at a time.{which}"
            ),
            .. others == 0 ? [GridOf(chief)] : Levels.InShort([GridOf(study.Effects)], () => [GridOf(chief)]),
            new InReport(() =>
                start.Value is null || study.Effects.Count == 0
                    ? []
                    :
                    [
                        new Headline(
                            $"{study.Effects[0].Input.Id} matters most: {percent} % down and up gives "
                                + $"{number(study.Effects[0].Lowered?.Value)} and "
                                + $"{Digits.WithUnit(number(study.Effects[0].Raised?.Value), unit)}, against "
                                + $"{number(start.Value)}{doubt}."
                        ),
                        new Bars(
                            $"Change in {start.Quantity.Id} when each input moves by {percent} %",
                            CardCharts.AxisTitle($"Change in {start.Quantity.Id}", start.Quantity.Unit),
                            [.. study.Effects.Select(each => each.Input.Id)],
                            [
                                ("raised", [.. study.Effects.Select(each => each.Raised?.Value - start.Value)]),
                                ("lowered", [.. study.Effects.Select(each => each.Lowered?.Value - start.Value)]),
                            ]
                        ),
                        .. MethodAnnex.Behind([start.Input!], start.Resolver.Vessel),
                    ]
            ),
            .. study.LeftOut.Count > 0
                ? [new Paragraph($"Not varied: {string.Join(", ", study.LeftOut)}.")]
                : (Block[])[],
            .. Listed(
                null,
                TabulationSection.Notes([
                    .. cases.Where(each => each.Found is not null).Select(each => (each.Case, each.Found!)),
                ])
            ),
        ];
    }
}
