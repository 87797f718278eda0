namespace DesignPipeline.Naval;

/// <summary>An area as seen from one direction.</summary>
/// <param name="Area">Its size, m².</param>
/// <param name="Moment">Its first moment about the origin, m³.</param>
public readonly record struct Patch(double Area, Vector3D Moment)
{
    /// <summary>Its centre.</summary>
    public Vector3D Centre => Moment / Area;

    /// <summary>Two areas as one.</summary>
    public static Patch operator +(Patch a, Patch b) => new(a.Area + b.Area, a.Moment + b.Moment);

    /// <summary>An area with its centre at a point.</summary>
    public static Patch At(double area, Vector3D centre) => new(area, area * centre);
}

/// <summary>What an upright vessel shows to wind and ice.</summary>
/// <param name="Side">Its side above the water.</param>
/// <param name="Underwater">Its side below the water.</param>
/// <param name="Deck">Its decks, from above.</param>
public sealed record Exposure(Patch Side, Patch Underwater, Patch Deck)
{
    /// <summary>
    /// Of a floating hull and the rows of <see cref="NavalQuantities.Superstructure"/>. A surface that lies behind
    /// another counts as well, so a catamaran's sides are overstated.
    /// </summary>
    public static Exposure Of(Solid solid, Immersion water, Table superstructure)
    {
        (Patch side, Patch underwater, Patch deck) = (default, default, default);
        for (int i = 0; i < solid.Corners.Length; i += 3)
        {
            ReadOnlySpan<Vector3D> triangle = solid.Corners.Slice(i, 3);
            side += Projected(triangle, water, above: true, water.Attitude.Port);
            underwater += Projected(triangle, water, above: false, water.Attitude.Port);
            deck += Projected(triangle, water, above: true, new(0, 0, 1));
        }

        double deckHeight = deck.Centre.Z;
        foreach (Row part in superstructure.Rows)
        {
            side += Patch.At(part[SideArea], new(part[PointX], 0, part[PointZ]));
            if (part.Has(TopArea) != part.Has(TopHeight))
            {
                throw new NoAnswerException(
                    "A part of the superstructure needs both top_area and top_height, or neither."
                );
            }

            // A roof shelters as much deck as it adds, so the ice only moves up.
            if (part.Has(TopArea))
                deck += new Patch(0, new(0, 0, part[TopArea] * (part[TopHeight] - deckHeight)));
        }

        return new(side, underwater, deck);
    }

    private static Patch Projected(ReadOnlySpan<Vector3D> triangle, Immersion water, bool above, Vector3D view)
    {
        if ((triangle[1] - triangle[0]).Cross(triangle[2] - triangle[0]).Dot(view) <= 0)
            return default;

        Span<Vector3D> kept = stackalloc Vector3D[4];
        int count = 0;
        for (int i = 0; i < 3; i++)
        {
            Vector3D a = triangle[i],
                b = triangle[(i + 1) % 3];
            double heightA = water.Clearance(a),
                heightB = water.Clearance(b);
            if (heightA >= 0 == above)
                kept[count++] = a;
            if (heightA >= 0 != heightB >= 0)
                kept[count++] = a + (heightA / (heightA - heightB) * (b - a));
        }

        Patch sum = default;
        for (int i = 2; i < count; i++)
        {
            sum += Patch.At(
                (kept[i - 1] - kept[0]).Cross(kept[i] - kept[0]).Dot(view) / 2,
                (kept[0] + kept[i - 1] + kept[i]) / 3
            );
        }

        return sum;
    }
}
