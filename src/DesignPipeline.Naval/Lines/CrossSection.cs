namespace DesignPipeline.Naval;

/// <summary>A hull's outline at one x, as closed loops.</summary>
internal sealed record CrossSection(double X, List<Vector3D[]> Loops)
{
    private const int MostSections = 120;

    public static CrossSection Of(Solid solid, double x)
    {
        // A cut at the very end would meet nothing.
        double inset = 2e-5 * (solid.High.X - solid.Low.X);
        x = Math.Clamp(x, solid.Low.X + inset, solid.High.X - inset);
        return new(x, Contours.Cut(solid, new(1, 0, 0), x));
    }

    /// <summary>
    /// Enough sections to make the hull again: those given, and more wherever the half-breadths at the levels do not
    /// run straight from one to the next.
    /// </summary>
    public static CrossSection[] Refined(Solid solid, IReadOnlyList<CrossSection> given, double[] levels)
    {
        List<CrossSection> sections = [.. given];
        var gaps = new PriorityQueue<(CrossSection Aft, CrossSection Middle, CrossSection Fore), double>();
        void Weigh(CrossSection aft, CrossSection fore)
        {
            double width = fore.X - aft.X;
            if (width < 5e-4 * solid.Size)
                return;

            CrossSection middle = Of(solid, aft.X + (width / 2));
            double miss = levels.Average(z =>
                Math.Abs(middle.HalfBreadth(z) - ((aft.HalfBreadth(z) + fore.HalfBreadth(z)) / 2))
            );
            if (miss > 1e-6 * solid.Size)
                gaps.Enqueue((aft, middle, fore), -miss * width);
        }

        foreach ((CrossSection aft, CrossSection fore) in given.Zip(given.Skip(1)))
            Weigh(aft, fore);
        while (sections.Count < MostSections && gaps.TryDequeue(out var gap, out _))
        {
            sections.Add(gap.Middle);
            Weigh(gap.Aft, gap.Middle);
            Weigh(gap.Middle, gap.Fore);
        }

        return [.. sections.Where(section => section.Loops.Count > 0).OrderBy(section => section.X)];
    }

    /// <summary>The highest point, and the half-breadth there.</summary>
    public (double HalfBreadth, double Height) Top(double tolerance) =>
        Loops.SelectMany(loop => loop).Max(point => point.Z) is var top ? (HalfBreadth(top, tolerance), top) : default;

    /// <summary>
    /// The greatest y at a height, or at a corner within a tolerance of it. Zero where there is no hull.
    /// </summary>
    public double HalfBreadth(double z, double tolerance = 1e-9)
    {
        double widest = 0;
        foreach (Vector3D[] loop in Loops)
        {
            for (int i = 1; i < loop.Length; i++)
            {
                (Vector3D a, Vector3D b) = (loop[i - 1], loop[i]);
                if (Math.Abs(a.Z - z) <= tolerance)
                    widest = Math.Max(widest, a.Y);
                else if (a.Z < z != b.Z < z)
                    widest = Math.Max(widest, double.Lerp(a.Y, b.Y, (z - a.Z) / (b.Z - a.Z)));
            }
        }

        return widest;
    }
}
