using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows the coefficients of a method as fitted to built vessels.</summary>
internal static class CoefficientParts
{
    public static Record Data(CoefficientFit fit) =>
        new()
        {
            ["method"] = fit.Method,
            ["designs"] = fit.Designs,
            ["mape_percent"] = fit.MapePercent,
            ["leave_one_out_percent"] = fit.LeaveOneOutPercent,
            ["coefficients"] = fit.Coefficients.Select(each => Data(fit, each)),
            ["notes"] = fit.Notes,
        };

    public static IEnumerable<Record> Rows(CoefficientFit? fit) =>
        fit?.Coefficients.Select(each => new Record { ["method"] = fit.Method }.And(Data(fit, each))) ?? [];

    public static IEnumerable<Block> Blocks(CoefficientFit? fit)
    {
        if (fit is null)
            yield break;

        yield return new Heading($"Coefficients of {fit.Method}, fitted to {fit.Designs} designs");
        yield return new Grid(
            [
                new("Coefficient"),
                Column.Number("Before"),
                Column.Number("Fitted"),
                Column.Number("Standard error"),
                Column.Number("90 % interval"),
            ],
            [
                .. fit.Coefficients.Select(each =>
                    (Cell[])
                        [
                            each.Quantity.Unit.Length == 0
                                ? each.Quantity.Id
                                : $"{each.Quantity.Id} ({each.Quantity.Unit})",
                            Figure(each.Start),
                            Figure(each.Value),
                            Figure(each.StandardError),
                            $"{Number(each.Value - fit.Margin(each))} to {Number(each.Value + fit.Margin(each))}",
                        ]
                ),
            ]
        );
        yield return new Bullets([
            $"With them the mean absolute error is {Digits.Fixed(fit.MapePercent, 1)} %"
                + (
                    fit.LeaveOneOutPercent is { } leftOut
                        ? $", and about {Digits.Fixed(leftOut, 1)} % on a design that is left out."
                        : "."
                ),
            .. fit.Notes,
            "Nothing else here uses them, and they are not saved. Put them on the card, or give them with "
                + string.Join(
                    ' ',
                    fit.Coefficients.Select(each => $"--set {each.Quantity.Id}={Digits.Input(each.Value)}")
                ),
        ]);
    }

    private static Record Data(CoefficientFit fit, FittedCoefficient each) =>
        new()
        {
            ["coefficient"] = each.Quantity.Id,
            ["unit"] = each.Quantity.Unit,
            ["start"] = each.Start,
            ["value"] = each.Value,
            ["standard_error"] = each.StandardError,
            ["low"] = each.Value - fit.Margin(each),
            ["high"] = each.Value + fit.Margin(each),
        };
}
