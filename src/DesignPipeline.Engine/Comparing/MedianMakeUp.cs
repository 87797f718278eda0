namespace DesignPipeline.Engine;

/// <summary>Says where a median is less than the middle of independent results that are all in range.</summary>
internal static class MedianMakeUp
{
    /// <summary>For one vessel, each with the median that would follow without the weakness.</summary>
    public static IEnumerable<string> Notes(Comparison comparison)
    {
        MethodResult[] valued = [.. comparison.Results.Where(result => result.Value is not null)];
        if (valued.Length < 2)
            yield break;

        string Amount(double value) => Digits.WithUnit(Digits.Working(value), comparison.Quantity.Unit);
        if (RepeatedSources(valued.Select(result => result.Sheet.Plan.Card)) is { } repeats)
        {
            double[] ofEach = Array.ConvertAll(
                [.. valued.GroupBy(result => Publication(result.Sheet.Plan.Card))],
                same => Median([.. same])
            );
            yield return ofEach.Length == 1
                ? repeats
                : $"{repeats} With each source once it is {Amount(Comparison.Scatter(ofEach).Median!.Value)}.";
        }

        MethodResult[] inRange = Array.FindAll(valued, result => result.Status == Status.Ok);
        if (inRange.Length == 0)
        {
            yield return "The median is of extrapolated values only.";
        }
        else if (inRange.Length < valued.Length)
        {
            string outside = Names.List(valued.Except(inRange).Select(result => result.Method));
            yield return $"The median includes extrapolated values, from {outside}. Without them it is {Amount(Median(inRange))}.";
        }
    }

    /// <summary>Null if each of the cards has a publication of its own.</summary>
    public static string? RepeatedSources(IEnumerable<Card> cards)
    {
        string[] repeats =
        [
            .. cards
                .GroupBy(Publication)
                .Where(same => same.Count() > 1)
                .Select(same =>
                    $"{same.First().Source.Authors} {(same.Count() == 2 ? "twice" : $"{same.Count()} times")} "
                    + $"({string.Join(", ", same.Select(card => card.Id))})"
                ),
        ];
        return repeats.Length == 0 ? null : $"The median counts {Names.List(repeats)}.";
    }

    private static string Publication(Card card) => $"{card.Source.Authors}\n{card.Source.Year}\n{card.Source.Title}";

    private static double Median(MethodResult[] results) =>
        Comparison.Scatter(Array.ConvertAll(results, result => result.Value!.Value)).Median!.Value;
}
