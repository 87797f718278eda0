namespace DesignPipeline.Engine;

/// <summary>A method's bias on the designs in one span of lengths.</summary>
internal sealed record SizeClass(double From, double To, int Designs, double BiasPercent);

/// <summary>How a method's error changes with the vessel's length. One yard factor cannot mend that.</summary>
/// <param name="Method">Its id.</param>
/// <param name="Classes">The shortest third of the designs, the middle third and the longest.</param>
/// <param name="TrendPercent">The change in method / actual when the length doubles.</param>
/// <param name="LowPercent">The lower end of the 90 % confidence interval of that.</param>
/// <param name="HighPercent">The upper end.</param>
internal sealed record SizeBias(
    string Method,
    IReadOnlyList<SizeClass> Classes,
    double TrendPercent,
    double LowPercent,
    double HighPercent
)
{
    private const int Thirds = 3;

    public bool IsClear => LowPercent > 0.05 || HighPercent < -0.05;

    /// <summary>Null with too few designs of different lengths.</summary>
    public static SizeBias? Of(string method, int position, IEnumerable<BuiltVessel> vessels)
    {
        IGrouping<int, BuiltVessel>[] designs =
        [
            .. vessels
                .Where(each => each.Length is not null && each.Predicted[position] is not null)
                .GroupBy(each => each.Design)
                .OrderBy(design => design.First().Length),
        ];
        Observation[] points =
        [
            .. designs
                .SelectMany(design => design)
                .Select(each => new Observation(
                    each.Design,
                    each.Length!.Value,
                    each.Predicted[position]!.Value / each.Actual
                )),
        ];
        if (LogModel.Of(points, fitPower: true) is not var (line, _))
            return null;

        double half = LogModel.NinetyPercent(line.Count - 2) * line.LogDeviation / Math.Sqrt(line.LogXSquares!.Value);
        static double Percent(double power) => 100 * (Math.Pow(2, power) - 1);
        SizeClass[] classes =
        [
            .. designs
                .Index()
                .GroupBy(each => ((2 * each.Index) + 1) * Thirds / (2 * designs.Length), each => each.Item)
                .Select(third => new SizeClass(
                    third.First().First().Length!.Value,
                    third.Last().First().Length!.Value,
                    third.Count(),
                    third.Average(design => design.Average(each => each.ErrorPercent(position)!.Value))
                )),
        ];
        return new(method, classes, Percent(line.B), Percent(line.B - half), Percent(line.B + half));
    }
}
