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
            Titled($"Sensitivity of {study.Base.Quantity.InSentence()}", study.Base.Resolver.Vessel),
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

    // A cell of a table has no name but its place.
    private static string NameOf(Quantity input) => input.Id.EndsWith(']') ? input.Id : input.Name;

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
        string Amount(FoundValue? found) => Digits.WithUnit(Reading.Thousands(number(found?.Value)), unit);
        double? Change(FoundValue? found) => start.Quantity.Shown(found?.Value - start.Value);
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
                    Column.Id,
                ],
                [
                    .. effects.Select(each =>
                        (Cell[])
                            [
                                NameOf(each.Input),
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
                    + $"{(start.Value is null ? Word(start.Status) : Amount(start))}"
                    + $"{doubt}. One input is changed at a time.{which}"
            ),
            .. others == 0 ? [GridOf(chief)] : Levels.InShort([GridOf(study.Effects)], () => [GridOf(chief)]),
            new InReport(() =>
                start.Value is null || study.Effects.Count == 0
                    ? []
                    :
                    [
                        new Headline(
                            $"{NameOf(study.Effects[0].Input)} matters most: {percent} % down and up gives "
                                + $"{Amount(study.Effects[0].Lowered)} and "
                                + $"{Amount(study.Effects[0].Raised)}, against "
                                + $"{Amount(start)}{doubt}."
                        ),
                        new Bars(
                            $"Change in {start.Quantity.InSentence()} when each input moves by {percent} %",
                            CardCharts.AxisTitle("Change", unit),
                            [.. study.Effects.Select(each => NameOf(each.Input))],
                            [
                                ("raised", [.. study.Effects.Select(each => Change(each.Raised))]),
                                ("lowered", [.. study.Effects.Select(each => Change(each.Lowered))]),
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
