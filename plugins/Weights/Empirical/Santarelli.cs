using static DesignPipeline.Weights.EquipmentNumeral;

namespace DesignPipeline.Weights;

/// <summary>Santarelli's weight groups, with steel from the equipment numeral E.</summary>
internal sealed class Santarelli : IMethod
{
    public void Calculate(Worksheet sheet) => EquipmentNumeral.Calculate(sheet, k: 0.037, DurusMargin);

    public MethodCard Card { get; } =
        EquipmentNumeral.Card(
            "santarelli",
            "Santarelli: all weight groups, with steel from the equipment numeral",
            Sources.Santarelli1982,
            new ValidRange("E", E, 125, 2600, "m²").Ours("half to twice the fishing vessels of Watson's like formula"),
            BuiltLightships.Record(bias: -31.2, mape: 31.8, logBias: -0.3889, logScatter: 0.1728),
            remarks: [],
            [SteelAsWorked(111.41m, 100.96m), .. Column(lightship: 178.95m, corrected: 179.25m, deviation: 15.6m)]
        );
}
