namespace DesignPipeline.Sizing;

/// <summary>The pattern vessel with a parallel body put in or taken out.</summary>
internal sealed class Lengthening : IMethod
{
    private static readonly Quantity[] Lengths = [LengthOverall, LengthWaterline, LengthPerpendiculars];
    private static readonly Quantity[] Unchanged = [Breadth, Depth, Draught, MidshipCoefficient];

    public static Quantity AddedLength { get; } =
        new("added_length", "Length of parallel body added to the pattern", "ΔL", "m", Domain.Any);

    public void Calculate(Worksheet sheet)
    {
        Term added = sheet[AddedLength];
        if (sheet.CanGive(Displacement))
        {
            Term b = sheet[(sheet.Has(BreadthWaterline.OfPattern) ? BreadthWaterline : Breadth).OfPattern];
            Term area = sheet.Step("A_m", sheet[MidshipCoefficient.OfPattern] * b * sheet[Draught.OfPattern], "m²");
            sheet.Give(Displacement, sheet[Displacement.OfPattern] + area * added * sheet[WaterDensity]);
        }

        foreach (Quantity length in Lengths.Where(sheet.CanGive))
            sheet.Give(length, sheet[length.OfPattern] + added);
        foreach (Quantity same in Unchanged.Where(sheet.CanGive))
            sheet.Give(same, sheet[same.OfPattern]);

        foreach (Quantity changed in Lengths.Append(Displacement).Where(sheet.CanGive))
        {
            Term ratio = sheet.Result(changed) / sheet[changed.OfPattern];
            if (ratio < 0.6 || ratio > 1.6)
            {
                sheet.Extrapolated(
                    $"{changed.Id} is {ratio} times the pattern's, outside our range of 0.6 to 1.6 (the source goes "
                        + "from 0.7 to 1.3).",
                    changed
                );
            }
        }
    }

    public MethodCard Card { get; } =
        new("lengthening", "The pattern vessel, longer or shorter by a parallel body")
        {
            Source = Dincer1992.At("section 5.1"),
            ComparedOnlyWith = AddedLength,
            Needs = [AddedLength],
            Optional = [BreadthWaterline.OfPattern],
            Gives =
            [
                new(Displacement)
                {
                    Needs =
                    [
                        Displacement.OfPattern,
                        MidshipCoefficient.OfPattern,
                        Breadth.OfPattern,
                        BreadthWaterline.OfPattern,
                        Draught.OfPattern,
                        WaterDensity,
                    ],
                },
                .. Lengths.Concat(Unchanged).Select(each => new Output(each) { Needs = [each.OfPattern] }),
            ],
            Remarks =
            [
                "A negative added_length shortens it. The draught stays the same.",
                "Our range is 0.6 to 1.6 times the pattern's length and displacement. The source goes from 0.7 to 1.3.",
            ],
            Examples = [Boat("21 m", -6, 137.3m), Boat("33 m", 6, 257.3m)],
        };

    private static Example Boat(string name, double added, decimal tonnes) =>
        new(
            $"Section 5.1, {name}",
            new Vessel()
                .With(AddedLength, added)
                .With(Displacement.OfPattern, 197.3)
                .With(MidshipCoefficient.OfPattern, 0.61)
                .With(Breadth.OfPattern, 8)
                .With(Draught.OfPattern, 2),
            [new("A_m", 9.76m), new(Displacement, tonnes)]
        );
}
