using MathNet.Numerics.Statistics;

namespace DesignPipeline.Engine;

/// <summary>An actual value that is hard to believe, and whether it is too far off to be used.</summary>
internal sealed record Slip(BuiltVessel Vessel, bool IsLeftOut, string Problem);

/// <summary>
/// Screens the actual values for a wrong unit or a misplaced decimal mark. No method alone can condemn a row, or it
/// would be rid of its own worst misses: the row must be impossible, or out of line with the other vessels too.
/// </summary>
internal static class Slips
{
    // The bounds are ours. A row must be off by both the ratio and that many times the scatter of the table.
    private const double NamedRatio = 2,
        NamedScatters = 3.5,
        LeftOutRatio = 5,
        LeftOutScatters = 5;
    private const double KilogramRatio = 100;
    private const int FewestToJudge = 4;
    private const int MostInLine = 300;

    /// <summary>In the order of the table.</summary>
    public static Slip[] Find(IReadOnlyList<BuiltVessel> vessels, Quantity quantity)
    {
        Slip[] impossible = [.. vessels.Select(each => Impossible(each, quantity)).OfType<Slip>()];
        BuiltVessel[] rest = [.. vessels.Except(impossible.Select(each => each.Vessel))];
        return [.. impossible.Concat(Outliers(rest, quantity)).OrderBy(each => each.Vessel.Row)];
    }

    /// <summary>Whether it is a weight hundreds of times what every method gives.</summary>
    public static bool LooksLikeKilograms(BuiltVessel built, Quantity quantity) =>
        quantity.Unit == "t" && built.Actual > KilogramRatio * built.Predicted.Max();

    private static Slip? Impossible(BuiltVessel built, Quantity quantity) =>
        Consistency.Breach(built.Vessel.Put(quantity, new Datum(built.Actual))) is var (problem, _)
            ? new(
                built,
                IsLeftOut: true,
                LooksLikeKilograms(built, quantity)
                    ? $"{Amount(built, quantity)} looks like kg, and no such vessel could carry it in tonnes"
                    : problem.Split(". Check")[0]
            )
            : null;

    private static IEnumerable<Slip> Outliers(BuiltVessel[] vessels, Quantity quantity)
    {
        if (vessels.Length < FewestToJudge)
            yield break;

        Func<BuiltVessel, double?> trend = Trend(vessels);
        Judge? bySize = Judge.Of(vessels, trend);
        Judge[] byMethod =
        [
            .. vessels[0].Predicted.Select((_, i) => Judge.Of(vessels, each => each.Predicted[i])).OfType<Judge>(),
        ];
        foreach (BuiltVessel built in vessels)
        {
            Gap? size = bySize?.GapOf(built);
            Gap[] gaps = [.. byMethod.Select(each => each.GapOf(built)).Append(size).OfType<Gap>()];
            bool AllBeyond(double ratio, double scatters) =>
                Array.TrueForAll(
                    gaps,
                    gap =>
                        gap.Log * gaps[0].Log > 0
                        && Math.Abs(gap.Log) > Math.Max(Math.Log(ratio), scatters * gap.Scatter)
                );
            if (gaps.Length == 0 || !AllBeyond(NamedRatio, NamedScatters))
                continue;

            double times = Math.Exp(gaps.Select(gap => gap.Log).Median());
            string how =
                times > 1
                    ? $"{Digits.Fixed(times, 1)} times"
                    : $"{Digits.Fixed(100 * times, times < 0.01 ? 1 : 0)} % of";
            yield return new(
                built,
                IsLeftOut: size is not null && gaps.Length > 1 && AllBeyond(LeftOutRatio, LeftOutScatters),
                $"{Amount(built, quantity)} is an outlier, {how} what the other vessels suggest"
                    + (quantity.Unit == "t" && times > KilogramRatio ? ", and looks like kg" : "")
            );
        }
    }

    private static string Amount(BuiltVessel built, Quantity quantity) =>
        $"its {quantity.Id} of {Digits.WithUnit(Digits.Input(built.Actual), quantity.Unit)}";

    /// <summary>A power of the length, by Siegel's (1982) repeated medians, which wild values cannot bend.</summary>
    private static Func<BuiltVessel, double?> Trend(BuiltVessel[] vessels)
    {
        (double X, double Y)[] all =
        [
            .. vessels
                .Where(each => each.Length is not null)
                .Select(each => (Math.Log(each.Length!.Value), Math.Log(each.Actual)))
                .Order(),
        ];
        (double X, double Y)[] points = [.. all.Where((_, i) => i % ((all.Length / MostInLine) + 1) == 0)];

        // Two vessels of nearly one length say nothing about the slope.
        double power = points
            .Select(a => points.Where(b => Math.Abs(b.X - a.X) > 0.05).Select(b => (b.Y - a.Y) / (b.X - a.X)).Median())
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .Median();
        return built => built.Length is { } length ? Math.Pow(length, power) : null;
    }

    /// <summary>The logarithm of a row's value over what is expected, and the usual size of that.</summary>
    private sealed record Gap(double Log, double Scatter);

    /// <summary>A predictor, with its bias on the table taken out.</summary>
    private sealed record Judge(Func<BuiltVessel, double?> Predict, double Bias, double Scatter)
    {
        public static Judge? Of(BuiltVessel[] vessels, Func<BuiltVessel, double?> predict)
        {
            double[] logs = [.. vessels.Select(each => LogRatio(each, predict)).OfType<double>()];
            double bias = logs.Median();

            // The factor makes a median deviation into a standard deviation.
            return logs.Length < FewestToJudge
                ? null
                : new(predict, bias, 1.4826 * logs.Select(each => Math.Abs(each - bias)).Median());
        }

        public Gap? GapOf(BuiltVessel built) => LogRatio(built, Predict) is { } log ? new(log - Bias, Scatter) : null;

        private static double? LogRatio(BuiltVessel built, Func<BuiltVessel, double?> predict) =>
            predict(built) is { } value ? Math.Log(built.Actual / value) : null;
    }
}
