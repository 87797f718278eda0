using static System.FormattableString;

namespace DesignPipeline.Formats;

/// <summary>A lines plan laid out to a standard scale on A3, in millimetres from the bottom left corner.</summary>
internal sealed class LinesSheet
{
    public const double Width = 420;
    public const double Height = 297;

    private const double Margin = 20;
    private const double Gap = 16;
    private const double Small = 2.5;
    private const int LettersInCaption = 110;

    private readonly double _perMetre;

    public LinesSheet(LinesPlan plan, string title, IEnumerable<string> notes)
    {
        Vector3D size = plan.High - plan.Low;
        double half = Math.Max(plan.High.Y, -plan.Low.Y),
            least = 1000 * Math.Max(
                size.X / (Width - (2 * Margin)),
                ((2 * size.Z) + half) / (Height - (2 * Margin) - (2 * Gap))
            ),
            decade = Math.Pow(10, Math.Floor(Math.Log10(least))),
            scale = decade * new[] { 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10 }.First(step => step * decade >= least);
        _perMetre = 1000 / scale;

        double left = (Width - (size.X * _perMetre)) / 2,
            profile = Margin + (half * _perMetre) + Gap,
            body = profile + (size.Z * _perMetre) + Gap;
        double[] across = [0, .. plan.Buttocks],
            up = [plan.Low.Z, .. plan.Waterlines];
        Place(
            "Half-breadth plan",
            plan.HalfBreadths,
            (left, Margin),
            (plan.Low.X, 0, plan.High.X, half),
            plan.Stations,
            across
        );
        Place(
            "Profile",
            plan.Profile,
            (left, profile),
            (plan.Low.X, plan.Low.Z, plan.High.X, plan.High.Z),
            plan.Stations,
            up,
            plan.Draught
        );
        Place(
            "Body plan: aft body left, fore body right",
            plan.Body,
            (left, body),
            (-half, plan.Low.Z, half, plan.High.Z),
            [.. across, .. plan.Buttocks.Select(y => -y)],
            up,
            plan.Draught
        );
        foreach (double x in plan.Stations.Where((_, i) => i % 2 == 0))
            Labels.Add(new(left + ((x - plan.Low.X) * _perMetre), Margin - 4, Small, Metres(x), Anchor.Middle));

        double beside = left + (2 * half * _perMetre) + Gap,
            line = body + (size.Z * _perMetre);
        Labels.Add(new(beside, line, 5, Engine.Names.Shorten(title), Anchor.Start));
        string legend = Invariant(
            $"Scale 1:{scale:0.##} on A3. Figures are x, y and z in metres. The lines are moulded."
        );
        foreach (string text in notes.Prepend(legend).SelectMany(Wrapped))
            Labels.Add(new(beside, (line -= 4.2) - 3, Small, text, Anchor.Start));
    }

    public enum Anchor
    {
        Start,
        Middle,
        End,
    }

    public List<Stroke> Strokes { get; } = [];

    public List<((double X, double Y) From, (double X, double Y) To)> Grid { get; } = [];

    public List<Label> Labels { get; } = [];

    private static string Metres(double value) => Invariant($"{Math.Round(value, 2) + 0.0:0.00}");

    private static IEnumerable<string> Wrapped(string text)
    {
        while (text.Length > LettersInCaption && text.LastIndexOf(' ', LettersInCaption) is > 0 and var space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }

    private void Place(
        string name,
        IEnumerable<Stroke> view,
        (double X, double Y) corner,
        (double Left, double Bottom, double Right, double Top) box,
        double[] uprights,
        double[] levels,
        double? water = null
    )
    {
        (double X, double Y) At(double x, double y) =>
            (corner.X + ((x - box.Left) * _perMetre), corner.Y + ((y - box.Bottom) * _perMetre));

        Strokes.AddRange(view.Select(stroke => stroke with { Points = [.. stroke.Points.Select(p => At(p.X, p.Y))] }));
        if (water is { } draught)
            Strokes.Add(new(CurveKind.DesignWaterline, [At(box.Left, draught), At(box.Right, draught)]));
        Grid.AddRange(uprights.Select(x => (At(x, box.Bottom), At(x, box.Top))));
        Grid.AddRange(levels.Select(y => (At(box.Left, y), At(box.Right, y))));
        Labels.AddRange(levels.Select(y => new Label(corner.X - 2, At(0, y).Y - 0.8, Small, Metres(y), Anchor.End)));
        Labels.Add(new(corner.X, At(0, box.Top).Y + 3, 3.2, name, Anchor.Start));
    }

    /// <summary>A text whose baseline is at Y.</summary>
    public sealed record Label(double X, double Y, double Size, string Text, Anchor Anchor);
}
