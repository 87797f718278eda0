namespace DesignPipeline.Naval;

/// <summary>What deckhouses and bulwarks show to wind and ice.</summary>
internal static class Topsides
{
    private const int Strips = 16;

    /// <summary>The superstructure as listed, and a row for each deckhouse and bulwark that it does not name.</summary>
    public static Table Completing(Table listed, Solid hull, AboveDeck above, Deckhouse[] houses, IReadOnlyList<Well> wells)
    {
        HashSet<string> named = new(
            listed.Rows.Where(row => row.Has(Name)).Select(row => row.Read(Name)),
            StringComparer.OrdinalIgnoreCase
        );
        double RoofArea(Deckhouse house, int index) =>
            above.AreaUnder(
                house.Box.Plan.Without(
                    houses.Where((other, i) => (other.Box.High.Z, i).CompareTo((house.Box.High.Z, index)) > 0)
                        .Select(other => other.Box.Plan)
                )
            );

        Part[] parts =
        [
            .. houses.Select((house, i) =>
                new Part(house.Name, house.Box.Low.X, house.Box.High.X, _ => (house.Box.Low.Z, house.Box.High.Z))
                {
                    Roof = (RoofArea(house, i), house.Box.High.Z),
                }
            ),
            .. wells.Select(well => new Part(well.Name, well.Aft, well.Fore, deck => (deck, deck + well.Height))),
        ];
        AddSides(hull, parts);
        return new(
            Superstructure,
            [
                .. listed.Rows.Select(row => (object?[])
                    [row[SideArea], row[PointX], row[PointZ], row.Has(Name) ? row.Read(Name) : null, row.Find(TopArea), row.Find(TopHeight)]
                ),
                .. parts
                    .Where(part => !named.Contains(part.Name) && (part.Side.Area > 0 || part.Roof?.Area > 0))
                    .Select(part => part.Cells),
            ]
        );
    }

    /// <summary>
    /// The fronts of the deckhouses, as seen from ahead. One that stands behind another counts as well.
    /// </summary>
    public static Patch Fronts(AboveDeck above, Deckhouse[] houses) =>
        houses
            .Select((house, i) => above.Within(house.Box.Without(houses[..i].Select(other => other.Box))))
            .Select(Solid.Enclosed)
            .OfType<Solid>()
            .Aggregate(default(Patch), (sum, solid) =>
            {
                Immersion widest = Enumerable
                    .Range(0, Strips)
                    .Select(i => solid.Immerse(Attitude.Of(0, -90), double.Lerp(solid.Low.X, solid.High.X, (i + 0.5) / Strips)))
                    .MaxBy(section => section.WaterplaneArea)!;
                return sum + Patch.At(widest.WaterplaneArea, widest.Flotation with { X = solid.High.X });
            });

    // In upright strips, each height of which goes to the first part that covers it.
    private static void AddSides(Solid hull, Part[] parts)
    {
        double[] ends =
        [
            .. parts.SelectMany(part => new[] { part.Aft, part.Fore })
                .Select(x => Math.Clamp(x, hull.Low.X, hull.High.X)).Distinct().Order(),
        ];
        foreach ((double aft, double fore) in ends.Zip(ends.Skip(1)))
        {
            for (int strip = 0; strip < Strips; strip++)
            {
                double x = double.Lerp(aft, fore, (strip + 0.5) / Strips);
                if (Slices.DeckEdgeAt(hull, x) is not [var port, var starboard])
                    continue;

                double covered = Slices.TopAt(hull, x);
                foreach (
                    (Part part, (double low, double high)) in parts
                        .Where(part => part.Aft < x && x < part.Fore)
                        .Select(part => (part, Span: part.Heights(Math.Max(port.Z, starboard.Z))))
                        .OrderBy(each => each.Span.Low)
                )
                {
                    double from = Math.Max(low, covered);
                    if (high > from)
                        part.Side += Patch.At((high - from) * (fore - aft) / Strips, new(x, 0, (from + high) / 2));
                    covered = Math.Max(covered, high);
                }
            }
        }
    }

    private sealed record Part(string Name, double Aft, double Fore, Func<double, (double Low, double High)> Heights)
    {
        public (double Area, double Height)? Roof { get; init; }

        public Patch Side { get; set; }

        public object?[] Cells =>
            Side.Area > 0
                ? [Side.Area, Side.Centre.X, Side.Centre.Z, Name, Roof?.Area, Roof?.Height]
                : [0.0, Aft, Roof?.Height, Name, Roof?.Area, Roof?.Height];
    }
}
