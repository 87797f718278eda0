namespace DesignPipeline.Forms;

/// <summary>The other coefficients of a fishing vessel, from its block coefficient.</summary>
internal sealed class DincerForm : IMethod
{
    // Table 3.1, for Cb from 0.40 to 0.72 in steps of 0.04.
    private static readonly double[] Table = [0.554, 0.554, 0.560, 0.574, 0.595, 0.623, 0.656, 0.693, 0.731];

    /// <summary>Below the table Cp stays as it is, and above it Cm does.</summary>
    public static double Prismatic(double cb)
    {
        double row = Math.Clamp((cb - 0.40) / 0.04, 0, Table.Length - 1);
        int below = Math.Min((int)row, Table.Length - 2);
        return Math.Max(1, cb / 0.72) * double.Lerp(Table[below], Table[below + 1], row - below);
    }

    public static Term Waterplane(Term cp) => 0.09 + (1.07 * cp);

    public void Calculate(Worksheet sheet)
    {
        Term cb = sheet[BlockCoefficient];
        Term cp = sheet.Give(PrismaticCoefficient, Prismatic(cb.Value));
        sheet.Give(MidshipCoefficient, cb / cp);
        sheet.Give(WaterplaneCoefficient, Waterplane(cp));
    }

    public MethodCard Card { get; } =
        new("dincer-form", "Dinçer: Cp, Cm and Cw of a fishing vessel from Cb")
        {
            Source = Durgun1989.QuotedBy(Dincer1992.At("eq. 3.8 and Table 3.1")),
            Needs = [BlockCoefficient],
            Gives = [PrismaticCoefficient, MidshipCoefficient, WaterplaneCoefficient],
            Ranges = [new(BlockCoefficient, 0.40, 0.72)],
            Remarks =
            [
                "The thesis has these from Durgun (1989) and Fyson (1985). Cp is interpolated between the rows "
                    + "at each 0.04 of Cb.",
                "Below the table Cp stays at 0.554, and above it Cm stays at 0.985. Cw follows from this Cp, "
                    + "not the vessel's own.",
            ],
            Examples =
            [
                Row(0.40, new(MidshipCoefficient, 0.722m)),
                Row(0.48, new(MidshipCoefficient, 0.857m)),
                Row(0.60, new Figure(MidshipCoefficient, 0.968m)
                    .MisprintOf(0.963m, "The row's own 0.60 / 0.623 is 0.963.")),
                Row(0.72, new(MidshipCoefficient, 0.985m)),
            ],
        };

    private static Example Row(double cb, Figure midship) =>
        new(
            FormattableString.Invariant($"Table 3.1, Cb {cb:0.00}"),
            new Vessel().With(BlockCoefficient, cb),
            [midship]
        );
}
