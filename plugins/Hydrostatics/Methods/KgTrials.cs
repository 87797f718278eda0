namespace DesignPipeline.Hydrostatics;

/// <summary>How to load the hull so that it floats at each draught and trim at which the host seeks a limiting KG.</summary>
internal sealed class KgTrials : IMethod
{
    private const double NegligibleTrim = 0.01;
    private const int Steps = 4;

    private static readonly Quantity Lean = new("lcg_per_kg", "LCG for each metre of KG", "dLCG/dKG", "", Domain.Any);
    private static readonly Quantity Keel = new("keel", "Lowest point of the hull", "z_keel", "m", Domain.Any);

    private static readonly TableField Trials = new(
        "kg_trials",
        "Loadings at which a limiting KG is sought",
        [Displacement, MeanDraught, TrimAngle, Km, Keel, Lcg, Lean, Tcg],
        [FloodingAngle]
    )
    {
        IsAuxiliary = true,
    };

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            Solid solid = Solid.Of(sheet.Read(Hull));
            double density = sheet[WaterDensity].Value;
            Loaded[] conditions = [.. Afloat(sheet, density)];
            Immersion[] levels = [.. Draughts(sheet, solid, conditions).Select(draught => DraughtRange.Level(solid, draught))];

            IEnumerable<object?[]> RowsAt(Immersion level, int row)
            {
                Loaded[] near = Near(conditions, levels, row);
                double[] trims = [0, .. near.Select(each => Math.Round(each.Trim, 4))];
                foreach (double trim in new[] { trims.Min(), trims.Max() }.Where(each => Math.Abs(each) > NegligibleTrim).Prepend(0))
                {
                    // G lies on the vertical through the centre of buoyancy.
                    Immersion water = solid.Displace(Attitude.Of(0, trim), level.Volume);
                    Vector3D up = water.Attitude.Up;
                    yield return
                    [
                        density * level.Volume,
                        level.Level,
                        trim,
                        water.Buoyancy.Z + (up.Z * water.TransverseInertia / water.Volume),
                        solid.Low.Z,
                        water.Buoyancy.X - (water.Buoyancy.Z * up.X / up.Z),
                        up.X / up.Z,
                        (solid.Low.Y + solid.High.Y) / 2,
                        near.Min(each => each.FloodingAngle),
                    ];
                }
            }

            sheet.Give(Trials, new Table(Trials, [.. levels.SelectMany(RowsAt)]));
            sheet.Note(
                conditions.Length == 0
                    ? "The limits are for level trim. Trim can lower them: list the vessel's conditions to allow for it."
                    : "Each limit is the lowest at level trim and at the trims of the conditions near that displacement."
            );
        });

    public MethodCard Card { get; } =
        new("kg-trials", "The draughts and trims at which a limiting KG is sought")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Hull, WaterDensity],
            Optional = [LoadingTable, Conditions, Draught, .. DraughtRange.Inputs],
            Gives = [Trials],
            Remarks =
            [
                "The command 'designpipe limiting-kg' reads this table. Its LCG is for a weight on the baseline.",
                "The draughts span the vessel's conditions. With none, they run from 30 to 95 % of the height of the deck edge, "
                    + "and include the vessel's own. draught_from, draught_to and draught_step choose others.",
            ],
            Examples =
            [
                // T / 2 + B² / (12 T).
                new(
                    BoxExample.Title,
                    BoxExample.Vessel.With(DraughtFrom, 2).With(DraughtTo, 2),
                    [new("KM", 3.6667m, sheet => sheet.Result(Trials).Rows[0][Km])]
                ),
            ],
        };

    private static IEnumerable<Loaded> Afloat(Worksheet sheet, double density) =>
        sheet.Has(LoadingTable) && sheet.Has(Conditions)
            ? from row in sheet.Read(LoadingTable).Rows
              join given in sheet.Read(Conditions).Rows on row.Read(ConditionName) equals given.Read(Name)
              where row.Has(TrimAngle)
              select new Loaded(row[Displacement] / density, row[TrimAngle], given.Find(FloodingAngle))
            : [];

    private static IEnumerable<double> Draughts(Worksheet sheet, Solid solid, Loaded[] conditions)
    {
        double keel = Math.Max(solid.Low.Z, 0),
            depth = solid.DeckEdge.Select(point => point.Z).DefaultIfEmpty(solid.High.Z).Min() - keel;
        double[] Usual(int count) => DraughtRange.Of(sheet, keel + (0.3 * depth), keel + (0.95 * depth), count);
        if (DraughtRange.Inputs.Any(sheet.Has))
            return Usual(3 * Steps);
        if (conditions.Length == 0)
            return Usual(2 * Steps).Union(sheet.Has(Draught) ? [sheet[Draught].Value] : []).Order();

        double LevelAt(double volume) => solid.Displace(Attitude.Level, volume).Level;
        double light = LevelAt(conditions.Min(each => each.Volume)),
            deep = LevelAt(conditions.Max(each => each.Volume)),
            gap = 0.01 * depth;
        return deep - light < 1e-6 ? [light]
            : deep - light < 4 * gap ? [light, deep]
            : [light, .. DraughtRange.Of(sheet, light + gap, deep - gap, Steps), deep];
    }

    /// <summary>The conditions that a reader would check against this row, or that lie next to it.</summary>
    private static Loaded[] Near(Loaded[] conditions, Immersion[] levels, int row)
    {
        double here = levels[row].Volume;
        IEnumerable<double> volumes = conditions.Select(each => each.Volume);
        double from = Math.Min(
                levels[Math.Max(row - 1, 0)].Volume,
                volumes.Where(volume => volume <= here).DefaultIfEmpty(here).Max()
            ),
            to = Math.Max(
                levels[Math.Min(row + 1, levels.Length - 1)].Volume,
                volumes.Where(volume => volume >= here).DefaultIfEmpty(here).Min()
            );
        return Array.FindAll(conditions, each => each.Volume >= from * (1 - 1e-6) && each.Volume <= to * (1 + 1e-6));
    }

    private sealed record Loaded(double Volume, double Trim, double? FloodingAngle);
}
