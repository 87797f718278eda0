namespace DesignPipeline.Naval;

/// <summary>A stretch of deck between bulwarks, closed at both ends, in which water can gather. Immutable.</summary>
public sealed class Well
{
    private const int Stations = 40;

    private Well(Row row)
    {
        (Name, Height, FreeingPortArea) = (row.Read(LoadingColumns.Name), row[BulwarkHeight], row.Find(PortArea));
        (Aft, Fore) = (Math.Min(row[XFrom], row[XTo]), Math.Max(row[XFrom], row[XTo]));
        if (Length == 0)
            throw new NoAnswerException($"The bulwark '{Name}' has no length. x_from must differ from x_to.");
        if (Height > 10)
            throw new NoAnswerException($"The bulwark '{Name}' is {(Term)Height} m high. Give it as in '900 mm'.");
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>x of its aft end.</summary>
    public double Aft { get; }

    /// <summary>x of its fore end.</summary>
    public double Fore { get; }

    /// <summary>Its length, m.</summary>
    public double Length => Fore - Aft;

    /// <summary>The height of its bulwark above the deck edge, m.</summary>
    public double Height { get; }

    /// <summary>The area of its freeing ports on each side, if that is given, m².</summary>
    public double? FreeingPortArea { get; }

    /// <summary>The area of its deck, less any deckhouses, m². Null with no hull.</summary>
    public double? DeckArea { get; private set; }

    /// <summary>That area times the height of the bulwark, m³. Null with no hull.</summary>
    public double? Volume => DeckArea * Height;

    /// <summary>The way round it, along both sides and across both ends, m. Null with no hull.</summary>
    public double? Perimeter { get; private set; }

    /// <summary>How far its deck edge rises from the lowest point to the highest, m. Null with no hull.</summary>
    public double? Sheer { get; private set; }

    /// <summary>Points along the top of the bulwark, on both sides.</summary>
    internal Vector3D[] Top { get; private set; } = [];

    internal Solid? Space { get; private set; }

    /// <summary>
    /// The vessel's wells. The card lists <see cref="LoadedVessel.Inputs"/>. There are none if it has only rails, and
    /// none if it does not say: ask <c>sheet.Has(Bulwarks)</c>.
    /// </summary>
    /// <exception cref="NoAnswerException">They overlap, or one has no deck.</exception>
    public static IReadOnlyList<Well> ReadAll(Worksheet sheet) =>
        !sheet.Has(Bulwarks) ? []
        : sheet.Has(Hull) ? Arrangement.Of(sheet).Wells
        : Of(sheet.Read(Bulwarks).Rows);

    internal static Well[] Of(IReadOnlyList<Row> rows)
    {
        Well[] wells = [.. rows.Select(row => new Well(row))],
            inOrder = [.. wells.OrderBy(well => well.Aft)];
        foreach ((Well aft, Well fore) in inOrder.Zip(inOrder.Skip(1)))
        {
            if (aft.Fore > fore.Aft + 1e-6)
            {
                throw new NoAnswerException(
                    $"The bulwarks '{aft.Name}' and '{fore.Name}' overlap. One row stands for both sides of a well."
                );
            }
        }

        return wells;
    }

    /// <summary>The same well on a hull's deck, round its deckhouses.</summary>
    internal Well On(Solid hull, AboveDeck above, IReadOnlyList<Cuboid> houses)
    {
        (double aft, double fore) = (Math.Max(Aft, hull.Low.X), Math.Min(Fore, hull.High.X));
        Vector3D[][] edges =
        [
            .. Enumerable
                .Range(0, aft < fore ? Stations + 1 : 0)
                .Select(i => Slices.DeckEdgeAt(hull, double.Lerp(aft, fore, Math.Clamp((double)i / Stations, 1e-6, 1 - 1e-6))))
                .Where(edge => edge.Length > 0),
        ];
        var placed = (Well)MemberwiseClone();
        placed.Space = Solid.Enclosed(above.Within(Cuboid.Between(Aft, Fore).Without(houses)));

        // No water spills where a deckhouse stands at the side.
        placed.Top =
        [
            .. edges
                .SelectMany(edge => edge)
                .Select(point => point with { Z = point.Z + Height })
                .Where(top => !houses.Any(house => house.Contains(top, 1e-9 * hull.Size))),
        ];
        if (placed.Space is null || placed.Top.Length == 0)
        {
            throw new NoAnswerException(
                $"The bulwark '{Name}' has no open deck inside it. The hull's x runs from {(Term)hull.Low.X} to "
                    + $"{(Term)hull.High.X} m."
            );
        }

        Vector3D[] round = [.. edges.Select(edge => edge[0]), .. edges.Select(edge => edge[1]).Reverse()];
        placed.DeckArea = placed.Space.Immerse(Attitude.Level, placed.Top.Max(top => top.Z)).WaterplaneArea;
        placed.Perimeter = round.Select((point, i) => (point - round[(i + 1) % round.Length]).Length).Sum();
        placed.Sheer = round.Max(point => point.Z) - round.Min(point => point.Z);
        return placed;
    }

    /// <summary>The water in it when it is full to the lowest point of the bulwark's top.</summary>
    internal Immersion Brimful(Attitude attitude)
    {
        double lowest = double.PositiveInfinity;
        foreach (Vector3D point in Top)
            lowest = Math.Min(lowest, attitude.Up.Dot(point));
        return Space!.Immerse(attitude, lowest);
    }
}
