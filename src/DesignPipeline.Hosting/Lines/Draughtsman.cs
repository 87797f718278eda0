using DesignPipeline.Formats;
using DesignPipeline.Naval;

namespace DesignPipeline.Hosting;

/// <summary>Chooses where to cut a hull for its lines plan and its offset table.</summary>
internal sealed class Draughtsman(Solid solid, double? draught)
{
    private const int StationGaps = 20;
    private const int OffsetLevels = 60;

    private CrossSection[] Stations =>
        field ??= [
            .. Enumerable
                .Range(0, StationGaps + 1)
                .Select(i => CrossSection.Of(solid, double.Lerp(solid.Low.X, solid.High.X, (double)i / StationGaps))),
        ];

    /// <summary>The draught, if the hull reaches above and below it.</summary>
    private double? Draught => draught > solid.Low.Z && draught < solid.High.Z ? draught : null;

    /// <summary>With <paramref name="isComplete"/>, it has enough further sections to make the hull again.</summary>
    public LinesPlan Lines(bool isComplete = false)
    {
        double spacing = Draught is { } water ? (water - solid.Low.Z) / 4 : (solid.High.Z - solid.Low.Z) / 8,
            hair = 1e-6 * solid.Size;
        int count = (int)Math.Min(12, (solid.High.Z - hair - solid.Low.Z) / spacing);
        double[] waterlines = [.. Enumerable.Range(1, count).Select(i => solid.Low.Z + (i * spacing))],
            buttocks = [.. Enumerable.Range(1, 4).Select(i => solid.High.Y * i / 5)];
        static IEnumerable<HullCurve> As(CurveKind kind, IEnumerable<Vector3D[]> runs) =>
            runs.Select(run => new HullCurve(kind, run));
        CurveKind KindAt(double z) =>
            Math.Abs(z - Draught ?? 1) < hair ? CurveKind.DesignWaterline : CurveKind.Waterline;

        // An edge that lies at one x would be read back as a section, and the end stations show it.
        IEnumerable<Vector3D[]> edges = Contours
            .Edges(solid)
            .Concat(Contours.Cut(solid, new(0, 1, 0), hair))
            .Where(run => run.Max(point => point.X) - run.Min(point => point.X) > 100 * hair);
        return new(
            [
                .. As(CurveKind.Station, Stations.SelectMany(section => section.Loops)),
                .. As(
                    CurveKind.Section,
                    isComplete ? Refined(Levels()).Except(Stations).SelectMany(each => each.Loops) : []
                ),
                .. waterlines.SelectMany(z => As(KindAt(z), Contours.Cut(solid, new(0, 0, 1), z))),
                .. buttocks.SelectMany(y => As(CurveKind.Buttock, Contours.Cut(solid, new(0, 1, 0), y))),
                .. As(CurveKind.Edge, edges),
            ],
            solid.Low,
            solid.High
        )
        {
            Stations = [.. Stations.Select(section => section.X)],
            Waterlines = waterlines,
            Buttocks = buttocks,
            Draught = Draught,
        };
    }

    public DrawnOffsets Offsets()
    {
        double[] levels = Levels();
        CrossSection[] sections = Refined(levels);
        double hair = 1e-6 * solid.Size;
        return new(
            [.. sections.Select(section => section.X)],
            levels,
            [.. sections.Select(section => Array.ConvertAll(levels, z => section.HalfBreadth(z, hair)))],
            [.. sections.Select(section => section.Top(hair))]
        );
    }

    private CrossSection[] Refined(double[] levels) => CrossSection.Refined(solid, Stations, levels);

    /// <summary>
    /// Heights that close up towards the keel, where a flat bottom widens fastest. One is the draught.
    /// </summary>
    private double[] Levels()
    {
        double[] levels =
        [
            .. Enumerable
                .Range(0, OffsetLevels + 1)
                .Select(i => double.Lerp(solid.Low.Z, solid.High.Z, Math.Pow((double)i / OffsetLevels, 1.5))),
        ];
        if (Draught is { } water)
            levels[Enumerable.Range(1, OffsetLevels - 1).MinBy(i => Math.Abs(levels[i] - water))] = water;
        return [.. levels.DistinctBy(z => Math.Round(z, 4))];
    }
}
