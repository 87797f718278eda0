using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows how each method did on built vessels, and what predicts them best.</summary>
internal static class CalibrationSection
{
    public static Section Of(Calibration calibration) =>
        new(
            "calibrate",
            $"{calibration.Quantity.Name}, calibrated on {calibration.Stored.Data.Rows} vessels"
                + (HasSisters(calibration) ? $" of {Sisters.Designs(calibration.Stored.Data.Designs!.Value)}" : ""),
            () => Blocks(calibration),
            () =>
                new()
                {
                    ["quantity"] = calibration.Quantity.Id,
                    ["unit"] = calibration.Quantity.Unit,
                    ["rows"] = calibration.Stored.Data.Rows,
                    ["designs"] = calibration.Stored.Data.Designs,
                    ["sha256"] = calibration.Stored.Data.Sha256,
                    ["table"] = calibration.Reading is { } reading ? ReadingParts.Data(reading) : null,
                    ["methods"] = calibration.Stored.Methods.Select(each => Data(each).And(Designs(each.Designs))),
                    ["fits"] = calibration.Fits.Select(each => Data(each).And(Designs(each.Fit.Model.Count))),
                    ["ranking"] = calibration.Ranking.Select((each, i) => Data(each, i).And(Designs(each.Designs))),
                    ["warnings"] = calibration.Warnings,
                    ["outliers"] = ResidualParts.Outliers(calibration),
                    ["residuals"] = ResidualParts.Residuals(calibration),
                    ["size_bias"] = calibration.SizeBiases.Select(ResidualParts.Nested),
                    ["coefficient_fit"] = calibration.Fit is { } fit ? CoefficientParts.Data(fit) : null,
                },
            () =>
                calibration
                    .Stored.Methods.Select(each => Part("method", Data(each)))
                    .Concat(calibration.Fits.Select(each => Part("fit", Data(each))))
                    .Concat(calibration.Ranking.Select((each, i) => Part("ranking", Data(each, i))))
                    .Concat(calibration.Warnings.Select(text => Part("warning", new() { ["notes"] = text })))
                    .Concat(CoefficientParts.Rows(calibration.Fit).Select(each => Part("coefficient", each)))
                    .Concat(calibration.SizeBiases.Select(each => Part("size-bias", ResidualParts.Flat(each))))
                    .Concat(ResidualParts.Outliers(calibration).Select(each => Part("outlier", each)))
                    .Concat(ResidualParts.Residuals(calibration).Select(each => Part("residual", each)))
        );

    private static bool HasSisters(Calibration calibration) =>
        calibration.Stored.Data.Designs < calibration.Stored.Data.Rows;

    private static Record Designs(int? count) => new() { ["designs"] = count };

    private static Record Part(string part, Record record) => new Record { ["part"] = part }.And(record);

    private static Record Data(MethodScore score) =>
        new()
        {
            ["method"] = score.Method,
            ["count"] = score.Count,
            ["bias_percent"] = score.BiasPercent,
            ["mape_percent"] = score.MapePercent,
            ["rms_percent"] = score.RmsPercent,
            ["extrapolated"] = score.Extrapolated,
            ["factor"] = score.Factor?.Model.A,
            ["leave_one_out_percent"] = score.Factor?.LeaveOneOutPercent,
        };

    private static Record Data(PowerFit fit) =>
        new()
        {
            ["model"] = fit.Name,
            ["variables"] = fit.Variables,
            ["a"] = fit.Fit.Model.A,
            ["b"] = fit.Fit.Model.B,
            ["count"] = fit.Fit.Vessels ?? fit.Fit.Model.Count,
            ["leave_one_out_percent"] = fit.Fit.LeaveOneOutPercent,
        };

    private static Record Data(Candidate candidate, int position) =>
        new()
        {
            ["rank"] = position + 1,
            ["model"] = candidate.Model,
            ["kind"] = candidate.Kind,
            ["count"] = candidate.Count,
            ["leave_one_out_percent"] = candidate.LeaveOneOutPercent,
            ["interval_low_percent"] = candidate.Interval.Low,
            ["interval_high_percent"] = candidate.Interval.High,
        };

    private static IEnumerable<Block> Blocks(Calibration calibration)
    {
        StoredCalibration stored = calibration.Stored;
        MethodScore[] tried = [.. stored.Methods.Where(method => method.Count > 0)];
        string[] untried = [.. stored.Methods.Except(tried).Select(method => method.Method)];
        static Cell Error(double? value) => Cell.Of(value, value is { } number ? Digits.Fixed(number, 1) : NoValue);

        List<Block> blocks = [.. Best(calibration).Select(text => new Paragraph(text))];
        bool hasSisters = HasSisters(calibration);
        string counted = hasSisters ? "Designs" : "Vessels";
        blocks.Add(new Heading("The methods as published"));
        blocks.Add(
            new Grid(
                [
                    new("Method"),
                    Column.Number("Vessels"),
                    .. hasSisters ? [Column.Number(counted)] : (Column[])[],
                    Column.Number("Extrapolated"),
                    Column.Number("Bias", "%"),
                    Column.Number("Mean absolute", "%"),
                    Column.Number("RMS", "%"),
                    Column.Number("Yard factor"),
                ],
                [
                    .. tried.Select(each =>
                        (Cell[])
                            [
                                each.Method,
                                Count(each.Count),
                                .. hasSisters ? [Count(each.Designs ?? each.Count)] : (Cell[])[],
                                Count(each.Extrapolated),
                                Percent(each.BiasPercent),
                                Error(each.MapePercent),
                                Error(each.RmsPercent),
                                each.Factor is { } factor
                                    ? Cell.Of(factor.Model.A, Digits.Fixed(factor.Model.A, 3))
                                    : NoValue,
                            ]
                    ),
                ]
            )
        );
        blocks.Add(new InReport(() => ForReport(calibration)));
        List<string> gaps = [];
        if (untried.Length > 0)
            gaps.Add($"No vessel gets a value from {Names.List(untried)}. 'designpipe fleet' tells what they lack.");
        if (stored.Data.Using.Count > 0)
            gaps.Add($"Missing inputs were estimated by {Names.List(stored.Data.Using)}.");
        blocks.AddRange(Listed(null, gaps));
        blocks.AddRange(
            Listed(
                "Fresh fits",
                calibration.Fits.Select(fit =>
                    $"{fit.Name}: {stored.Quantity} = {Digits.Working(fit.Fit.Model.A)} ({string.Join(" × ", fit.Variables)})^{Digits.Fixed(fit.Fit.Model.B, 4)}"
                )
            )
        );
        if (calibration.Ranking.Count > 0)
        {
            blocks.Add(
                new Heading("Ranking, by the mean absolute error on each design when it is left out of the fit")
            );
            blocks.Add(
                new Grid(
                    [
                        Column.Number("Rank"),
                        new("Predictor"),
                        Column.Number(counted),
                        Column.Number("Leave-one-out", "%"),
                        Column.Number("90 % prediction interval", "%"),
                    ],
                    [
                        .. calibration.Ranking.Select(
                            (each, i) =>
                                (Cell[])
                                    [
                                        Count(i + 1),
                                        each.Label,
                                        Count(each.Designs),
                                        Error(each.LeaveOneOutPercent),
                                        $"{Deviation(each.Interval.Low)} to {Deviation(each.Interval.High)}",
                                    ]
                        ),
                    ]
                )
            );
        }

        return
        [
            .. blocks,
            .. CoefficientParts.Blocks(calibration.Fit),
            .. ResidualParts.Blocks(calibration),
            .. Listed(
                "Notes",
                [
                    .. calibration.Warnings.Select(warning => $"Warning: {warning}"),
                    "The interval is where a new vessel's actual value falls, relative to the prediction, in the middle of the data.",
                    "A published method that was itself fitted to these vessels looks better here than it is.",
                ]
            ),
            .. calibration.Reading is { } reading ? ReadingParts.Blocks(reading) : [],
        ];
    }

    private static IEnumerable<string> Best(Calibration calibration) =>
        calibration
            .Ranking.Take(1)
            .Select(best =>
                $"The best predictor is {best.Label}, with a leave-one-out error of "
                + $"{Digits.Fixed(best.LeaveOneOutPercent, 1)} %."
            );

    private static IEnumerable<Block> ForReport(Calibration calibration)
    {
        Line[] lines = ResidualParts.Lines(calibration, (built, i) =>
            new(calibration.Quantity.Shown(built.Actual)!.Value, calibration.Quantity.Shown(built.Predicted[i]))
        );
        return
        [
            .. Best(calibration).Select(text => new Headline(text)),
            .. calibration.Warnings.Select(warning => new Headline(warning, Tone.Doubtful)),
            .. lines.Length == 0 ? [] : (Block[])[SeriesDetails.AgainstActual(calibration.Quantity, lines, "Actual")],
            .. ResidualParts.Tried(calibration).Select(each => MethodAnnex.Of(each.Method)),
        ];
    }
}
