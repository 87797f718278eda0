namespace DesignPipeline.Naval;

/// <summary>
/// Puts together a section that comes in pieces, and tells it from a step, which is two sections at one x.
/// </summary>
internal sealed class SectionPieces(double tolerance)
{
    public static List<Outline> Join(IReadOnlyList<Outline> outlines, Action<string> notice)
    {
        var pieces = new SectionPieces(5e-4 * outlines.Max(outline => outline.Points.Max(point => Math.Abs(point.Y))));
        List<Outline> joined = [.. outlines.GroupBy(outline => outline.X).SelectMany(at => pieces.JoinAt([.. at]))];
        if (joined.Count < outlines.Count)
            notice($"its {outlines.Count} pieces were joined into {joined.Count} sections.");
        return joined;
    }

    private static (double Low, double High) Heights(Outline piece) =>
        (piece.Points.Min(point => point.Z), piece.Points.Max(point => point.Z));

    private static double SharedHeight(Outline a, Outline b) =>
        Math.Min(Heights(a).High, Heights(b).High) - Math.Max(Heights(a).Low, Heights(b).Low);

    private static Outline Reversed(Outline piece) => piece with { Points = [.. Enumerable.Reverse(piece.Points)] };

    private static Outline Rising(Outline piece) => piece.Points[0].Z <= piece.Points[^1].Z ? piece : Reversed(piece);

    private List<Outline> JoinAt(List<Outline> loose)
    {
        double height = loose.Max(piece => Heights(piece).High) - loose.Min(piece => Heights(piece).Low);

        // Exact joints come first, or a chain could jump across a narrow stem.
        List<Outline> sections = Chained(Chained(loose, tolerance / 100, height), tolerance, height);

        // A piece shorter than the tolerance may have been stepped over.
        if (!sections.TrueForAll(IsSpeck))
            sections.RemoveAll(IsSpeck);

        // A bulb or keel below the rest of the section meets it along the centreline.
        for (int i = sections.Count - 1; i > 0; i--)
        {
            Outline[] pair = [.. sections[(i - 1)..(i + 1)].OrderBy(Heights).Select(Rising)];
            if (
                SharedHeight(pair[0], pair[1]) <= tolerance
                && OnCentreline(pair[0].Points[^1])
                && OnCentreline(pair[1].Points[0])
            )
            {
                sections[i - 1] = pair[0] with { Points = [.. pair[0].Points, .. pair[1].Points] };
                sections.RemoveAt(i);
            }
        }

        return sections.Count == 1 || (sections is [var a, var b] && AreAlike(a, b) && SharedHeight(a, b) > tolerance)
            ? sections
            : throw new ShapeException(
                $"this section is in pieces that do not meet: one ends at {Where(sections[0], ^1)} and another starts "
                    + $"at {Where(sections[1], 0)}. Join them, or export the hull as a mesh.",
                sections[1].Line
            );
    }

    private List<Outline> Chained(List<Outline> loose, double reach, double height)
    {
        var sections = new List<Outline>();
        while (loose is [var section, ..])
        {
            loose.RemoveAt(0);
            for (int i = 0; i < loose.Count; i++)
            {
                if (Continued(section, loose[i], reach, height) is not { } longer)
                    continue;

                loose.RemoveAt(i);
                (section, i) = (longer, -1);
            }

            sections.Add(section);
        }

        return sections;
    }

    private static string Where(Outline piece, Index end) =>
        ShapeException.Where(new(piece.X, piece.Points[end].Y, piece.Points[end].Z));

    private Outline? Continued(Outline a, Outline b, double reach, double height)
    {
        bool Meet(Index onA, Index onB) =>
            double.Hypot(a.Points[onA].Y - b.Points[onB].Y, a.Points[onA].Z - b.Points[onB].Z) <= reach;
        (Outline First, Outline Second)? order =
            Meet(^1, 0) ? (a, b)
            : Meet(^1, ^1) ? (a, Reversed(b))
            : Meet(0, ^1) ? (b, a)
            : Meet(0, 0) ? (Reversed(b), a)
            : null;
        return order is var (first, second) && !IsStep(a, b, height)
            ? a with
            {
                Points = [.. first.Points, .. second.Points[1..]],
            }
            : null;
    }

    // The two sections of a step may share their keel or their deck edge. But they lie beside each other.
    private bool IsStep(Outline a, Outline b, double height)
    {
        bool StartsAtKeel(Outline piece) => OnCentreline(Rising(piece).Points[0]);
        return AreAlike(a, b)
            && SharedHeight(a, b) > tolerance + (height * (StartsAtKeel(a) && StartsAtKeel(b) ? 0.1 : 0.5));
    }

    private bool IsSpeck(Outline piece) =>
        piece.Points.Count > 1
        && piece.Points.TrueForAll(p =>
            double.Hypot(p.Y - piece.Points[0].Y, p.Z - piece.Points[0].Z) <= tolerance
        );

    private bool AreAlike(Outline a, Outline b) => Sides(a) == Sides(b);

    private (bool Port, bool Starboard) Sides(Outline piece) =>
        (piece.Points.Exists(point => point.Y > tolerance), piece.Points.Exists(point => point.Y < -tolerance));

    private bool OnCentreline((double Y, double Z) point) => Math.Abs(point.Y) <= tolerance;
}
