using System.Runtime.InteropServices;
using System.Text;
using static System.FormattableString;

namespace DesignPipeline.Formats;

/// <summary>Writes a hull's triangles as they are, in metres.</summary>
internal static class MeshWriter
{
    private const string Axes = "metres; x forward, y to port, z up";

    /// <summary>Binary STL, whose numbers have seven digits.</summary>
    public static void Stl(HullMesh hull, bool isGenerated, Stream stream)
    {
        using var to = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        void Put(Vector3D point)
        {
            to.Write((float)point.X);
            to.Write((float)point.Y);
            to.Write((float)point.Z);
        }

        to.Write(Encoding.ASCII.GetBytes($"{(isGenerated ? "Generated hull" : "Hull")} in {Axes}".PadRight(80)));
        to.Write(hull.Corners.Length / 3);
        ReadOnlySpan<Vector3D> points = MemoryMarshal.Cast<double, Vector3D>(hull.Coordinates);
        for (int i = 0; i < hull.Corners.Length; i += 3)
        {
            Vector3D a = points[hull.Corners[i]],
                b = points[hull.Corners[i + 1]],
                c = points[hull.Corners[i + 2]],
                normal = (b - a).Cross(c - a);
            Put(normal.Length > 0 ? normal / normal.Length : normal);
            Put(a);
            Put(b);
            Put(c);
            to.Write((ushort)0);
        }
    }

    /// <summary>OBJ, with every digit.</summary>
    public static void Obj(HullMesh hull, IEnumerable<string> comments, TextWriter to)
    {
        foreach (string comment in comments.Append($"In {Axes}."))
            to.WriteLine($"# {OneLine(comment).TrimEnd('\\')}");
        foreach (Vector3D point in MemoryMarshal.Cast<double, Vector3D>(hull.Coordinates))
            to.WriteLine(Invariant($"v {point.X} {point.Y} {point.Z}"));
        for (int i = 0; i < hull.Corners.Length; i += 3)
            to.WriteLine(Invariant($"f {hull.Corners[i] + 1} {hull.Corners[i + 1] + 1} {hull.Corners[i + 2] + 1}"));
    }

    /// <summary>A user's text with nothing in it that could end a line of the file.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
