namespace DesignPipeline.Naval;

/// <summary>
/// A loaded hull, heeled to one side and free to trim. Heels are in degrees towards that side. Each point is solved
/// when it is first asked for, and throws <see cref="NoAnswerException"/> if there is no equilibrium. For one thread.
/// </summary>
public sealed class Heeling
{
    private const double Step = 5;
    private const int Steps = 18;
    private const double Finest = Step / 32;

    /// <summary>The width of the step in the curve where a deckhouse floods.</summary>
    private const double Riser = 1e-4;

    private readonly SortedList<double, HeelPoint> _points = [];
    private readonly Envelope _envelope;
    private readonly HullLoad _load;
    private readonly double _side;
    private readonly double _size;

    /// <summary>What is left to keep the water out past each heel at which a deckhouse floods.</summary>
    private readonly List<(double After, Solid Solid)> _stages = [];

    private bool? _isSymmetrical;

    /// <summary>Floats a hull, to be heeled towards its list, or to starboard if it has none.</summary>
    public Heeling(Solid solid, HullLoad load)
        : this(new Envelope(solid), load) { }

    internal Heeling(Envelope envelope, HullLoad load, double? side = null)
        : this(envelope.Upright(load), load, side) { }

    private Heeling((Envelope Envelope, Immersion Water) upright, HullLoad load, double? side)
    {
        (_envelope, _load, Upright, _size) = (upright.Envelope, load, upright.Water, upright.Envelope.Solid.Size);
        ShiftedLoad shifted = load.At(Upright.Attitude);
        HasList = Math.Abs(shifted.Gravity.Y - Upright.Buoyancy.Y) > 1e-6 * _size;
        _side = side ?? (HasList && shifted.Gravity.Y > Upright.Buoyancy.Y ? -1 : 1);
        Gm =
            ((Upright.TransverseInertia - shifted.TransverseInertia) / Upright.Volume)
            + (Upright.Buoyancy - shifted.Gravity).Dot(Upright.Attitude.Up)
            - load.FreeSurface;
        _points.Add(0, PointOf(0, Upright, shifted));
        FloodDeckhouses(_envelope, after: 0);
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
        get =>
            field ??= HasList || !IsSymmetrical ? new((_envelope, Upright), _load, -_side) { Opposite = this } : this;
        private init;
    }

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public double Gm { get; }

    /// <summary>The righting arms to 90 degrees, as if nothing flooded.</summary>
    public GzCurve Curve => field ??= Complete();

    /// <summary>Whether the two sides are alike, but for any list.</summary>
    private bool IsSymmetrical =>
        _isSymmetrical ??=
            _envelope.Solid.IsSymmetrical
            && _stages.TrueForAll(stage => stage.Solid.IsSymmetrical)
            && (_stages.Count == 0 || !HasList)
            && _load.ShiftsAlike(1e-6 * _size);

    private IList<HeelPoint> Points => _points.Values;

    private GzCurve CurveSoFar
    {
        get
        {
            HeelPoint[] all = [.. Points];
            return new(
                Array.ConvertAll(all, point => point.Heel),
                Array.ConvertAll(all, point => point.Arm),
                Array.ConvertAll(all, point => point.Slope),
                Gm
            );
        }
    }

    private HeelPoint this[double heel] => PointAt(heel, isExact: false);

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
        points.Count == 0 ? null : First(point => point.Water.LeastClearance(points), 0);

    /// <summary>
    /// The curve that rules are held against: ended where it floods, and with the other side if that differs.
    /// </summary>
    /// <param name="floodingAngle">
    /// The angle for this side or for its <see cref="Opposite"/>, or null if there is none.
    /// </param>
    public GzCurve CurveTo(Func<Heeling, double?> floodingAngle)
    {
        // The curve comes first: an angle is sought between its points, and must come out the same when it is asked
        // again.
        GzCurve curve = Curve.FloodingAt(floodingAngle(this));
        if (!IsSymmetrical)
            curve = curve.WithOpposite(Opposite.Curve.FloodingAt(floodingAngle(Opposite)));
        if (_load.Liquids is not [_, ..])
            return curve;

        double frozen =
            new Heeling(_envelope, _load with { Liquids = null }, _side).Curve.FloodingAt(curve.End).Greatest().Heel;
        return curve.WithFrozenPeak(frozen < curve.Greatest().Heel - 1e-3 ? frozen : null);
    }

    /// <summary>
    /// The trim at a heel, on a straight line between points that are close enough for a heeling arm.
    /// </summary>
    internal double TrimNear(double heel)
    {
        const double Apart = Step / 2;
        double before = Math.Clamp(Math.Floor(heel / Apart) * Apart, 0, (Steps * Step) - Apart);
        return double.Lerp(At(before).Attitude.Trim, At(before + Apart).Attitude.Trim, (heel - before) / Apart);
    }

    private HeelPoint PointAt(double heel, bool isExact)
    {
        if (_points.TryGetValue(heel, out HeelPoint? known))
            return known;

        int above = Points.Count;
        while (above > 0 && Points[above - 1].Heel > heel)
            above--;
        (HeelPoint near, HeelPoint? far) =
            above == 0 ? (Points[0], null)
            : above < Points.Count ? (Points[above - 1], Points[above])
            : (Points[^1], above > 1 ? Points[^2] : null);
        return _points[heel] = Solve(heel, near, far, isExact);
    }

    private void FloodDeckhouses(Envelope dry, double after)
    {
        if (!dry.Open.Any())
            return;

        var sealedUp = new Heeling(new Envelope(dry.Solid), _load, _side);
        (Deckhouse House, double? Heel)[] open = [.. dry.Open.Select(house => (house, sealedUp.ImmersionAngle(house.Openings)))];
        if (open.Min(each => each.Heel) is not { } first)
            return;

        Envelope left = dry.Without(open.Where(each => each.Heel <= first + Riser).Select(each => each.House));
        _stages.Add((Math.Max(first, after), left.Solid));
        FloodDeckhouses(left, _stages[^1].After);
    }

    private GzCurve Complete()
    {
        // From the upright point alone, so that the curve does not depend on what was asked before it.
        HeelPoint upright = _points[0];
        _points.Clear();
        _points.Add(0, upright);
        foreach (HeelPoint point in _envelope.Curves.Get(_load, _side, SolveAll))
            _points[point.Heel] = point;
        return CurveSoFar;
    }

    /// <summary>
    /// Solves every 5 degrees to 90, then wherever a cubic between the points would miss by more than a part in 500,000
    /// of the hull's size.
    /// </summary>
    private HeelPoint[] SolveAll()
    {
        for (int i = 1; i <= Steps; i++)
            _ = this[i * Step];
        for (int i = 0; i < Steps; i++)
            Refine(this[i * Step], this[(i + 1) * Step]);
        foreach ((double after, _) in _stages.Where(stage => stage.After + Riser < Steps * Step))
            _ = (this[after], this[after + Riser]);

        // The peak is where the slope is zero, and the slope comes from the waterplane.
        for (int round = 0; round < 2; round++)
            PointAt(Math.Round(CurveSoFar.Greatest().Heel, 3), isExact: true);
        return [.. Points];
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

    // The Illinois form of false position. Its trial points stay off the curve, where near neighbours would only add
    // rounding.
    private double Root(Func<HeelPoint, double> measure, HeelPoint a, HeelPoint b)
    {
        (double atA, double atB) = (measure(a), measure(b));
        for (int step = 0; step < 60 && Math.Abs(a.Heel - b.Heel) > 1e-6 && Math.Abs(atB) > 1e-10 * _size; step++)
        {
            HeelPoint next = Solve(b.Heel - (atB * (b.Heel - a.Heel) / (atB - atA)), b, a);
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
            Math.Max(Math.Abs(armMiss), Math.Abs(slopeMiss) * width / 8) <= 2e-6 * _size
            || middle.Heel - a.Heel <= Finest
        )
        {
            return;
        }

        Refine(a, middle);
        Refine(middle, b);
    }

    /// <summary>Starts from the nearer of two points that are known.</summary>
    private HeelPoint Solve(double heel, HeelPoint near, HeelPoint? far, bool isExact = false)
    {
        if (far is not null && Math.Abs(far.Heel - heel) < Math.Abs(near.Heel - heel))
            (near, far) = (far, near);
        (Attitude attitude, double level) = near.Guess(
            _side * heel * Attitude.Radian,
            far is not null && SolidAt(far.Heel) == SolidAt(near.Heel) ? far : null
        );
        (Immersion water, ShiftedLoad load) = Equilibrium.Find(SolidAt(heel), _load, attitude, level, near.Load, isExact);
        return PointOf(heel, water, load);
    }

    private Solid SolidAt(double heel)
    {
        int stage = _stages.Count - 1;
        while (stage >= 0 && _stages[stage].After >= heel)
            stage--;
        return stage < 0 ? _envelope.Solid : _stages[stage].Solid;
    }

    private HeelPoint PointOf(double heel, Immersion water, in ShiftedLoad load)
    {
        Vector3D offset = water.Buoyancy - load.Gravity;
        (double sinTrim, double cosTrim) = Math.SinCos(water.Attitude.TrimRadians);
        (double sinHeel, double cosHeel) = Math.SinCos(heel * Attitude.Radian);
        double arm = -offset.Dot(water.Attitude.Port);

        // The slope follows from the waterplane, allowing for the trim that further heel brings with it.
        double inertia = water.TransverseInertia - load.TransverseInertia,
            product = water.ProductOfInertia - load.ProductOfInertia;
        double trimming =
            ((product * cosTrim) + (water.Volume * sinTrim * arm)) / Equilibrium.TrimStiffness(water, load);
        double slope =
            (((inertia * cosTrim) - (product * trimming)) / water.Volume) + (cosTrim * offset.Dot(water.Attitude.Up));
        return new(heel, (_side * arm) - (_load.FreeSurface * sinHeel), slope - (_load.FreeSurface * cosHeel), water)
        {
            Load = load,
            Trimming = trimming,
        };
    }
}
