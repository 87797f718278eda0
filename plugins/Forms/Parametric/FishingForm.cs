namespace DesignPipeline.Forms;

/// <summary>
/// The port side of a fishing vessel, drawn from three fair lines: keel, chine and sheer. A hard-chine section runs
/// straight from one to the next, and a round-bilge section has a parabola in the corner at the chine. The sections
/// lean more and more towards the ends, where they become the raked transom and stem.
/// </summary>
internal sealed class FishingForm(Envelope size, Fullness fullness)
{
    // They make about 3,000 triangles. The figures are met on the mesh itself, so it need only look fair.
    private const int PanelsAft = 16;
    private const int PanelsFore = 22;
    private const int BilgePanels = 10;

    // As shares of the waterline from aft. The sternpost is on a station.
    private const double Sternpost = 1.0 / PanelsAft;
    private const double SkegAtFullWidth = 0.25;

    private readonly double _chineHeight = size.Draught * 0.98 * (1 - fullness.Midship);
    private readonly double _bilge = Math.Pow(1 - fullness.Midship, 0.3);

    public HalfSurface Surface() =>
        new([.. Enumerable.Range(0, PanelsAft + PanelsFore + 1).Select(i => Section(Station(i)))], PanelsAft);

    /// <summary>
    /// The half-breadth of the chine at the largest section, which puts the waterline at its own breadth.
    /// </summary>
    private double ChineBreadth =>
        Math.Max(
            size.Breadth / 8,
            double.Lerp(
                size.WaterlineBreadth,
                size.Breadth,
                (_chineHeight - size.Draught) / (size.Depth - size.Draught)
            )
                / 2
        );

    /// <summary>The share of the side, from chine to deck, that the bilge takes at the largest section.</summary>
    private double BilgeUpSide => _bilge * (size.Draught - _chineHeight) / (size.Depth - _chineHeight);

    // They close up towards the stem, where the forefoot turns.
    private static double Station(int i)
    {
        double s = (double)(i - PanelsAft) / PanelsFore;
        return i <= PanelsAft ? 0.5 * i / PanelsAft : 0.5 + (0.5 * double.Lerp(s, double.SinPi(s / 2), 0.75));
    }

    /// <summary>The lines at t, which runs from 0 at the largest section to 1 at the transom.</summary>
    private Frame Run(double t)
    {
        (double plan, double bottom) = (fullness.Plan.Aft, fullness.Bottom.Aft);
        double power = 1.3 + (7.5 * bottom * bottom),
            rise = Math.Pow(t, power) * (1 + (0.45 * power * Math.Sqrt(bottom) * (1 - t))),
            immersed = 0.08 + (0.3 * bottom * bottom),
            narrowing = double.Lerp(0.95, 0.04, Math.Sqrt(plan)) * Math.Pow(t, 2 + (2 * plan * plan));
        double chineAtTransom =
            double.Lerp(size.Draught, _chineHeight, 0.6 * immersed)
            + (0.15 * (1 - bottom) * Math.Min(size.EndFreeboard.Aft, size.Draught));
        return new(
            Keel: size.Draught * (1 - immersed) * rise,
            Chine: (ChineBreadth * (1 - narrowing), double.Lerp(_chineHeight, chineAtTransom, rise)),
            DeckBreadth: size.Breadth / 2 * (1 - (0.65 * narrowing)),
            Bilge: (double.Lerp(_bilge, 0.6, t * t), double.Lerp(BilgeUpSide, 0.55, t * t)),
            Hollow: 0
        );
    }

    /// <summary>The lines at t, which runs from 0 at the largest section to 1 at the stem.</summary>
    private Frame Entrance(double t)
    {
        (double plan, double bottom) = (fullness.Plan.Fore, fullness.Bottom.Fore);
        double power = 1.3 + (6.5 * bottom * bottom),
            planPower = 2 + (5 * Math.Pow(plan, 4)),
            taper = (1 - Math.Pow(t, planPower)) * (1 - (0.85 * (1 - plan) * (1 - plan) * t * t));
        double chineAtStem = size.Draught + (0.35 * Math.Min(size.EndFreeboard.Fore, size.Draught));
        return new(
            Keel: 0.65 * size.Draught * (1 - Math.Sqrt(1 - Math.Pow(t, power + 1 + (2.5 * Math.Sqrt(bottom))))),
            Chine: (ChineBreadth * taper, double.Lerp(_chineHeight, chineAtStem, Math.Pow(t, power))),
            DeckBreadth: size.Breadth / 2 * (1 - Math.Pow(t, planPower + 1.1)),
            Bilge: (double.Lerp(_bilge, 0.9, t * t), double.Lerp(BilgeUpSide, 0.35, t * t)),
            Hollow: 0.3 * t
        );
    }

    /// <summary>
    /// The points at a share u of the waterline, from the centreline at the keel to that at the deck.
    /// </summary>
    private Vector3D[] Section(double u)
    {
        bool isAft = u < fullness.Largest;
        Frame frame = isAft
            ? Run(1 - (u / fullness.Largest))
            : Entrance(Math.Min(1, (u - fullness.Largest) / (1 - fullness.Largest)));
        double fromMiddle = (2 * u) - 1,
            sheer = (u < 0.5 ? size.Sheer.Aft : size.Sheer.Fore) * fromMiddle * fromMiddle,
            skeg = Math.Clamp((u - Sternpost) / (SkegAtFullWidth - Sternpost), 0, 1);

        // A hair's breadth above the baseline would only make slivers.
        double keel = frame.Keel < 1e-3 * size.Draught ? 0 : frame.Keel;
        Vector3D rabbet = new(0, 0.025 * frame.Chine.Y * skeg * (2 - skeg), keel),
            sole = isAft ? rabbet with { Z = 0 } : rabbet,
            chine = new(0, frame.Chine.Y, frame.Chine.Z),
            deck = new(0, frame.DeckBreadth, size.Depth + sheer);

        List<Vector3D> points = [sole with { Y = 0 }, sole, rabbet];
        if (size.HasChine)
        {
            // The plates twist, so even a straight line takes several panels.
            AddCurve(points, (rabbet + chine) / 2, chine, 7);
            AddCurve(points, (chine + deck) / 2, deck, 6);
        }
        else
        {
            Vector3D aim = deck with { Y = double.Lerp(deck.Y, chine.Y, frame.Hollow) },
                floor = chine + (frame.Bilge.Across * (rabbet - chine)),
                side = chine + (frame.Bilge.Up * (aim - chine));
            AddCurve(points, (rabbet + floor) / 2, floor, 2);
            AddCurve(points, chine, side, BilgePanels);
            AddCurve(points, (side + aim) / 2, deck, 4);
        }

        points.Add(deck with { Y = 0 });
        double rake =
            u < 0.5 ? -size.Overhang.Aft / size.EndFreeboard.Aft : size.Overhang.Fore / size.EndFreeboard.Fore;
        return [.. points.Select(p => p with { X = (u * size.Length) + (fromMiddle * fromMiddle * Lean(rake, p.Z)) })];
    }

    /// <summary>
    /// How far an end leans at a height. Under water it levels off, so that sections can never cross.
    /// </summary>
    private double Lean(double rake, double z)
    {
        double straight = rake * (z - size.Draught),
            most = 0.15 * size.Length;
        return z >= size.Draught ? straight : most * Math.Tanh(straight / most);
    }

    /// <summary>
    /// Adds a parabola from the last point to <paramref name="end"/>, whose tangents meet at the corner.
    /// </summary>
    private static void AddCurve(List<Vector3D> points, Vector3D corner, Vector3D end, int panels)
    {
        Vector3D start = points[^1];
        for (int i = 1; i <= panels; i++)
        {
            double s = (double)i / panels;
            points.Add(((1 - s) * (1 - s) * start) + (2 * s * (1 - s) * corner) + (s * s * end));
        }
    }

    /// <param name="Keel">The height of the bottom on the centreline, without the skeg.</param>
    /// <param name="Chine">Where the bottom and the side meet, or would meet but for the bilge.</param>
    /// <param name="DeckBreadth">The half-breadth of the deck.</param>
    /// <param name="Bilge">The shares of the bottom and of the side that a round bilge takes.</param>
    /// <param name="Hollow">The share of the flare that is curved.</param>
    private readonly record struct Frame(
        double Keel,
        (double Y, double Z) Chine,
        double DeckBreadth,
        (double Across, double Up) Bilge,
        double Hollow
    );
}
