using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>One hull file being read: what the user said about it, and where its messages go.</summary>
internal sealed class HullReading(string file, Vessel vessel, RunLog log)
{
    public const int MostTriangles = 2_500_000;
    public const int MostMegabytes = 1000;
    public const int LongestLine = 100_000;
    public const int MostPointsInSection = 2000;
    public const int DeepestNesting = 100;
    public const int MostPoints = 200_000;

    public string File => file;

    public Vessel Vessel => vessel;

    /// <summary>The metres in one of the file's units, if the user stated the unit.</summary>
    public double? StatedScale { get; } =
        vessel.Find(Quantities.HullUnit)?.Content is string unit ? Units.Factor(unit, "m") : null;

    public string? Setting(Field field) => vessel.Find(field)?.Content as string;

    public void Notice(string text) => log.Add(Severity.Notice, $"{file}: {text}");

    public InputException Refusal(string problem, long? line = null) =>
        new(problem, line is null ? file : $"{file}:{line}");

    public InputException TooManyTriangles() =>
        Refusal($"it has more than {MostTriangles} triangles, which is the limit. Export it with a coarser mesh.");

    /// <summary>
    /// The scale of bare numbers whose size is <paramref name="size"/>, when no hull's exceeds <paramref
    /// name="mostMetres"/>.
    /// </summary>
    public double ScaleFor(string what, double size, double mostMetres)
    {
        if (StatedScale is { } stated)
            return stated;
        if (size <= mostMetres)
            return 1;

        Notice(
            $"its {what} run to {Digits.Input(size)}, and were taken as millimetres. If that is wrong, state hull_unit."
        );
        return 0.001;
    }

    /// <summary>The sections, if they are within the limits.</summary>
    public DrawnSection[] Limited(IEnumerable<DrawnSection> sections)
    {
        DrawnSection[] all = [.. sections];
        int[] counts = [.. all.GroupBy(each => each.X, (_, pieces) => pieces.Sum(piece => piece.Points.Count))];
        return counts.Sum() > MostPoints || counts.Any(count => count > MostPointsInSection)
            ? throw TooManyPoints()
            : all;
    }

    public InputException TooManyPoints() =>
        Refusal(
            $"it is over the limit of {MostPointsInSection} points in a section and {MostPoints} in all. "
                + "Export it as a mesh instead."
        );

    /// <summary>Some names from the file, each once, and a count of the rest.</summary>
    public static string Some(IEnumerable<string> names)
    {
        const int Shown = 8;
        string[] all = [.. names.Distinct().Select(name => $"'{Names.Shorten(name)}'")];
        return Names.List(all.Length <= Shown ? all : [.. all[..Shown], $"{all.Length - Shown} more"]);
    }

    /// <summary>Passes faces on until one is not finite, or they are over the limit.</summary>
    public IEnumerable<Vector3D[]> Limited(IEnumerable<Vector3D[]> faces)
    {
        long triangles = 0;
        foreach (Vector3D[] face in faces)
        {
            if ((triangles += Math.Max(1, face.Length - 2)) > MostTriangles)
                throw TooManyTriangles();
            yield return Array.TrueForAll(face, point => point.Length < 2e9)
                ? face
                : throw Refusal("it has a coordinate that is not a finite number. Export it again.");
        }
    }
}
