namespace DesignPipeline.Forms;

/// <summary>The free parameters of the form, each between 0 (fine) and 1 (full).</summary>
/// <param name="Midship">How low and firm the bilge is.</param>
/// <param name="Plan">How far the breadth is carried towards each end.</param>
/// <param name="Bottom">How far the depth of the bottom is carried towards each end.</param>
/// <param name="Largest">Where the largest section is, as a share of the waterline from aft.</param>
internal sealed record Fullness(
    double Midship,
    (double Aft, double Fore) Plan,
    (double Aft, double Fore) Bottom,
    double Largest
)
{
    /// <summary>
    /// The form at four settings of any size: the bilge, the plan, the bottom, and a shift of fullness forward.
    /// Every setting gives a sound hull, so a solver cannot step out of the family.
    /// </summary>
    public static Fullness At(ReadOnlySpan<double> settings)
    {
        static double Share(double setting) => 1 / (1 + Math.Exp(-setting));
        (double plan, double bottom, double shift) = (settings[1], settings[2], settings[3]);
        return new(
            Share(settings[0]),
            (Share(plan - (shift / 2)), Share(plan + (shift / 2))),
            (Share(bottom - shift), Share(bottom + shift)),
            0.47 + (0.12 * Math.Tanh(shift / 2))
        );
    }
}
