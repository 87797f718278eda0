namespace DesignPipeline.Engine;

/// <summary>Puts into words what must be so for a result to hold.</summary>
internal static class Reservations
{
    /// <summary>What serves for all the results at once.</summary>
    /// <param name="results">Each assessment, with the test of whether a rerun of it is still as good.</param>
    public static string[] Of(params IReadOnlyList<(Assessment Assessment, Func<Assessment, bool> Holds)> results)
    {
        var needed = new OrderedDictionary<Quantity, (Proviso.Threshold Threshold, int Least)>();
        foreach ((Assessment assessment, Func<Assessment, bool> holds) in results)
        {
            foreach (Proviso.Threshold threshold in assessment.Provisos.OfType<Proviso.Threshold>())
            {
                bool HoldsAt(int value) => holds(assessment.On(assessment.Variants.With(threshold.Unknown, value)));
                int soFar = needed.TryGetValue(threshold.Unknown, out var known) ? known.Least : -1;
                lock (assessment.Variants.Gate)
                {
                    if (soFar < 0 || (soFar < threshold.Most && !HoldsAt(soFar)))
                        needed[threshold.Unknown] = (threshold, Least(HoldsAt, soFar, threshold.Most));
                }
            }
        }

        return
        [
            .. needed
                .Values.Where(each => each.Least > 0)
                .Select(each => each.Threshold.Condition(each.Least))
                .Union(
                    results
                        .SelectMany(each => each.Assessment.Provisos.OfType<Proviso.Stated>())
                        .Select(stated => stated.Condition)
                ),
        ];
    }

    /// <summary>"if this, and if that".</summary>
    public static string Clause(IEnumerable<string> conditions) => $"if {string.Join(", and if ", conditions)}";

    // Only the rules know how much of an unknown they need, so they are asked again with less and less of it.
    private static int Least(Func<int, bool> holds, int failing, int passing)
    {
        while (passing - failing > 1)
        {
            int middle = (failing + passing) / 2;
            (failing, passing) = holds(middle) ? (failing, middle) : (middle, passing);
        }

        return passing;
    }
}
