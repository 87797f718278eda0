namespace DesignPipeline.Naval;

/// <summary>
/// Finds the sinkage and trim at which a hull, held at some heel, carries its load. It returns that or throws.
/// </summary>
internal static class Equilibrium
{
    /// <summary>Of the volume, and of the hull's size for the lever between weight and buoyancy.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>
    /// The share of the mean draught below which a last step needs no new cut. Its error in volume and lever is about
    /// the square of this, and so within <see cref="Tolerance"/>.
    /// </summary>
    private const double Hair = 3e-5;

    private const double SteepestTrim = 60 * Attitude.Radian;
    private const double TrimStep = 5 * Attitude.Radian;

    /// <summary>Upright.</summary>
    public static Immersion Find(Solid solid, HullLoad load)
    {
        RequireBuoyancy(solid, load);
        Immersion start = Sink(solid, load.Volume, Attitude.Level, null, tolerance: 1e-3);
        return (Newton(solid, load, start, default, isExact: true) ?? Bracketed(solid, load, start)).Item1;
    }

    /// <summary>
    /// At the heel of a guess, with the liquids sought from where they lie in <paramref name="near"/>.
    /// Unless <paramref name="isExact"/>, the waterplane's own figures may be those of a plane a <see cref="Hair"/> away.
    /// </summary>
    public static (Immersion Water, ShiftedLoad Load) Find(
        Solid solid,
        HullLoad load,
        in Attitude guess,
        double level,
        in ShiftedLoad near,
        bool isExact
    )
    {
        RequireBuoyancy(solid, load);
        Immersion start = solid.Immerse(guess, level);
        return Newton(solid, load, start, near, isExact) ?? Bracketed(solid, load, start);
    }

    private static void RequireBuoyancy(Solid solid, HullLoad load)
    {
        if (load.Volume >= solid.Volume * (1 - 1e-6))
        {
            throw new NoAnswerException(
                $"it sinks: it needs {(Term)load.Volume} m³ of buoyancy, and the whole hull has "
                    + $"{(Term)solid.Volume} m³."
            );
        }
    }

    /// <summary>
    /// Restores the bow when it is pressed down: the volume times the longitudinal metacentric height.
    /// </summary>
    public static double TrimStiffness(Immersion water, in ShiftedLoad load) =>
        water.LongitudinalInertia
        - load.LongitudinalInertia
        + (water.Volume * (water.Buoyancy - load.Gravity).Dot(water.Attitude.Up));

    private static double Lever(Immersion water, in ShiftedLoad load) =>
        (water.Buoyancy - load.Gravity).Dot(water.Attitude.Forward);

    private static bool IsBalanced(Solid solid, Immersion water, double volume, in ShiftedLoad load) =>
        Math.Abs(water.Volume - volume) <= Tolerance * volume
        && Math.Abs(Lever(water, load)) <= Tolerance * solid.Size;

    private static (Immersion, ShiftedLoad)? Newton(Solid solid, HullLoad load, Immersion water, ShiftedLoad shifted, bool isExact)
    {
        for (int step = 0; step < 12; step++)
        {
            shifted = load.At(water.Attitude, shifted);
            double stiffness = TrimStiffness(water, shifted);
            if (!(water.WaterplaneArea > 0 && stiffness > 0) || Math.Abs(water.Attitude.TrimRadians) > SteepestTrim)
                return null;
            if (IsBalanced(solid, water, load.Volume, shifted))
                return (water, shifted);

            double lacking = load.Volume - water.Volume;
            double moment =
                (water.Volume * Lever(water, shifted))
                + (lacking * (water.Flotation - shifted.Gravity).Dot(water.Attitude.Forward));
            var attitude = new Attitude(
                water.Attitude.HeelRadians,
                water.Attitude.TrimRadians + Math.Clamp(-moment / stiffness, -TrimStep, TrimStep)
            );
            double sinkage = lacking / water.WaterplaneArea,
                atEnds = Math.Abs(sinkage) + (Math.Abs(moment / stiffness) * water.Length / 2);
            if (!isExact && atEnds <= Hair * water.Volume / water.WaterplaneArea)
                return (water.Nudged(sinkage, attitude), load.At(attitude, shifted));

            water = solid.Immerse(attitude, attitude.Up.Dot(water.Flotation + (sinkage * water.Attitude.Up)));
        }

        return null;
    }

    // Follows the trimming moment until it changes sign, as the hull itself would, and then halves the gap.
    private static (Immersion, ShiftedLoad) Bracketed(Solid solid, HullLoad load, Immersion start)
    {
        Immersion At(double trim, Immersion near)
        {
            var attitude = new Attitude(start.Attitude.HeelRadians, trim);
            return Sink(solid, load.Volume, attitude, attitude.Up.Dot(near.Flotation));
        }

        Immersion before = At(start.Attitude.TrimRadians, start),
            after = before;
        double direction = Lever(before, load.At(before.Attitude)) > 0 ? -1 : 1;
        bool IsPast(Immersion water) => direction * Lever(water, load.At(water.Attitude)) > 0;
        while (!IsPast(after) && Math.Abs(after.Attitude.TrimRadians) <= SteepestTrim)
            (before, after) = (after, At(after.Attitude.TrimRadians + (direction * TrimStep / 5), after));

        for (int step = 0; step < 60 && IsPast(after) && Math.Abs(before.Attitude.TrimRadians) <= SteepestTrim; step++)
        {
            Immersion middle = At((before.Attitude.TrimRadians + after.Attitude.TrimRadians) / 2, before);
            ShiftedLoad shifted = load.At(middle.Attitude);
            if (IsBalanced(solid, middle, load.Volume, shifted) && TrimStiffness(middle, shifted) > 0)
                return (middle, shifted);
            (before, after) = IsPast(middle) ? (before, middle) : (middle, after);
        }

        throw new NoAnswerException(
            $"at {(Term)Math.Abs(start.Attitude.Heel)}° of heel it finds no balance within 60° of trim, and goes "
                + "down by the "
                + $"{(direction > 0 ? "head" : "stern")}. Check lcg against the hull, whose x runs from {(Term)solid.Low.X} to {(Term)solid.High.X} m."
        );
    }

    /// <summary><see cref="Sink"/>, with the last <see cref="Hair"/> worked out from the waterplane.</summary>
    public static Immersion SinkQuickly(Solid solid, double volume, in Attitude attitude, double guess)
    {
        Immersion near = Sink(solid, volume, attitude, guess, Hair);
        double sinkage = (volume - near.Volume) / near.WaterplaneArea;

        // The surface of a tank that is nearly full is small, and shrinks fast.
        return Math.Abs(volume - near.Volume) <= Hair * (solid.Volume - volume) && double.IsFinite(sinkage)
            ? near.Nudged(sinkage, attitude)
            : Sink(solid, volume, attitude, near.Level);
    }

    /// <summary>
    /// The level at which the hull displaces a volume: Newton's steps, kept within a shrinking bracket.
    /// </summary>
    public static Immersion Sink(Solid solid, double volume, Attitude attitude, double? guess, double tolerance = Tolerance / 10)
    {
        (double dry, double sunk) = solid.Levels(attitude);
        double level = guess > dry && guess < sunk ? guess.Value : (dry + sunk) / 2;
        for (int step = 0; step < 200; step++)
        {
            Immersion water = solid.Immerse(attitude, level);
            if (Math.Abs(water.Volume - volume) <= tolerance * volume)
                return water;

            (dry, sunk) = water.Volume < volume ? (level, sunk) : (dry, level);
            level += (volume - water.Volume) / water.WaterplaneArea;
            if (!(level > dry && level < sunk) || step % 8 == 7)
                level = (dry + sunk) / 2;
        }

        throw new NoAnswerException(
            "no waterline gives its displacement. The load may be next to nothing for this hull."
        );
    }
}
