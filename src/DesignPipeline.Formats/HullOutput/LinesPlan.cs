namespace DesignPipeline.Formats;

internal enum CurveKind
{
    /// <summary>A section at one of the drawing's stations.</summary>
    Station,

    /// <summary>A further section, which is not drawn but lets the hull be made again.</summary>
    Section,
    Waterline,
    DesignWaterline,
    Buttock,

    /// <summary>The profile, and the sharp edges such as sheer and chine.</summary>
    Edge,
}

/// <summary>A line on a hull, where it truly lies.</summary>
internal sealed record HullCurve(CurveKind Kind, Vector3D[] Points);

/// <summary>A line as a view shows it, with y up.</summary>
internal sealed record Stroke(CurveKind Kind, (double X, double Y)[] Points);

/// <summary>
/// The lines of a hull in metres, and the three views of them. It knows nothing of paper or file formats.
/// </summary>
/// <param name="Curves">On both sides of the hull.</param>
/// <param name="Low">The hull's least x, y and z.</param>
/// <param name="High">Its greatest.</param>
internal sealed record LinesPlan(IReadOnlyList<HullCurve> Curves, Vector3D Low, Vector3D High)
{
    /// <summary>The x of each station, from aft.</summary>
    public required double[] Stations { get; init; }

    /// <summary>The z of each waterline.</summary>
    public required double[] Waterlines { get; init; }

    /// <summary>The y of each buttock.</summary>
    public required double[] Buttocks { get; init; }

    public double? Draught { get; init; }

    /// <summary>x against z: buttocks and edges.</summary>
    public IEnumerable<Stroke> Profile => View([CurveKind.Buttock, CurveKind.Edge], _ => 1, p => (p.X, p.Z));

    /// <summary>x against y, to port: waterlines and edges.</summary>
    public IEnumerable<Stroke> HalfBreadths =>
        View([CurveKind.Waterline, CurveKind.DesignWaterline, CurveKind.Edge], _ => 1, p => (p.X, p.Y));

    /// <summary>
    /// y against z: the stations and edges, with the fore body to the right and the aft body to the left.
    /// </summary>
    public IEnumerable<Stroke> Body =>
        View(
            [CurveKind.Station, CurveKind.Edge],
            x => x < Stations[Stations.Length / 2] - 1e-6 ? -1 : 1,
            p => (p.Y, p.Z)
        );

    /// <summary>The parts of some kinds of curve that lie on the side that is shown at their x.</summary>
    private IEnumerable<Stroke> View(
        CurveKind[] kinds,
        Func<double, int> side,
        Func<Vector3D, (double, double)> project
    )
    {
        foreach (HullCurve curve in Curves.Where(curve => kinds.Contains(curve.Kind)))
        {
            var run = new List<Vector3D>();
            double top = curve.Points.Max(point => point.Z);
            foreach ((Vector3D a, Vector3D b) in curve.Points.Zip(curve.Points.Skip(1)))
            {
                int sign = side((a.X + b.X) / 2);

                // By custom a body plan leaves out the deck, whose lines would hide the others.
                bool isDeck = curve.Kind == CurveKind.Station && Math.Min(a.Z, b.Z) > top - 1e-6;
                if (isDeck || (sign * a.Y < 0 && sign * b.Y < 0))
                    continue;

                Vector3D Shown(Vector3D end) => sign * end.Y >= 0 ? end : a + (a.Y / (a.Y - b.Y) * (b - a));
                if (run.Count > 0 && run[^1] != Shown(a))
                {
                    yield return new(curve.Kind, [.. run.Select(project)]);
                    run.Clear();
                }

                run.AddRange(run.Count == 0 ? [Shown(a), Shown(b)] : new[] { Shown(b) });
            }

            if (run.Count > 0)
                yield return new(curve.Kind, [.. run.Select(project)]);
        }
    }
}
