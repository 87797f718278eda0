namespace DesignPipeline.Rules;

/// <summary>
/// A condition that a <see cref="Survey"/> checks: one that the vessel lists, or that with the rules' ice.
/// </summary>
internal sealed class SurveyCondition(StabilityCondition stability, Func<LoadedVessel?> afloat, string? madeFrom = null)
{
    private readonly Lazy<LoadedVessel?> _afloat = new(afloat, isThreadSafe: false);

    public StabilityCondition Stability => stability;

    public string Name => stability.Name;

    /// <summary>The name of the listed condition that it is, or was made from.</summary>
    public string ListedName => madeFrom ?? Name;

    public bool IsListed => madeFrom is null;

    /// <summary>Null for a booklet's condition.</summary>
    public LoadedVessel? Afloat => _afloat.Value;
}
