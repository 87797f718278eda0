using System.Collections.Concurrent;

namespace DesignPipeline.Forms;

/// <summary>
/// What <see cref="FormFit"/> found. The last few are kept, since a study asks for one vessel's hull dozens of times,
/// and one mesh is also prepared for hydrostatics only once. Thread-safe.
/// </summary>
internal sealed class FittedForm
{
    private const int MostKept = 8;

    private static readonly ConcurrentQueue<FittedForm> Recent = [];

    private readonly Envelope _size;
    private readonly Aim[] _aims;
    private readonly HalfSurface _surface;
    private Tuple<double, HullMesh>? _placed;

    private FittedForm(Envelope size, Aim[] aims)
    {
        (_size, _aims) = (size, aims);
        (_surface, Figures) = FormFit.Nearest(size, aims);
    }

    /// <summary>Cb, Cm, Cw, and the LCB as a share of the waterline from aft.</summary>
    public double[] Figures { get; }

    public static FittedForm Nearest(Envelope size, Aim[] aims)
    {
        if (Recent.FirstOrDefault(each => each._size == size && each._aims.SequenceEqual(aims)) is { } known)
            return known;

        var fitted = new FittedForm(size, aims);
        Recent.Enqueue(fitted);
        if (Recent.Count > MostKept)
            Recent.TryDequeue(out _);
        return fitted;
    }

    /// <inheritdoc cref="HalfSurface.ToHull"/>
    public HullMesh ToHull(double forward) =>
        (_placed is { } known && known.Item1 == forward ? known : _placed = new(forward, _surface.ToHull(forward))).Item2;
}
