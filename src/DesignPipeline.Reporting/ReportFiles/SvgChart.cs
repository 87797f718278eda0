using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace DesignPipeline.Reporting;

/// <summary>Draws a picture as inline SVG. Each line has a marker of its own shape, so that colour is never the only clue.</summary>
internal static partial class SvgChart
{
    private const double Width = 460,
        Height = 300,
        TextSize = 12;
    private const int MarkersOnALine = 10,
        LongestLabel = 34;

    // Okabe and Ito's colours, without the yellow, which is lost on white.
    private static readonly OxyColor[] Colours =
    [
        .. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#444444", "#56B4E9" }.Select(OxyColor.Parse),
    ];

    private static readonly LineStyle[] MarkStyles =
    [
        LineStyle.Dot,
        LineStyle.Dash,
        LineStyle.LongDashDot,
        LineStyle.LongDash,
        LineStyle.DashDotDot,
    ];

    private static readonly ScreenPoint[][] Shapes =
    [
        Polygon(16, 0, 1),
        Polygon(4, 45, 1.3),
        Polygon(3, -90, 1.4),
        Polygon(4, 0, 1.3),
        Polygon(3, 90, 1.4),
        Star(4, 0),
        Star(4, 45),
        Polygon(3, 0, 1.4),
        Polygon(3, 180, 1.4),
        Star(5, -90),
        [new(-1.4, -0.5), new(1.4, -0.5), new(1.4, 0.5), new(-1.4, 0.5)],
        [new(-0.5, -1.4), new(0.5, -1.4), new(0.5, 1.4), new(-0.5, 1.4)],
        [new(-1.1, -1.1), new(1.1, 1.1), new(1.1, -1.1), new(-1.1, 1.1)],
    ];

    /// <summary><paramref name="id"/> keeps this picture's clipping paths apart from those of others on the page.</summary>
    public static string Draw(Picture picture, string id)
    {
        var model = new PlotModel
        {
            DefaultFont = "Arial",
            DefaultFontSize = TextSize,
            Culture = CultureInfo.InvariantCulture,
            PlotAreaBorderColor = OxyColors.Gray,
        };
        double height = picture switch
        {
            Bars bars => Fill(model, bars),
            Waterfall waterfall => Fill(model, waterfall),
            _ => Fill(model, (Plot)picture),
        };
        double width = IsLong(picture) ? 2 * Width : Width;
        if (IsLong(picture))
            height += 80 + (width * Proportion((Plot)picture)) - Height;
        string svg = SvgExporter.ExportToString(model, width, height, isDocument: false, new Measurer());
        return SvgMarkup.Inline(svg, id, width, height, picture.Title);
    }

    /// <summary>Whether it is a drawing that needs the whole width of the page, such as a profile.</summary>
    public static bool IsLong(Picture picture) => picture is Plot { IsDrawing: true } plot && Proportion(plot) < 0.36;

    private static double Proportion(Plot plot) =>
        plot.Lines.SelectMany(line => line.Points).Where(point => point.Y is not null).ToArray() is [_, ..] points
            ? (points.Max(point => point.Y!.Value) - points.Min(point => point.Y!.Value))
                / (points.Max(point => point.X) - points.Min(point => point.X))
            : 1;

    private static double Fill(PlotModel model, Bars bars)
    {
        var categories = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
            GapWidth = 0.5,
        };
        categories.Labels.AddRange(bars.Labels.Select(label => Label(label)));
        model.Axes.Add(categories);

        // A reader's font may be wider than the one that was measured, and the longer the label the more that tells.
        model.Padding = new(8 + categories.Labels.Select(label => label.Length).DefaultIfEmpty().Max(), 8, 8, 8);
        LinearAxis values = Axis(AxisPosition.Bottom, bars.Axis);
        (values.MinimumPadding, values.MaximumPadding) = (0.05, 0.05);
        model.Axes.Add(values);
        foreach ((int i, (string name, double?[] numbers)) in bars.Series.Index())
        {
            var series = new BarSeries
            {
                Title = name.Length == 0 ? null : Label(name),
                FillColor = i == 0 ? Colours[0] : OxyColors.White,
                StrokeColor = Colours[0],
                StrokeThickness = 1.2,
            };
            series.Items.AddRange(
                numbers
                    .Index()
                    .Where(each => each.Item is not null)
                    .Select(each => new BarItem(each.Item!.Value, each.Index))
            );
            model.Series.Add(series);
        }

        return 60 + (bars.Labels.Count * (12 + (8 * bars.Series.Count))) + AddLegend(model);
    }

    private static double Fill(PlotModel model, Plot plot)
    {
        LinearAxis x = Axis(AxisPosition.Bottom, plot.X),
            y = Axis(AxisPosition.Left, plot.Y);
        (y.MinimumPadding, y.MaximumPadding) = (0.03, 0.05);
        model.Axes.Add(x);
        model.Axes.Add(y);
        if (plot.IsDrawing)
            (model.PlotType, x.MinimumPadding, x.MaximumPadding) = (PlotType.Cartesian, 0.04, 0.04);

        int drawn = 0;
        foreach (Line line in plot.Lines)
        {
            if (line.Kind == LineKind.Area)
            {
                var area = new AreaSeries
                {
                    Color = Colours[0],
                    Color2 = Colours[0],
                    Fill = OxyColor.FromAColor(60, Colours[0]),
                    StrokeThickness = 0.8,
                };
                area.Points.AddRange(line.Points.Select(point => new DataPoint(point.X, point.Y ?? 0)));
                model.Series.Add(area);
                continue;
            }

            bool isPlain = plot.IsDrawing || line.Kind == LineKind.Reference;
            Add(
                model,
                line,
                isPlain ? null : drawn++,
                hasLegend: !plot.IsDrawing && plot.Lines.Count > 1,
                thickness: plot.IsDrawing ? 0.8
                    : isPlain ? 1
                    : 1.6
            );
        }

        if (plot.Lines.Any(line => line.Points.Any(point => point.IsExtrapolated)))
        {
            bool isScatter = plot.Lines.Any(line => line.Kind == LineKind.Scatter);
            model.Series.Add(
                Markers(
                    new()
                    {
                        Title = "extrapolated (hollow)",
                        Color = OxyColors.Gray,
                        LineStyle = isScatter ? LineStyle.None : LineStyle.Dash,
                    },
                    0,
                    OxyColors.Gray,
                    isHollow: true
                )
            );
        }

        // The labels stand in the legend, where no curve can cross them.
        foreach (
            (int i, (LineAnnotationType type, (double at, string label))) in plot
                .XMarks.Select(mark => (LineAnnotationType.Vertical, mark))
                .Concat(plot.YMarks.Select(mark => (LineAnnotationType.Horizontal, mark)))
                .Index()
        )
        {
            LineStyle style = MarkStyles[i % MarkStyles.Length];
            model.Annotations.Add(Mark(type, at, style));
            model.Series.Add(
                new LineSeries
                {
                    Title = label.Length == 0 ? null : Label(label),
                    Color = OxyColors.Black,
                    LineStyle = style,
                    StrokeThickness = 1,
                }
            );
        }

        // A limit that every curve falls short of must still be in the picture.
        if (plot.YMarks.Count > 0 && plot.Lines is [{ Points: [var first, ..] }, ..])
        {
            model.Series.Add(
                new LineSeries
                {
                    LineStyle = LineStyle.None,
                    ItemsSource = plot.YMarks.Select(mark => new DataPoint(first.X, mark.At)).ToArray(),
                }
            );
        }

        return Height + AddLegend(model);
    }

    private static void Add(PlotModel model, Line line, int? number, bool hasLegend, double thickness)
    {
        OxyColor colour = number is { } n ? Colours[n % Colours.Length] : OxyColors.Black;
        IReadOnlyList<Point> points = line.Points;
        LineSeries Series(LineStyle style, IEnumerable<DataPoint> data)
        {
            var series = new LineSeries
            {
                Color = colour,
                StrokeThickness = thickness,
                LineStyle = line.Kind == LineKind.Scatter ? LineStyle.None : style,
                MinimumSegmentLength = 1,
            };
            series.Points.AddRange(data);
            model.Series.Add(series);
            return series;
        }

        static DataPoint At(Point point) => point.Y is { } y ? new(point.X, y) : DataPoint.Undefined;

        // A stretch is dashed if either of its ends is extrapolated.
        Series(LineStyle.Solid, points.Select(point => point.IsExtrapolated ? DataPoint.Undefined : At(point)));
        Series(
            LineStyle.Dash,
            points
                .Zip(points.Skip(1))
                .Index()
                .SelectMany(each =>
                    each.Item is var (a, b) && (a.IsExtrapolated || b.IsExtrapolated)
                        ? new[] { At(a), At(b) }
                        : [DataPoint.Undefined]
                )
        );

        LineSeries legend = Series(LineStyle.Solid, []);
        legend.Title = hasLegend ? Label(line.Name) : null;
        if (number is not { } shape)
            return;

        // Each line starts its markers at another point, so that lines that coincide can still be told apart.
        int stride =
            line.Kind == LineKind.Scatter || points.Count <= 2 * MarkersOnALine ? 1 : points.Count / MarkersOnALine;
        Point[] marked =
        [
            .. points.Where((point, i) => point.Y is not null && i % stride == shape * stride / 4 % stride),
        ];
        Markers(legend, shape, colour, isHollow: false);
        foreach (bool isHollow in new[] { false, true })
        {
            Markers(
                Series(LineStyle.None, marked.Where(point => point.IsExtrapolated == isHollow).Select(At)),
                shape,
                colour,
                isHollow
            );
        }
    }

    private static LineSeries Markers(LineSeries series, int shape, OxyColor colour, bool isHollow)
    {
        (series.MarkerType, series.MarkerOutline, series.MarkerSize) = (
            MarkerType.Custom,
            Shapes[shape % Shapes.Length],
            3.2
        );
        (series.MarkerFill, series.MarkerStroke, series.MarkerStrokeThickness) = (
            isHollow ? OxyColors.White : colour,
            colour,
            1
        );
        return series;
    }

    /// <summary>Returns about the height that it takes.</summary>
    private static double AddLegend(PlotModel model)
    {
        string[] titles = [.. model.Series.Select(series => series.Title).OfType<string>()];
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 22,
                LegendItemSpacing = 10,
                LegendMargin = 2,
                LegendLineSpacing = 3,
            }
        );
        return 20 * Math.Ceiling(titles.Sum(title => (6 * title.Length) + 45) / (Width - 110));
    }

    private static LinearAxis Axis(AxisPosition position, string title) =>
        new()
        {
            Position = position,
            Title = Label(title, 60),
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(230, 233, 237),
            MinorTickSize = 0,
            ExtraGridlines = [0],
            ExtraGridlineColor = OxyColors.Gray,
            IntervalLength = position == AxisPosition.Left ? 30 : 50,
            AxisTitleDistance = 6,
            LabelFormatter = value => Digits.Input(Math.Round(value, 10)),
        };

    private static LineAnnotation Mark(LineAnnotationType type, double at, LineStyle style) =>
        new()
        {
            Type = type,
            X = at,
            Y = at,
            Color = OxyColors.Black,
            LineStyle = style,
            StrokeThickness = 1,
        };

    // OxyPlot takes _{ and ^{ for a subscript and a superscript, and XML has no place for some characters.
    private static string Label(string text, int longest = LongestLabel) =>
        PlainText
            .ForXml(text.Length > longest ? text[..(longest - 1)] + "…" : text)
            .Replace("{", "\u200B{", StringComparison.Ordinal);

    private static ScreenPoint[] Polygon(int corners, double turn, double radius) => Ring(corners, turn, _ => radius);

    private static ScreenPoint[] Star(int tips, double turn) => Ring(2 * tips, turn, i => i % 2 == 0 ? 1.6 : 0.55);

    private static ScreenPoint[] Ring(int corners, double turn, Func<int, double> radius) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(i =>
                    double.SinCosPi((turn / 180) + (2.0 * i / corners)) is var (sin, cos)
                        ? new ScreenPoint(radius(i) * cos, radius(i) * sin)
                        : default
                ),
        ];

    // OxyPlot measures text in points and draws it in pixels, so labels would overlap and be cut off.
    private sealed class Measurer() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * 96 / 72, fontWeight);
    }
}
