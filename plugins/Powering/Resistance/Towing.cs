namespace DesignPipeline.Powering;

/// <summary>What the methods of resistance have in common.</summary>
internal static class Towing
{
    public static IReadOnlyList<Output> Outputs(string includes) =>
        [
            new(Resistance) { Includes = includes },
            new(EffectivePower) { BuildsOn = [Resistance], Includes = includes },
            new(BrakePower)
            {
                BuildsOn = [EffectivePower],
                Needs = [PropulsiveEfficiency],
                Includes = "calm water, with no weather allowance",
            },
        ];

    /// <summary>The ITTC-57 line.</summary>
    public static Term Friction(Term reynolds) => 0.075 / Pow(Log10(reynolds) - 2, 2);

    /// <summary>For a method whose only formula is that line, and whose other data are the user's own.</summary>
    public static ValidRange TurbulentFlow { get; } =
        new ValidRange(
            "Rn / 10⁶",
            sheet => Knot * sheet[Speed] * sheet[LengthWaterline] / sheet[Viscosity] / 1e6,
            1,
            1e4
        ).Ours("the friction line is for turbulent flow along a hull");

    /// <summary>The form coefficients refer to the breadth on the waterline.</summary>
    public static Term Beam(Worksheet sheet) => sheet[sheet.Has(BreadthWaterline) ? BreadthWaterline : Breadth];

    public static Term VolumeOf(Worksheet sheet) => sheet[Displacement] / sheet[WaterDensity];

    /// <summary>Gives a resistance in kN, and the powers that follow at a speed in m/s.</summary>
    public static void Give(Worksheet sheet, Term resistance, Term speed)
    {
        if (!double.IsFinite(resistance.Value))
        {
            sheet.Fail("The regression has no real answer for this hull and speed, which are far from its data.");
            return;
        }

        Term power = sheet.Give(EffectivePower, sheet.Give(Resistance, resistance) * speed);
        if (sheet.CanGive(BrakePower))
            sheet.Give(BrakePower, power / sheet[PropulsiveEfficiency]);
    }

    /// <summary>Gives a regression's wake or the like, which far from its data need not be a number.</summary>
    public static void GiveFactor(Worksheet sheet, Quantity factor, Term value)
    {
        if (double.IsFinite(value.Value))
            sheet.Give(factor, value);
        else
            sheet.Fail($"The regression has no real {factor.Id} for this hull.", factor);
    }

    /// <summary>
    /// The residuary coefficient at a speed, on a straight line between the two nearest points. Null after declining the sheet.
    /// </summary>
    public static Term? Interpolate(
        Worksheet sheet,
        TableField table,
        IEnumerable<(double Knots, double Coefficient)> rows
    )
    {
        (double Knots, double Coefficient)[] points = [.. rows.Order()];
        if (points.Length == 0 || points.DistinctBy(point => point.Knots).Count() < points.Length)
        {
            sheet.Fail($"{table.Id} needs at least one row, and each speed once.");
            return null;
        }

        // Whoever asks for the first or last point types it rounded.
        Term speed = sheet[Speed];
        if (speed < 0.999 * points[0].Knots || speed > 1.001 * points[^1].Knots)
        {
            sheet.NotApplicable(
                $"{speed} kn is beyond {table.Id}, which covers {(Term)points[0].Knots} to {(Term)points[^1].Knots} kn. It is not extrapolated."
            );
            return null;
        }

        if (points.Length == 1)
            return sheet.Step("C_R", points[0].Coefficient);

        int upper = Math.Clamp(points.Count(point => point.Knots < speed.Value), 1, points.Length - 1);
        Term v1 = sheet.Step("V_1", points[upper - 1].Knots, "kn"),
            c1 = sheet.Step("C_R1", points[upper - 1].Coefficient);
        Term v2 = sheet.Step("V_2", points[upper].Knots, "kn"),
            c2 = sheet.Step("C_R2", points[upper].Coefficient);
        foreach ((double knots, double coefficient) in points.Where(point => point.Coefficient < 0))
        {
            string doubt = $"The point at {(Term)knots} kn has a negative residuary coefficient, {(Term)coefficient}";
            bool isUsed = (knots == v1.Value && speed < 0.999 * v2) || (knots == v2.Value && speed > 1.001 * v1);
            if (isUsed)
                sheet.Extrapolated($"{doubt}, and this result rests on it. The flow may have been laminar.");
            else
                sheet.Note($"{doubt}. It is not used at this speed.");
        }

        return sheet.Step("C_R", c1 + (c2 - c1) * (speed - v1) / (v2 - v1));
    }
}
