namespace DesignPipeline.Engine;

/// <summary>
/// The least amount of some change to a vessel with which a rule set meets all that the change can make it meet. The rules
/// are only ever run, so they may be anybody's, and more of the change need not always be better.
/// </summary>
/// <param name="Amount">In whole steps.</param>
/// <param name="Result">The assessment with that amount.</param>
/// <param name="StepLess">With one step less, which is worse. Null if no amount is better than the first.</param>
internal sealed record LeastChange(int Amount, Assessment Result, Assessment? StepLess)
{
    private const int TrustedGuesses = 4;

    /// <summary>The check that one step less would lose.</summary>
    public CheckResult? Governing => StepLess is null ? null : CheckResult.Governing(Lost(StepLess, Result));

    /// <summary>Tries the amounts, which rise, and then narrows the gap below the best of them.</summary>
    public static LeastChange Find(
        IReadOnlyList<int> amounts,
        Func<int, Assessment> assess,
        Func<Assessment, bool>? isRuledOut = null
    )
    {
        var tried = new Assessment?[amounts.Count];
        Assessment At(int i) => tried[i] ??= assess(amounts[i]);

        // The far end is asked too, because an area or a range stays at zero for a while before it starts to grow.
        bool IsAsGoodAsItGets(int i) =>
            At(i).Stop is null
            && Unmet(At(i)).All(check => i > 0 && Repeats(At(i - 1), check) && Repeats(At(amounts.Count - 1), check));

        int best = 0;
        for (int i = 1; i < amounts.Count && !IsAsGoodAsItGets(i - 1); i++)
        {
            if (isRuledOut?.Invoke(At(i)) != true && Shortfall(At(i)).CompareTo(Shortfall(At(best))) < 0)
                best = i;
        }

        return best == 0
            ? new(amounts[0], At(0), null)
            : new LeastChange(amounts[best], At(best), At(best - 1)).Narrowed(amounts[best - 1], assess);
    }

    /// <summary>Whether another run meets every check that this one does, and fails none that this one does not.</summary>
    public bool IsMatchedBy(Assessment other) => other.Stop is null && Lost(other, Result).Count == 0;

    /// <summary>Closes in from <paramref name="tooLittle"/>, which is the amount that gave <see cref="StepLess"/>.</summary>
    public LeastChange Narrowed(int tooLittle, Func<int, Assessment> assess)
    {
        LeastChange found = this;
        for (int round = 0; found.Amount - tooLittle > 1; round++)
        {
            double share = (round < TrustedGuesses || round % 2 == 1 ? found.ShareNeeded() : null) ?? 0.5;
            int amount = Math.Clamp(
                tooLittle + (int)Math.Ceiling(share * (found.Amount - tooLittle)),
                tooLittle + 1,
                found.Amount - 1
            );
            Assessment result = assess(amount);
            if (found.IsMatchedBy(result))
                found = found with { Amount = amount, Result = result };
            else
                (found, tooLittle) = (found with { StepLess = result }, amount);
        }

        return found;
    }

    private static IEnumerable<CheckResult> Unmet(Assessment assessment) => assessment.Checks.Where(check => !check.IsMet);

    private static (int Unmet, int Failed) Shortfall(Assessment assessment) =>
        assessment.Stop is null
            ? (Unmet(assessment).Count(), assessment.Checks.Count(check => check.Verdict == Verdict.Fail))
            : (int.MaxValue, 0);

    private static bool Repeats(Assessment assessment, CheckResult check) =>
        assessment.Checks.Any(other =>
            other.IsSameCheckAs(check)
            && (other.Verdict, other.Reason) == (check.Verdict, check.Reason)
            && !(Math.Abs((other.Margin - check.Margin) ?? 0) > 1e-6)
        );

    private static List<CheckResult> Lost(Assessment worse, Assessment better)
    {
        List<CheckResult> excused = [.. Unmet(better)],
            lost = [];
        foreach (CheckResult check in worse.Stop is null ? Unmet(worse).OrderBy(check => check.Verdict) : (IEnumerable<CheckResult>)[])
        {
            CheckResult? excuse = excused.Find(other =>
                other.IsSameCheckAs(check) && (other.Verdict == Verdict.Fail || check.Verdict != Verdict.Fail)
            );
            if (excuse is null)
                lost.Add(check);
            else
                excused.Remove(excuse);
        }

        return lost;
    }

    // Most margins are nearly straight lines in the amount, so a few runs do what halving takes ten for.
    private double? ShareNeeded() =>
        Lost(StepLess!, Result)
            .Max(lost =>
                lost.Margin is < 0 and { } below
                && Result.Checks.Where(lost.IsSameCheckAs).Min(check => check.Margin) is > 0 and { } above
                    ? below / (below - above)
                    : (double?)null
            );
}
