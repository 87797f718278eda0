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
                $"'{Names.Shorten(text)}' is not two axes. Name the one that points forward and then the one that points "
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
        (double area, Vector3D moment) = mesh.Triangles.Aggregate(
            (Area: 0.0, Moment: default(Vector3D)),
            (sum, each) => mesh.Normal(each).Length is var part ? (sum.Area + part, sum.Moment + (part * mesh.Centre(each))) : sum
        );
        bool IsSymmetrical(Vector3D axis) => Math.Abs(axis.Dot((moment / area) - middle)) < 2e-3 * axis.Dot(size);
        bool IsCentred(Vector3D axis) => Math.Abs(axis.Dot(middle)) < 1e-3 * axis.Dot(size);

        bool isYUp =
            size.Z > size.X
            || (
                IsCentred(Y) != IsCentred(Z) && IsSymmetrical(IsCentred(Y) ? Y : Z) ? IsCentred(Z)
                : IsSymmetrical(Y) != IsSymmetrical(Z) ? IsSymmetrical(Z)
                : convention == UpAxis.UsuallyY ? true
                : throw reading.Refusal("its shape does not show whether y or z is up. State 'hull_axes: x z' or 'x y'.")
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
