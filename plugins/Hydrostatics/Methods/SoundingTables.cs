namespace DesignPipeline.Hydrostatics;

/// <summary>The capacity of each tank and hold, and its contents at each depth.</summary>
internal sealed class SoundingTables : IMethod
{
    private const int MostSoundings = 1000;

    private static readonly Quantity Step = new("sounding_step", "Step between soundings", "Δs", "m");
    private static readonly Quantity Sounding = new("sounding", "Sounding", "s", "m", Domain.NonNegative);
    private static readonly Quantity Volume = new("volume", "Volume", "V", "m³", Domain.NonNegative);
    private static readonly Quantity Capacity = new("capacity", "Capacity", "V", "m³");
    private static readonly Quantity Inertia = new("inertia", "Surface inertia", "i", "m⁴", Domain.NonNegative);

    private static readonly TableField Capacities = new(
        "capacities",
        "Tanks and holds when full, with their greatest free surface",
        [TankName, Capacity],
        [Weight, Lcg, Tcg, Vcg, Inertia, FreeSurfaceMoment]
    );

    private static readonly TableField Soundings = new(
        "soundings",
        "Sounding tables",
        [TankName, Sounding, TankFill, Volume],
        [Weight, Lcg, Tcg, Vcg, Inertia, FreeSurfaceMoment]
    );

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            IReadOnlyList<Compartment> tanks = Arrangement.Of(sheet).Compartments;
            double step = sheet[Step].Value;
            if (tanks.FirstOrDefault(tank => tank.Depth / step > MostSoundings) is { } deep)
            {
                throw new NoAnswerException(
                    $"'{deep.Name}' would have over {MostSoundings} soundings. Raise {Step.Id}."
                );
            }

            sheet.Give(
                Capacities,
                new Table(
                    Capacities,
                    from tank in tanks
                    select (object?[])[tank.Name, .. Cells(tank, tank.AtFill(1) with { Inertia = tank.GreatestInertia })]
                )
            );
            sheet.Give(
                Soundings,
                new Table(
                    Soundings,
                    from tank in tanks
                    from i in Enumerable.Range(1, (int)Math.Ceiling((tank.Depth / step) - 1e-4))
                    let filling = tank.AtSounding(i * step > tank.Depth - (1e-4 * step) ? tank.Depth : i * step)
                    select (object?[])[tank.Name, filling.Sounding, filling.Volume / tank.Capacity, .. Cells(tank, filling)]
                )
            );
        });

    public MethodCard Card { get; } =
        new("sounding-tables", "Capacity, centres and sounding table of each tank and hold")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Hull],
            NeedsOneOf = [Tanks, Holds],
            Optional = [.. Arrangement.Inputs.Except([Tanks, Holds])],
            Parameters = [new(Step, 0.2, "a round figure")],
            Gives = [Capacities, Soundings],
            Charts = [new("Volume against sounding", Soundings, Sounding, Volume) { LineFor = TankName }],
            Remarks =
            [
                "A sounding is the depth over the tank's lowest point, with the vessel upright and on an even keel.",
                "Volumes are to the hull's surface, times the permeability, which is 1 unless given. Weights "
                    + "need a density.",
            ],
            Examples =
            [
                // 5 × 3 × 1 m of the box is inside the hull, and its surface has an inertia of 5 × 3³ / 12.
                new(
                    BoxExample.Title,
                    BoxExample.Vessel.With(Tanks, new Table(Tanks, [["Wing", 5, 10, 1, 9, -1, 1]])),
                    [
                        new("capacity", 15.000m, sheet => sheet.Result(Capacities).Rows[0][Capacity]),
                        new("inertia", 11.250m, sheet => sheet.Result(Capacities).Rows[0][Inertia]),
                    ]
                ),
            ],
        };

    private static object?[] Cells(Compartment tank, Filling filling) =>
        [
            filling.Volume,
            tank.Density * filling.Volume,
            filling.Centre.X,
            Math.Round(filling.Centre.Y, 9) + 0.0,
            filling.Centre.Z,
            filling.Inertia,
            tank.Shifts is false ? null : tank.Density * filling.Inertia,
        ];
}
