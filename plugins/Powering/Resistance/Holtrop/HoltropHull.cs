using static DesignPipeline.Powering.Towing;

namespace DesignPipeline.Powering;

/// <summary>A hull in Holtrop's symbols, with the coefficients that do not depend on speed.</summary>
internal sealed class HoltropHull
{
    public const double G = 9.81;

    private HoltropHull(Worksheet sheet)
    {
        (L, B, T, Cm, Cwp, Lcb) = (
            sheet[LengthWaterline],
            Beam(sheet),
            sheet[Draught],
            sheet[MidshipCoefficient],
            sheet[WaterplaneCoefficient],
            sheet[LcbPercent]
        );
        Term Given(Quantity input, Term otherwise) => sheet.Has(input) ? sheet[input] : otherwise;
        (Tf, Ta, Abt, Hb, At) = (
            Given(ForeDraught, T),
            Given(AftDraught, T),
            Given(BulbArea, 0),
            Given(BulbHeight, 0),
            Given(TransomArea, 0)
        );
        Cs = sheet[SternShape];
        Vol = sheet.Step("∇", VolumeOf(sheet), "m³");
        Cb = sheet.Step("C_B", Vol / (L * B * T));
        Cp = sheet.Step("C_P", Cb / Cm);
        Lr = sheet.Step("L_R", L * (1 - Cp + 0.06 * Cp * Lcb / (4 * Cp - 1)), "m");
        S = sheet.Has(WettedArea)
            ? sheet[WettedArea]
            : sheet.Step(
                "S",
                L * (2 * T + B) * Sqrt(Cm) * (0.453 + 0.4425 * Cb - 0.2862 * Cm - 0.003467 * B / T + 0.3696 * Cwp)
                    + 2.38 * Abt / Cb,
                "m²"
            );
        Ie = sheet.Has(EntranceHalfAngle)
            ? sheet[EntranceHalfAngle]
            : sheet.Step(
                "i_E",
                1
                    + 89
                        * Exp(
                            -Pow(L / B, 0.80856)
                                * Pow(1 - Cwp, 0.30484)
                                * Pow(1 - Cp - 0.0225 * Lcb, 0.6367)
                                * Pow(Lr / B, 0.34574)
                                * Pow(100 * Vol / Pow(L, 3), 0.16302)
                        ),
                "deg"
            );
        C2 =
            Abt.Value == 0
                ? 1
                : sheet.Step(
                    "c_2",
                    Exp(-1.89 * Sqrt(sheet.Step("c_3", 0.56 * Pow(Abt, 1.5) / (B * T * (0.31 * Sqrt(Abt) + Tf - Hb)))))
                );
    }

    public static Quantity ForeDraught { get; } = new("draught_fore", "Draught forward", "T_F", "m");
    public static Quantity AftDraught { get; } = new("draught_aft", "Draught aft", "T_A", "m");
    public static Quantity BulbArea { get; } =
        new("bulb_area", "Section area of the bulb", "A_BT", "m²", Domain.NonNegative);
    public static Quantity BulbHeight { get; } = new("bulb_height", "Centre of the bulb above the keel", "h_B", "m");
    public static Quantity TransomArea { get; } =
        new("transom_area", "Immersed area of the transom at rest", "A_T", "m²", Domain.NonNegative);
    public static Quantity SternShape { get; } =
        new("stern_shape", "Holtrop's stern coefficient", "C_stern", "", Domain.Any);

    public Term L { get; }
    public Term B { get; }
    public Term T { get; }
    public Term Tf { get; }
    public Term Ta { get; }
    public Term Vol { get; }
    public Term Cb { get; }
    public Term Cp { get; }
    public Term Cm { get; }
    public Term Cwp { get; }
    public Term Lcb { get; }
    public Term Abt { get; }
    public Term Hb { get; }
    public Term At { get; }
    public Term Cs { get; }
    public Term Lr { get; }
    public Term S { get; }
    public Term Ie { get; }
    public Term C2 { get; }

    /// <summary>Null after declining the sheet.</summary>
    public static HoltropHull? Read(Worksheet sheet)
    {
        if (sheet.Has(BulbArea) && sheet[BulbArea] > 0 && !sheet.Has(BulbHeight))
        {
            sheet.MissingInput("A bulb needs bulb_height too.");
            return null;
        }

        var hull = new HoltropHull(sheet);
        if (hull.Nonsense() is { } reason)
        {
            sheet.Fail($"The regression has no answer for this hull: {reason}.");
            return null;
        }

        foreach (Quantity input in new[] { WettedArea, EntranceHalfAngle }.Where(input => !sheet.Has(input)))
            sheet.Note($"{input.Id} is estimated by the method's own formula.");
        return hull;
    }

    private string? Nonsense() =>
        Cp.Value is <= 0.25 or >= 0.95 ? $"its prismatic coefficient comes to {Cp}"
        : Lr <= 0 || Abs(0.0225 * Lcb) >= 1 - Cp ? $"its LCB, at {Lcb} %, leaves it no run or no entrance"
        : Ie >= 90 ? "its bow is square"
        : S <= 0 ? $"its wetted area comes to {S} m²"
        : At >= B * T * Cm * 1.25 ? "its transom is larger than its midship section"
        : Abt > 0 && (Hb >= Tf / 1.5 || Hb + 0.25 * Sqrt(Abt) >= Tf) ? "its bulb is too near the surface"
        : null;
}
