namespace DesignPipeline.Naval;

/// <summary>Makes a hull from its sections, for a plugin that generates or changes a hull form.</summary>
public static class HullLoft
{
    /// <summary>
    /// A closed, symmetrical hull with flat ends, and a deck straight across. Points and sections are joined by
    /// straight lines. If every section has as many points, each point joins its like on the next, which keeps a chine.
    /// </summary>
    /// <param name="sections">
    /// In order from aft. Each is the port side (y ≥ 0) at one x, in metres, from the keel up to the edge of the deck.
    /// A section with no breadth is a stem, and two at one x are a step.
    /// </param>
    /// <exception cref="ArgumentException">The sections are not as described, or enclose no volume.</exception>
    public static HullMesh FromSections(IEnumerable<IReadOnlyList<Vector3D>> sections)
    {
        ArgumentNullException.ThrowIfNull(sections);
        var halves = new List<Vector3D[]>();
        foreach (IReadOnlyList<Vector3D> points in sections)
        {
            string? fault =
                points.Count == 0 ? "has no points"
                : points.Any(point => !double.IsFinite(point.Length)) ? "has a coordinate that is not finite"
                : points.Any(point => point.Y < 0) ? "has a negative half-breadth"
                : points.Any(point => Math.Abs(point.X - points[0].X) > 1e-9) ? "does not lie at one x"
                : points[^1].Z < points[0].Z ? "runs from the deck down"
                : halves.Count > 0 && points[0].X < halves[^1][0].X ? "is aft of the one before it"
                : null;
            if (fault is not null)
                throw new ArgumentException($"Section {halves.Count + 1} {fault}.", nameof(sections));

            halves.Add(Loft.ToCentreline(points));
        }

        if (halves.Count < 2)
            throw new ArgumentException("A hull takes at least two sections.", nameof(sections));

        Mesh mesh = Loft.Skin(halves, halves.TrueForAll(half => half.Length == halves[0].Length));
        return mesh.Enclosed(mesh.Triangles).Volume > 1e-12
            ? mesh.ToHull()
            : throw new ArgumentException("The sections enclose no volume.", nameof(sections));
    }
}
