namespace DesignPipeline.Powering;

/// <summary>Finds the speed at which the propeller takes all that the engine has.</summary>
internal static class EngineReach
{
    private const double Stride = 0.5;
    private const double Fastest = 60;

    /// <summary>Held while the speed varies, or a method that sizes the hull for its speed would change the ship as well.</summary>
    public static IReadOnlyList<Quantity> Particulars { get; } =
    [LengthOverall, LengthWaterline, LengthPerpendiculars, Breadth, Depth, Draught, Displacement];

    public static void Give(Worksheet sheet, Installation installation)
    {
        if (!sheet.Has(ThrustDeduction))
        {
            sheet.MissingInput(Installation.NoThrustDeduction, AttainableSpeed);
            return;
        }

        (Quantity, double?)[] held =
        [
            .. Particulars.Where(sheet.Has).Select(each => (each, (double?)sheet[each].Value)),
        ];
        Trial Tow(double knots) => sheet.Try(EffectivePower, [.. held, (Speed, knots)]);

        Fixed given = installation.Given;
        bool isBuilt = given is { Diameter: not null, Pitch: not null };
        double screws = sheet[PropellerCount.Quantity].Value,
            wake = sheet[WakeFraction].Value,
            deduction = sheet[ThrustDeduction].Value;
        double available =
            (
                sheet[EnginePower]
                * sheet[ShaftEfficiency.Quantity]
                * sheet[RotativeEfficiency]
                / (1 + sheet[Installation.Weather])
            ).Value / screws;

        // The share of the engine that a speed takes. A built propeller may meet the limit of torque, or of revolutions, first.
        (double Share, string Limit)? Load(double knots)
        {
            if (Tow(knots) is not { IsEstimated: true, Value: { } power })
                return null;
            double v = knots * Knot;
            if (
                installation.Match(given, v * (1 - wake), power / v / (1 - deduction) / screws)
                is not var (screw, taken)
            )
            {
                return null;
            }

            if (!isBuilt || given.Revolutions is not { } rated)
                return (taken / available, "power");
            double turning = screw.Revolutions / rated,
                torque = taken / available / turning;
            return turning > torque ? (turning, "revolutions") : (torque, "torque");
        }

        if (
            Tow(10) is { IsEstimated: false, Value: not null }
            || !sheet.Has(EffectivePower) && Tow(10) is { Value: null, IsEstimated: false }
        )
        {
            sheet.MissingInput(
                "It needs resistance at any speed. Name a method for effective_power with --using, and give no value for it.",
                AttainableSpeed
            );
            return;
        }

        double? slower = null,
            faster = null;
        for (double knots = Stride; knots <= Fastest && faster is null; knots += Stride)
        {
            if (Load(knots) is not var (share, _))
                continue;
            if (share < 1)
                slower = knots;
            else
                faster = knots;
        }

        double? speed =
            faster - slower == Stride
                ? OpenWater.Root(knots => (Load(knots)?.Share ?? double.NaN) - 1, slower!.Value, faster!.Value)
                : null;
        if (speed is not { } found || Load(found) is not var (reached, limit) || Math.Abs(reached - 1) > 1e-6)
        {
            double next = (slower ?? (faster - (2 * Stride)) ?? 9) + Stride;
            string cause = Tow(Math.Max(next, Stride)).Problem ?? "no propeller of the series gives the thrust.";
            sheet.Fail(
                $"No speed was found that takes just the engine's power. At {(Term)next} kn: {cause}",
                AttainableSpeed
            );
            return;
        }

        sheet.Adopt(Tow(found), AttainableSpeed);
        sheet.Give(AttainableSpeed, found);
        sheet.Note(
            $"attainable_speed is {(isBuilt ? "with the given propeller" : "with a propeller chosen for that speed")}, includes the weather allowance, "
                + $"holds wake and thrust deduction, and is limited by the engine's {limit}.",
            AttainableSpeed
        );
    }
}
