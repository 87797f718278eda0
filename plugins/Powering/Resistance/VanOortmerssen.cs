using static DesignPipeline.Powering.Towing;

namespace DesignPipeline.Powering;

/// <summary>A regression on 93 models of tugs and trawlers.</summary>
internal sealed partial class VanOortmerssen : IMethod
{
    private const double G = 9.80665;
    private const double FastestFroude = 0.5;

    public void Calculate(Worksheet sheet)
    {
        Term v = sheet.In(Speed, "m/s"),
            b = Beam(sheet),
            rho = sheet[WaterDensity];
        Term ld = sheet.Step("L_D", MeanLength(sheet), "m"),
            volume = sheet.Step("∇", VolumeOf(sheet), "m³");
        Term cp = sheet.Step("C_P", Prismatic(sheet, ld)),
            lcb = sheet.Step("LCB", Buoyancy(sheet, ld), "%");
        Term cwl = sheet.Step("C_WL", sheet[EntranceHalfAngle] * ld / b),
            fn = sheet.Step("Fn", Froude(ld, v));
        Term slender = sheet.Step("L/B", ld / b),
            flat = sheet.Step("B/T", b / sheet[Draught]);
        Term[] terms =
        [
            1,
            lcb,
            Pow(lcb, 2),
            cp,
            Pow(cp, 2),
            slender,
            Pow(slender, 2),
            cwl,
            Pow(cwl, 2),
            flat,
            Pow(flat, 2),
            sheet[MidshipCoefficient],
        ];
        Term[] c =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(i => sheet.Step($"C_{i + 1}", 0.001 * Sum(D.Value.Select(row => row[i]), terms))),
        ];
        Term m = sheet.Step("m", 0.14347 * Pow(cp, -2.1976));

        if (!sheet.Has(WettedArea))
            sheet.Note("wetted_area is estimated by the method's own formula.");
        Term s = sheet.Has(WettedArea)
            ? sheet[WettedArea]
            : sheet.Step("S", 3.223 * Pow(volume, 2.0 / 3) + 0.5402 * ld * Cbrt(volume), "m²");
        Term viscosity = sheet[Viscosity],
            allowance = sheet[Allowance];

        Term Residuary(Term f) =>
            rho * G * volume * (c[0] * Exp(-m * f / 9) + Exp(-m * f) * (c[1] + c[2] * Sin(f) + c[3] * Cos(f)));
        Term Viscous(Term speed, Term friction) => 0.5 * rho * Pow(speed, 2) * s * (friction + allowance);
        double TotalAt(double froude) =>
            v.Value * froude / fn.Value is var speed
                ? (Residuary(1 / (froude * froude)) + Viscous(speed, Friction(speed * ld / viscosity))).Value
                : 0;

        Term rr = sheet.Step("R_R", Residuary(sheet.Step("F", 1 / Pow(fn, 2))), "kN");
        Term total = rr + Viscous(v, sheet.Step("C_F", Friction(sheet.Step("Rn", v * ld / viscosity))));
        if (rr.Value < 0)
        {
            sheet.Fail($"The regression gives a negative residuary resistance, {rr} kN, for this hull at this speed.");
        }
        else if (FalseHump(TotalAt, fn.Value) is { } other)
        {
            sheet.Fail(
                $"The regression has a false hump here: its resistance falls between this speed and {sheet[Speed] * other / fn} kn."
            );
        }
        else
        {
            Give(sheet, total, v);
        }

        if (!sheet.CanGive(WakeFraction))
            return;
        Term[] factors =
        [1, cp, Pow(cp, 2), cp * fn, cp * Pow(fn, 2), cp * lcb, slender, ld / sheet[PropellerDiameter]];
        foreach ((Quantity factor, double[] coefficients) in Propulsion)
            GiveFactor(sheet, factor, Sum(coefficients, factors));
    }

    private static Term Sum(IEnumerable<double> coefficients, Term[] terms) =>
        coefficients.Zip(terms, (coefficient, term) => coefficient * term).Aggregate((sum, part) => sum + part);

    private static Term MeanLength(Worksheet sheet) => (sheet[LengthPerpendiculars] + sheet[LengthWaterline]) / 2;

    private static Term Froude(Term ld, Term v) => v / Sqrt(G * ld);

    private static Term Prismatic(Worksheet sheet, Term ld) =>
        VolumeOf(sheet) / (ld * Beam(sheet) * sheet[Draught] * sheet[MidshipCoefficient]);

    // The two lengths share their forward end.
    private static Term Buoyancy(Worksheet sheet, Term ld) =>
        (sheet[LcbPercent] * sheet[LengthWaterline] - 50 * (sheet[LengthWaterline] - ld)) / ld;

    /// <summary>The nearest Froude number at which a faster hull would need less, or a slower one more.</summary>
    private static double? FalseHump(Func<double, double> totalAt, double froude)
    {
        double here = totalAt(froude);
        return Enumerable
            .Range(10, 91)
            .Select(i => FastestFroude * i / 100)
            .Where(other => Math.Abs(other - froude) > 1e-6 && (other - froude) * (totalAt(other) - here) < 0)
            .Select(other => (double?)other)
            .MinBy(other => Math.Abs(other!.Value - froude));
    }

    public MethodCard Card { get; } =
        new("van-oortmerssen", "Van Oortmerssen: resistance of tugs and trawlers")
        {
            Source = new Source(
                "Van Oortmerssen",
                1971,
                "A Power Prediction Method and its Application to Small Ships. International Shipbuilding Progress 18"
            ).QuotedBy(PublicPrograms),
            Needs =
            [
                LengthWaterline,
                LengthPerpendiculars,
                Draught,
                Displacement,
                MidshipCoefficient,
                LcbPercent,
                EntranceHalfAngle,
                WaterDensity,
                Speed,
            ],
            NeedsOneOf = [Breadth, BreadthWaterline],
            Optional = [WettedArea],
            Parameters =
            [SeaViscosity(1.18831e-6), new(Allowance, 0.00051, "for roughness, steering, bilge keels and air")],
            Gives =
            [
                .. Outputs("the hull on trial, with allowances for roughness, steering, bilge keels and air"),
                .. Propulsion.Select(each => new Output(each.Factor) { Needs = [PropellerDiameter] }),
            ],
            Ranges =
            [
                new(LengthWaterline, 8, 80),
                new("volume", VolumeOf, 5, 3000, "m³"),
                new("Fn", sheet => Froude(MeanLength(sheet), Knot * sheet[Speed]), 0, FastestFroude),
                new("L/B", sheet => MeanLength(sheet) / Beam(sheet), 3.0, 6.2),
                new("B/T", sheet => Beam(sheet) / sheet[Draught], 1.9, 4.0),
                new("Cp", sheet => Prismatic(sheet, MeanLength(sheet)), 0.50, 0.73),
                new(MidshipCoefficient, 0.70, 0.97),
                new("LCB", sheet => Buoyancy(sheet, MeanLength(sheet)), -8, 2.8, "%"),
                new(EntranceHalfAngle, 10, 46),
            ],
            Remarks =
            [
                "The data are dense only for L/B 3.4 to 6.2, B/T 1.9 to 3.2, Cp 0.55 to 0.70, Cm 0.76 to 0.94, LCB -4.4 to 1.6 % and 15 to 35°.",
                "It fails if the residuary resistance is negative, or if the speed is on a false hump, where a faster hull would need less.",
                "The propulsion factors, the estimate of wetted area and the change from waterline values each rest on one source.",
            ],
            Examples = Examples,
        };

    private static readonly Lazy<double[][]> D = new(() =>
        [.. CoefficientTable.Read("oortmerssen", labelColumn: 1).Select(row => row.Numbers)]
    );
    private static readonly Quantity Allowance = new(
        "friction_allowance",
        "Allowance on the friction coefficient",
        "ΔC_F",
        "",
        Domain.NonNegative
    );

    private static readonly (Quantity Factor, double[] Coefficients)[] Propulsion =
    [
        (ThrustDeduction, [-0.93290, 3.94349, -2.98757, -0.98059, 1.04860, 0.00490, 0.00228, -0.00152]),
        (WakeFraction, [0.72681, -1.74379, 1.37241, 0.26229, -0.22019, 0.01379, -0.00786, 0.00216]),
        (RotativeEfficiency, [0.03814, 3.69241, -2.86213, -0.33299, -0.70954, -0.00204, -0.00336, -0.00350]),
    ];
}
