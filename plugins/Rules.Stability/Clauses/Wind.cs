namespace DesignPipeline.Rules;

/// <summary>
/// One condition in a beam wind, for the parts of the IMO weather criterion that national rules take over. Angles are
/// in degrees.
/// </summary>
internal sealed class Wind
{
    private static readonly Choice Bilge = new("bilge", "Form of the bilge", ["round", "sharp"]);

    private readonly Survey _survey;
    private readonly SurveyCondition _condition;
    private readonly Row _loading,
        _profile;

    private Wind(Survey survey, SurveyCondition condition)
    {
        Row Find(TableField table) =>
            survey.Sheet.Read(table).Rows.Single(row => row.Read(ConditionName) == condition.ListedName);
        (_survey, _condition, _loading, _profile) = (survey, condition, Find(LoadingTable), Find(ConditionProfiles));
    }

    /// <summary>What a rule that uses it must list among its needs.</summary>
    public static IReadOnlyList<Field> Needs =>
        [.. StabilityCondition.Needs, LoadingTable, ConditionProfiles, WaterDensity];

    /// <summary>What its card must list as optional.</summary>
    public static IReadOnlyList<Field> Inputs => [Breadth, LengthWaterline, Bilge];

    /// <summary>What its card must list among its parameters.</summary>
    public static Parameter KeelArea { get; } =
        new(
            new("bilge_keel_area", "Area of bilge keels and of a bar keel's side", "A_k", "m²", Domain.NonNegative),
            0,
            "no keels, which gives the largest roll"
        );

    /// <summary>The condition's name.</summary>
    public string Name => _condition.Name;

    /// <summary>The vessel afloat, or null for a booklet's condition.</summary>
    public LoadedVessel? Afloat => _condition.Afloat;

    /// <summary>Breadth over draught.</summary>
    public double BreadthRatio => (Sheet.Has(Breadth) ? Sheet[Breadth].Value : _profile[Breadth]) / Draught;

    /// <summary>The heel at which the deck edge reaches the water, if that is known.</summary>
    internal double? DeckEdge =>
        Iced is { } iced ? iced.DeckEdgeAngle : _condition.Stability.Summary.Find(DeckEdgeAngle);

    /// <summary>
    /// Why the last <see cref="Roll"/> is outside the range that the IMO Code gives its formula, if it is.
    /// </summary>
    internal string? OutsideRollFormula { get; private set; }

    private Worksheet Sheet => _survey.Sheet;

    private GzCurve Curve => CountsOpenHatches ? _condition.Stability.CurveWithHatchesOpen : _condition.Stability.Curve;

    private bool CountsOpenHatches { get; init; }

    // An iced copy keeps the windage of its listed condition, which floats higher, and so is on the safe side.
    private LoadedVessel? Iced => _condition.IsListed ? null : Afloat;

    private double Weight => Iced?.Displacement ?? _loading[Displacement];

    private double Draught => Iced is { } iced ? iced.Upright.DraughtAt(iced.Amidships) : _loading[MeanDraught];

    /// <summary>
    /// Checks each condition that says enough about itself, and enters the rules as not assessed for the rest.
    /// </summary>
    /// <param name="survey">The survey.</param>
    /// <param name="rules">The rules that the check enters.</param>
    /// <param name="check">The check.</param>
    /// <param name="countsOpenHatches">Whether hatches that stand open while fishing end the curve.</param>
    public static void Each(
        Survey survey,
        IReadOnlyList<Rule> rules,
        Action<Wind> check,
        bool countsOpenHatches = false
    )
    {
        if (!rules.All(survey.Checks.CanAssess))
            return;

        survey.Each(
            rules,
            condition =>
            {
                var wind = new Wind(survey, condition) { CountsOpenHatches = countsOpenHatches };
                if (wind.Lacking() is not { } reason)
                {
                    check(wind);
                    return;
                }

                foreach (Rule rule in rules)
                    survey.Checks.NotAssessed(rule, $"{wind.Name} {reason}", condition: wind.Name);
            }
        );
    }

    /// <summary>The steady arm l_w1 of a pressure in Pa, m.</summary>
    public Term Arm(Term pressure)
    {
        Term displacement = Sheet.Step($"Δ ({Name})", Weight, "t");
        Term area = Sheet.Step("A", _profile[WindageArea], "m²"),
            lever = Sheet.Step("Z", _profile[WindageLever], "m");
        return Sheet.Step("l_w1", pressure * area * lever / (1000 * 9.81 * displacement), "m");
    }

    /// <summary>
    /// The pressure on a fishing vessel, from the height of the centre of its windage above the water, Pa.
    /// </summary>
    public Term FishingPressure()
    {
        if (!_profile.Has(WindageHeight))
            Sheet.Note("Where the windage is given, its lever stands in for its height, which is on the safe side.");
        Term height = Sheet.Step("h", _profile.Find(WindageHeight) ?? _profile[WindageLever], "m");
        if (height < 1)
            Sheet.Note("The table of wind pressures starts at a height of 1 m. Its 316 Pa is held below that.");
        return Sheet.Step("P", RollTables.Pressure(height), "Pa");
    }

    /// <summary>The roll to windward.</summary>
    /// <param name="length">The length in the roll period and the keel area, if not that of the waterline.</param>
    /// <param name="lastBreadthRatio">The B/d at which the table of X1 ends.</param>
    public Term Roll(Term? length = null, double lastBreadthRatio = 3.5)
    {
        Worksheet sheet = Sheet;
        Term d = sheet.Step("d", Draught, "m"),
            kg = sheet.Step("KG", Iced?.Gravity.Z ?? _loading[Vcg], "m"),
            gm = sheet.Step("GM", Curve.Gm, "m");
        Term b = sheet.Has(Breadth) ? sheet[Breadth] : sheet.Step("B", _profile[Breadth], "m");
        Term waterline = _profile.Has(LengthWaterline)
            ? sheet.Step("L_wl", _profile[LengthWaterline], "m")
            : sheet[LengthWaterline];
        Term l = length ?? waterline;
        Term cb = sheet.Step("C_b", Weight / (sheet[WaterDensity] * waterline * b * d));

        Term c = sheet.Step("C", 0.373 + 0.023 * b / d - 0.043 * l / 100);
        Term period = sheet.Step("T_r", 2 * c * b / Sqrt(gm), "s");
        Term r = sheet.Step("r", 0.73 + 0.6 * (kg - d) / d);
        Term k = sheet.Step(
            "k",
            _survey.Says(Bilge, "sharp") ? 0.7 : RollTables.K(100 * sheet[KeelArea.Quantity] / (l * b))
        );
        Term x1 = sheet.Step("X_1", RollTables.X1(Min(b / d, lastBreadthRatio))),
            x2 = sheet.Step("X_2", RollTables.X2(cb)),
            s = sheet.Step("s", RollTables.S(period));

        Term height = kg / d - 1;
        OutsideRollFormula =
            b / d >= 3.5 ? $"B/d is {b / d}, not under 3.5"
            : height < -0.3 || height > 0.5 ? $"KG/d - 1 is {height}, not from -0.3 to 0.5"
            : period >= 20 || period <= 0 ? $"the roll period is {period} s, not under 20"
            : null;
        return sheet.Step("φ_1", 109 * k * x1 * x2 * Sqrt(r * s), "deg");
    }

    /// <summary>Holds the heel under a steady arm to a limit.</summary>
    public void CheckHeel(Rule rule, Term arm, double most)
    {
        double?[] heels = [.. Curve.Readings.Select(each => each.RisesTo(arm.Value))];
        string? doubt =
            heels[0] is null && Curve.End <= most ? TooEarly : Differing(heels.Select(heel => heel <= most));

        // If the wind is never balanced, the heel is at least the last on the curve.
        if (doubt is null)
            _survey.Enter(rule, Name, Reading.AtMost("it applies", heels[0] ?? Curve.End, most));
        else
            _survey.Checks.NotAssessed(rule, doubt, most, Name);
    }

    /// <summary>Holds area b, up to 50° at most, against a multiple of area a.</summary>
    /// <param name="rule">The rule, in m rad.</param>
    /// <param name="steady">The arm from whose heel the roll starts.</param>
    /// <param name="gust">The arm that the areas are measured from.</param>
    /// <param name="rolls">The roll to windward, in each way that it can be read.</param>
    /// <param name="ratio">The least b/a.</param>
    /// <param name="condition">What to enter it under, if not the condition's name.</param>
    public void CheckAreas(
        Rule rule,
        Term steady,
        Term gust,
        IReadOnlyList<(string Label, Term Angle)> rolls,
        double ratio = 1,
        string? condition = null
    ) => CheckAreas(rule, steady, gust, rolls, ratio, condition ?? Name, outside: null);

    /// <summary>
    /// The same, but it cannot pass if <paramref name="outside"/> says why the roll formula does not hold.
    /// </summary>
    internal void CheckAreas(
        Rule rule,
        Term steady,
        Term gust,
        IReadOnlyList<(string Label, Term Angle)> rolls,
        double ratio,
        string condition,
        string? outside
    )
    {
        var readings = new List<Reading>();
        foreach ((string label, Term roll) in rolls)
        {
            WindHeel[] ways =
            [
                .. Curve.Readings.Select(each => new WindHeel(each, steady.Value, gust.Value, roll.Value)),
            ];
            (double? least, double b) = (ratio * ways[0].A, ways[0].B);
            string? doubt =
                least is null || (ways[0].IsCutShort && b < least)
                    ? TooEarly
                    : Differing(ways.Select(each => each.B >= ratio * each.A));
            if (doubt is null && outside is not null && b >= least)
                doubt = $"{Name} would pass, with b = {(Term)b}, but is outside the roll formula: {outside}.";
            if (doubt is not null)
            {
                _survey.Checks.NotAssessed(rule, doubt, least, condition);
                return;
            }

            readings.Add(Reading.AtLeast(label, b, least!.Value));
        }

        _survey.Enter(rule, condition, readings);
    }

    private string TooEarly =>
        Curve.Floods
            ? $"{Name} floods at {(Term)Curve.End}°, before the wind is balanced."
            : $"The curve of {Name} ends at {(Term)Curve.End}°, too early to tell.";

    private string? Differing(IEnumerable<bool> passes) =>
        passes.Distinct().Count() == 1
            ? null
            : $"For {Name}, a fair curve through the points and straight lines give different verdicts. Give "
                + "more points.";

    private string? Lacking()
    {
        if (!_condition.Stability.HasCurve)
            return "has no GZ curve.";

        string[] lacking =
        [
            .. new[] { Displacement, Vcg, MeanDraught }
                .Where(column => !_loading.Has(column))
                .Select(column => column.Id),
            .. new[] { LengthWaterline, Breadth }
                .Where(column => !_profile.Has(column) && !Sheet.Has(column))
                .Select(column => $"the vessel's {column.Id}"),
            .. new[] { WindageArea, WindageLever }.Where(column => !_profile.Has(column)).Select(column => column.Id),
        ];
        string remedy = _profile.Has(LengthWaterline)
            ? " Give both, or list the vessel's 'superstructure', which is [] if there is none."
            : "";
        return lacking.Length > 0 ? $"needs {string.Join(", ", lacking)}.{remedy}"
            : Curve.Gm <= 0 ? "has no positive GM, and so no roll period. It fails imo-fishing."
            : _loading[MeanDraught] <= 0 || _loading[Vcg] <= 0
                ? "has its draught or its centre of gravity below the baseline. Move the hull's keel to z = 0."
            : null;
    }
}
