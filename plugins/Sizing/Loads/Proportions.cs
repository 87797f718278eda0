using MathNet.Numerics.RootFinding;

namespace DesignPipeline.Sizing;

/// <summary>The dimensions that the displacement balance gives to each size that it tries.</summary>
internal sealed class Proportions(Worksheet sheet, bool hasPattern)
{
    private const string WeightAndVolume = "weight-and-volume";

    // Ours, in metres at full load.
    private const double LeastFreeboard = 0.25;

    // Dinçer, Köse and Durukanoğlu's overall length over that of the waterline.
    private const double Overhang = 1.11;

    public static Choice SizedFor { get; } =
        new("sized_for", "What the balance sizes the hull for", ["weight", WeightAndVolume]);

    public static Quantity BreadthDraughtFactor { get; } =
        new("breadth_draught_factor", "Breadth over draught, as a multiple of the usual", "k_B", "");

    public static Quantity FreeboardFactor { get; } =
        new("freeboard_factor", "Freeboard over the least that serves", "k_f", "");

    public static Quantity BallastShare { get; } =
        new("ballast_share", "Solid ballast to add, over the lightship", "k_bal", "", Domain.Fraction);

    public static Quantity AddedBallast { get; } =
        new("added_ballast", "Solid ballast added for stability", "W_add", "t", Domain.NonNegative);

    public bool IsForVolume { get; } = AreForVolume(sheet);

    public static bool AreForVolume(Worksheet sheet) => sheet.Has(SizedFor) && sheet.Read(SizedFor) == WeightAndVolume;

    /// <summary>The usual dimensions for a displacement, or a longer, wider and shallower hull if asked.</summary>
    public Dictionary<Quantity, Term> Afloat(Term displacement, Func<string, Term, string, Term> step)
    {
        if (!IsForVolume || !sheet.Has(BreadthDraughtFactor))
            return Usual(displacement, step);

        Dictionary<Quantity, Term> size = Usual(displacement * sheet[BreadthDraughtFactor], step);
        Term freeboard = size[Depth] - size[Draught];
        size[Draught] /= sheet[BreadthDraughtFactor];
        size[Depth] = size[Draught] + freeboard;
        return size;
    }

    /// <summary>The depth at which the full load leaves enough freeboard, and everything fits under the deck.</summary>
    public Term DepthFor(
        Dictionary<Quantity, Term> size,
        Term displacement,
        Term kilowatts,
        Trip trip,
        Func<string, Term, string, Term> step
    )
    {
        if (!IsForVolume)
            return size[Depth];

        (Term t, Term perMetre) = (size[Draught], step("A_w", WaterplaneArea(size, displacement), "m²"));
        Term sinkage = step("ΔT_full", trip.Varying / 2 / sheet[WaterDensity] / perMetre, "m");
        Term usual = hasPattern
            ? Max(size[Depth] - t, sinkage + LeastFreeboard)
            : DurgunDimensions.DepthOf(size[Breadth], sinkage);
        usual = step("f_load", usual, "m");
        Term needed = step("V_needed", Room.Needed(sheet[HoldVolume], kilowatts, trip), "m³"),
            roomy = step("f_room", (needed - (displacement / sheet[WaterDensity])) / perMetre, "m");
        return t + (sheet.Has(FreeboardFactor) ? sheet[FreeboardFactor] * Max(usual, roomy) : Max(usual, roomy));
    }

    public Term Ballast(Term lightship) => IsForVolume && sheet.Has(BallastShare) ? sheet[BallastShare] * lightship : 0;

    /// <summary>In m². With upright sides, it is also the volume of each metre above the waterline.</summary>
    public Term WaterplaneArea(Dictionary<Quantity, Term> size, Term displacement)
    {
        double cb = size[BlockCoefficient].Value;
        Term cw = sheet.Has(WaterplaneCoefficient.OfPattern) ? sheet[WaterplaneCoefficient.OfPattern]
            : FormTable.Covers(cb) ? DurgunDimensions.WaterplaneOf(FormTable.Prismatic(cb))
            : cb;
        return displacement / sheet[WaterDensity] / size[Draught] * cw / cb;
    }

    private Dictionary<Quantity, Term> Usual(Term displacement, Func<string, Term, string, Term> step)
    {
        if (hasPattern)
            return SimilarProportions.Of(sheet, displacement, step).ToDictionary();

        Term ratio = sheet[DurgunDimensions.BreadthOverDraught.Quantity],
            cb = sheet[BlockCoefficient];
        double target = (displacement / sheet[WaterDensity] / cb * ratio).Value * (IsForVolume ? Overhang : 1);
        double length = Brent.FindRoot(
            l => (l * Math.Pow(DurgunDimensions.BreadthOf(l).Value, 2) / target) - 1,
            0,
            Math.Cbrt(16 * target) + 1,
            1e-12
        );
        Term l = step("L", length, "m"),
            waterline = IsForVolume ? l / Overhang : l,
            b = DurgunDimensions.BreadthOf(l),
            t = b / ratio;
        return new()
        {
            [LengthOverall] = l,
            [LengthWaterline] = waterline,
            [LengthPerpendiculars] = waterline,
            [Breadth] = b,
            [Draught] = t,
            [Depth] = DurgunDimensions.DepthOf(b, t),
            [BlockCoefficient] = cb,
        };
    }
}
