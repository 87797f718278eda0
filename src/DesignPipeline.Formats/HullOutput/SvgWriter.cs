using System.Net;
using static System.FormattableString;

namespace DesignPipeline.Formats;

/// <summary>Writes a sheet of lines as SVG that prints to scale.</summary>
internal static class SvgWriter
{
    public static void Write(LinesSheet sheet, TextWriter to)
    {
        (double w, double h) = (LinesSheet.Width, LinesSheet.Height);
        string Path(IEnumerable<(double X, double Y)> points) =>
            "M" + string.Join('L', points.Select(point => Invariant($"{point.X:0.##} {h - point.Y:0.##}")));
        void Draw(string colour, double width, IEnumerable<string> paths) =>
            to.WriteLine(Invariant($"""<path stroke="{colour}" stroke-width="{width}" d="{string.Concat(paths)}"/>"""));

        to.WriteLine(
            Invariant(
                $"""<svg xmlns="http://www.w3.org/2000/svg" width="{w}mm" height="{h}mm" viewBox="0 0 {w} {h}">"""
            )
        );
        to.WriteLine("""<rect width="100%" height="100%" fill="white"/><g fill="none" stroke-linejoin="round">""");
        Draw("#bbb", 0.13, sheet.Grid.Select(line => Path([line.From, line.To])));
        foreach (IGrouping<CurveKind, Stroke> kind in sheet.Strokes.GroupBy(stroke => stroke.Kind))
        {
            Draw(
                kind.Key == CurveKind.DesignWaterline ? "#0b5cad" : "black",
                kind.Key is CurveKind.Edge or CurveKind.DesignWaterline ? 0.4 : 0.2,
                kind.Select(stroke => Path(stroke.Points))
            );
        }

        to.WriteLine("""</g><g font-family="sans-serif">""");
        foreach ((double x, double y, double size, string text, LinesSheet.Anchor anchor) in sheet.Labels)
        {
            string place = Invariant($"x=\"{x:0.##}\" y=\"{h - y:0.##}\" font-size=\"{1.15 * size:0.##}\""),
                words = WebUtility.HtmlEncode(MeshWriter.OneLine(text));
            to.WriteLine($"""<text {place} text-anchor="{anchor.ToString().ToLowerInvariant()}">{words}</text>""");
        }

        to.WriteLine("</g></svg>");
    }
}
