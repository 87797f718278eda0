namespace DesignPipeline.Hydrostatics;

/// <summary>The upright, level hull at one draught and over a range of them.</summary>
internal sealed class Hydrostatics : IMethod
{
    private static readonly Quantity Kb = new("kb", "Centre of buoyancy above the baseline", "KB", "m", Domain.Any);
    private static readonly Quantity WaterplaneArea = new("waterplane_area", "Waterplane area", "A_w", "m²");
    private static readonly Quantity Lcf = new("lcf", "Longitudinal centre of flotation", "LCF", "m", Domain.Any);
    private static readonly Quantity BmTransverse = new("bm_transverse", "Transverse metacentric radius", "BM_t", "m", Domain.Any);
    private static readonly Quantity BmLongitudinal = new(
        "bm_longitudinal",
        "Longitudinal metacentric radius",
        "BM_l", "m", Domain.Any
    );
    private static readonly Quantity TonnesPerCm = new(
        "tonnes_per_cm",
        "Tonnes per centimetre of immersion",
        "TPC",
        "t/cm"
    );
    private static readonly Quantity MomentToTrim = new(
        "moment_to_trim",
        "Moment to trim one centimetre",
        "MCT",
        "t m/cm"
    );


    private static readonly Quantity[] Particulars =
    [
        DisplacementVolume,
        Displacement,
        Lcb,
        Kb,
        WaterplaneArea,
        Lcf,
        BmTransverse,
        BmLongitudinal,
        Km,
        WettedArea,
        TonnesPerCm,
        LengthWaterline,
        BreadthWaterline,
        MomentToTrim,
    ];

    private static readonly Quantity[] Coefficients =
    [
        BlockCoefficient,
        WaterplaneCoefficient,
        MidshipCoefficient,
        PrismaticCoefficient,
    ];
    private static readonly TableField Curves = new("hydrostatics", "Hydrostatic table", [MeanDraught, .. Particulars]);

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            Solid solid = Solid.Of(sheet.Read(Hull));
            if (sheet.CanGive(DisplacementVolume))
                AtDraught(sheet, solid);

            NoAnswerException.Report(
                sheet,
                () =>
                    sheet.Give(
                        Curves,
                        new Table(
                            Curves,
                            DraughtRange
                                .Of(sheet, Math.Max(solid.Low.Z, solid.High.Z > 0 ? 0 : solid.Low.Z), solid.High.Z, 20)
                                .Select(draught =>
                                {
                                    List<object?> row = [draught];
                                    Figures(
                                        DraughtRange.Level(solid, draught),
                                        sheet[WaterDensity].Value,
                                        (_, value, _) => value,
                                        (_, value) =>
                                        {
                                            row.Add(value.Value);
                                            return value;
                                        }
                                    );
                                    return row;
                                })
                        )
                    ),
                Curves
            );
        });

    private static void AtDraught(Worksheet sheet, Solid solid)
    {
        Term t = sheet[Draught];
        Immersion water = DraughtRange.Level(solid, t.Value);
        Figures(water, sheet[WaterDensity], sheet.Step, sheet.Give);

        Term l = sheet.Result(LengthWaterline),
            b = sheet.Result(BreadthWaterline),
            volume = sheet.Result(DisplacementVolume);
        Term middle = sheet.Give(WaterlineCentre, (water.Ends.Aft + water.Ends.Fore) / 2);
        Term midship = sheet.Step("A_m", solid.SectionArea(middle.Value, t.Value), "m²");
        double entrance = water.Ends.Fore - solid.ForemostAt(t.Value, b.Value / 10);
        sheet.Give(EntranceHalfAngle, Math.Min(90, double.RadiansToDegrees(Math.Atan2(b.Value / 10, entrance))));
        Coefficient(BlockCoefficient, volume / (l * b * t));
        Coefficient(WaterplaneCoefficient, sheet.Result(WaterplaneArea) / (l * b));
        Coefficient(MidshipCoefficient, midship / (b * t));
        Coefficient(PrismaticCoefficient, volume / (midship * l));

        // A box's is 1 but for rounding. One that is truly more, as with a keel below the baseline, is no coefficient of form.
        void Coefficient(Quantity output, Term value)
        {
            if (value.Value is > 1e-9 and <= 1 + 1e-9)
                sheet.Give(output, value.Value > 1 ? 1 : value);
            else
                sheet.NotApplicable($"It comes to {value} for this hull, and so does not describe its form.", output);
        }
    }

    /// <summary>Hands each of <see cref="Particulars"/> in turn to <paramref name="give"/>.</summary>
    private static void Figures(
        Immersion water,
        Term density,
        Func<string, Term, string, Term> step,
        Func<Quantity, Term, Term> give
    )
    {
        Term volume = give(DisplacementVolume, water.Volume),
            displacement = give(Displacement, density * volume);
        give(Lcb, water.Buoyancy.X);
        Term kb = give(Kb, water.Buoyancy.Z),
            area = give(WaterplaneArea, water.WaterplaneArea);
        give(Lcf, water.Flotation.X);
        Term transverse = give(BmTransverse, step("I_t", water.TransverseInertia, "m⁴") / volume);
        Term longitudinal = give(BmLongitudinal, step("I_l", water.LongitudinalInertia, "m⁴") / volume);
        give(Km, kb + transverse);
        give(WettedArea, water.WettedArea);
        give(TonnesPerCm, density * area / 100);
        Term length = give(LengthWaterline, water.Length);
        give(BreadthWaterline, water.Breadth);
        give(MomentToTrim, displacement * longitudinal / (100 * length));
    }

    public MethodCard Card { get; } =
        new("hydrostatics", "Hydrostatics of the hull, upright and level")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Hull, WaterDensity],
            Optional = DraughtRange.Inputs,
            Gives =
            [
                .. Particulars
                    .Concat([.. Coefficients, WaterlineCentre, EntranceHalfAngle])
                    .Select(output => new Output(output) { Needs = [Draught] }),
                new(Curves) { Needs = DraughtRange.Inputs },
            ],
            Charts =
            [
                new("Displacement", Curves, MeanDraught, Displacement),
                new("Vertical centres", Curves, MeanDraught, Kb, Km),
                new("Longitudinal centres", Curves, MeanDraught, Lcb, Lcf),
                new("Waterplane area and wetted area", Curves, MeanDraught, WaterplaneArea, WettedArea),
            ],
            Remarks =
            [
                "All figures are moulded: they are of the surface in the hull file, with no shell or appendages added.",
                "Form coefficients are on the length and breadth of the waterline, and the midship section is at its middle.",
                "The half angle of entrance is that of the line from the stem to where the waterline is B / 10 off the centreline.",
                "The moment to trim takes BM_l for GM_l, and the length of the waterline.",
            ],
            Examples =
            [
                new(
                    BoxExample.Title,
                    BoxExample.Vessel,
                    [
                        new(Displacement, 328.000m),
                        new(Kb, 1.000m),
                        new(BmTransverse, 2.667m),
                        new(BmLongitudinal, 16.667m),
                        new(WettedArea, 272.000m),
                    ]
                ),
            ],
        };
}
