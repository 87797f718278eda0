namespace DesignPipeline.Naval;

/// <summary>What the hull has to carry.</summary>
/// <param name="Volume">The water that it must displace.</param>
/// <param name="Gravity">The centre of gravity, with all liquids frozen.</param>
/// <param name="FreeSurface">The virtual rise of that centre from slack tanks.</param>
public readonly record struct Load(double Volume, Vector3D Gravity, double FreeSurface = 0);

/// <summary>Finds the sinkage and trim at which a hull, held at some heel, carries its load. It returns that or throws.</summary>
public static class Equilibrium
{
    /// <summary>Of the volume, and of the hull's size for the lever between weight and buoyancy.</summary>
    public const double Tolerance = 1e-9;

    private const double SteepestTrim = 60 * GzCurve.Radian;
    private const double TrimStep = 5 * GzCurve.Radian;

    public static Immersion Find(Solid solid, Load load, double heel, Immersion? near = null)
    {
        if (load.Volume >= solid.Volume * (1 - 1e-6))
        {
            throw new NoAnswerException(
                $"it sinks: it needs {(Term)load.Volume} m³ of buoyancy, and the whole hull has {(Term)solid.Volume} m³."
            );
        }

        // To first order, a waterplane turned about its own centre keeps its volume.
        var attitude = new Attitude(heel, near?.Attitude.Trim ?? 0);
        Immersion start = near is null
            ? Sink(solid, load.Volume, attitude, null)
            : solid.Immerse(attitude, attitude.Up.Dot(near.Flotation));
        return Newton(solid, load, start) ?? Bracketed(solid, load, start);
    }

    /// <summary>Restores the bow when it is pressed down: the volume times the longitudinal metacentric height.</summary>
    public static double TrimStiffness(Immersion water, Load load) =>
        water.Longitudinal + (water.Volume * (water.Buoyancy - load.Gravity).Dot(water.Attitude.Up));

    private static double Lever(Immersion water, Load load) =>
        (water.Buoyancy - load.Gravity).Dot(water.Attitude.Forward);

    private static bool IsBalanced(Solid solid, Immersion water, Load load) =>
        Math.Abs(water.Volume - load.Volume) <= Tolerance * load.Volume
        && Math.Abs(Lever(water, load)) <= Tolerance * solid.Size;

    private static Immersion? Newton(Solid solid, Load load, Immersion water)
    {
        for (int step = 0; step < 12; step++)
        {
            double stiffness = TrimStiffness(water, load);
            if (!(water.Area > 0 && stiffness > 0) || Math.Abs(water.Attitude.Trim) > SteepestTrim)
                return null;
            if (IsBalanced(solid, water, load))
                return water;

            double lacking = load.Volume - water.Volume;
            double moment =
                (water.Volume * Lever(water, load))
                + (lacking * (water.Flotation - load.Gravity).Dot(water.Attitude.Forward));
            var attitude = new Attitude(
                water.Attitude.Heel,
                water.Attitude.Trim + Math.Clamp(-moment / stiffness, -TrimStep, TrimStep)
            );
            water = solid.Immerse(
                attitude,
                attitude.Up.Dot(water.Flotation + (lacking / water.Area * water.Attitude.Up))
            );
        }

        return null;
    }

    // Follows the trimming moment until it changes sign, as the hull itself would, and then halves the gap.
    private static Immersion Bracketed(Solid solid, Load load, Immersion start)
    {
        Immersion At(double trim, Immersion near)
        {
            var attitude = new Attitude(start.Attitude.Heel, trim);
            return Sink(solid, load.Volume, attitude, attitude.Up.Dot(near.Flotation));
        }

        Immersion before = At(start.Attitude.Trim, start),
            after = before;
        double direction = Lever(before, load) > 0 ? -1 : 1;
        bool IsPast(Immersion water) => direction * Lever(water, load) > 0;
        while (!IsPast(after) && Math.Abs(after.Attitude.Trim) <= SteepestTrim)
            (before, after) = (after, At(after.Attitude.Trim + (direction * TrimStep / 5), after));

        for (int step = 0; step < 60 && IsPast(after) && Math.Abs(before.Attitude.Trim) <= SteepestTrim; step++)
        {
            Immersion middle = At((before.Attitude.Trim + after.Attitude.Trim) / 2, before);
            if (IsBalanced(solid, middle, load) && TrimStiffness(middle, load) > 0)
                return middle;
            (before, after) = IsPast(middle) ? (before, middle) : (middle, after);
        }

        throw new NoAnswerException(
            $"at {(Term)Math.Abs(start.Attitude.Heel / GzCurve.Radian)}° of heel it finds no balance within 60° of trim, and goes down by the "
                + $"{(direction > 0 ? "head" : "stern")}. Check lcg against the hull, whose x runs from {(Term)solid.Low.X} to {(Term)solid.High.X} m."
        );
    }

    /// <summary>The level at which the hull displaces a volume: Newton's steps, kept within a shrinking bracket.</summary>
    private static Immersion Sink(Solid solid, double volume, Attitude attitude, double? guess)
    {
        (double dry, double sunk) = solid.Levels(attitude);
        double level = guess > dry && guess < sunk ? guess.Value : (dry + sunk) / 2;
        for (int step = 0; step < 200; step++)
        {
            Immersion water = solid.Immerse(attitude, level);
            if (Math.Abs(water.Volume - volume) <= Tolerance / 10 * volume)
                return water;

            (dry, sunk) = water.Volume < volume ? (level, sunk) : (dry, level);
            level += (volume - water.Volume) / water.Area;
            if (!(level > dry && level < sunk) || step % 8 == 7)
                level = (dry + sunk) / 2;
        }

        throw new NoAnswerException(
            "no waterline gives its displacement. The load may be next to nothing for this hull."
        );
    }
}
