namespace DesignPipeline.Naval;

/// <summary>What is in a tank or hold, with the vessel upright and on an even keel.</summary>
/// <param name="Sounding">Its depth over the lowest point, m.</param>
/// <param name="Volume">Its volume, after permeability, m³.</param>
/// <param name="Centre">The centre of that volume.</param>
/// <param name="Inertia">
/// The transverse second moment of its surface, after permeability, m⁴. Zero if empty or full.
/// </param>
public readonly record struct Filling(double Sounding, double Volume, Vector3D Centre, double Inertia);

/// <summary>A tank or a hold: the part of a box that is inside the hull. Immutable.</summary>
public sealed class Compartment
{
    private const int Most = 200;

    /// <summary>A film thinner than this share is lost in rounding, and is taken to stay where it is.</summary>
    private const double Film = 1e-4;

    private const int Levels = 200;

    private readonly Cuboid _box;
    private readonly int _side;
    private readonly Lazy<double> _greatestInertia;
    private readonly Lazy<(Vector3D Low, Vector3D High)> _extent;

    private Compartment(Row row, bool isHold, Solid hull)
    {
        (Name, IsHold, _box) = (row.Read(LoadingColumns.Name), isHold, Cuboid.Of(row));
        (Density, Permeability) = (row.Find(ContentDensity), row.Find(NavalQuantities.Permeability) ?? 1);
        Kind = row.Has(CompartmentKind) ? row.Read(CompartmentKind) : null;
        Shifts = !isHold ? true : row.Has(CargoShifts) ? row.Read(CargoShifts) == "yes" : null;
        Space =
            Solid.Enclosed(Clipping.Within(hull.Corners, _box))
            ?? throw new NoAnswerException(
                $"'{Name}' is outside the hull, whose x runs from {(Term)hull.Low.X} to {(Term)hull.High.X} m, "
                    + $"y from {(Term)hull.Low.Y} to {(Term)hull.High.Y} and z from {(Term)hull.Low.Z} to "
                    + $"{(Term)hull.High.Z}. "
                    + "Check its box."
            );

        // Nothing that is pumped or stowed is three times as dense as water, so this is in kg/m³.
        if (Density > 3)
        {
            throw new NoAnswerException(
                $"'{Name}' has a density of {(Term)Density.Value} t/m³. Give it as in '850 kg/m³'."
            );
        }

        if (Permeability == 0)
            throw new NoAnswerException($"'{Name}' has a permeability of 0, and so holds nothing. Leave it out.");
        _side = _box.Low.Y >= 0 ? 1 : _box.High.Y <= 0 ? -1 : 0;
        _greatestInertia = new(() =>
            Enumerable
                .Range(0, Levels + 1)
                .Select(i => Bottom + (Depth * Math.Clamp((double)i / Levels, 1e-6, 1 - 1e-6)))
                .Max(level => Space.Immerse(Attitude.Level, level).TransverseInertia)
        );
        _extent = new(() => (new(-Reach(0, 90), 0, -Reach(180, 0)), new(Reach(0, -90), 0, Reach(0, 0))));
    }

    /// <summary>Its name, by which a condition fills it.</summary>
    public string Name { get; }

    /// <summary>Whether it is listed among the holds.</summary>
    public bool IsHold { get; }

    /// <summary>Its <see cref="CompartmentKind"/>, if that is given.</summary>
    public string? Kind { get; }

    /// <summary>
    /// Whether its contents find their level, as they do in every tank. Null for a hold that does not say, in which
    /// they are taken to.
    /// </summary>
    public bool? Shifts { get; }

    /// <summary>The density of its contents, if that is given, t/m³.</summary>
    public double? Density { get; }

    /// <summary>The share of its space that can be filled: 1 unless given.</summary>
    public double Permeability { get; }

    /// <summary>What it holds when full, m³.</summary>
    public double Capacity => Permeability * Space.Volume;

    /// <summary>x of its aft end.</summary>
    public double Aft => _extent.Value.Low.X;

    /// <summary>x of its fore end.</summary>
    public double Fore => _extent.Value.High.X;

    /// <summary>From its lowest point to its highest, m.</summary>
    public double Depth => _extent.Value.High.Z - Bottom;

    /// <summary>The greatest <see cref="Filling.Inertia"/> at any level, m⁴.</summary>
    public double GreatestInertia => Permeability * _greatestInertia.Value;

    internal Solid Space { get; }

    private double Bottom => _extent.Value.Low.Z;

    /// <summary>Its contents at a share of its capacity, from 0 to 1.</summary>
    /// <exception cref="NoAnswerException">The share is outside that.</exception>
    public Filling AtFill(double fill)
    {
        bool isSlack = IsSlack(fill);
        Immersion liquid =
            fill == 1
                ? Space.Immerse(Attitude.Level, Space.High.Z + (Space.Size / 100))
                : Space.Displace(Attitude.Level, Math.Max(fill, Film) * Space.Volume);
        return new(
            fill == 0 ? 0 : Math.Min(liquid.Level - Bottom, Depth),
            fill * Capacity,
            liquid.Buoyancy,
            isSlack ? Permeability * liquid.TransverseInertia : 0
        );
    }

    /// <summary>Its contents at a depth over its lowest point, m.</summary>
    public Filling AtSounding(double sounding) =>
        AtFill(
            sounding <= 0 ? 0
            : sounding >= Depth ? 1
            : Math.Clamp(Space.Immerse(Attitude.Level, Bottom + sounding).Volume / Space.Volume, 0, 1)
        ) with
        {
            Sounding = Math.Clamp(sounding, 0, Depth),
        };

    /// <summary>Whether another lies abreast of it, on the other side of the centreline.</summary>
    public bool IsPairedWith(Compartment other) =>
        _side * other._side < 0
        && Math.Min(Fore, other.Fore) - Math.Max(Aft, other.Aft) > Math.Min(Fore - Aft, other.Fore - other.Aft) / 2;

    internal bool IsSlack(double fill) =>
        fill is >= 0 and <= 1
            ? fill is >= Film and < 1
            : throw new NoAnswerException(
                $"'{Name}' has a fill of {(Term)fill}. Give a share of its capacity from 0 to 1, such as 0.5 or 50 %."
            );

    /// <summary>Cuts each row's box from the hull, and refuses those that cannot be.</summary>
    internal static Compartment[] CutFrom(Solid hull, IReadOnlyList<Row> tanks, IReadOnlyList<Row> holds)
    {
        if (tanks.Count + holds.Count > Most)
            throw new NoAnswerException($"Give at most {Most} tanks and holds.");

        Compartment[] all =
        [
            .. tanks.Select(row => new Compartment(row, isHold: false, hull)),
            .. holds.Select(row => new Compartment(row, isHold: true, hull)),
        ];
        foreach ((Compartment one, Compartment other) in all.SelectMany((one, i) => all[..i].Select(other => (other, one))))
        {
            if (one.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase))
                throw new NoAnswerException($"Two tanks or holds are named '{one.Name}'. Rename one.");

            // Ends that were converted from other units may differ in their last digits.
            if (
                one._box.Overlap(other._box) is { IsEmpty: false } both
                && Solid.Enclosed(Clipping.Within(one.Space.Corners, both)) is { Volume: var shared }
                && shared > 1e-6 * Math.Min(one.Space.Volume, other.Space.Volume)
            )
            {
                throw new NoAnswerException(
                    $"'{one.Name}' and '{other.Name}' overlap by {(Term)shared} m³. Move an end of one of them."
                );
            }
        }

        return all;
    }

    // By volume and not by corners, since a cut's cancelling triangles may stand outside the space.
    private double Reach(double heel, double trim)
    {
        var attitude = Attitude.Of(heel, trim);
        (double inside, double beyond) = Space.Levels(attitude);
        for (int step = 0; step < 40; step++)
        {
            double middle = (inside + beyond) / 2;
            bool isPast = Space.Immerse(attitude, middle).Volume >= (1 - 1e-12) * Space.Volume;
            (inside, beyond) = isPast ? (inside, middle) : (middle, beyond);
        }

        return Math.Round(beyond, 7);
    }
}
