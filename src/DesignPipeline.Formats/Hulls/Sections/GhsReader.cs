namespace DesignPipeline.Formats;

/// <summary>
/// Reads a GHS geometry file: shapes (*), the components that place them (**), and the parts that those make up (***).
/// Its x runs aft and its lengths are in feet.
/// </summary>
internal sealed class GhsReader(HullLines lines, HullReading reading)
{
    private const int Displacer = 1;

    private readonly Dictionary<string, List<DrawnSection>> _shapes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (double Side, double Effectiveness, double[] Shift, string Shape)> _components =
        new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _buoyant = [];
    private int _points;

    public HullDrawing Read()
    {
        while (lines.Read() is { } line && line != "****")
        {
            if (line == "*")
                ReadShape();
            else if (line == "**")
                _components[Next()] = (Numbers(1)[0], Numbers(1)[0], Numbers(3), Next());
            else if (line == "***")
                ReadPart();
        }

        (double side, double effectiveness, double[] shift, string shape) = (
            _buoyant,
            _components.Count,
            _shapes.Count
        ) switch
        {
            ([var name], _, _) when _components.TryGetValue(name, out var component) => component,
            ([], 0, 1) => (0, 1, [0, 0, 0], _shapes.Keys.Single()),
            _ => throw reading.Refusal(
                $"its hull is made of {_buoyant.Count} components, and only one can be read. Export it as a mesh."
            ),
        };
        if (!_shapes.TryGetValue(shape, out List<DrawnSection>? outlines))
            throw reading.Refusal($"it has no shape '{Engine.Names.Shorten(shape)}'. Export it again.");

        bool isWhole = side == 0 || outlines.Any(each => each.Points.Any(point => point.Y < 0));
        if (effectiveness != 1 || shift[1] != 0)
            throw reading.Refusal("its hull is off the centreline or not fully buoyant. Export it as a mesh.");
        if (!isWhole)
            reading.Notice("it is one half of a hull, and was mirrored about y = 0.");

        double scale = reading.StatedScale ?? 0.3048;
        reading.Notice(
            $"GHS measures x aft, so x was negated{(reading.StatedScale is null ? ", and lengths were taken as feet" : "")}."
        );
        return reading.Sections(
            [
                .. outlines.Select(each => new DrawnSection(
                    -scale * (each.X + shift[0]),
                    [.. each.Points.Select(p => (scale * p.Y, scale * (p.Z + shift[2])))],
                    each.Line
                )),
            ]
        );
    }

    private void ReadShape()
    {
        List<DrawnSection> outlines = _shapes[Next()] = [];
        for (int left = Count(Numbers(1)[0]); left > 0; left--)
        {
            double[] head = Numbers(2);
            var outline = new DrawnSection(head[0], [], lines.Number);
            for (int points = Count(head[1]); points > 0; points--)
            {
                double[] point = Numbers(2);
                outline.Points.Add((point[0], point[1]));
            }

            if (outline.Points.Count > 0)
                outlines.Add(outline);
        }
    }

    private void ReadPart()
    {
        (_, _, double kind, _, _) = (Next(), Next(), Numbers(1)[0], Next(), Next());
        for (int left = Count(Numbers(1)[0]); left > 0; left--)
        {
            string component = Next();
            if (kind == Displacer)
                _buoyant.Add(component);
        }
    }

    // Nothing is set aside for a count: a false one just runs into the end of the file.
    private int Count(double number) =>
        double.IsInteger(number)
        && number >= 0
        && number <= HullReading.MostPoints
        && (_points += (int)number) <= 10 * HullReading.MostPoints
            ? (int)number
            : throw lines.Refusal(
                $"this count is not a whole number, or is over the limit of {HullReading.MostPoints} points. Export it again."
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
}
