namespace DesignPipeline.Rules;

/// <summary>The rules that several countries have, under the same ids.</summary>
internal static class CommonRules
{
    public static Rule WaterOnDeck(string clause) =>
        Survey.InEachCondition("water-on-deck", clause, "Water on deck: area b against area a", "m rad");

    public static Rule AreaB(string clause) =>
        new("area-b", clause, "Wind and rolling: area b against area a", "m rad") { Needs = Wind.Needs };

    /// <summary>The heel at the greatest GZ, as the criterion on it takes it.</summary>
    public static double PeakOf(GzCurve curve) => Math.Min(curve.Greatest().Heel, curve.FrozenPeak ?? 180);

    /// <summary>The limit by which a rule length under 24 m can be ruled out without knowing it.</summary>
    public static ValidRange CouldBeUnder24 { get; } =
        new ValidRange(LengthOverall, 0, 36).Ours("no longer vessel has a rule length under 24 m");

    /// <summary>Whether L is under 24 m. If it is not, or is not known, the sheet is declined.</summary>
    public static bool IsUnder24(Worksheet sheet, Survey survey)
    {
        bool? isUnder = survey.IsShorterThan(24);
        if (isUnder is false)
            sheet.NotApplicable("It is for a rule length under 24 m. From there on, see torremolinos.");
        return isUnder is true;
    }
}
