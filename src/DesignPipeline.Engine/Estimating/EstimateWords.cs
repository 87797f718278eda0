namespace DesignPipeline.Engine;

/// <summary>Puts into words what a best estimate rests on, and what could make it wrong.</summary>
internal static class EstimateWords
{
    public static string Vessels(TrackRecord record) => $"{Digits.Input(record.Count)} {record.Evidence.Kind}";

    public static string Percent(double fraction) => $"{Digits.Fixed(100 * fraction, 0)} %";

    public static string Calibrated(Prediction own) => $"your calibration ({own.Model})";

    /// <summary>The value and its interval, to no more digits than they deserve.</summary>
    public static string Summary(BestEstimate best, string unit)
    {
        if (best.IsExact)
            return Digits.WithUnit(Digits.Working(best.Value), unit);

        int decimals = Digits.DecimalsFor(Math.Clamp(best.High - best.Low, best.Low / 100, best.Low), 2);
        string low = Digits.Fixed(best.Low, decimals),
            high = Digits.WithUnit(Digits.Fixed(best.High, decimals), unit);
        return $"about {Digits.WithUnit(Digits.Fixed(best.Value, decimals), unit)} "
            + (best.Status == Status.Ok ? $"(90 % between {low} and {high})" : $"(perhaps {low} to {high})");
    }

    public static string Basis(List<Forecast> forecasts)
    {
        string Named(Forecast each) =>
            forecasts.Count == 1 ? each.Sheet.Entry.Id
            : each.Share < 0.01 ? $"{each.Sheet.Entry.Id} (under 1 %)"
            : $"{each.Sheet.Entry.Id} ({Percent(each.Share)})";

        IEnumerable<string> groups = forecasts
            .GroupBy(each => Vessels(each.Record))
            .Select(same => $"the record of {Names.List(same.Select(Named))} on {same.Key}");
        bool hasPattern = forecasts.Exists(each => each.Pattern is not null);
        return string.Join("; ", groups) + (hasPattern ? "; and the pattern vessel" : "");
    }

    public static IEnumerable<string> Doubts(List<Forecast> forecasts)
    {
        foreach (Forecast each in forecasts.DistinctBy(each => each.Coverage))
        {
            if (each.Coverage.Doubts.Count > 0)
            {
                yield return $"This vessel is unlike those on record: {string.Join("; ", each.Coverage.Doubts)}. "
                    + "The interval is widened by judgement, and its odds are not known.";
            }
        }

        string[] outside =
        [
            .. forecasts
                .Where(each => each.IsExtrapolated && each.Coverage.Doubts.Count == 0)
                .Select(each => each.Sheet.Entry.Id),
        ];
        if (outside.Length > 0)
            yield return $"It rests on extrapolated values from {Names.List(outside)}.";
    }

    public static IEnumerable<string> Remarks(List<Forecast> forecasts, Resolver resolver)
    {
        foreach (string caveat in forecasts.Select(each => each.Record.Evidence.Caveat).OfType<string>().Distinct())
            yield return caveat;

        foreach (string remark in forecasts.SelectMany(each => each.Remarks).Distinct())
            yield return remark;

        if (resolver.Material is null)
        {
            string materials = Names.List(forecasts[0].Record.Evidence.Materials, "or");
            yield return $"hull_material is not given; the estimate holds for {materials} only.";
        }

        if (forecasts.Exists(each => each.Coverage.IsShapeUnknown))
            yield return "Its proportions are not known, so it is taken to be shaped like the vessels on record.";

        string[] estimated =
        [
            .. forecasts
                .SelectMany(each => each.Inputs)
                .Where(input => input.Origin == Origin.Estimated)
                .Select(input => input.Field.Id)
                .Distinct(),
        ];
        if (estimated.Length > 0)
            yield return $"The interval leaves out any error in the estimated {Names.List(estimated)}.";

        if (resolver.Vessel.Pattern is not null)
            yield return OnPattern(forecasts);
    }

    private static string OnPattern(List<Forecast> forecasts)
    {
        if (forecasts.Find(each => each.Pattern is not null) is not { Pattern: { } lesson } first)
        {
            return $"The pattern does not weigh in. That takes its {forecasts[0].Record.Quantity.Id}, a material on "
                + "record, and the main dimensions and other inputs of both vessels.";
        }

        double excess = Math.Exp(lesson.Surprise) - 1;
        return $"The pattern is {Percent(Math.Abs(excess))} {(excess < 0 ? "below" : "above")} the estimate for it by "
            + $"{first.Sheet.Entry.Id}. Its dimensions differ from this vessel's by {Percent(lesson.Distance)}, "
            + $"so {Percent(lesson.Likeness)} of that carries over.";
    }
}
