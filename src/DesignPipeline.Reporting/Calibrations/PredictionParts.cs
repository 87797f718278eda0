using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>What a calibration adds to a comparison. The published values stay as they are.</summary>
internal static class PredictionParts
{
    public static Prediction? For(Comparison comparison, string method) =>
        comparison.Calibrated.FirstOrDefault(each => each.Model == method);

    public static IEnumerable<Prediction> Fits(Comparison comparison) =>
        comparison.Calibrated.Where(prediction => comparison.Results.All(result => result.Method != prediction.Model));

    public static Record Data(Prediction prediction) =>
        new()
        {
            ["model"] = prediction.Model,
            ["status"] = prediction.Status,
            ["value"] = prediction.Value,
            ["low"] = prediction.Low,
            ["high"] = prediction.High,
            ["notes"] = prediction.Notes,
        };

    public static Record Columns(Prediction? prediction) =>
        prediction is null
            ? []
            : new()
            {
                ["calibrated"] = prediction.Value,
                ["calibrated_low"] = prediction.Low,
                ["calibrated_high"] = prediction.High,
                ["calibrated_status"] = prediction.Status,
                ["calibrated_notes"] = prediction.Notes,
            };

    public static IEnumerable<Block> Blocks(Comparison comparison)
    {
        if (comparison.Calibration is not { Stored: var stored })
            return [];

        IReadOnlyList<Prediction> predictions = comparison.Calibrated;
        string unit = comparison.Quantity.Unit;
        Func<double?, string> number = Aligned(predictions.Select(each => each.Value));
        string[] uncalibrated =
        [
            .. comparison
                .Results.Where(result => result.Value is not null && For(comparison, result.Method) is null)
                .Select(result => result.Method),
        ];
        return
        [
            new Heading($"Calibrated on {stored.Data.Rows} vessels in {stored.Data.File}"),
            new Grid(
                [
                    new("Method or fit"),
                    Column.Number("Published", unit),
                    Column.Number("Calibrated", unit),
                    Column.Number("90 % interval", unit),
                    new("Status"),
                ],
                [
                    .. predictions.Select(each =>
                        (Cell[])
                            [
                                each.Model,
                                number(comparison.Results.FirstOrDefault(result => result.Method == each.Model)?.Value),
                                Cell.Of(each.Value, number(each.Value)),
                                each.Low is null ? NoValue : $"{number(each.Low)} to {number(each.High)}",
                                CellOf(each.Status),
                            ]
                    ),
                ]
            ),
            .. Listed(
                null,
                [
                    .. Grouped(
                        predictions.SelectMany(each => each.Notes.Select(note => (each.Model, note))),
                        predictions.Count
                    ),
                    .. uncalibrated.Length == 0
                        ? []
                        : (string[])[$"The calibration has no factor for {Names.List(uncalibrated)}."],
                    .. stored.Data.Using.Count == 0
                        ? []
                        : (string[])[$"It was made using {Names.List(stored.Data.Using)}."],
                    .. stored.Warnings,
                ]
            ),
        ];
    }
}
