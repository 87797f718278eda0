using static DesignPipeline.Structure.IsoInputs;
using static DesignPipeline.Structure.IsoPressures;

namespace DesignPipeline.Structure;

/// <summary>What ISO 12215-5:2008 asks of single-skin FRP: clauses 10 and 11, and annex C.</summary>
internal sealed class IsoRequirements(Worksheet sheet)
{
    private readonly IsoPressures _pressures = new(sheet);

    /// <summary>Null after failing the sheet, if the inputs cannot be what was meant.</summary>
    public static IsoRequirements? On(Worksheet sheet)
    {
        if (IsoSlips.In(sheet).FirstOrDefault() is { } slip)
        {
            sheet.Fail(slip);
            return null;
        }

        sheet.Note("Second-hand: the standard was not read. Its edition of 2019 has superseded this one, and differs.");
        return new IsoRequirements(sheet);
    }

    /// <summary>
    /// The pressure, the thickness for it (eq. 35), and the least thickness if the place has one (eq. 47).
    /// </summary>
    public (Term Pressure, Term Thickness, Term? Least) Plating(Row panel)
    {
        string name = panel.Read(Name);
        double b = Math.Min(panel[PanelWidth], panel[PanelLength]),
            l = Math.Max(panel[PanelWidth], panel[PanelLength]),
            r = l / b;
        Term p = _pressures.On(panel, Math.Min(l * b, 2.5 * b * b) * 1e-6, kR: 1.5 - (3e-4 * b));
        Term k2 = sheet.Step(
            $"k_2({name})",
            r > 2 ? 0.5 : Held(((0.271 * r * r) + (0.910 * r) - 0.554) / ((r * r) - (0.313 * r) + 1.351), 0.308, 0.5)
        );
        Term sd = 0.5 * Rated(Flexural);
        Term t = sheet.Step($"t({name})", b * Curvature(panel, b) * Sqrt(p * k2 / (1000 * sd)), "mm");
        Term? least = LeastThickness(panel.Read(Place));
        return (p, t, least is null ? null : sheet.Step($"t_min({name})", least.Value, "mm"));
    }

    /// <summary>The pressure, web area (eq. 48), section modulus (eq. 49) and second moment (eq. 50).</summary>
    public (Term Pressure, Term Web, Term Modulus, Term Inertia) Stiffener(Row stiffener)
    {
        string name = stiffener.Read(Name);
        double s = stiffener[Spacing],
            lu = stiffener[Span],
            kCS = Curvature(stiffener, lu),
            kSA = stiffener.Has(Floating) && stiffener.Read(Floating) == "yes" ? 7.5 : 5;
        Term p = _pressures.On(stiffener, Math.Max(lu * s, 0.33 * lu * lu) * 1e-6, kR: 1 - (2e-4 * lu));

        // With fixed ends, the same face is in tension at one place and in compression at another.
        Term sd = 0.5 * Min(Rated(Tensile), Rated(Compressive)),
            td = 0.5 * Rated(ShearStrength),
            e = Rated(Elasticity);
        return (
            p,
            sheet.Step($"A_w({name})", kSA * p * s * lu * 1e-6 / td, "cm²"),
            sheet.Step($"SM({name})", 83.33 * kCS * p * s * (lu * lu) * 1e-9 / sd, "cm³"),
            sheet.Step($"I({name})", 26 * Pow(kCS, 1.5) * p * s * Pow(lu, 3) * 1e-11 / (0.05 * e), "cm⁴")
        );
    }

    /// <summary>Eq. C.1: the millimetres of laminate for each kg/m² of dry glass.</summary>
    public Term ThicknessOfGlass => (2.56 / sheet[GlassContent] - 1.36) / 3.072;

    private Term? LeastThickness(string place)
    {
        (Term k5, Term m) = (sheet[FibreFactor], _pressures.Mass);
        return place switch
        {
            Bottom => 0.43 * k5 * (1.5 + 0.03 * _pressures.DesignSpeed + 0.15 * Pow(m, 0.33)) * ThicknessOfGlass,
            Side => 0.43 * k5 * (1.5 + 0.15 * Pow(m, 0.33)) * ThicknessOfGlass,
            Deck => k5 * (1.45 + 0.14 * sheet[LengthWaterline]),
            _ => null,
        };
    }

    private static double Curvature(Row member, double across) =>
        ((member.Find(Crown) ?? 0) / across) switch
        {
            <= 0.03 => 1,
            <= 0.18 and var ratio => 1.1 - (3.33 * ratio),
            _ => 0.5,
        };

    private Term Rated(Quantity property) => sheet[EvaluationFactor] * sheet[property];
}
