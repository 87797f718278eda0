namespace DesignPipeline.Naval;

/// <summary>What a vessel says about where water gets in. Each opening counts on both sides.</summary>
public sealed class Flooding
{
    private readonly Vector3D[] _open,
        _hatches;
    private readonly double? _statedAngle,
        _statedHatchAngle;

    /// <summary>Reads the vessel's openings and stated angles.</summary>
    public Flooding(Worksheet sheet)
    {
        ListsOpenings = sheet.Has(Openings);
        ILookup<bool, Vector3D> byClosing = (
            from row in ListsOpenings ? sheet.Read(Openings).Rows : []
            where !row.Has(OpensInto)
            from point in OnBothSides(row)
            select (IsQuick: row.Has(ClosesQuickly) && row.Read(ClosesQuickly) == "yes", Point: point)
        ).ToLookup(each => each.IsQuick, each => each.Point);
        (_open, _hatches) = ([.. byClosing[false]], [.. byClosing[true]]);
        _statedAngle = sheet.Has(FloodingAngle) ? sheet[FloodingAngle].Value : null;
        _statedHatchAngle = sheet.Has(OpenHatchAngle) ? sheet[OpenHatchAngle].Value : null;
    }

    /// <summary>What a card must list as optional for this.</summary>
    public static IReadOnlyList<Field> Inputs { get; } = [Openings, FloodingAngle, OpenHatchAngle];

    /// <summary>
    /// Whether the vessel lists its openings, so that a hull with no flooding angle is known not to flood.
    /// </summary>
    public bool ListsOpenings { get; }

    /// <summary>What a method stipulates when it gives curves with no flooding angle known.</summary>
    /// <param name="curveEnd">The greatest heel on those curves.</param>
    public static Proviso Unknown(double curveEnd) =>
        Proviso.AtLeast(FloodingAngle, (int)Math.Ceiling(curveEnd), least => $"nothing floods below {least} degrees");

    /// <summary>
    /// The least of the stated angle and the heel at which an opening that cannot quickly be closed immerses.
    /// </summary>
    /// <param name="afloat">The vessel afloat, or null if there is no hull.</param>
    public double? Angle(Heeling? afloat) => new[] { _statedAngle, afloat?.ImmersionAngle(_open) }.Min();

    /// <summary>The same for hatches that close quickly, but must at times stand open.</summary>
    /// <param name="afloat">The vessel afloat, or null if there is no hull.</param>
    public double? HatchAngle(Heeling? afloat) => new[] { _statedHatchAngle, afloat?.ImmersionAngle(_hatches) }.Min();

    internal static Vector3D[] OnBothSides(Row opening) =>
        [new(opening[PointX], opening[PointY], opening[PointZ]), new(opening[PointX], -opening[PointY], opening[PointZ])];
}
