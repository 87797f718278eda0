using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace DesignPipeline.Reporting;

internal static partial class SvgChart
{
    private const double HalfBar = 0.32;

    private static double Fill(PlotModel model, Waterfall waterfall)
    {
        int last = waterfall.Steps.Count;
        var rows = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
        };
        rows.Labels.AddRange(waterfall.Steps.Select(step => Label(step.Label)).Append(Label(waterfall.Sum)));
        model.Axes.Add(rows);

        // The figure of each bar stands to its right, and the margin is fixed so that equal spans give equal scales.
        (double least, double most) = waterfall.Span;
        LinearAxis values = Axis(AxisPosition.Bottom, waterfall.Axis);
        (values.Minimum, values.Maximum) = (least - (0.04 * (most - least)), most + (0.25 * (most - least)));
        model.Axes.Add(values);
        model.PlotMargins = new(175, double.NaN, double.NaN, double.NaN);

        var bars = new RectangleBarSeries { StrokeThickness = 0 };
        var links = new LineSeries { Color = OxyColors.Gray, StrokeThickness = 0.8 };
        void AddBar(int row, double from, double to, OxyColor colour)
        {
            bars.Items.Add(new(from, row - HalfBar, to, row + HalfBar) { Color = colour });
            model.Annotations.Add(
                new TextAnnotation
                {
                    Text = waterfall.Format(to - from),
                    TextPosition = new(Math.Max(from, to), row),
                    Offset = new(4, 0),
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    StrokeThickness = 0,
                    Padding = new(0),
                }
            );
        }

        double level = 0;
        foreach ((int row, (_, double value)) in waterfall.Steps.Index())
        {
            AddBar(row, level, level + value, Colours[value > 0 ? 1 : 0]);
            level += value;
            links.Points.AddRange([new(level, row - HalfBar), new(level, row + 1 + HalfBar), DataPoint.Undefined]);
        }

        AddBar(last, 0, level, Colours[5]);
        model.Series.Add(bars);
        model.Series.Add(links);
        return 60 + (22 * (last + 1));
    }
}
