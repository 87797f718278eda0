namespace DesignPipeline.Rules;

/// <summary>
/// One vessel held against one rule set. It knows the kinds of clause that stability rules share, and enters each as
/// not assessed, with the remedy, where the vessel does not say enough. The rule set supplies the limits.
/// </summary>
/// <param name="sheet">The rule set's sheet. Its card lists <see cref="Inputs"/> as optional.</param>
/// <param name="checks">The rule set's checklist.</param>
internal sealed partial class Survey(Worksheet sheet, Checklist checks)
{
    private readonly List<(Rule Rule, Reading Reading)> _doubts = [];

    /// <summary>What a card must list as optional.</summary>
    public static IReadOnlyList<Field> Inputs =>
        [.. LoadedVessel.Inputs.Union([FishingWaters, IcingZone, FrontArea, FrontHeight, StatedWaterRatio])];

    /// <summary>The conditions that are checked, with any that <see cref="AddIce"/> has added.</summary>
    public IEnumerable<StabilityCondition> Conditions => All.Select(each => each.Stability);

    /// <summary>Whether it stays in fjords, or in rivers, harbours and lakes.</summary>
    public bool IsSheltered => Says(FishingWaters, "sheltered") || Says(FishingWaters, "protected");

    internal Worksheet Sheet => sheet;

    internal Checklist Checks => checks;

    private List<SurveyCondition> All =>
        field ??= [
            .. from each in StabilityCondition.Needs.All(sheet.Has) ? StabilityCondition.ReadAll(sheet) : []
            select new SurveyCondition(each, () => LoadedVessel.Of(sheet, each)),
        ];

    /// <summary>A rule that is held in each loading condition.</summary>
    public static Rule InEachCondition(string id, string clause, string title, string unit) =>
        new(id, clause, title, unit) { Needs = StabilityCondition.Needs };

    /// <summary>Whether the vessel gives a choice as that option.</summary>
    public bool Says(Choice choice, string option) => sheet.Has(choice) && sheet.Read(choice) == option;

    /// <summary>
    /// Whether a choice is yes. If it is not given, that is no, and a pass holds only <paramref name="unless"/>.
    /// </summary>
    /// <param name="choice">A choice of yes or no.</param>
    /// <param name="unless">Completes "holds if", as in "it has no awning".</param>
    public bool Is(Choice choice, string unless)
    {
        if (!sheet.Has(choice))
            sheet.Stipulate(Proviso.That($"{unless} ({choice.Id}: no)"));
        return Says(choice, "yes");
    }

    /// <summary>
    /// Whether <see cref="NavalQuantities.RuleLength"/> is under a limit. Null, after declining, if unknown.
    /// </summary>
    public bool? IsShorterThan(double length)
    {
        if (sheet[LengthOverall] < length)
            return true;
        if (sheet.Has(RuleLength))
            return sheet[RuleLength] < length;

        sheet.MissingInput($"What applies depends on whether L is under {(Term)length} m. Give rule_length.");
        return null;
    }

    /// <summary>Whether some optional inputs are all there. If not, the rule is entered as not assessed.</summary>
    public bool Has(Rule rule, params IReadOnlyList<Field> inputs)
    {
        string[] lacking = [.. inputs.Where(input => !sheet.Has(input)).Select(input => input.Id)];
        if (lacking.Length > 0)
            checks.NotAssessed(rule, $"Give {string.Join(" and ", lacking)}.");
        return lacking.Length == 0;
    }

    /// <summary>Says that some rules do not concern this vessel.</summary>
    public void Waive(string reason, params IEnumerable<Rule> rules)
    {
        foreach (Rule rule in rules)
            checks.NotApplicable(rule, reason);
    }

    /// <summary>
    /// Says in the result that a rule rests on something that could not be checked against its source.
    /// </summary>
    public void Unconfirmed(Rule rule, string what) => sheet.Note($"Unconfirmed in {rule.Id}: {what}.");

    /// <summary>
    /// From here on, gives some rules a further reading in which they do not apply. They can then not fail.
    /// </summary>
    public void MayBeWaived(string label, params IEnumerable<Rule> rules) =>
        _doubts.AddRange(rules.Select(rule => (rule, Reading.Waived(label))));

    /// <summary>
    /// Enters a clause that can be read in one way or several. If all agree, the strictest is shown. If they do not,
    /// the rule is not assessed, and its reason shows each.
    /// </summary>
    public void Enter(Rule rule, string? condition, params IReadOnlyList<Reading> readings)
    {
        Reading[] all = [.. readings, .. _doubts.Where(each => each.Rule == rule).Select(each => each.Reading)];
        string Each() => string.Join(' ', all.Select(reading => reading.Sentence(rule.Unit)));
        if (all.Where(each => each.Sense != 0).MinBy(each => each.Margin) is not { } strictest)
            checks.NotApplicable(rule, Each(), condition);
        else if (all.Any(each => each.IsMet != strictest.IsMet))
            checks.NotAssessed(rule, $"The readings disagree. {Each()}", strictest.Required, condition);
        else if (strictest.Sense > 0)
            checks.AtLeast(rule, strictest.Actual, strictest.Required, condition);
        else
            checks.AtMost(rule, strictest.Actual, strictest.Required, condition);
    }

    /// <summary>Holds every condition against some criteria.</summary>
    public void Hold(params IReadOnlyList<Criterion> criteria)
    {
        foreach (StabilityCondition condition in Conditions)
        {
            foreach (Criterion criterion in criteria)
                Hold(condition, criterion, "it applies");
        }
    }

    /// <summary>Holds one condition against a criterion, which is one reading beside any others.</summary>
    public void Hold(
        StabilityCondition condition,
        Criterion criterion,
        string label,
        params IReadOnlyList<Reading> others
    )
    {
        if (ValueOf(criterion, condition) is { } value)
            Enter(criterion.Rule, condition.Name, [Reading.AtLeast(label, value, criterion.Least), .. others]);
        else
            criterion.Check(checks, condition);
    }

    /// <summary>
    /// Whether a condition meets all of some criteria, without entering them. Null if its curve cannot tell.
    /// </summary>
    public static bool? Meets(StabilityCondition condition, params IEnumerable<Criterion> criteria) =>
        criteria.Aggregate(
            (bool?)true,
            (sofar, criterion) =>
                sofar & (ValueOf(criterion, condition) is { } value ? value >= criterion.Least.Value : null)
        );

    /// <summary>Holds <see cref="NavalQuantities.LightshipGm"/>, an optional input of the card, above zero.</summary>
    public void PositiveLightshipGm(Rule rule) =>
        checks.AtLeast(rule, LightshipGm, sheet.Has(LightshipGm) ? Over(0, sheet[LightshipGm].Value) : 0);

    /// <summary>Checks each condition afloat. A booklet's has no hull, and so is not assessed.</summary>
    public void Afloat(IReadOnlyList<Rule> rules, Action<string, LoadedVessel> check) =>
        Each(
            rules,
            condition =>
                check(
                    condition.Name,
                    condition.Afloat ?? throw new NoAnswerException("it takes a hull and the condition's items.")
                )
        );

    internal void Each(IReadOnlyList<Rule> rules, Action<SurveyCondition> check)
    {
        foreach (SurveyCondition condition in All)
        {
            try
            {
                check(condition);
            }
            catch (NoAnswerException doubt)
            {
                foreach (Rule rule in rules)
                    checks.NotAssessed(rule, $"For {condition.Name}, {doubt.Message}", condition: condition.Name);
            }
        }
    }

    /// <summary>A limit that must be exceeded, for a checklist that passes a value on its limit.</summary>
    private static double Over(double limit, double actual) => Math.Abs(actual - limit) < 1e-9 ? limit + 1e-6 : limit;

    private static double? ValueOf(Criterion criterion, StabilityCondition condition)
    {
        try
        {
            return criterion.ValueOn(criterion.CountsOpenHatches ? condition.CurveWithHatchesOpen : condition.Curve);
        }
        catch (NoAnswerException)
        {
            return null;
        }
    }
}
