namespace DesignPipeline.Rules;

/// <summary>The highest KG that passes at one displacement and trim, to one side.</summary>
/// <param name="Curve">The righting arms with G on the baseline, so that its GM is KM.</param>
/// <param name="Kg">The limit, or null if no height passes.</param>
/// <param name="Governing">The rule that sets it.</param>
/// <param name="FloodingAngle">Where the curve ends, if that is known.</param>
internal sealed record KgLimit(GzCurve Curve, double? Kg, Rule Governing, double? FloodingAngle)
{
    /// <summary>When upright, bow down, in degrees.</summary>
    public double Trim { get; private init; }

    /// <summary>From the rows of the cross curves at one draught.</summary>
    public static KgLimit Level(Row[] points, double leastGm) =>
        Of(
            GzCurve.Through(points.Select(point => (point[Heel], point[Kn], point[GzSlope])), points[0][Km]),
            points[0].Find(LoadingColumns.FloodingAngle),
            leastGm
        );

    /// <summary>From the hull itself, with G placed so that it floats at that trim, and heeled to both sides.</summary>
    public static KgLimit Afloat(Solid solid, double volume, double trim, Flooding flooding, double leastGm)
    {
        Immersion water = solid.Displace(Attitude.Of(0, trim), volume);
        KgLimit With(double kg)
        {
            Vector3D gravity = water.Buoyancy + ((kg - water.Buoyancy.Z) / water.Attitude.Up.Z * water.Attitude.Up);
            var afloat = new Heeling(solid, new(volume, gravity with { Y = (solid.Low.Y + solid.High.Y) / 2 }));
            return Lowest(
                new[] { afloat, afloat.Opposite }
                    .Distinct()
                    .Select(side => Of(Raised(side.Curve, -kg), flooding.Angle(side), leastGm))
            );
        }

        try
        {
            // How it trims as it heels depends a little on the height of G, so the limit is found again from near it.
            KgLimit rough = With(water.Flotation.Z);
            return (rough.Kg is { } near ? With(near) : rough) with { Trim = trim };
        }
        catch (NoAnswerException failure)
        {
            throw new NoAnswerException(
                $"Displacing {(Term)volume} m³ with {(Term)trim}° of trim, {failure.Message} Try a lower draught_to."
            );
        }
    }

    public static KgLimit Lowest(IEnumerable<KgLimit> limits) => limits.MinBy(limit => limit.Kg ?? double.MinValue)!;

    /// <summary>The least whole flooding angle at which the limit would stand, if the true one is not known.</summary>
    public int? FloodingAngleNeeded()
    {
        if (FloodingAngle is not null || Kg is not { } kg)
            return null;

        GzCurve curve = Raised(Curve, kg - 1e-6);
        return Enumerable
            .Range(30, 60)
            .FirstOrDefault(angle => FishingCriteria.OnCurve.All(each => Passes(each, curve.FloodingAt(angle))), 90);
    }

    private static KgLimit Of(GzCurve kn, double? flooding, double leastGm)
    {
        GzCurve curve = kn.FloodingAt(flooding);

        // Raising G lowers every measure, so each rule in turn can only bring the limit down.
        (double? limit, Criterion governing) = (kn.Gm >= leastGm ? kn.Gm - leastGm : null, FishingCriteria.InitialGm);
        foreach (Criterion criterion in FishingCriteria.OnCurve)
        {
            bool PassesWith(double kg) => Passes(criterion, Raised(curve, kg));
            if (limit is { } highest && !PassesWith(highest))
                (limit, governing) = (PassesWith(0) ? Highest(PassesWith, 0, highest) : null, criterion);
        }

        return new(curve, limit, governing.Rule, flooding);
    }

    private static GzCurve Raised(GzCurve curve, double rise) => curve.Less(heel => rise * double.SinPi(heel / 180));

    private static bool Passes(Criterion criterion, GzCurve curve) => criterion.ValueOn(curve) >= criterion.Least.Value;

    private static double Highest(Func<double, bool> passes, double passing, double failing)
    {
        for (int i = 0; i < 40; i++)
        {
            double middle = (passing + failing) / 2;
            (passing, failing) = passes(middle) ? (middle, failing) : (passing, middle);
        }

        return passing;
    }
}
