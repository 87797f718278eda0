using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public class HydrostaticsTests
{
    private static readonly Vessel Pd1 = Bench.Read(Places.Vessel("black-sea-pd1.yaml"));

    [Fact]
    public void The_black_sea_hull_matches_all_41_published_draughts()
    {
        double[][] published = Csv("black-sea-hydrostatics-published.csv");

        // The thesis drops the minus sign of LCB at 2.325 m, and misprints KB at 1.850 m and the wetted area at 1.875 m.
        (published[37][3], published[18][5], published[19][7]) = (-published[37][3], 1.257, 213.112);
        IReadOnlyList<Row> ours = Pd1.With(Q("draught_from"), 1.4)
            .With(Q("draught_to"), 2.4)
            .With(Q("draught_step"), 0.025)
            .Calc("hydrostatics")
            .Rows("hydrostatics");

        Assert.Equal(published.Select(row => row[0]), ours.Select(row => row["draught"].Value));
        Assert.All(published.Zip(ours), pair =>
        {
            Seeded.Close(pair.First[1], pair.Second["displacement"], 0.005);
            Near(pair.First[3], pair.Second["lcb"], 0.15);
            Near(pair.First[5], pair.Second["kb"], 0.02);
            Seeded.Close(pair.First[7], pair.Second["wetted_area"], 0.05);
            Seeded.Close(pair.First[8], pair.Second["bm_transverse"], 0.04);
        });
        Seeded.Close(195.482, ours[24]["displacement"], 0.001);
    }

    [Fact]
    public void The_wigley_hull_converges_on_its_closed_forms_with_the_waterline_through_vertices()
    {
        Calculation Run(int up) =>
            new Vessel().With(Hull, Shapes.Wigley(2 * up, up).Mesh()).With(Draught, 6.25).Calc("hydrostatics");
        (Calculation coarse, Calculation fine) = (Run(20), Run(40));

        // Flat panels err as the square of their size, which Richardson's extrapolation removes.
        foreach (
            (string id, double exact) in new[]
            {
                ("displacement_volume", 25000 / 9.0),
                ("kb", 3.90625),
                ("bm_transverse", 9.6 / 7),
                ("bm_longitudinal", 120),
                ("midship_coefficient", 2 / 3.0),
            }
        )
        {
            Seeded.Close(exact, ((4 * fine[Q(id)]) - coarse[Q(id)]) / 3, 1e-5);
        }

        Assert.Equal((100, 10), (fine[LengthWaterline], fine[Q("breadth_waterline")]));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(2)]
    [InlineData(4)]
    public void A_box_is_exact_at_any_draught_up_to_its_deck(double t)
    {
        Calculation box = new Vessel().With(Hull, Shapes.Box().Mesh()).With(Draught, t).Calc("hydrostatics");

        Near(
            [160 * t, t / 2, 64 / 12.0 / t, 400 / 12.0 / t, 160 + (56 * t), 1.64, 1, 1.025 * 8 * 400 / 1200],
            new[]
            {
                "displacement_volume",
                "kb",
                "bm_transverse",
                "bm_longitudinal",
                "wetted_area",
                "tonnes_per_cm",
                "block_coefficient",
                "moment_to_trim",
            }.Select(id => box[Q(id)].Value),
            1e-8 / t
        );
    }

    [Fact]
    public void The_vector_code_agrees_with_the_scalar_oracle_at_any_draught()
    {
        var oracle = new ScalarOracle(((HullMesh)Pd1.Find(Hull).Value.Content).Triangles());

        Seeded
            .Between(0.1, 3.9)
            .ForAll(
                t =>
                {
                    (Calculation ours, var plain) = (
                        Pd1.With(Draught, t).Without(Depth).Calc("hydrostatics"),
                        oracle.Buoyancy(t)
                    );
                    Near(
                        [plain.Volume, plain.X, plain.Z],
                        [ours[Q("displacement_volume")].Value, ours[Q("lcb")].Value, ours[Q("kb")].Value],
                        1e-9
                    );
                },
                cases: 20
            );
    }

    [Fact]
    public void A_draught_off_the_hull_and_a_mesh_that_is_not_closed_fail_without_a_number()
    {
        Workbench bench = Bench.Bundled;
        Calculation Run(double[][] hull, double t) =>
            bench.Calculate("hydrostatics", new Vessel().With(Hull, hull.Mesh()).With(Draught, t));

        Assert.Contains("off the hull", Run(Shapes.Box(), 4.01).Notes.Text());
        Assert.Contains("not a closed surface", Run(Shapes.Box()[1..], 2).Notes.Text());
        Assert.Contains("inside out", Run([.. Shapes.Box().Select(Shapes.Flipped)], 2).Notes.Text());
        Assert.Equal((false, Severity.Notice), (bench.Observer.HasComputed, bench.Log.Worst));
    }

    [Fact]
    public void The_hull_feeds_a_weight_method_exactly_and_contradicts_a_wrong_displacement()
    {
        Workbench bench = Bench.Bundled;

        MethodResult grubisic = bench.Compare(Pd1.With(Displacement, 220), SteelWeight)["grubisic"];

        Assert.Contains("length_waterline = 27 m is derived from hull", grubisic.Notes.Text());
        Assert.Matches("displacement \\(220 t\\) is 12.\\d % above", bench.Log.Text());
    }

    [Fact]
    public void Ice_on_a_box_with_a_house_is_what_the_allowance_gives_by_hand()
    {
        Vessel vessel = Shapes
            .Box()
            .Loaded(328, 10, 2.5)
            .With(Draught, 2)
            .WithRows("superstructure", [10, 15, 5, "House", 20, 6]);

        Calculation ice = vessel.Calc("icing");

        // Decks: 140 m² at 4 m and 20 m² at 6 m. Side: 40 m² at 3 m and 10 m² at 5 m.
        double weight = (0.03 * 160) + (1.05 * 0.015 * 50),
            moment = (0.03 * 680) + (1.1 * 0.015 * 170);
        Near([weight, moment / weight], [ice[Q("icing_weight")].Value, ice[Q("icing_vcg")].Value], 1e-9);
        Vessel iced = vessel.With(
            Conditions,
            new Table(
                Conditions,
                [
                    [
                        "A",
                        new Table(
                            LoadingColumns.Items,
                            [
                                ["All", 328, 10, 2.5],
                            ]
                        ),
                        "yes",
                    ],
                ]
            )
        );
        Near((820 + moment) / (328 + weight), iced.Calc("loading").Rows("loading")[0]["vcg"], 1e-9);
        Assert.Contains(
            "'superstructure'",
            iced.Without(Bench.Catalogue.Vocabulary.Get("superstructure")).Calc("loading").Notes.Text()
        );
    }

    [Theory]
    [InlineData(30, 0.3)]
    [InlineData(14, 0.5)]
    public void The_standard_conditions_are_built_from_full_loads_and_feed_the_other_methods(
        double length,
        double atGrounds
    )
    {
        Vessel vessel = new Vessel()
            .With(LengthOverall, length)
            .WithRows(
                "loads",
                ["Ship", "lightship", 100, 0, 3],
                ["Crew", "fixed", 2, 0, 3],
                ["Fuel", "consumable", 20, 0, 1],
                ["Fish", "catch", 50, 0, 1]
            );

        Near(
            [122, 152 + (20 * atGrounds), 154, 114],
            vessel.Calc("loading").Rows("loading").Select(row => row["displacement"].Value),
            1e-9
        );
    }

    [Fact]
    public void Gm_follows_from_the_roll_period() =>
        Near(0.64, new Vessel().With(Breadth, 8).With(Q("roll_period"), 8).Calc("roll-period-gm")[Q("gm")], 1e-12);

    [Theory]
    [InlineData(
        "black-sea-pd1.yaml",
        new[] { 111.8, 3.58, -0.26, 205.05, 2.59, -0.79, 211.68, 2.38, -0.78, 263.43, 2.46, -0.20 }
    )]
    [InlineData(
        "black-sea-pd2.yaml",
        new[] { 105.78, 3.43, -0.59, 199.03, 2.48, -0.98, 205.66, 2.27, -0.97, 257.41, 2.38, -0.33 }
    )]
    public void The_conditions_add_up_as_the_thesis_prints(string file, double[] printed) =>
        Near(
            printed,
            Bench
                .Read(Places.Vessel(file))
                .Calc("loading")
                .Rows("loading")
                .SelectMany(row => new[] { row["displacement"].Value, row["vcg"].Value, row["lcg"].Value }),
            0.005
        );

    [Fact]
    public void A_hull_that_is_found_to_pass_through_itself_gives_no_figure_at_any_draught()
    {
        using var scratch = new Scratch();
        scratch.Write("h.obj", HullFileTests.Obj.Replace("v 0 -4 0", "v 0 7 0"));

        Calculation crossed = Bench.Read(scratch.Write("v.yaml", "hull: h.obj\ndraught: 1")).Calc("hydrostatics");

        Assert.Null(crossed[Displacement]);
        Assert.Contains(crossed.Notes, note => note.Contains("passes through itself"));
    }
}
