using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Sizing;

/// <summary>Looks for the lightest size at which the weights equal the displacement.</summary>
internal sealed class BalanceSearch(Func<double, Candidate> weigh)
{
    public const double Heaviest = 50_000;

    private const double Growth = 1.5;
    private const double Tolerance = 1e-6;

    private readonly SortedList<double, Candidate> _tried = [];

    /// <summary>Null after declining the sheet. No size can be lighter than <paramref name="start"/>.</summary>
    public Candidate? Solve(Worksheet sheet, double start)
    {
        // Sizes that cannot be weighed, such as those too small for any propeller of the series, are stepped over.
        for (double tonnes = start; tonnes <= Heaviest && !Floats(tonnes);)
            tonnes *= Growth;
        if (!_tried.Values.Any(each => each.Excess <= 0))
            ProbeClosest();

        Candidate? light = _tried.Values.FirstOrDefault(each => each.Excess <= 0);
        Candidate? heavy = _tried.Values.LastOrDefault(each => each.Excess > 0 && each.Tonnes < light?.Tonnes);
        if (
            heavy is not null
            && Brent.TryFindRoot(
                tonnes => (At(tonnes).Excess ?? 0) / tonnes,
                heavy.Tonnes,
                light!.Tonnes,
                1e-9,
                60,
                out double root
            )
            && At(root) is { Excess: { } residual } found
            && Math.Abs(residual) <= Tolerance * root
        )
        {
            return found;
        }

        Decline(sheet, light);
        return null;
    }

    private Candidate At(double tonnes) =>
        _tried.TryGetValue(tonnes, out Candidate? known) ? known : _tried[tonnes] = weigh(tonnes);

    private bool Floats(double tonnes) => At(tonnes).Excess <= 0;

    private Candidate? Closest() =>
        _tried.Values.Where(each => each.Excess is not null).MinBy(each => each.Excess / each.Tonnes);

    // A lightship that grows faster than the hull leaves only a window of sizes, which the scan can step across.
    private void ProbeClosest()
    {
        for (int round = 0; round < 12 && Closest() is { Excess: > 0 } closest; round++)
        {
            int position = _tried.IndexOfKey(closest.Tonnes);
            double below = _tried.Keys[Math.Max(position - 1, 0)],
                above = _tried.Keys[Math.Min(position + 1, _tried.Count - 1)];
            At((below + closest.Tonnes) / 2);
            At((above + closest.Tonnes) / 2);
        }
    }

    private string Outgrowing(Candidate closest)
    {
        static Term Share(Candidate size) => Math.Round(100 * size.Light.Value!.Value / size.Tonnes);
        return At(2 * closest.Tonnes) is { Light.Value: not null } larger && Share(larger) > Share(closest)
            ? $"This method's lightship grows faster than the hull: it is {Share(closest)} % of the displacement "
                + $"there, and {Share(larger)} % at twice the size. "
            : "";
    }

    private void Decline(Worksheet sheet, Candidate? light)
    {
        if (_tried.Count == 0)
        {
            sheet.Fail($"The loads alone weigh over {(Term)Heaviest} t, which is the limit. Check their units.");
        }
        else if (Closest() is not { } closest)
        {
            sheet.MissingInput($"No size could be weighed. {_tried.Values[_tried.Count / 4].Problem}");
        }
        else if (light is null)
        {
            Candidate? beyond = _tried.Values.FirstOrDefault(each =>
                each.Problem is not null && each.Tonnes > closest.Tonnes
            );
            sheet.Fail(
                "There is no balance: the weights exceed the displacement at every size up to "
                    + $"{(Term)(beyond?.Tonnes ?? Heaviest)} t. "
                    + $"The closest is at {(Term)Math.Round(closest.Tonnes)} t, where they are "
                    + $"{(Term)closest.Excess!.Value} t over. "
                    + Outgrowing(closest)
                    + (
                        beyond is null
                            ? "Ask for less, or name another weight method."
                            : $"Beyond that: {beyond.Problem}"
                    )
            );
        }
        else
        {
            Candidate? gap = _tried.Values.LastOrDefault(each =>
                each.Problem is not null && each.Tonnes < light.Tonnes
            );
            sheet.Fail(
                $"No balance was found. Just under {(Term)light.Tonnes} t: "
                    + $"{gap?.Problem ?? "the weights jump past the displacement."}"
            );
        }
    }
}
