using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Reads a GHS geometry file: shapes (*), the components that place them (**), the parts that those make up (***) and
/// critical points (*CRT). Its x runs aft, its y is to starboard and its lengths are in feet. This follows Creative
/// Systems' "Geometry File Format" (1999), read at second hand.
/// </summary>
internal sealed class GhsReader(HullLines lines, HullReading reading)
{
    private const int Displacer = 1;
    private const int MostBodies = 500;

    private readonly double _scale = reading.StatedScale ?? 0.3048;
    private readonly Dictionary<string, List<DrawnSection>> _shapes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Component> _components = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Component> _buoyant = [];
    private readonly List<string> _otherParts = [];
    private readonly List<(string, Vector3D)> _criticalPoints = [];
    private int _points;

    public DrawnBodies Read()
    {
        bool hasEnd = false;
        while (!hasEnd && lines.Read() is { } line)
        {
            hasEnd = line == "****";
            if (line == "*")
            {
                ReadShape();
            }
            else if (line == "**")
            {
                ReadComponent();
            }
            else if (line == "***")
            {
                ReadPart();
            }
            else if (line.Equals("*CRT", StringComparison.OrdinalIgnoreCase))
            {
                _criticalPoints.Add((Next().Split(',', 2)[^1].Trim(), Point()));
            }
            else if (line.StartsWith("PROP", StringComparison.Ordinal) && _shapes.Count > 0)
            {
                reading.Notice($"the table of properties at line {lines.Number} was not used, only the geometry.");
            }
            else if (!hasEnd && line.StartsWith('*') && lines.Number > 1)
            {
                reading.Notice(
                    $"the record '{Names.Shorten(line)}' at line {lines.Number} is unknown, and was not used."
                );
            }
        }

        if (_buoyant.Count == 0 && _components.Count == 0 && _shapes.Count == 1)
            _buoyant.Add(new(_shapes.Keys.Single(), 0, 1, default, _shapes.Values.Single(), 1));
        if (_buoyant.Count == 0)
            throw reading.Refusal("it has no displacing part. Export it again, with the hull as a part of type 1.");
        if (_buoyant.Count > MostBodies || _criticalPoints.Count > MostBodies)
            throw reading.Refusal($"it is over the limit of {MostBodies} displacing components or critical points.");
        if (_buoyant.Sum(each => each.Shape.Sum(section => (long)section.Points.Count)) > HullReading.MostPoints)
            throw reading.TooManyPoints();

        reading.Notice(
            $"its hull is made of {HullReading.Some(_buoyant.Select(each => each.Name))}. GHS measures x aft and y to "
                + $"starboard, so both were "
                + $"negated{(reading.StatedScale is null ? ", and lengths were taken as feet" : "")}."
        );
        if (_otherParts.Count > 0)
            reading.Notice($"its tanks and windage parts were not used: {HullReading.Some(_otherParts)}.");
        if (!hasEnd)
            reading.Notice("it does not end in ****, so parts or critical points may have been cut off.");
        return new([.. _buoyant.Select(Body)], _criticalPoints);
    }

    private DrawnBody Body(Component component)
    {
        if (Math.Abs(component.Effectiveness) != 1)
        {
            throw reading.Refusal(
                $"the component '{Names.Shorten(component.Name)}' has an effectiveness of "
                    + $"{Digits.Input(component.Effectiveness)}, and only 1 or -1 makes a solid. "
                    + "Redraw it, or take it out.",
                component.Line
            );
        }

        // A half gives the same hull from either side.
        double across = component.Side == 1 ? -_scale : _scale;
        return new(
            reading.Limited(
                component.Shape.Select(section => new DrawnSection(
                    -_scale * section.X,
                    [.. section.Points.Select(point => ((across * point.Y) + 0, _scale * point.Z))],
                    section.Line
                ))
            ),
            IsHalf: component.Side == 0,
            component.Shift,
            IsVoid: component.Effectiveness < 0
        );
    }

    private void ReadShape()
    {
        List<DrawnSection> sections = _shapes[Next()] = [];
        for (int left = Count(Numbers(1)[0]); left > 0; left--)
        {
            double[] head = Numbers(2);
            var section = new DrawnSection(head[0], [], lines.Number);
            for (int points = Count(head[1]); points > 0; points--)
            {
                double[] point = Numbers(2);
                section.Points.Add((point[0], point[1]));
            }

            if (section.Points.Count > 0)
                sections.Add(section);
        }
    }

    private void ReadComponent()
    {
        (string name, long line, double side) = (Next(), lines.Number, Numbers(1)[0]);
        if (side is not (-1 or 0 or 1))
            throw lines.Refusal("a side factor must be -1, 0 or 1. Export it again.");
        _components[name] = new(name, (int)side, Numbers(1)[0], Point(), Earlier(_shapes, "shape"), line);
    }

    // A part takes the components as they stand now, since a later one may have the same name.
    private void ReadPart()
    {
        (string name, _, double kind, _, _) = (Next().Split('\\')[0], Next(), Numbers(1)[0], Next(), Next());
        for (int left = Count(Numbers(1)[0]); left > 0; left--)
        {
            if (kind != Displacer)
                Next();
            else if (Earlier(_components, "component") is { Effectiveness: not 0 } component)
                _buoyant.Add(component);
        }

        if (kind != Displacer)
            _otherParts.Add(name);
    }

    private T Earlier<T>(Dictionary<string, T> defined, string kind)
    {
        string name = Next();
        return defined.TryGetValue(name, out T? found)
            ? found
            : throw lines.Refusal($"no {kind} '{Names.Shorten(name)}' comes before this line. Export it again.");
    }

    private Vector3D Point()
    {
        double[] point = Numbers(3);
        return _scale * new Vector3D(0 - point[0], 0 - point[1], point[2]);
    }

    // Nothing is set aside for a count: a false one just runs into the end of the file.
    private int Count(double number) =>
        double.IsInteger(number)
        && number >= 0
        && number <= HullReading.MostPoints
        && (_points += (int)number) <= 10 * HullReading.MostPoints
            ? (int)number
            : throw lines.Refusal(
                $"this count is not a whole number, or is over the limit of {HullReading.MostPoints} points. "
                    + "Export it again."
            );

    private string Next() =>
        lines.Read() ?? throw lines.Refusal("it ends before all that it counts has come. Export it again.");

    private double[] Numbers(int count) =>
        Next()
            .Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Take(count)
            .Select(HullLines.Parse)
            .OfType<double>()
            .ToArray()
            is var numbers
        && numbers.Length == count
            ? numbers
            : throw lines.Refusal(
                $"this line should start with {count} numbers. A count above it may be wrong: export it again."
            );

    private sealed record Component(
        string Name,
        int Side,
        double Effectiveness,
        Vector3D Shift,
        List<DrawnSection> Shape,
        long Line
    );
}
