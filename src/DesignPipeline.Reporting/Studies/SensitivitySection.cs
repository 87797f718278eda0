using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows what each input does to one result.</summary>
internal static class SensitivitySection
{
    public static Section Of(Sensitivity study) =>
        new(
            "sensitivity",
            Titled($"Sensitivity of {study.Base.Quantity.Id}", study.Base.Resolver.Vessel),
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
            unit = start.Quantity.Unit,
            doubt = start.Status == Status.Extrapolated ? ", which is extrapolated" : "";
        (string Case, FoundValue? Found)[] cases =
        [
            ("the vessel as it is", start),
            .. study.Effects.SelectMany(each =>
                new[] { ($"{each.Input.Id} lowered", each.Lowered), ($"{each.Input.Id} raised", each.Raised) }
            ),
        ];
        Func<double?, string> number = Aligned(cases.Select(each => each.Found?.Value));
        Cell CellFor(FoundValue? found) =>
            found is null ? "impossible" : Marked(found.Status, number(found.Value), found.Value);
        return
        [
            new Paragraph(
                "As it is: "
                    + $"{(start.Value is null ? Word(start.Status) : Digits.WithUnit(number(start.Value), unit))}"
                    + $"{doubt}. One input is changed at a time."
            ),
            new Grid(
                [
                    new("Input"),
                    Column.Number("Value"),
                    new("Unit"),
                    Column.Number($"At -{percent} %", unit),
                    Column.Number($"At +{percent} %", unit),
                ],
                [
                    .. study.Effects.Select(each =>
                        (Cell[])
                            [
                                each.Input.Id,
                                Cell.Of(each.Value, Number(each.Value)),
                                each.Input.Unit,
                                CellFor(each.Lowered),
                                CellFor(each.Raised),
                            ]
                    ),
                ]
            ),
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
                            CardCharts.AxisTitle($"Change in {start.Quantity.Id}", unit),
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
