namespace DesignPipeline.Naval;

/// <summary>A part of the side that the wind blows on.</summary>
/// <param name="Area">Its area, m².</param>
/// <param name="Height">The height of its centre above the water, m.</param>
/// <param name="Lever">The height of its centre above that of the side under water, m.</param>
public readonly record struct WindElement(double Area, double Height, double Lever);

/// <summary>
/// One condition afloat, for the rules that need more than its curve. It is heeled to the same side as that curve, and
/// the engine checks the other side too where they differ. Any member may throw <see cref="NoAnswerException"/>. For
/// one thread.
/// </summary>
public sealed partial class LoadedVessel
{
    private readonly Basis _basis;
    private readonly bool _isAsListed;

    private LoadedVessel(Basis basis, double displacement, Vector3D gravity, bool isAsListed) =>
        (_basis, Displacement, Gravity, _isAsListed) = (basis, displacement, gravity, isAsListed);

    /// <summary>
    /// What a card must list, as optional or as needed, for this class, <see cref="GearItem"/> and <see cref="Well"/>.
    /// </summary>
    public static IReadOnlyList<Field> Inputs { get; } =
    [Quantities.Hull, .. Arrangement.Inputs.Union(Flooding.Inputs), WaterDensity, Conditions, LoadingTable, FishingGear];

    /// <summary>Its weight, t.</summary>
    public double Displacement { get; }

    /// <summary>Its centre of gravity, with its liquids as they lie when it is level.</summary>
    public Vector3D Gravity { get; }

    /// <summary>The metacentric height, corrected for free surfaces, m.</summary>
    public double Gm => Afloat.Gm;

    /// <summary>Its hull, without the deckhouses.</summary>
    public Solid Hull => _basis.Arrangement.Hull;

    /// <summary>Whether the condition already carries the allowance for ice.</summary>
    public bool IsIced => _basis.Given.Has(Icing) && _basis.Given.Read(Icing) == "yes";

    /// <summary>How it floats when it is held upright, at its own trim.</summary>
    public Immersion Upright => Afloat.Upright;

    /// <summary>How it would float at the same weight with no trim.</summary>
    public Immersion EvenKeel => field ??= Hull.Displace(Attitude.Level, Displacement / _basis.Density);

    /// <summary>
    /// Its curve and angles, for any <see cref="Criterion"/>. An angle that the vessel states is not raised.
    /// </summary>
    public StabilityCondition Condition => field ??= _isAsListed ? _basis.Listed : Summarised();

    /// <summary>The heel at which the deck edge reaches the water, or 90 degrees if it does not.</summary>
    public double DeckEdgeAngle =>
        Math.Min(_basis.Given.Find(LoadingColumns.DeckEdgeAngle) ?? 90, Afloat.ImmersionAngle(DeckEdge) ?? 90);

    /// <summary>What it shows to wind and ice. Null unless the vessel lists its superstructure.</summary>
    public Exposure? Exposure =>
        field ??= _basis.Arrangement.Superstructure is { } parts ? Exposure.Of(Hull, Upright, parts) : null;

    /// <summary>The fronts of its watertight deckhouses, on which some rules put ice.</summary>
    public Patch FrontArea => _basis.Arrangement.Fronts;

    /// <summary>The hull's side and each part above it. Null unless the vessel lists its superstructure.</summary>
    public IReadOnlyList<WindElement>? Windage
    {
        get
        {
            if (_basis.Arrangement.Superstructure is not { } parts)
                return null;

            var bare = Exposure.Of(Hull, Upright, new(Superstructure, []));
            return
            [
                .. from side in parts
                    .Rows.Select(row => Patch.At(row[SideArea], new(row[PointX], 0, row[PointZ])))
                    .Prepend(bare.Side)
                where side.Area > 0
                let height = Upright.Clearance(side.Centre) is > 0 and var above
                    ? above
                    : throw new NoAnswerException("a part of 'superstructure' is under water. Its z is from the baseline.")
                select new WindElement(side.Area, height, height - Upright.Clearance(bare.Underwater.Centre)),
            ];
        }
    }

    private Heeling Afloat
    {
        get
        {
            field ??= _basis.Arrangement.Afloat(Displacement, Gravity, _basis.Density, _basis.Given.Read(Items).Rows);
            Row summary = _basis.Listed.Summary;
            return summary.Has(HeeledTo) && summary.Read(HeeledTo) == "starboard" != field.IsToStarboard
                ? field.Opposite
                : field;
        }
    }

    /// <summary>A condition of the vessel, or null if it is from a booklet or there is no hull.</summary>
    public static LoadedVessel? Of(Worksheet sheet, StabilityCondition condition)
    {
        Row? Named(TableField table, TextField name) =>
            sheet.Has(table) ? sheet.Read(table).Rows.FirstOrDefault(row => row.Read(name) == condition.Name) : null;
        if (
            !sheet.Has(Quantities.Hull)
            || Named(Conditions, Name) is not { } given
            || given.Has(LoadingColumns.Gm)
            || Named(LoadingTable, ConditionName) is not { } loading
        )
        {
            return null;
        }

        return new(
            new(Arrangement.Of(sheet), new Flooding(sheet), sheet[WaterDensity].Value, given, condition),
            loading[Quantities.Displacement],
            new(loading[Lcg], loading[Tcg], loading[Vcg]),
            isAsListed: true
        );
    }

    /// <summary>The same with one more weight aboard, t. A negative weight is taken off.</summary>
    public LoadedVessel With(double weight, Vector3D at) =>
        Displacement + weight is > 0 and var total
            ? new(_basis, total, ((Displacement * Gravity) + (weight * at)) / total, isAsListed: false)
            : throw new NoAnswerException("it weighs nothing.");

    /// <summary>
    /// The same with the gear's pull hanging from the height of its block, on the centreline. Its outreach is left to
    /// <see cref="HeelingArm.OfMoment"/>.
    /// </summary>
    public LoadedVessel Carrying(GearItem gear) => With(gear.Pull, new(gear.X, 0, gear.Z));

    /// <summary>
    /// Sea water in every well, with the trim and displacement of the dry vessel. Null if there are no wells.
    /// </summary>
    public DeckWater? WaterOnDeck() =>
        _basis.Arrangement.Wells is [_, ..] wells ? new(wells, Afloat, Gravity, Displacement / _basis.Density) : null;

    private StabilityCondition Summarised()
    {
        double? FloodingOf(Heeling side) =>
            new[] { _basis.Given.Find(FloodingAngle), _basis.Flooding.Angle(side) }.Min();
        GzCurve curve = Afloat.CurveTo(FloodingOf);
        Dictionary<Field, object?> cells = new()
        {
            [ConditionName] = _basis.Listed.Name,
            [LoadingColumns.Gm] = Gm,
            [LoadingColumns.DeckEdgeAngle] = DeckEdgeAngle,
            [FloodingAngle] = FloodingOf(Afloat),
            [OpenHatchAngle] = _basis.Flooding.HatchAngle(Afloat),
        };
        var summary =
            new Table(StabilityTable, [[.. StabilityTable.Columns.Select(column => cells.GetValueOrDefault(column))]]);
        return new(_basis.Listed.Name, curve, summary.Rows[0]);
    }

    /// <summary>What stays the same as weights are added.</summary>
    private sealed record Basis(Arrangement Arrangement, Flooding Flooding, double Density, Row Given, StabilityCondition Listed);
}
