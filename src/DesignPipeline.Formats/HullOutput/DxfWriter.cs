using System.Globalization;
using static System.FormattableString;

namespace DesignPipeline.Formats;

/// <summary>
/// Writes DXF of release 12, which any CAD program opens. Model space has the lines where they truly lie, in metres.
/// Paper space has the three views.
/// </summary>
internal sealed class DxfWriter(TextWriter to)
{
    private const int InMetres = 6;

    public void Write(LinesPlan plan, LinesSheet sheet)
    {
        Put((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, InMetres));
        Put((0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
        foreach (HullCurve curve in plan.Curves)
            Polyline(Layer(curve.Kind), curve.Points, isOnPaper: false);
        foreach (Stroke stroke in sheet.Strokes)
            Polyline(Layer(stroke.Kind), stroke.Points.Select(OnPaper), isOnPaper: true);
        foreach (((double, double) from, (double, double) end) in sheet.Grid)
            Polyline("GRID", [OnPaper(from), OnPaper(end)], isOnPaper: true);
        foreach ((double x, double y, double size, string text, LinesSheet.Anchor anchor) in sheet.Labels)
        {
            Put((0, "TEXT"), (67, 1), (8, "TEXT"), (10, x), (20, y), (40, 0.8 * size), (1, Escaped(text)));
            Put((72, (int)anchor), (11, x), (21, y));
        }

        Put((0, "ENDSEC"), (0, "EOF"));
    }

    private static Vector3D OnPaper((double X, double Y) point) => new(point.X, point.Y, 0);

    private static string Layer(CurveKind kind) =>
        kind switch
        {
            CurveKind.Station => "STATIONS",
            CurveKind.Section => "SECTIONS",
            CurveKind.Waterline => "WATERLINES",
            CurveKind.DesignWaterline => "DESIGN_WATERLINE",
            CurveKind.Buttock => "BUTTOCKS",
            _ => "EDGES",
        };

    // The file is ASCII, and a backslash, caret or per cent sign would start a code.
    private static string Escaped(string text) =>
        string.Concat(
            MeshWriter.OneLine(text).Select(
                c => c is > '~' or '\\' or '^' or '%' ? Invariant($"\\U+{(int)c:X4}") : $"{c}"
            )
        );

    private void Polyline(string layer, IEnumerable<Vector3D> points, bool isOnPaper)
    {
        (int space, int lineFlags, int vertexFlags) = isOnPaper ? (1, 0, 0) : (0, 8, 32);
        Put((0, "POLYLINE"), (67, space), (8, layer), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, lineFlags));
        foreach (Vector3D point in points)
            Put((0, "VERTEX"), (67, space), (8, layer), (10, point.X), (20, point.Y), (30, point.Z), (70, vertexFlags));
        Put((0, "SEQEND"), (67, space), (8, layer));
    }

    private void Put(params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach ((int code, object value) in groups)
        {
            to.WriteLine(Invariant($"{code,3}"));
            to.WriteLine(
                value is double number
                    ? (Math.Round(number, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture)
                    : Convert.ToString(value, CultureInfo.InvariantCulture)
            );
        }
    }
}
