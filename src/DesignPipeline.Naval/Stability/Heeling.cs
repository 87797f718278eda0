namespace DesignPipeline.Naval;

/// <summary>One true equilibrium on a curve.</summary>
internal sealed record HeelPoint(double Heel, double Arm, double Slope, Immersion Water);

/// <summary>
/// A loaded hull, heeled to one side and free to trim. Heels are in degrees towards that side. Each point is solved
/// when it is first asked for, and throws <see cref="NoAnswerException"/> if there is no equilibrium. For one thread.
/// </summary>
public sealed class Heeling
{
    private const double Step = 5;
    private const int Steps = 18;
    private const double Finest = Step / 32;

    private readonly SortedList<double, HeelPoint> _points = [];
    private readonly Solid _solid;
    private readonly HullLoad _load;
    private readonly double _side;

    /// <summary>Floats a hull, to be heeled towards its list, or to starboard if it has none.</summary>
    public Heeling(Solid solid, HullLoad load)
        : this(solid, load, Equilibrium.Find(solid, load, 0), side: null) { }

    private Heeling(Solid solid, HullLoad load, Immersion upright, double? side)
    {
        (_solid, _load, Upright) = (solid, load, upright);
        HasList = Math.Abs(load.Gravity.Y - Upright.Buoyancy.Y) > 1e-6 * solid.Size;
        _side = side ?? (HasList && load.Gravity.Y > Upright.Buoyancy.Y ? -1 : 1);
        _points.Add(0, PointOf(0, Upright));
    }

    /// <summary>How it floats when it is held upright.</summary>
    public Immersion Upright { get; }

    /// <summary>Whether its weight is off the centre of buoyancy when upright.</summary>
    public bool HasList { get; }

    /// <summary>Whether it is heeled to starboard.</summary>
    public bool IsToStarboard => _side > 0;

    /// <summary>The same vessel heeled to the other side. It is this very object if the two sides are alike.</summary>
    public Heeling Opposite
    {
        get => field ??= HasList || !_solid.IsSymmetrical ? new(_solid, _load, Upright, -_side) { Opposite = this } : this;
        private init;
    }

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public double Gm =>
        (Upright.TransverseInertia / Upright.Volume)
        + (Upright.Buoyancy - _load.Gravity).Dot(Upright.Attitude.Up)
        - _load.FreeSurface;

    /// <summary>The righting arms to 90 degrees, as if nothing flooded.</summary>
    public GzCurve Curve => field ??= Complete();

    private IList<HeelPoint> Points => _points.Values;

    private GzCurve CurveSoFar => GzCurve.Through(Points.Select(point => (point.Heel, point.Arm, point.Slope)), Gm);

    private HeelPoint this[double heel]
    {
        get
        {
            if (_points.TryGetValue(heel, out HeelPoint? known))
                return known;
            return _points[heel] = Solve(heel, Points.MinBy(point => Math.Abs(point.Heel - heel))!.Water);
        }
    }

    /// <summary>How it floats at a heel.</summary>
    public Immersion At(double heel) => this[heel].Water;

    /// <summary>
    /// The heel at which it comes to rest: its list, or its loll if GM is negative. It is negative if that is to the
    /// other side, and null if the vessel capsizes.
    /// </summary>
    public double? RestAngle() =>
        !HasList ? (Gm >= 0 ? 0 : First(point => -point.Arm, 0.01))
        : this[0].Arm > 0 ? -Opposite.RestAngle()
        : First(point => -point.Arm, 0);

    /// <summary>The first heel, up to 90 degrees, at which any of the points reaches the water.</summary>
    public double? ImmersionAngle(IReadOnlyList<Vector3D> points) =>
        points.Count == 0 ? null : First(point => points.Min(point.Water.Clearance), 0);

    /// <summary>Solves every 5 degrees to 90, then wherever a cubic between the points would miss by more than a part in 500,000 of the hull's size.</summary>
    private GzCurve Complete()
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
            _ = this[Math.Round(CurveSoFar.Greatest().Heel, 3)];
        return CurveSoFar;
    }

    /// <summary>The first heel, up to 90 degrees, at which a measure falls to zero.</summary>
    private double? First(Func<HeelPoint, double> measure, double from)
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
        double width = (b.Heel - a.Heel) * Attitude.Radian;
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
        PointOf(heel, Equilibrium.Find(_solid, _load, _side * heel * Attitude.Radian, near));

    private HeelPoint PointOf(double heel, Immersion water)
    {
        Vector3D offset = water.Buoyancy - _load.Gravity;
        (double sinTrim, double cosTrim) = Math.SinCos(water.Attitude.TrimRadians);
        (double sinHeel, double cosHeel) = Math.SinCos(heel * Attitude.Radian);
        double arm = -offset.Dot(water.Attitude.Port);

        // The slope follows from the waterplane, allowing for the trim that further heel brings with it.
        double trimming =
            ((water.ProductOfInertia * cosTrim) + (water.Volume * sinTrim * arm)) / Equilibrium.TrimStiffness(water, _load);
        double slope =
            (((water.TransverseInertia * cosTrim) - (water.ProductOfInertia * trimming)) / water.Volume)
            + (cosTrim * offset.Dot(water.Attitude.Up));
        return new(heel, (_side * arm) - (_load.FreeSurface * sinHeel), slope - (_load.FreeSurface * cosHeel), water);
    }
}
