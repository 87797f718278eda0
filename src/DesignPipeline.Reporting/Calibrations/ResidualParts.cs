using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows how far each method misses each built vessel, and how that changes with size.</summary>
internal static class ResidualParts
{
    private const int MostListed = 50;

    /// <summary>The methods that have a value for some vessel, each with its position.</summary>
    public static (int Position, MethodEntry Method)[] Tried(Calibration calibration) =>
        [.. calibration.Methods.Index().Where(each => calibration.Stored.Methods[each.Index].Count > 0)];

    /// <summary>A scatter for each method, of the vessels that it has a value for.</summary>
    public static Line[] Lines(Calibration calibration, Func<BuiltVessel, int, Point> point) =>
        [
            .. Tried(calibration)
                .Select(each => new Line(
                    each.Method.Id,
                    [.. calibration.Vessels.Select(built => point(built, each.Position)).Where(at => at.Y is not null)],
                    LineKind.Scatter
                )),
        ];

    public static IEnumerable<Record> Residuals(Calibration calibration) =>
        from built in calibration.Vessels
        from each in calibration.Methods.Index()
        where built.Predicted[each.Index] is not null
        select Subject(built)
            .And(
                new()
                {
                    ["design"] = built.Design,
                    ["length"] = built.Length,
                    ["method"] = each.Item.Id,
                    ["predicted"] = built.Predicted[each.Index],
                    ["error_percent"] = built.ErrorPercent(each.Index),
                }
            );

    public static IEnumerable<Record> Outliers(Calibration calibration) =>
        calibration.Slips.Select(slip =>
            Subject(slip.Vessel).And(new() { ["left_out"] = slip.IsLeftOut, ["notes"] = slip.Problem })
        );

    public static Record Flat(SizeBias bias) =>
        new()
        {
            ["method"] = bias.Method,
            ["trend_percent"] = bias.TrendPercent,
            ["trend_low_percent"] = bias.LowPercent,
            ["trend_high_percent"] = bias.HighPercent,
        };

    public static Record Nested(SizeBias bias) =>
        Flat(bias)
            .And(
                new()
                {
                    ["classes"] = bias.Classes.Select(each => new Record
                    {
                        ["from"] = each.From,
                        ["to"] = each.To,
                        ["designs"] = each.Designs,
                        ["bias_percent"] = each.BiasPercent,
                    }),
                }
            );

    public static IEnumerable<Block> Blocks(Calibration calibration) =>
        Tried(calibration).Length == 0
            ? []
            :
            [
                .. AgainstSize([.. calibration.SizeBiases]).InShort(() => Drift(calibration.SizeBiases)),
                .. EachVessel(calibration).At(Level.Detail),
                new InReport(() => [Plot(calibration)]),
            ];

    private static Record Subject(BuiltVessel built) =>
        new()
        {
            ["row"] = built.Row,
            ["name"] = built.Name,
            ["actual"] = built.Actual,
        };

    private static IEnumerable<Block> AgainstSize(SizeBias[] biases)
    {
        if (biases.Length == 0)
            yield break;

        yield return new Heading("Bias against size, by thirds of the designs");
        yield return new Grid(
            [
                new("Method"),
                Column.Number("Shortest", "%"),
                Column.Number("Middle", "%"),
                Column.Number("Longest", "%"),
                Column.Number("At twice the length", "%"),
                Column.Number("90 % interval", "%"),
            ],
            [
                .. biases.Select(each =>
                    (Cell[])
                        [
                            each.Method,
                            .. each.Classes.Select(third => Percent(third.BiasPercent)),
                            Percent(each.TrendPercent),
                            $"{Deviation(each.LowPercent)} to {Deviation(each.HighPercent)}",
                        ]
                ),
            ]
        );
        foreach (Block note in Drift(biases))
            yield return note;
    }

    private static IEnumerable<Block> Drift(IEnumerable<SizeBias> biases) =>
        biases.Where(each => each.IsClear).Select(each => each.Method).ToArray() is [_, ..] drifting
            ? [new Bullets([$"The bias of {Names.List(drifting)} changes with size, which no yard factor mends."])]
            : [];

    private static IEnumerable<Block> EachVessel(Calibration calibration)
    {
        (int Position, MethodEntry Method)[] methods = Tried(calibration);
        double Nearest(BuiltVessel built) =>
            built
                .Predicted.OfType<double>()
                .Select(each => Math.Abs(Math.Log(each / built.Actual)))
                .DefaultIfEmpty()
                .Min();
        BuiltVessel[] shown =
        [
            .. calibration.Vessels.OrderByDescending(Nearest).Take(MostListed).OrderBy(each => each.Row),
        ];
        Func<double?, string> length = Aligned(shown.Select(each => each.Length)),
            actual = Aligned(shown.Select(each => (double?)each.Actual));
        yield return new Heading("Each vessel: how far the published method is above its actual value, in percent");
        yield return new Grid(
            [
                new("Vessel"),
                Column.Number("Length", "m"),
                Column.Number("Actual", calibration.Quantity.Unit),
                .. methods.Select(each => Column.Number(each.Method.Id)),
            ],
            [
                .. shown.Select(built =>
                    (Cell[])
                        [
                            built.Name.Length > 0 ? Names.Shorten(built.Name) : built.Label,
                            Cell.Of(built.Length, length(built.Length)),
                            Cell.Of(built.Actual, actual(built.Actual)),
                            .. methods.Select(each => Percent(built.ErrorPercent(each.Position))),
                        ]
                ),
            ]
        );
        if (shown.Length < calibration.Vessels.Count)
        {
            yield return new Bullets([
                $"These are the {shown.Length} that are missed most. --format csv or json lists all.",
            ]);
        }
    }

    private static Plot Plot(Calibration calibration)
    {
        bool hasLengths = calibration.Vessels.All(each => each.Length is not null);
        return new(
            "Each method's error on each vessel",
            hasLengths ? "Length (m)" : CardCharts.AxisTitle("Actual value", calibration.Quantity.Unit),
            "Method above actual (%)",
            Lines(
                calibration,
                (built, i) => new(hasLengths ? built.Length!.Value : built.Actual, built.ErrorPercent(i))
            )
        );
    }
}
