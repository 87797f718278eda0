namespace DesignPipeline.Naval;

/// <summary>A box with its edges along the hull's axes. An end may be infinite.</summary>
internal readonly record struct Cuboid(Vector3D Low, Vector3D High)
{
    private const double Endless = double.PositiveInfinity;

    public bool IsEmpty => !(Low.X < High.X && Low.Y < High.Y && Low.Z < High.Z);

    /// <summary>The same box, endless upward and downward.</summary>
    public Cuboid Plan => new(Low with { Z = -Endless }, High with { Z = Endless });

    /// <summary>All that lies between two cross-sections.</summary>
    public static Cuboid Between(double aft, double fore) =>
        new(new(aft, -Endless, -Endless), new(fore, Endless, Endless));

    /// <summary>The box of a tank, hold or deckhouse, whose ends may be given in either order.</summary>
    public static Cuboid Of(Row row)
    {
        double[] ends = [.. BoxColumns.Select(column => row[column])];
        (Vector3D low, Vector3D high) =
            Vector3D.Bounds([new(ends[0], ends[2], ends[4]), new(ends[1], ends[3], ends[5])]);
        return new Cuboid(low, high) is { IsEmpty: false } box
            ? box
            : throw new NoAnswerException($"'{row.Read(Name)}' has no size. Each 'from' must differ from its 'to'.");
    }

    public bool Contains(Vector3D point, double margin) =>
        (point.X >= Low.X - margin && point.X <= High.X + margin)
        && (point.Y >= Low.Y - margin && point.Y <= High.Y + margin)
        && (point.Z >= Low.Z - margin && point.Z <= High.Z + margin);

    public Cuboid Overlap(Cuboid other) =>
        new(Vector3D.Bounds([Low, other.Low]).High, Vector3D.Bounds([High, other.High]).Low);

    /// <summary>What the others leave of it, as boxes that do not overlap.</summary>
    public List<Cuboid> Without(IEnumerable<Cuboid> others) =>
        others.Aggregate(new List<Cuboid> { this }, (left, other) => [.. left.SelectMany(box => box.Without(other))]);

    private IEnumerable<Cuboid> Without(Cuboid other)
    {
        if (Overlap(other) is not { IsEmpty: false, Low: var start, High: var end })
            return [this];

        Cuboid[] around =
        [
            new(Low, High with { X = start.X }),
            new(Low with { X = end.X }, High),
            new(Low with { X = start.X }, new(end.X, start.Y, High.Z)),
            new(new(start.X, end.Y, Low.Z), High with { X = end.X }),
            new(start with { Z = Low.Z }, end with { Z = start.Z }),
            new(start with { Z = end.Z }, end with { Z = High.Z }),
        ];
        return around.Where(box => !box.IsEmpty);
    }
}
