using DesignPipeline.Formats;
using DesignPipeline.Naval;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>A hull's lines plan as three pictures for a report.</summary>
internal static class LinesFigures
{
    public static IEnumerable<Block> Of(HullMesh hull, double? draught)
    {
        LinesPlan plan = new Draughtsman(Solid.Of(hull), draught).Lines();
        (double, string)[] water = plan.Draught is { } level ? [(level, $"draught {Digits.Working(level)} m")] : [];
        const string Along = "x, forward (m)",
            Up = "Height above the baseline (m)",
            Across = "Half-breadth (m)";
        yield return View("Profile, with the buttocks.", Along, Up, plan.Profile) with { YMarks = water };
        yield return View("Half-breadth plan, with the waterlines.", Along, Across, plan.HalfBreadths);
        yield return View("Body plan, with the aft body on the left.", Across, Up, plan.Body) with { YMarks = water };
    }

    private static Plot View(string title, string x, string y, IEnumerable<Stroke> strokes) =>
        new(title, x, y, [.. strokes.Select(each => new Line("", [.. each.Points.Select(p => new Point(p.X, p.Y))]))])
        {
            IsDrawing = true,
        };
}
