using DesignPipeline.Engine;
using DesignPipeline.Naval;
using static DesignPipeline.LoadingColumns;
using static DesignPipeline.Naval.NavalQuantities;

namespace DesignPipeline.Hosting;

/// <summary>How a hull floats at one heel. Points are in the hull's axes.</summary>
/// <param name="Heel">Towards the side of the curve, degrees.</param>
/// <param name="Trim">Bow down, degrees.</param>
/// <param name="Level">The height of the water above the origin.</param>
/// <param name="Buoyancy">Its centre.</param>
/// <param name="Gz">Null if there is no loading.</param>
internal sealed record Pose(double Heel, double Trim, double Level, double[] Buoyancy, double? Gz);

/// <summary>A hull afloat in one condition, at each degree of heel, for the page to draw.</summary>
/// <param name="Mesh">The hull and its deckhouses.</param>
/// <param name="Conditions">The names of all that can be chosen.</param>
/// <param name="Poses">Those of the chosen one. Without any, the hull is drawn dry.</param>
/// <param name="Notes">What it rests on, or why it is not afloat.</param>
internal sealed record HullScene(
    SceneMesh Mesh,
    IReadOnlyList<string> Conditions,
    IReadOnlyList<Pose> Poses,
    IReadOnlyList<string> Notes
)
{
    public int Chosen { get; init; }

    public bool IsToStarboard { get; init; } = true;

    public double[]? Gravity { get; init; }

    public double? Displacement { get; init; }

    public double? Gm { get; init; }

    public double? FloodingAngle { get; init; }

    public double? DeckEdgeAngle { get; init; }

    /// <summary>The first of the vessels that has a hull, and one that has conditions too if there is one.</summary>
    public static Resolver? Choose(IEnumerable<Vessel> vessels, Catalogue catalogue)
    {
        static bool Supplies(Resolver each, Field field) =>
            each.Vessel.Has(field) || each.Plan.RouteTo(field) is not null;
        return vessels
            .Select(vessel => new Resolver(catalogue, vessel))
            .Where(each => Supplies(each, Quantities.Hull))
            .OrderByDescending(each => Supplies(each, Quantities.Conditions))
            .FirstOrDefault();
    }

    public static HullScene Of(Resolver resolver, int condition)
    {
        Input? hull = resolver.Find(Quantities.Hull, Resolver.FinalStage);
        if (hull is not { Outcome.HasValue: true, Datum.Content: HullMesh mesh })
            throw new InputException($"There is no hull to draw. {Explanation.Lack(Quantities.Hull, hull, resolver)}");

        string[] notes =
        [
            hull.Origin == Origin.Given
                ? "The hull is as its file draws it, whatever the fields say of its dimensions."
                : $"The hull is {Explanation.OriginOf(hull)}.",
        ];
        var scene = new HullScene(SceneMesh.Of(Solid.Of(mesh)), [], [], notes);
        try
        {
            var arrangement = Arrangement.From(mesh, table => TableOf(resolver, table));
            scene = scene with { Mesh = SceneMesh.Of(arrangement.Watertight, arrangement.Hull) };
            Row[] afloat =
                [.. TableOf(resolver, Quantities.Conditions)?.Rows.Where(row => !row.Has(LoadingColumns.Gm)) ?? []];
            if (afloat.Length == 0)
                return scene.AtDraught(resolver, arrangement.Hull);

            condition = Math.Clamp(condition, 0, afloat.Length - 1);
            scene = scene with { Conditions = [.. afloat.Select(row => row.Read(Name))], Chosen = condition };
            return scene.Loaded(resolver, arrangement, afloat[condition]);
        }
        catch (NoAnswerException fault)
        {
            return scene with { Notes = [.. notes, $"It cannot be floated: {fault.Message}"] };
        }
    }

    private static Table? TableOf(Resolver resolver, TableField table) =>
        resolver.Find(table, Resolver.FinalStage) is { Outcome.HasValue: true } found
            ? (Table?)found.Datum.Content
            : null;

    private static double[] Rounded(Vector3D point) =>
        [Math.Round(point.X, 4), Math.Round(point.Y, 4), Math.Round(point.Z, 4)];

    private HullScene AtDraught(Resolver resolver, Solid hull)
    {
        const string Remedy = "To heel it, give loads or conditions that list their weights.";
        return new FoundValue(Quantities.Draught, resolver).Value is { } draught && draught < hull.High.Z
            ? this with
            {
                Poses = [new(0, 0, draught, Rounded(hull.Immerse(Attitude.Level, draught).Buoyancy), null)],
                Notes = [.. Notes, $"It floats level at the draught of {Digits.Working(draught)} m. {Remedy}"],
            }
            : this with { Notes = [.. Notes, Remedy] };
    }

    private HullScene Loaded(Resolver resolver, Arrangement arrangement, Row given)
    {
        Row RowIn(TableField table) =>
            TableOf(resolver, table)?.Rows.FirstOrDefault(row => row.Read(ConditionName) == given.Read(Name))
            ?? throw new NoAnswerException(
                Explanation.Lack(table, resolver.Find(table, Resolver.FinalStage), resolver)
            );
        (Row loading, Row summary) = (RowIn(LoadingTable), RowIn(StabilityTable));
        var gravity = new Vector3D(loading[Lcg], loading[Tcg], loading[Vcg]);
        Heeling afloat = arrangement.Afloat(
            loading[Quantities.Displacement],
            gravity,
            new FoundValue(Quantities.WaterDensity, resolver).Value!.Value,
            given.Read(Items).Rows
        );
        if (summary.Has(HeeledTo) && summary.Read(HeeledTo) == "starboard" != afloat.IsToStarboard)
            afloat = afloat.Opposite;

        GzCurve curve = afloat.Curve;
        Pose PoseAt(int heel)
        {
            Immersion water = afloat.At(heel);
            return new(heel, water.Attitude.Trim, water.Level, Rounded(water.Buoyancy), curve[heel]);
        }

        return this with
        {
            Poses = [.. Enumerable.Range(0, 91).Select(PoseAt)],
            IsToStarboard = afloat.IsToStarboard,
            Gravity = Rounded(gravity),
            Displacement = loading[Quantities.Displacement],
            Gm = afloat.Gm,
            FloodingAngle = summary.Find(LoadingColumns.FloodingAngle),
            DeckEdgeAngle = summary.Find(LoadingColumns.DeckEdgeAngle),
        };
    }
}
