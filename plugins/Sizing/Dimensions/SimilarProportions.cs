namespace DesignPipeline.Sizing;

/// <summary>The dimensions that give a displacement in the pattern vessel's proportions.</summary>
internal sealed class SimilarProportions : IMethod
{
    /// <summary>What eq. 3.9 cannot do without.</summary>
    public static IReadOnlyList<Quantity> Essentials { get; } =
    [LengthWaterline, Breadth, Depth, Draught, BlockCoefficient];

    public static IReadOnlyList<Quantity> OtherLengths { get; } = [LengthOverall, LengthPerpendiculars];

    public static ValidRange Scale { get; } =
        new ValidRange(
            "breadth over the pattern's",
            sheet => sheet.Has(Breadth.OfPattern) ? sheet.Result(Breadth) / sheet[Breadth.OfPattern] : 1,
            0.5,
            2
        ).Ours("a vessel of half or twice the size has other proportions");

    /// <summary>Each dimension that the pattern has. <paramref name="step"/> names the figures on the way.</summary>
    public static (Quantity Quantity, Term Value)[] Of(
        Worksheet sheet,
        Term displacement,
        Func<string, Term, string, Term> step
    )
    {
        Term b0 = sheet[(sheet.Has(BreadthWaterline.OfPattern) ? BreadthWaterline : Breadth).OfPattern],
            cb = sheet[BlockCoefficient.OfPattern];
        Term a1 = step("a_1", sheet[LengthWaterline.OfPattern] / b0, ""),
            a2 = step("a_2", b0 / sheet[Draught.OfPattern], "");
        Term b = step("B_wl", Cbrt(a2 * (displacement / sheet[WaterDensity]) / (a1 * cb)), "m"),
            scale = step("λ", b / b0, "");
        return
        [
            .. Essentials
                .Concat(OtherLengths)
                .Where(each => sheet.Has(each.OfPattern))
                .Select(each => (each, each == BlockCoefficient ? cb : scale * sheet[each.OfPattern])),
        ];
    }

    public void Calculate(Worksheet sheet)
    {
        foreach ((Quantity quantity, Term value) in Of(sheet, sheet[Displacement], sheet.Step))
            sheet.Give(quantity, value);
    }

    public MethodCard Card { get; } =
        new("similar-proportions", "Dimensions in the proportions of a pattern vessel")
        {
            Source = Dincer1992.At("eq. 3.9"),
            Needs = [Displacement, WaterDensity, .. Essentials.Select(each => each.OfPattern)],
            Optional = [BreadthWaterline.OfPattern],
            Gives =
            [
                .. Essentials.Select(each => new Output(each)),
                .. OtherLengths.Select(each => new Output(each) { Needs = [each.OfPattern] }),
            ],
            Ranges = [Scale],
            Remarks =
            [
                "The ratios are on the pattern's waterline breadth if that is known, and otherwise on its "
                    + "moulded breadth.",
            ],
        };
}
