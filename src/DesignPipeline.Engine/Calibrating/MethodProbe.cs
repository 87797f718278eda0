using System.Globalization;

namespace DesignPipeline.Engine;

/// <summary>
/// Tells whether a method is still the one that was calibrated. A factor rests on the method's results for vessels like
/// those in the table, so those results decide. A rebuild or a new comment then voids nothing, while a change in a
/// library or an estimate that the method draws on does.
/// </summary>
internal static class MethodProbe
{
    private const int MostProbes = 16;

    // As in a replay: processors round differently, and a search for an optimum carries that into the seventh digit.
    private const double Tolerance = 1e-6;

    /// <summary>Vessels spread over a list that is in order of size, with both ends.</summary>
    public static ProbeVessel[] Choose(IReadOnlyList<Vessel> vessels)
    {
        int count = Math.Min(MostProbes, vessels.Count);
        int steps = Math.Max(1, count - 1);
        return [.. Enumerable.Range(0, count).Select(i => Blur(vessels[i * (vessels.Count - 1) / steps]))];
    }

    public static MethodFingerprint Take(
        MethodEntry method,
        Quantity quantity,
        IReadOnlyList<ProbeVessel> probes,
        Catalogue catalogue
    ) =>
        new(
            CodeDigest.Of(method.Instance.GetType()),
            [.. probes.Select(probe => Result(method, quantity, probe, catalogue))]
        );

    /// <summary>Whether the factor is void, with what to tell the user. No note if nothing is known to have changed.</summary>
    public static (bool IsVoid, string? Note) Compare(MethodFingerprint then, MethodFingerprint now)
    {
        // A vessel for which it had no value then has no part in the factor.
        (double? Then, double? Now)[] pairs = [.. then.Results.Zip(now.Results).Where(pair => pair.First is not null)];
        if (!pairs.All(pair => Math.Abs((pair.Now - pair.Then) ?? double.NaN) <= Tolerance * Math.Abs(pair.Then ?? 0)))
        {
            return (
                true,
                "The method has changed since the calibration, or an estimate that it rests on has: "
                    + "it no longer gives the same results. Calibrate anew."
            );
        }

        return then.Code == now.Code ? (false, null)
            : pairs.Length == 0 ? (true, "The method's code has changed since the calibration. Calibrate anew.")
            : (
                false,
                $"The method's code differs from what was calibrated, but gives the same on {pairs.Length} test vessels."
            );
    }

    private static double? Result(MethodEntry method, Quantity quantity, ProbeVessel probe, Catalogue catalogue)
    {
        try
        {
            var resolver = new Resolver(catalogue, Build(probe, catalogue.Vocabulary));
            return new MethodResult(MethodRunner.Run(method, resolver), quantity).Value;
        }
        catch (InputException)
        {
            // An estimate that it names is no longer loaded.
            return null;
        }
    }

    // A calibration is passed on, and the yard's own figures should not go with it.
    private static ProbeVessel Blur(Vessel vessel)
    {
        var numbers = new SortedDictionary<string, double>(StringComparer.Ordinal);
        var choices = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach ((Field field, Datum datum) in vessel.Given)
        {
            if (field is Quantity)
                numbers[field.Id] = TwoDigits(datum.Number);
            else if (field is Choice && datum.Content is string choice)
                choices[field.Id] = choice;
        }

        return new(numbers, choices, vessel.Estimates, vessel.Pattern is { } pattern ? Blur(pattern) : null);
    }

    private static double TwoDigits(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static Vessel Build(ProbeVessel probe, Vocabulary vocabulary)
    {
        Vessel vessel = new Vessel().Using(probe.Using);
        foreach ((string id, double number) in probe.Numbers)
            vessel = vocabulary.Find(id) is Quantity quantity ? vessel.With(quantity, number) : vessel;
        foreach ((string id, string word) in probe.Choices)
            vessel = vocabulary.Find(id) is Choice choice ? vessel.With(choice, word) : vessel;
        return probe.Pattern is { } pattern ? vessel.WithPattern(Build(pattern, vocabulary)) : vessel;
    }
}
