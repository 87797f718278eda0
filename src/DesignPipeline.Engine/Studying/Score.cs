namespace DesignPipeline.Engine;

/// <summary>How far a design got, the best first.</summary>
internal enum Standing
{
    Kept,
    KeptInDoubt,
    BreaksRules,
    BreaksBounds,
    HasNoValue,
}

/// <summary>
/// How good a design is; less is better throughout. A design that is kept beats any that is not, and of two that are
/// not, the one that misses by less wins (Deb 2000), so no penalty has to be weighed against a goal.
/// </summary>
/// <param name="Standing">How far it got.</param>
/// <param name="First">The cost in the first goal or, if it is not kept, the sum of the shares by which it misses.</param>
/// <param name="Second">The cost in the second goal, or zero.</param>
internal readonly record struct Score(Standing Standing, double First = 0, double Second = 0)
{
    public (Standing, double, double) Order => (Standing, First, Second);

    public bool IsAsGoodAs(Score other) =>
        Standing == other.Standing ? First <= other.First && Second <= other.Second : Standing < other.Standing;

    /// <summary>Those that no other beats, in order of the first goal. Of equals, only the earliest.</summary>
    public static List<T> Front<T>(IEnumerable<T> all, Func<T, Score> score)
    {
        var front = new List<T>();
        foreach (T each in all.OrderBy(each => score(each).Order))
        {
            if (front.Count == 0 || !score(front[^1]).IsAsGoodAs(score(each)))
                front.Add(each);
        }

        return front;
    }
}
