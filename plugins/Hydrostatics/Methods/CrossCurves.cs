namespace DesignPipeline.Hydrostatics;

/// <summary>KN against displacement and heel.</summary>
internal sealed class CrossCurves : IMethod
{
    private static readonly TableField Table = new(
        "cross_curves",
        "Cross curves",
        [Displacement, MeanDraught, Heel, Kn]
    );

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            var vessel = Arrangement.Of(sheet);
            Solid solid = vessel.Hull;
            HullAgreement.Warn(sheet);
            double density = sheet[WaterDensity].Value,
                keel = Math.Max(solid.Low.Z, 0);
            double depth = solid.DeckEdge.Select(point => point.Z).DefaultIfEmpty(solid.High.Z).Min() - keel;
            var flooding = new Flooding(sheet);

            var curves = NoAnswerException.InParallel(
                DraughtRange.Of(sheet, keel + (0.3 * depth), keel + (0.95 * depth), 12),
                draught => LoadingCondition.Named($"At a draught of {(Term)draught} m", () =>
                    {
                        Immersion level = DraughtRange.Level(solid, draught);
                        Heeling afloat = vessel.Afloat(
                            density * level.Volume,
                            new(level.Buoyancy.X, (solid.Low.Y + solid.High.Y) / 2, draught),
                            density,
                            items: []
                        );
                        Heeling weaker = new[] { afloat, afloat.Opposite }.MinBy(side => side.Curve.Area(0, 90))!;
                        return (
                            Draught: draught,
                            Displacement: density * level.Volume,
                            Kn: weaker.Curve.Less(heel => -draught * double.SinPi(heel / 180)),
                            Flooding: flooding.Angle(weaker),
                            HasTwoSides: afloat.Opposite != afloat
                        );
                    })
            );
            if (curves.Any(curve => curve.HasTwoSides))
            {
                sheet.Stipulate(
                    Proviso.That("the side that the cross curves leave out is no worse"),
                    note: "The hull is not symmetrical. Each cross curve is for the side with less area under it."
                );
            }

            sheet.Give(
                Table,
                new Table(
                    Table,
                    from curve in curves
                    from heel in TableHeels
                    select (object?[])[curve.Displacement, curve.Draught, heel, curve.Kn[heel]]
                )
            );
            sheet.Give(
                KnCurves,
                new Table(
                    KnCurves,
                    from curve in curves
                    from point in curve.Kn.FloodingAt(curve.Flooding).Points
                    select (object?[])
                        [curve.Displacement, curve.Draught, curve.Kn.Gm, point.Heel, point.Arm, point.Slope, curve.Flooding]
                )
            );
            if (!flooding.ListsOpenings && curves.Any(curve => curve.Flooding is null))
                sheet.Stipulate(Flooding.Unknown(curveEnd: 90));
        });

    public MethodCard Card { get; } =
        new("cross-curves", "Cross curves of stability (KN), free to trim")
        {
            Version = 2,
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Hull, WaterDensity],
            Optional = [.. DraughtRange.Inputs, .. HullAgreement.Inputs, .. Arrangement.Inputs.Union(Flooding.Inputs)],
            Gives = [Table, KnCurves],
            Charts = [new("Cross curves", Table, Heel, Kn) { LineFor = Displacement }],
            Remarks =
            [
                "Each displacement floats level when upright. For the trim as it heels, G is taken at the height "
                    + "of that waterline.",
                "The table cross_curves is of the watertight hull. The full curves, which other methods read, "
                    + "end at the flooding angle.",
                "Unless draught_from and draught_to say otherwise, the draughts run from 30 to 95 % of the "
                    + "height of the deck edge.",
            ],
            Examples =
            [
                new(
                    BoxExample.Title,
                    BoxExample.Vessel.With(DraughtFrom, 2).With(DraughtTo, 2),
                    [new("KN at 90°", 2.000m, sheet => sheet.Result(Table).Rows[^1][Kn])]
                ),
            ],
        };
}
