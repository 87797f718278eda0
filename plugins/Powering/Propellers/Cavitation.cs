namespace DesignPipeline.Powering;

/// <summary>Three checks that a propeller has enough blade area for its thrust.</summary>
internal sealed partial class Cavitation : IRuleSet
{
    public void Check(Worksheet sheet, Checklist checks)
    {
        Term thrust = sheet[Thrust],
            d = sheet[PropellerDiameter];
        Term area = sheet.Step("A_E", sheet[BladeAreaRatio] * Math.PI * Pow(d, 2) / 4, "m²");
        checks.AtMost(BladePressure, sheet.Step("p_blade", thrust / area, "kPa"), 55);
        if (!sheet.Has(Immersion))
            return;

        Term pressure = sheet.Step("p_0", sheet[NetPressure] + sheet[WaterDensity] * 9.81 * sheet[Immersion], "kPa");
        if (checks.CanAssess(Keller) && Screws(sheet) is { } screws)
        {
            Term least = KellerArea(sheet[BladeCount], thrust, pressure, d, screws);
            checks.AtLeast(Keller, sheet[BladeAreaRatio], sheet.Step("a_Keller", least));
        }

        if (checks.CanAssess(Burrill))
            HoldBurrill(sheet, checks, pressure, area);
    }

    /// <summary>The least blade area ratio, for a thrust in kN and a pressure at the shaft in kPa.</summary>
    public static Term KellerArea(Term blades, Term thrust, Term pressure, Term d, Term screws) =>
        (1.3 + 0.3 * blades) * thrust / (pressure * Pow(d, 2)) + (screws > 1 ? 0.1 : 0.2);

    private static void HoldBurrill(Worksheet sheet, Checklist checks, Term pressure, Term area)
    {
        if (!sheet.Has(AdvanceSpeed) && !(sheet.Has(Speed) && sheet.Has(WakeFraction)))
        {
            checks.NotAssessed(Burrill, "Give advance_speed, or speed and wake_fraction.");
            return;
        }

        Term d = sheet[PropellerDiameter];
        Term advance = sheet.Has(AdvanceSpeed)
            ? sheet[AdvanceSpeed]
            : sheet.Step("V_A", sheet.In(Speed, "m/s") * (1 - sheet[WakeFraction]), "m/s");
        Term q = sheet.Step(
            "q",
            0.5 * sheet[WaterDensity] * (Pow(advance, 2) + Pow(0.7 * Math.PI * sheet.In(PropellerSpeed, "rps") * d, 2)),
            "kPa"
        );
        Term sigma = sheet.Step("σ", pressure / q),
            projected = sheet.Step("A_P", area * (1.067 - 0.229 * sheet[PropellerPitch] / d), "m²");
        if (!sheet.Has(Line))
        {
            sheet.Note(
                "Burrill's line is the one for tugs and trawlers. burrill_line chooses 2.5, 5 or 10 % back cavitation."
            );
        }

        Term limit = (sheet.Has(Line) ? sheet.Read(Line) : "trawler") switch
        {
            "2.5" => 0.611 * Pow(sigma, 0.189) - 0.372,
            "5" => 0.715 * Pow(sigma, 0.184) - 0.437,
            "10" => 1.267 * Pow(sigma, 0.126) - 0.912,
            _ => 0.527 * Pow(sigma, 0.155) - 0.324,
        };
        if (limit <= 0 || projected <= 0)
        {
            checks.NotAssessed(Burrill, $"A cavitation number of {sigma}, or this pitch, is off Burrill's chart.");
            return;
        }

        if (sigma < 0.2 || sigma > 1)
        {
            sheet.Note(
                $"The cavitation number is {sigma}. The fits to Burrill's chart were compared only from 0.2 to 1.0."
            );
        }

        checks.AtMost(Burrill, sheet[Thrust] / (q * projected), limit);
    }

    public RuleSetCard Card { get; } =
        new("cavitation", "Cavitation: blade pressure, Keller and Burrill")
        {
            Source = new Source(
                "Keller; Burrill",
                null,
                "Keller's formula, and fits to Burrill's chart that cite Birk (2019)"
            ).QuotedBy(PublicPrograms),
            Edition = "as quoted",
            IsSupplementary = true,
            Needs = [Thrust, PropellerDiameter, BladeAreaRatio],
            Optional = [AdvanceSpeed, Speed, WakeFraction, Line],
            Parameters =
            [
                new(NetPressure, UsualNetPressure, "0.6 % below the standard atmosphere's, and so on the safe side"),
                PropellerCount,
            ],
            Rules = [BladePressure, Keller, Burrill],
            NotCovered =
            [
                "an uneven wake",
                "tip-vortex cavitation, noise and vibration",
                "blade strength",
                "any other operating point, such as towing",
            ],
            Remarks =
            [
                "Give the thrust, or add --using wageningen-b for free running or --using traung for trawling.",
                "Burrill published a chart. The line for tugs and trawlers, used unless burrill_line says otherwise, is one program's fit to it.",
                "Keller's constant is 0.2 for a single screw and 0.1 for twin screws, which is the value for slow ships.",
            ],
            Examples = Examples,
        };

    public const double UsualNetPressure = 99.047;

    private static readonly Quantity Immersion = new("shaft_immersion", "Depth of the shaft below the water", "h", "m");
    private static readonly Quantity NetPressure = new(
        "net_atmospheric_pressure",
        "Atmospheric less vapour pressure",
        "p_a",
        "kPa"
    );
    private static readonly Choice Line = new(
        "burrill_line",
        "Burrill's line: trawler, or percent of back cavitation",
        ["trawler", "2.5", "5", "10"]
    );

    private static readonly Rule BladePressure = new(
        "blade-pressure",
        "Dinçer (1992), 5.3",
        "Thrust over expanded blade area",
        "kPa"
    );

    private static readonly Rule Keller = new("keller", "Keller", "Blade area ratio")
    {
        Needs = [BladeCount, Immersion, WaterDensity, NetPressure, PropellerCount.Quantity],
    };

    private static readonly Rule Burrill = new("burrill", "Burrill", "Thrust loading on the projected area")
    {
        Needs =
        [PropellerPitch, PropellerSpeed, Immersion, WaterDensity, NetPressure, AdvanceSpeed, Speed, WakeFraction, Line],
    };
}
