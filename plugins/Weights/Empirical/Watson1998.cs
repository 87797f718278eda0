using static DesignPipeline.Weights.EquipmentNumeral;

namespace DesignPipeline.Weights;

/// <summary>The same as <see cref="Watson"/>, with the book's margin, which needs no displacement.</summary>
internal sealed class Watson1998 : IMethod
{
    public void Calculate(Worksheet sheet) => EquipmentNumeral.Calculate(sheet, Watson.K, WatsonsMargin);

    public MethodCard Card { get; } =
        EquipmentNumeral.Card(
            "watson-1998",
            "Watson: all weight groups, with the margin on the lightship",
            Sources.Watson1998,
            Watson.FishingVessels,
            BuiltLightships.Record(bias: -29.7, mape: 30.5, logBias: -0.3685, logScatter: 0.1792),
            [
                .. Watson.OnSteel,
                "Watson advises more than 2 % where the lightship is much of the displacement, as in a fishing vessel. "
                    + "He does not say whether it is taken before or after adding it; here it is before.",
            ],
            [SteelAsWorked(124.96m, 113.24m)],
            watsonsMargin: true
        );
}
