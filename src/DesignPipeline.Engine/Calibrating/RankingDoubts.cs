using MathNet.Numerics.Statistics;

namespace DesignPipeline.Engine;

/// <summary>Says where the data does not bear out a ranking.</summary>
internal static class RankingDoubts
{
    public static IEnumerable<string> Of(
        IReadOnlyList<Candidate> ranking,
        Func<Candidate, Dictionary<int, double>> errorsOf,
        int designs
    )
    {
        if (ranking is not [var best, ..])
        {
            yield return $"A sample of {Sisters.Designs(designs)} is too small to rank anything, and gives no "
                + "interval: a yard "
                + "factor takes 3 designs with the method's inputs, and a fit 4.";
            yield break;
        }

        var same = new List<string>();
        var close = new List<string>();
        foreach (Candidate other in ranking.Skip(1))
        {
            // A paired t-test on the errors of the designs that both predict.
            Dictionary<int, double> theirs = errorsOf(other);
            double[] gaps =
            [
                .. errorsOf(best)
                    .Where(each => theirs.ContainsKey(each.Key))
                    .Select(each => theirs[each.Key] - each.Value),
            ];
            if (gaps.Length == best.Designs && gaps.All(gap => Math.Abs(gap) < 1e-6))
            {
                same.Add(other.Label);
            }
            else if (
                gaps.Length < 2
                || gaps.Mean()
                    <= LogModel.NinetyPercent(gaps.Length - 1) * gaps.StandardDeviation() / Math.Sqrt(gaps.Length)
            )
            {
                close.Add(other.Label);
            }
        }

        if (close.Count > 0)
        {
            yield return $"The sample of {designs} designs is too small to tell the best, {best.Label}, apart from "
                + $"{Names.List(close)}: "
                + "the differences in error could be chance.";
        }

        if (same.Count > 0)
            yield return $"On these vessels {best.Label} predicts the same as {Names.List(same)}.";
        if (ranking.Any(candidate => candidate.Count != best.Count))
            yield return "Not all were tried on the same vessels. Those with under 80 % of the largest count are ranked last.";
    }
}
