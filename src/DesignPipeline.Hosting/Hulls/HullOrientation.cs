using System.Text.RegularExpressions;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Naval;

namespace DesignPipeline.Hosting;

/// <summary>Which of a file's axes point forward and up.</summary>
internal readonly partial record struct HullOrientation(Vector3D Forward, Vector3D Up)
{
    private static readonly Vector3D X = new(1, 0, 0),
        Y = new(0, 1, 0),
        Z = new(0, 0, 1);

    public static HullOrientation Usual => new(X, Z);

    /// <summary>What hull_axes says, if it is given.</summary>
    public static HullOrientation? Stated(HullReading reading)
    {
        if (reading.Vessel.Find(Quantities.HullAxes) is not { Content: string text } given)
            return null;

        Match match = TwoAxes().Match(text.Trim().ToLowerInvariant());
        Vector3D Axis(int group) =>
            (match.Groups[group].Value[0] == '-' ? -1 : 1) * new[] { X, Y, Z }[match.Groups[group].Value[^1] - 'x'];
        return match.Success && Axis(1).Dot(Axis(2)) == 0
            ? new(Axis(1), Axis(2))
            : throw new InputException(
                $"'{Names.Shorten(text)}' is not two axes. "
                    + "Name the one that points forward and then the one that points "
                    + "up, as in 'hull_axes: -z y'.",
                given.Place
            );
    }

    /// <summary>For a format in which y may be up. The hull's symmetry shows which axis runs across it.</summary>
    public static HullOrientation Of(Mesh mesh, UpAxis convention, HullReading reading)
    {
        if (convention == UpAxis.Z)
            return Usual;

        (Vector3D low, Vector3D high) = mesh.Bounds;
        (Vector3D size, Vector3D middle) = (high - low, (low + high) / 2);
        (double area, Vector3D moment) = (0, default(Vector3D));
        foreach (Triangle each in mesh.Triangles)
            (area, moment) = (area + mesh.Normal(each).Length, moment + (mesh.Normal(each).Length * mesh.Centre(each)));

        bool IsSymmetrical(Vector3D axis) => Math.Abs(axis.Dot((moment / area) - middle)) < 2e-3 * axis.Dot(size);
        bool IsCentred(Vector3D axis) => IsSymmetrical(axis) && Math.Abs(axis.Dot(middle)) < 1e-3 * axis.Dot(size);
        bool? OnlyZ(Func<Vector3D, bool> isAcross) => isAcross(Y) == isAcross(Z) ? null : isAcross(Z);

        // A half shell is open all along its centre plane, but on its base plane at most along the keel.
        bool? IsHalfAcrossZ()
        {
            var topology = new Topology(mesh);
            double OpenOn(Vector3D axis) =>
                topology
                    .OpenEdges.Select(edge => (A: mesh.Points[topology.From(edge)], B: mesh.Points[topology.To(edge)]))
                    .Where(edge => Math.Abs(axis.Dot(edge.A)) + Math.Abs(axis.Dot(edge.B)) < 1e-4 * size.Length)
                    .Sum(edge => (edge.B - edge.A).Length);
            double longer = Math.Max(OpenOn(Y), OpenOn(Z));
            return OnlyZ(axis => OpenOn(axis) >= 0.98 * longer);
        }

        bool isYUp =
            size.Z > size.X
            || (
                OnlyZ(IsCentred)
                ?? OnlyZ(IsSymmetrical)
                ?? IsHalfAcrossZ()
                ?? (convention == UpAxis.UsuallyY ? true : (bool?)null)
                ?? throw reading.Refusal(
                    "its shape does not show whether y or z is up. State 'hull_axes: x z' or 'x y'."
                )
            );
        reading.Notice(
            $"{(size.Z > size.X ? 'z' : 'x')} was taken as forward and {(isYUp ? 'y' : 'z')} as up. "
                + "If that is wrong, state hull_axes."
        );
        return new(size.Z > size.X ? Z : X, isYUp ? Y : Z);
    }

    public static InputException Refusal(HullReading reading) =>
        reading.Refusal(
            "it does not lie with x along the hull, y across it and z up. Name the axes that point forward and up, "
                + "as in 'hull_axes: x y'."
        );

    /// <summary>A turn, never a reflection, so that faces keep their sides.</summary>
    public Vector3D Apply(Vector3D point) => new(Forward.Dot(point), Up.Cross(Forward).Dot(point), Up.Dot(point));

    [GeneratedRegex(@"\A([-+]?[xyz])[\s,]*([-+]?[xyz])\z")]
    private static partial Regex TwoAxes();
}
