namespace DesignPipeline.Hydrostatics;

/// <summary>
/// Whether the hull is this vessel's. The host asks before it gives any verdict that rests on a hull.
/// </summary>
internal sealed class HullAgreement : IMethod
{
    private const double Allowance = 0.05;
    private const string Remedy = "Correct the hull or the figure, or leave the figure out.";

    private static readonly Quantity Mismatch = new(
        "hull_mismatch",
        "Share by which the hull differs from the vessel's figures",
        "ε",
        "",
        Domain.NonNegative
    );

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            Solid solid = Solid.Of(sheet.Read(Hull));
            Term density = sheet[WaterDensity];
            double worst = 0;
            void Hold(Quantity stated, Term ofHull, string where)
            {
                double mismatch = Math.Abs((ofHull / sheet[stated]).Value - 1);
                worst = Math.Max(worst, mismatch);
                if (mismatch > Allowance)
                {
                    string unit = stated.Unit.Length == 0 ? "" : $" {stated.Unit}";
                    sheet.Implausible(
                        $"The hull contradicts the vessel: {where} its {stated.Id} is {ofHull}{unit}, "
                            + $"and the vessel's is {sheet[stated]}{unit}. {Remedy}"
                    );
                }
            }

            if (!sheet.Has(Draught))
            {
                if (sheet.Has(Displacement) && sheet[Displacement] > density * solid.Volume)
                    Hold(Displacement, density * solid.Volume, "wholly under water");
            }
            else if (sheet[Draught] <= solid.Low.Z || sheet[Draught] > solid.High.Z)
            {
                worst = 1;
                sheet.Implausible(
                    $"The hull contradicts the vessel: a draught of {sheet[Draught]} m is off the hull, which reaches "
                        + $"from z = {(Term)solid.Low.Z} to {(Term)solid.High.Z} m. {Remedy}"
                );
            }
            else
            {
                Immersion water = solid.Immerse(Attitude.Level, sheet[Draught].Value);
                string where = $"at a draught of {sheet[Draught]} m";
                if (sheet.Has(Displacement))
                    Hold(Displacement, sheet.Step("Δ_hull", density * water.Volume, "t"), where);
                if (sheet.Has(BlockCoefficient))
                    Hold(BlockCoefficient, sheet.Step("C_b,hull", NearestBlock(sheet, water)), where);
            }

            sheet.Give(Mismatch, worst);
        });

    /// <summary>What a card must list as optional for <see cref="Warn"/>.</summary>
    public static IReadOnlyList<Field> Inputs { get; } = [Mismatch];

    /// <summary>
    /// Makes a method's results rest on this one's, so that none is ok on a hull that contradicts the vessel.
    /// </summary>
    public static void Warn(Worksheet sheet)
    {
        if (sheet.Has(Mismatch))
            _ = sheet[Mismatch];
    }

    public MethodCard Card { get; } =
        new("hull-agreement", "Whether the hull agrees with the vessel's draught, displacement and block coefficient")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Hull, WaterDensity],
            Optional = [Draught, Displacement, BlockCoefficient, LengthWaterline, LengthPerpendiculars, Breadth],
            Gives = [Mismatch],
            Remarks =
            [
                "Beyond 5 %, no rule set that rests on the hull gives a verdict. The limit is ours, and leaves "
                    + "room for shell and appendages.",
                "The block coefficient may be on the hull's own waterline, or on the vessel's length and breadth.",
            ],
        };

    private static double NearestBlock(Worksheet sheet, Immersion water)
    {
        IEnumerable<double> Choices(double own, params Quantity[] stated) =>
            stated.Where(sheet.Has).Select(each => sheet[each].Value).Append(own);
        return (
            from length in Choices(water.Length, LengthWaterline, LengthPerpendiculars)
            from breadth in Choices(water.Breadth, Breadth)
            select water.Volume / (length * breadth * water.Level)
        ).MinBy(block => Math.Abs(block - sheet[BlockCoefficient].Value));
    }
}
