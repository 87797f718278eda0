namespace DesignPipeline.Rules.Imo;

/// <summary>Severe wind and rolling, in each loading condition.</summary>
internal sealed class ImoWeather : IRuleSet
{
    private static readonly Quantity WindPressure = new("wind_pressure", "Wind pressure", "P", "Pa");
    private static readonly Quantity KeelArea = new(
        "bilge_keel_area",
        "Area of bilge keels and of a bar keel's side",
        "A_k",
        "m²",
        Domain.NonNegative
    );
    private static readonly Choice Bilge = new("bilge", "Form of the bilge", ["round", "sharp"]);

    private static readonly Rule SteadyHeel = new("steady-heel", "Part A 2.3.1", "Heel in a steady wind", "deg");
    private static readonly Rule DeckEdge = new(
        "deck-edge",
        "Part A 2.3.1",
        "That heel against 80 % of deck-edge immersion",
        "deg"
    );
    private static readonly Rule Energy = new("area-b", "Part A 2.3.1", "Area b against area a", "m rad");

    public void Check(Worksheet sheet, Checklist checks)
    {
        Row Find(TableField table, string name) => sheet.Read(table).Rows.Single(row => row.Read(ConditionName) == name);
        CodeScope.NoteIfSmaller(sheet);
        foreach (StabilityCondition condition in StabilityCondition.ReadAll(sheet))
        {
            (string name, GzCurve curve, Row stability) = condition;
            Row loading = Find(LoadingTable, name),
                profile = Find(ConditionProfiles, name);
            if (Lacking(sheet, stability, loading, profile, condition.HasCurve) is { } reason)
            {
                foreach (Rule rule in Card.Rules)
                    checks.NotAssessed(rule, $"{name} {reason}", condition: name);
                continue;
            }

            Term displacement = sheet.Step($"Δ ({name})", loading[Displacement], "t");
            Term area = sheet.Step("A", profile[WindageArea], "m²"),
                lever = sheet.Step("Z", profile[WindageLever], "m");
            Term steady = sheet.Step("l_w1", sheet[WindPressure] * area * lever / (1000 * 9.81 * displacement), "m");
            Term gust = sheet.Step("l_w2", 1.5 * steady, "m");
            (Term roll, string? outside) = RollAngle(sheet, stability, loading, profile);

            WindHeel[] readings =
            [
                .. curve.Readings.Select(each => new WindHeel(each, steady.Value, gust.Value, roll.Value)),
            ];
            Enter(checks, name, readings, stability.Find(DeckEdgeAngle), outside);
        }
    }

    private static string? Lacking(Worksheet sheet, Row stability, Row loading, Row profile, bool hasCurve)
    {
        if (!hasCurve)
            return "has no GZ curve.";

        string[] lacking =
        [
            .. new[] { Displacement, Vcg, MeanDraught }
                .Where(column => !loading.Has(column))
                .Select(column => column.Id),
            .. new[] { LengthWaterline, Breadth }
                .Where(column => !profile.Has(column) && !sheet.Has(column))
                .Select(column => $"the vessel's {column.Id}"),
            .. new[] { WindageArea, WindageLever }.Where(column => !profile.Has(column)).Select(column => column.Id),
        ];
        string remedy = profile.Has(LengthWaterline)
            ? " Give both, or list the vessel's 'superstructure', which is [] if there is none."
            : "";
        return lacking.Length > 0 ? $"needs {string.Join(", ", lacking)}.{remedy}"
            : stability[Gm] <= 0 ? "has no positive GM, and so no roll period. It fails imo-fishing."
            : loading[MeanDraught] <= 0 || loading[Vcg] <= 0
                ? "has its draught or its centre of gravity below the baseline. Move the hull's keel to z = 0."
            : null;
    }

    private static (Term Angle, string? Outside) RollAngle(Worksheet sheet, Row stability, Row loading, Row profile)
    {
        Term d = sheet.Step("d", loading[MeanDraught], "m"),
            kg = sheet.Step("KG", loading[Vcg], "m"),
            gm = sheet.Step("GM", stability[Gm], "m");
        Term b = sheet.Has(Breadth) ? sheet[Breadth] : sheet.Step("B", profile[Breadth], "m");
        Term l = profile.Has(LengthWaterline)
            ? sheet.Step("L_wl", profile[LengthWaterline], "m")
            : sheet[LengthWaterline];
        Term cb = sheet.Step("C_b", loading[Displacement] / (sheet[WaterDensity] * l * b * d));

        Term c = sheet.Step("C", 0.373 + 0.023 * b / d - 0.043 * l / 100);
        Term period = sheet.Step("T_r", 2 * c * b / Sqrt(gm), "s");
        Term r = sheet.Step("r", 0.73 + 0.6 * (kg - d) / d);
        Term k = sheet.Step(
            "k",
            sheet.Has(Bilge) && sheet.Read(Bilge) == "sharp" ? 0.7 : RollTables.K(100 * sheet[KeelArea] / (l * b))
        );
        Term x1 = sheet.Step("X_1", RollTables.X1(b / d)),
            x2 = sheet.Step("X_2", RollTables.X2(cb)),
            s = sheet.Step("s", RollTables.S(period));
        Term roll = sheet.Step("φ_1", 109 * k * x1 * x2 * Sqrt(r * s), "deg");

        Term height = kg / d - 1;
        return (
            roll,
            b / d >= 3.5 ? $"B/d is {b / d}, not under 3.5"
            : height < -0.3 || height > 0.5 ? $"KG/d - 1 is {height}, not from -0.3 to 0.5"
            : period >= 20 || period <= 0 ? $"the roll period is {period} s, not under 20"
            : null
        );
    }

    private static void Enter(Checklist checks, string name, WindHeel[] readings, double? deckEdge, string? outside)
    {
        WindHeel heeled = readings[0];
        string early = heeled.Curve.Floods
            ? $"{name} floods at {(Term)heeled.Curve.End}°, before the wind is balanced."
            : $"The curve of {name} ends at {(Term)heeled.Curve.End}°, too early to tell.";
        string? Differing(Func<WindHeel, bool> passes) =>
            readings.Select(passes).Distinct().Count() == 1
                ? null
                : $"For {name}, a fair curve through the points and straight lines give different verdicts. Give more points.";

        // If the wind is never balanced, the heel is at least the last on the curve.
        foreach ((Rule rule, double? limit) in new[] { (SteadyHeel, 16), (DeckEdge, 0.8 * deckEdge) })
        {
            string? doubt =
                limit is null ? $"{name} needs deck_edge_angle."
                : heeled.Steady is null && heeled.Curve.End <= limit ? early
                : Differing(each => each.Steady <= limit);
            if (doubt is null)
                checks.AtMost(rule, heeled.Steady ?? heeled.Curve.End, limit!.Value, name);
            else
                checks.NotAssessed(rule, doubt, limit, name);
        }

        string? open =
            heeled.A is not { } a || (heeled.IsCutShort && heeled.B < a)
                ? early
                : Differing(each => each.B >= each.A)
                    ?? (
                        outside is not null && heeled.B >= a
                            ? $"{name} would pass, with b = {(Term)heeled.B}, but is outside the roll formula: {outside}."
                            : null
                    );
        if (open is null)
            checks.AtLeast(Energy, heeled.B, heeled.A!.Value, name);
        else
            checks.NotAssessed(Energy, open, heeled.A, name);
    }

    public RuleSetCard Card { get; } =
        new("imo-weather", "IMO severe wind and rolling criterion")
        {
            Source = IntactStabilityCode.At("Part A 2.3"),
            Edition = "2008",
            Version = 2,
            Scope = CodeScope.Statement,
            Needs = [.. StabilityCondition.Needs, LoadingTable, ConditionProfiles, WaterDensity],
            Optional = [Breadth, LengthWaterline, LengthOverall, Bilge],
            Parameters =
            [
                new(WindPressure, 504, "the Code's full pressure, which is on the safe side below 45 m"),
                new(KeelArea, 0, "no keels, which gives the largest roll"),
            ],
            Rules = [SteadyHeel, DeckEdge, Energy],
            NotCovered =
            [
                "the righting-lever criteria (see imo-fishing)",
                "the lower wind pressures for 24 to 45 m (B 2.1.4)",
                "model tests",
                "whether the listed conditions are those required (B 3.4.1.6), with ice (B 6.3), and the worst",
            ],
            Charts = [GzCurve.Chart()],
            Remarks =
            [
                "The roll formula holds for B/d under 3.5, KG/d - 1 from -0.3 to 0.5, and periods under 20 s. The last two ends could not be "
                    + "checked against a source. Outside any of them a condition can fail, but cannot pass.",
                "With a hull, list what stands above it under 'superstructure'. A booklet's condition needs displacement, vcg, draught, "
                    + "windage_area, windage_lever and deck_edge_angle, and the vessel needs breadth and length_waterline.",
            ],
        };
}
