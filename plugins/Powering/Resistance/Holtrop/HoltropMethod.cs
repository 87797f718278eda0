using static DesignPipeline.Powering.HoltropHull;
using static DesignPipeline.Powering.Towing;

namespace DesignPipeline.Powering;

/// <summary>What the papers of 1982 and 1984 share. Forces are in kN, since densities are in t/m³.</summary>
internal abstract class HoltropMethod(string id, string title, Source source, IReadOnlyList<Example> examples) : IMethod
{
    private const double StandardRoughness = 150e-6;

    public void Calculate(Worksheet sheet)
    {
        if (Read(sheet) is not { } h)
            return;

        string[] absent =
        [
            .. new Field[] { BulbArea, TransomArea, Appendages }
                .Where(input => !sheet.Has(input))
                .Select(input => input.Id),
        ];
        if (absent.Length > 0)
            sheet.Note($"None was assumed for: {string.Join(", ", absent)}.");

        Term v = sheet.In(Speed, "m/s"),
            rho = sheet[WaterDensity];
        Term fn = sheet.Step("Fn", v / Sqrt(G * h.L)),
            q = sheet.Step("q", 0.5 * rho * Pow(v, 2), "kPa");
        Term cf = sheet.Step("C_F", Friction(sheet.Step("Rn", v * h.L / sheet[Viscosity])));
        Term k1 = sheet.Step("1+k_1", FormFactor(sheet, h));
        Term total = sheet.Step("R_F", q * h.S * cf, "kN") * k1;

        IReadOnlyList<Row> parts = sheet.Has(Appendages) ? sheet.Read(Appendages).Rows : [];
        Term sApp = 0,
            k2 = 0;
        if (parts.Count > 0)
        {
            sApp = sheet.Step("S_APP", parts.Sum(part => part[Area]), "m²");
            k2 = sheet.Step("1+k_2", parts.Sum(part => part[Area] * part[AppendageFactor]) / sApp.Value);
            total += sheet.Step("R_APP", q * cf * sApp * k2, "kN");
        }

        if (sheet.Has(Tunnel))
            total += sheet.Step("R_TH", 0.003 * rho * Pow(v, 2) * Math.PI * Pow(sheet[Tunnel], 2), "kN");
        total += sheet.Step("R_W", Waves(sheet, new HoltropWaves(sheet, h), fn), "kN");
        if (h.Abt > 0)
            total += Bulb(sheet, h, v);
        if (h.At > 0)
            total += Transom(sheet, h, v, q);
        Term ca = Correlation(sheet, h);
        Give(sheet, total + sheet.Step("R_A", q * (h.S + sApp) * ca, "kN"), v);

        if (sheet.CanGive(WakeFraction))
            Propulsion(sheet, h, sheet.Step("C_V", (k1 + (k2 - k1) * sApp / (h.S + sApp)) * cf + ca));
    }

    protected abstract Term FormFactor(Worksheet sheet, HoltropHull h);

    protected abstract Term Waves(Worksheet sheet, HoltropWaves waves, Term fn);

    /// <summary>Wake and thrust deduction for a single screw of diameter d.</summary>
    protected abstract (Term Wake, Term Deduction) SingleScrew(
        Worksheet sheet,
        HoltropHull h,
        Term d,
        Term cv,
        Term c9,
        Term c11,
        Term cp1
    );

    private static Term Bulb(Worksheet sheet, HoltropHull h, Term v)
    {
        Term pb = sheet.Step("P_B", 0.56 * Sqrt(h.Abt) / (h.Tf - 1.5 * h.Hb));
        Term fni = sheet.Step("Fn_i", v / Sqrt(G * (h.Tf - h.Hb - 0.25 * Sqrt(h.Abt)) + 0.15 * Pow(v, 2)));
        return sheet.Step(
            "R_B",
            0.11 * Exp(-3 / Pow(pb, 2)) * Pow(fni, 3) * Pow(h.Abt, 1.5) * sheet[WaterDensity] * G / (1 + Pow(fni, 2)),
            "kN"
        );
    }

    private static Term Transom(Worksheet sheet, HoltropHull h, Term v, Term q)
    {
        Term fnT = sheet.Step("Fn_T", v / Sqrt(2 * G * h.At / (h.B + h.B * h.Cwp)));
        return sheet.Step("R_TR", fnT < 5 ? q * h.At * 0.2 * (1 - 0.2 * fnT) : 0, "kN");
    }

    private static Term Correlation(Worksheet sheet, HoltropHull h)
    {
        Term c4 = sheet.Step("c_4", Min(h.Tf / h.L, 0.04));
        Term ca = 0.006 * Pow(h.L + 100, -0.16) - 0.00205 + 0.003 * Sqrt(h.L / 7.5) * Pow(h.Cb, 4) * h.C2 * (0.04 - c4);
        if (sheet.Has(Roughness) && sheet[Roughness] > StandardRoughness)
            ca += (0.105 * Cbrt(sheet[Roughness]) - 0.005579) / Cbrt(h.L);
        if (sheet.Has(Roughness) && sheet[Roughness] > 0.05)
            sheet.Implausible("hull_roughness is over 5 cm. Give its unit, as in '0.3 mm'.");
        return sheet.Step("C_A", ca);
    }

    private void Propulsion(Worksheet sheet, HoltropHull h, Term cv)
    {
        if (Screws(sheet) is not { } screws)
            return;

        Term d = sheet[PropellerDiameter],
            wake,
            deduction;
        if (screws > 1)
        {
            wake = 0.3095 * h.Cb + 10 * cv * h.Cb - 0.23 * d / Sqrt(h.B * h.T);
            deduction = 0.325 * h.Cb - 0.1885 * d / Sqrt(h.B * h.T);
        }
        else
        {
            Term c8 = sheet.Step(
                "c_8",
                h.B / h.Ta < 5
                    ? h.B * h.S / (h.L * d * h.Ta)
                    : h.S * (7 * h.B / h.Ta - 25) / (h.L * d * (h.B / h.Ta - 3))
            );
            Term c9 = sheet.Step("c_9", c8 < 28 ? c8 : 32 - 16 / (c8 - 24));
            Term c11 = sheet.Step("c_11", h.Ta / d < 2 ? h.Ta / d : 0.0833333 * Pow(h.Ta / d, 3) + 1.33333);
            (wake, deduction) = SingleScrew(
                sheet,
                h,
                d,
                cv,
                c9,
                c11,
                sheet.Step("C_P1", 1.45 * h.Cp - 0.315 - 0.0225 * h.Lcb)
            );
        }

        GiveFactor(sheet, WakeFraction, wake);
        GiveFactor(sheet, ThrustDeduction, deduction);
        if (!sheet.CanGive(RotativeEfficiency))
            return;

        if (screws <= 1)
        {
            sheet.Give(
                RotativeEfficiency,
                0.9922 - 0.05908 * sheet[BladeAreaRatio] + 0.07424 * (h.Cp - 0.0225 * h.Lcb)
            );
        }
        else if (sheet.Has(PropellerPitch))
        {
            sheet.Give(
                RotativeEfficiency,
                0.9737 + 0.111 * (h.Cp - 0.0225 * h.Lcb) - 0.06325 * sheet[PropellerPitch] / d
            );
        }
        else
        {
            sheet.MissingInput("Twin screws need propeller_pitch.", RotativeEfficiency);
        }
    }

    public MethodCard Card { get; } =
        new(id, title)
        {
            Source = source.QuotedBy(PublicPrograms),
            Needs =
            [
                LengthWaterline,
                Draught,
                Displacement,
                MidshipCoefficient,
                WaterplaneCoefficient,
                LcbPercent,
                WaterDensity,
                Speed,
            ],
            NeedsOneOf = [Breadth, BreadthWaterline],
            Optional =
            [
                WettedArea,
                EntranceHalfAngle,
                ForeDraught,
                AftDraught,
                BulbArea,
                BulbHeight,
                TransomArea,
                Appendages,
                Roughness,
                Tunnel,
                PropellerPitch,
            ],
            Parameters = [SeaViscosity(1.18831e-6), new(SternShape, 0, "normal sections"), PropellerCount],
            Gives =
            [
                .. Outputs("the hull, the listed appendages and the model-ship correlation, with still air"),
                new(WakeFraction) { Needs = [PropellerDiameter, PropellerCount.Quantity] },
                new(ThrustDeduction) { Needs = [PropellerDiameter, PropellerCount.Quantity] },
                new(RotativeEfficiency)
                {
                    Needs = [PropellerDiameter, BladeAreaRatio, PropellerPitch, PropellerCount.Quantity],
                },
            ],
            Ranges =
            [
                new("Fn", sheet => Knot * sheet[Speed] / Sqrt(G * sheet[LengthWaterline]), 0, 0.38),
                new(
                    "Cp",
                    sheet =>
                        VolumeOf(sheet)
                        / (sheet[LengthWaterline] * Beam(sheet) * sheet[Draught] * sheet[MidshipCoefficient]),
                    0.55,
                    0.65
                ),
                new("L/B", sheet => sheet[LengthWaterline] / Beam(sheet), 3.9, 6.3),
                new("B/T", sheet => Beam(sheet) / sheet[Draught], 2.1, 3.0),
            ],
            Remarks =
            [
                "The range is the one that textbooks quote for trawlers, coasters and tugs. Many modern fishing boats have L/B below it.",
                "stern_shape is -10 for V sections, 0 for normal ones, 10 for U sections with a Hogner stern and, in 1984 only, -25 for a pram with gondola.",
                "form_factor is 1.5 to 2.0 for a skeg or a rudder behind one, 1.3 to 1.5 for a rudder behind the stern, 1.4 for bilge keels, "
                    + "2.0 to 4.0 for shafts and 3.0 for their brackets.",
                "The correlation allowance is taken on hull and appendages together, which both printed examples need.",
            ],
            Examples = examples,
        };

    private static readonly Quantity Area = new("area", "Wetted area", "S_APP", "m²");
    private static readonly Quantity AppendageFactor = new("form_factor", "1 + k2", "1+k_2", "");
    private static readonly Quantity Roughness = new("hull_roughness", "Roughness of the hull", "k_s", "m");
    private static readonly Quantity Tunnel = new(
        "thruster_tunnel_diameter",
        "Diameter of a bow thruster's tunnel",
        "d",
        "m"
    );

    protected static TableField Appendages { get; } =
        new("appendages", "Appendages", [Area, AppendageFactor], [LoadingColumns.Name]);
}
