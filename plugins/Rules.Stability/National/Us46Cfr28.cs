namespace DesignPipeline.Rules;

/// <summary>The United States' intact stability rules for fishing vessels of 79 ft and over.</summary>
internal sealed class Us46Cfr28 : IRuleSet
{
    private static readonly Rule LiftHeel = Survey.InEachCondition(
        "gear-heel",
        "28.545(c)",
        "Heel from the gear",
        "deg"
    );
    private static readonly Rule LiftArea = Survey.InEachCondition(
        "gear-area",
        "28.545(b)",
        "Area left under the gear's pull",
        "m rad"
    );
    private static readonly Rule Ice = Survey.InEachCondition("icing", "28.550", "Ice aboard", "t");
    private static readonly Rule Ports = new("freeing-ports", "28.555", "Freeing ports on each side", "m²");
    private static readonly Rule Water = CommonRules.WaterOnDeck("28.565");
    private static readonly Rule WindHeel = new("wind-heel", "28.575(f)", "Heel in the gust", "deg")
    {
        Needs = Wind.Needs,
    };
    private static readonly Rule WindArea = CommonRules.AreaB("28.575(g)");

    public void Check(Worksheet sheet, Checklist checks)
    {
        if (!sheet.Has(LengthRegistered))
        {
            sheet.MissingInput("Give length_registered, the length on the certificate. The rules start at 79 ft.");
            return;
        }

        var survey = new Survey(sheet, checks);
        bool isProtected = survey.Says(FishingWaters, "protected");
        survey.AddIce(
            Ice,
            zone =>
            {
                survey.Unconfirmed(Ice, "we load both sides with the full figure for vertical surfaces");
                IceAllowance ice = zone == "moderate" ? new(15, 7.5) : new(30, 15);
                return ice with { Rigging = (1.15, 1.15, 1.15) };
            }
        );

        UsRightingEnergy.Check(survey, checks);
        survey.UnderGear([LiftHeel, LiftArea], load => CheckGear(survey, checks, load, isProtected ? 0.053 : 0.080));
        Wind.Each(survey, [WindHeel, WindArea], wind => CheckWind(sheet, survey, wind, isProtected ? 19.5 : 26));
        if (isProtected)
            survey.Waive("It stays on protected waters.", Water);
        else
            survey.WaterOnDeck(Water);
        survey.FreeingPorts(Ports, well => PortArea(sheet, well, isProtected));
    }

    private static void CheckGear(Survey survey, Checklist checks, GearLoad load, double leastArea)
    {
        LoadedVessel vessel = load.Vessel;
        double breadth = vessel.Hull.High.Y - vessel.Hull.Low.Y;
        double threshold =
            0.67 * vessel.Displacement * Math.Max(0, vessel.Gm) * vessel.FreeboardAt(vessel.Amidships) / breadth;
        if (load.Moment <= threshold && threshold > 0)
        {
            string reason = $"Its moment of {(Term)load.Moment} t m is within the {(Term)threshold} of 28.545(a).";
            checks.NotApplicable(LiftHeel, reason, load.Name);
            checks.NotApplicable(LiftArea, reason, load.Name);
            return;
        }

        HeelingBalance balance = load.Balance;
        balance.CheckHeel(checks, LiftHeel, 10, load.Name);
        Reading On(GzCurve curve, string when) =>
            UsRightingEnergy.IsMet(vessel.Condition with { Curve = curve })
                ? Reading.Waived($"28.570 is held {when} the heeling arm is taken off, as it is then met")
                : Reading.AtLeast(
                    $"the curve is read {when} the heeling arm is taken off",
                    balance.Reserve(Math.Min(40, CommonRules.PeakOf(curve))),
                    leastArea
                );
        survey.Enter(LiftArea, load.Name, On(vessel.Condition.Curve, "before"), On(balance.Residual, "after"));
    }

    private static void CheckWind(Worksheet sheet, Survey survey, Wind wind, double speed)
    {
        if (wind.Afloat is not { Windage: { } elements } vessel)
        {
            throw new NoAnswerException(
                "the wind takes a hull, items and 'superstructure', which is [] if there is none."
            );
        }

        double V(double h) => speed * Math.Max(0, (0.127 * Math.Log(Math.Max(h, 1e-9))) + 0.772);
        Term moment = sheet.Step("ΣV²AZ", elements.Sum(each => Math.Pow(V(each.Height), 2) * each.Area * each.Lever));
        Term arm = sheet.Step("L_w", 1.113 * moment / (9810 * vessel.Displacement), "m");
        wind.CheckHeel(WindHeel, arm, 14);
        wind.CheckAreas(WindArea, arm, arm, [("it applies", wind.Roll(sheet[LengthRegistered]))]);

        survey.Unconfirmed(WindArea, "the areas a and b are our reading of a figure that we have not seen");
        if (wind.BreadthRatio > 3.5)
            survey.Unconfirmed(WindArea, "B/d is beyond the table of X, whose last value is held");
    }

    private static double PortArea(Worksheet sheet, Well well, bool isProtected)
    {
        double l = Math.Min(well.Length, 0.7 * sheet[LengthOverall].Value);
        double basic = (l <= 20.11 ? 0.71 + (0.035 * l) : 0.07 * l) * (isProtected ? 0.5 : 1);
        double area = basic + Survey.PortsForHeight(well.Length, well.Height, low: 0.91, high: 1.22);
        if (well.Sheer is null)
            sheet.Note("With no hull the deck is taken to have no sheer, which adds half to the freeing ports.");
        return well.Sheer > 0.01 ? area : 1.5 * area;
    }

    public RuleSetCard Card { get; } =
        new("us-46cfr28", "United States' intact stability rules for fishing vessels of 79 ft and over")
        {
            Source = new Source("United States", 2008, "46 CFR part 28, subpart E").At("28.545-28.575"),
            Edition = "1991, as amended to 2008",
            Scope =
                "US fishing vessels of 79 ft (24 m) and over on the certificate that need no load line, built or "
                + "substantially altered from 15 September 1991.",
            Needs = [LengthOverall],
            Ranges =
            [
                new(LengthOverall, 24, double.PositiveInfinity),
                new(LengthRegistered, 24, double.PositiveInfinity),
            ],
            Optional = [.. Survey.Inputs, .. Wind.Inputs, LengthRegistered],
            Parameters = [Wind.KeelArea],
            Rules = [.. UsRightingEnergy.Rules, LiftHeel, LiftArea, WindHeel, WindArea, Water, Ice, Ports],
            Charts = [GzCurve.Chart()],
            NotCovered =
            [
                "whether every condition of loading is listed, and which tanks are slack (28.540)",
                "the range of 50° with the spaces under hatches flooded (28.570(b))",
                "alterations, the owner's duties, instructions and the inclining test (28.501 to 28.535)",
                "where the freeing ports are, and their covers (28.555(b), (i))",
                "coamings and closures (28.560)",
                "damage stability and the collision bulkhead (28.580)",
            ],
            Remarks =
            [
                "Its figures were not seen. Outside the tables of 28.575 their end values are held, as IMO does.",
                "Misprints are corrected: Y at a block coefficient of 0.65, B/d in C, and the metric "
                    + "28.555(e) and (f).",
                "'fishing_waters: protected' means rivers, harbours and lakes.",
            ],
        };
}
