namespace DesignPipeline.Naval;

/// <summary>One true equilibrium on a curve. The heel is in degrees, towards the side that the vessel lists to.</summary>
public sealed record HeelPoint(double Heel, double Arm, double Slope, Immersion Water);

/// <summary>A loaded hull, heeled and free to trim. Each point is solved when it is first asked for. For one thread.</summary>
public sealed class Heeling
{
    public const double Step = 5;
    public const int Steps = 18;

    private const double Finest = Step / 32;

    private readonly SortedList<double, HeelPoint> _points = [];
    private readonly Solid _solid;
    private readonly Load _load;
    private readonly double _side = 1;

    public Heeling(Solid solid, Load load)
    {
        (_solid, _load) = (solid, load);
        Upright = Equilibrium.Find(solid, load, 0);
        double negligible = 1e-6 * solid.Size,
            offCentre = Upright.Buoyancy.Y - ((solid.Low.Y + solid.High.Y) / 2);
        IsHullSymmetrical = Math.Abs(offCentre) < 10 * negligible;
        IsOffCentre = Math.Abs(load.Gravity.Y - Upright.Buoyancy.Y) > negligible;
        if (IsOffCentre && load.Gravity.Y > Upright.Buoyancy.Y)
            _side = -1;
        _points.Add(0, PointOf(0, Upright));
    }

    public Immersion Upright { get; }

    public bool IsHullSymmetrical { get; }

    public bool IsOffCentre { get; }

    /// <summary>Corrected for free surfaces.</summary>
    public double Gm =>
        (Upright.Transverse / Upright.Volume)
        + (Upright.Buoyancy - _load.Gravity).Dot(Upright.Attitude.Up)
        - _load.FreeSurface;

    public IList<HeelPoint> Points => _points.Values;

    public GzCurve Curve =>
        new([.. _points.Keys], [.. Points.Select(point => point.Arm)], [.. Points.Select(point => point.Slope)]);

    public HeelPoint this[double heel]
    {
        get
        {
            if (_points.TryGetValue(heel, out HeelPoint? known))
                return known;
            return _points[heel] = Solve(heel, Points.MinBy(point => Math.Abs(point.Heel - heel))!.Water);
        }
    }

    /// <summary>Solves every 5 degrees to 90, then wherever a cubic between the points would miss by more than a part in 500,000 of the hull's size.</summary>
    public void Complete()
    {
        // Each point starts from the one before, in three runs that do not depend on the number of cores.
        HeelPoint[][] runs = NoAnswerException.InParallel([.. Enumerable.Range(1, Steps).Chunk(Steps / 3)], run =>
        {
            var points = new HeelPoint[run.Length];
            for (int i = 0; i < run.Length; i++)
                points[i] = Solve(run[i] * Step, i == 0 ? Upright : points[i - 1].Water);
            return points;
        });
        foreach (HeelPoint point in runs.SelectMany(run => run))
            _points[point.Heel] = point;
        for (int i = 0; i < Steps; i++)
            Refine(this[i * Step], this[(i + 1) * Step]);
        for (int round = 0; round < 2; round++)
            _ = this[Math.Round(Curve.Greatest().Heel, 3)];
    }

    /// <summary>The heel at which it comes to rest: its list, or its loll if GM is negative. Null if it capsizes.</summary>
    public double? Rest() => !IsOffCentre && Gm >= 0 ? 0 : First(point => -point.Arm, IsOffCentre ? 0 : 0.01);

    /// <summary>The first heel at which any of the points, on either side of the centreline, reaches the water.</summary>
    public double? Immersing(IReadOnlyList<Vector3D> points) =>
        points.Count == 0 ? null : First(point => Clearance(point.Water, points), 0);

    public static double Clearance(Immersion water, IReadOnlyList<Vector3D> points)
    {
        double least = double.MaxValue;
        foreach (Vector3D point in points)
            least = Math.Min(least, Math.Min(water.Clearance(point), water.Clearance(point with { Y = -point.Y })));
        return least;
    }

    /// <summary>The first heel, up to 90 degrees, at which a measure falls to zero.</summary>
    public double? First(Func<HeelPoint, double> measure, double from)
    {
        HeelPoint before = this[from];
        if (measure(before) <= 0)
            return from;

        foreach (
            double heel in Enumerable
                .Range(1, Steps)
                .Select(i => i * Step)
                .Union(_points.Keys)
                .Where(heel => heel > from)
                .Order()
                .ToArray()
        )
        {
            if (measure(this[heel]) <= 0)
                return Root(measure, before, this[heel]);
            before = this[heel];
        }

        return null;
    }

    // The Illinois form of false position. Its trial points stay off the curve, where near neighbours would only add rounding.
    private double Root(Func<HeelPoint, double> measure, HeelPoint a, HeelPoint b)
    {
        (double atA, double atB) = (measure(a), measure(b));
        for (int step = 0; step < 60 && Math.Abs(a.Heel - b.Heel) > 1e-6 && Math.Abs(atB) > 1e-10 * _solid.Size; step++)
        {
            HeelPoint next = Solve(b.Heel - (atB * (b.Heel - a.Heel) / (atB - atA)), b.Water);
            double atNext = measure(next);
            (a, atA) = atNext * atB < 0 ? (b, atB) : (a, atA / 2);
            (b, atB) = (next, atNext);
        }

        return b.Heel;
    }

    private void Refine(HeelPoint a, HeelPoint b)
    {
        HeelPoint middle = this[(a.Heel + b.Heel) / 2];
        double width = (b.Heel - a.Heel) * GzCurve.Radian;
        double armMiss = middle.Arm - ((a.Arm + b.Arm) / 2) - (width * (a.Slope - b.Slope) / 8);
        double slopeMiss = middle.Slope - (1.5 * (b.Arm - a.Arm) / width) + ((a.Slope + b.Slope) / 4);
        if (
            Math.Max(Math.Abs(armMiss), Math.Abs(slopeMiss) * width / 8) <= 2e-6 * _solid.Size
            || middle.Heel - a.Heel <= Finest
        )
        {
            return;
        }

        Refine(a, middle);
        Refine(middle, b);
    }

    private HeelPoint Solve(double heel, Immersion near) =>
        PointOf(heel, Equilibrium.Find(_solid, _load, _side * heel * GzCurve.Radian, near));

    private HeelPoint PointOf(double heel, Immersion water)
    {
        Vector3D offset = water.Buoyancy - _load.Gravity;
        (double sinTrim, double cosTrim) = Math.SinCos(water.Attitude.Trim);
        (double sinHeel, double cosHeel) = Math.SinCos(heel * GzCurve.Radian);
        double arm = -offset.Dot(water.Attitude.Port);

        // The slope follows from the waterplane, allowing for the trim that further heel brings with it.
        double trimming =
            ((water.Product * cosTrim) + (water.Volume * sinTrim * arm)) / Equilibrium.TrimStiffness(water, _load);
        double slope =
            (((water.Transverse * cosTrim) - (water.Product * trimming)) / water.Volume)
            + (cosTrim * offset.Dot(water.Attitude.Up));
        return new(heel, (_side * arm) - (_load.FreeSurface * sinHeel), slope - (_load.FreeSurface * cosHeel), water);
    }
}
