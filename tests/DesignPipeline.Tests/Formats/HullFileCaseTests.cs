using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Naval;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Files of the kinds that go wrong. Each is a prism, so each expected value is a closed form.</summary>
public sealed class HullFileCaseTests : HullFileBench
{
    private const double GhsBox = 60 * 20 * Foot * Foot * 1.5;

    [Theory]
    [InlineData("merged-cells.xlsx", 180, "")]
    [InlineData("two-sheets.xlsx", 180, "the sheet 'Offsets' was read, and not")]
    [InlineData("lopsided.txt", 150, "not symmetrical")]
    [InlineData("side-factor.gf", GhsBox, "moved to y = 0")]
    [InlineData("section-pieces.txt", ChinePrism, "12 pieces were joined into 6")]
    [InlineData("warped-quads-a.obj", 135, "not flat")]
    [InlineData("warped-quads-b.obj", 135, "not flat")]
    [InlineData("freeship-offsets.txt", ChinePrism, "'Buttock', 'Waterline' and 'CONTROLCURVE'")]
    [InlineData("hull-and-skeg.gf", GhsBox + (60 * Foot * Foot * Foot), "'HULL.C' and 'SKEG.C'")]
    [InlineData("builders-table.csv", ChinePrism, "'keel', 'chine' and 'sheer'")]
    [InlineData("chines.txt", ChinePrism, "3 lines along the hull")]
    [InlineData("mesh-and-curve.obj", 180, "curves and lines enclose nothing")]
    [InlineData("open-transom.obj", ChinePrism, "flat transom")]
    [InlineData("box.wrl", 180, "z as up")]
    public void A_file_gives_its_volume_and_says_how_it_was_read(string name, double volume, string notice)
    {
        Seeded.Close(volume, Afloat(ReadSample(name)), 1e-9);
        Assert.Contains(notice, Log.Text());
    }

    [Theory]
    [InlineData("error-cells.xlsx", "holds the error #")]
    [InlineData("unsaved-formulas.xlsx", "with no saved value")]
    [InlineData("error-station.csv", "the cell A6 holds the error #REF!")]
    [InlineData("ship-stations.csv", "Add station_spacing")]
    public void What_has_no_one_meaning_is_refused(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ReadSample(name)).Message);

    [Fact]
    public void Faces_in_contact_are_not_wet()
    {
        Seeded.Close(210.4, Afloat(ReadSample("touching-keel.obj"), "wetted_area"), 1e-9);

        // The skeg's bottom takes the place of what it covers, and its sides and ends add 2 × (30 + 1) × 2 ft².
        Seeded.Close(
            ((1200 + 124) * Foot * Foot) + (160 * Foot * 1.5),
            Afloat(ReadSample("hull-and-skeg.gf"), "wetted_area"),
            1e-9
        );
    }

    [Theory]
    [InlineData("name-reused.yaml")]
    [InlineData("critical-point.yaml")]
    public void A_ghs_hull_that_should_fail_does(string name) =>
        Assert.Equal(Verdict.Fail, Bench.Bundled.Check("imo-fishing", Bench.Read(Sample(name))).Verdict);

    [Fact]
    public void Critical_points_join_the_vessels_own_openings_and_leave_with_their_file()
    {
        static IReadOnlyList<Row> Openings(Vessel vessel) =>
            ((Table)vessel.Find(NavalQuantities.Openings).Value.Content).Rows;
        const string Own = "openings: [{x: -3, y: 1, z: 3}]";
        Vessel both = ReadSample("critical-point.gf", Own);
        var files = new VesselFile(Bench.Catalogue, new HullLoader(Log), Log);

        Row vent = Openings(both)[1];
        Near([-30 * Foot, -8 * Foot, 9 * Foot], [vent["x"].Value, vent["y"].Value, vent["z"].Value], 1e-12);
        Assert.Equal(2, Openings(files.Set(both, ["hull_unit=ft"])).Count);
        Assert.Single(Openings(files.Set(both, [$"hull={Sample("side-factor.gf")}"])));
        Assert.Single(Openings(files.Set(both, ["critical_points=ignore"])));
    }

    [Fact]
    public void A_hyphen_in_every_label_is_no_minus()
    {
        // The trapezium from 3 m wide at the base to 4.5 m at this draught.
        Seeded.Close(20 * 3.75 * 1.5, Afloat(ReadSample("hyphen-waterlines.csv", "waterline_spacing: 1")), 1e-9);
        Seeded.Close(240, Afloat(Read("h.csv", "x,WL -0.5,WL 1,WL 3\n0,3,3,3\n20,3,3,3")), 1e-9);
        Seeded.Close(240, Afloat(Read("h.csv", "x,WL-0.5,WL1,WL3\n0,3,3,3\n20,3,3,3")), 1e-9);
        Seeded.Close(15, Afloat(Read("h.csv", ",0,3\nSt-1,3,3\nSt-2,3,3", "station_spacing: 10"), "lcb"), 1e-9);
    }

    [Theory]
    // A port and a starboard half from one shape; a void; twin hulls from a loop; a shifted shape.
    [InlineData("0,0;10,0;10,7;0,7", "1 1 0,0,0|-1 1 0,0,0", 60 * 20, 160)]
    [InlineData("0,0;10,0;10,7;0,7", "0 1 0,0,0|1 -1 0,0,0|1 1 0,-20,0|1 1 0,0,0|1 1 0,10,0", 60 * 40, 200)]
    [InlineData("6,0;10,0;10,7;6,7;6,0", "0 1 0,0,0", 60 * 8, 256)]
    [InlineData("0,0;2,0;2,7;0,7", "0 1 5,8,0|0 1 5,-8,0", 60 * 8, 256)]
    public void Ghs_components_are_placed_and_added(string points, string components, double plan, double girth)
    {
        string section = $"{points.Split(';').Length}\n{points.Replace(';', '\n')}";
        string[][] all = [.. components.Split('|').Select(each => each.Split(' '))];
        Vessel vessel = Read(
            "h.txt",
            $"T\n*\nS\n2\n0,{section}\n60,{section}\n0,0,0\n"
                + string.Concat(all.Select((each, i) => $"**\nC{i}\n{string.Join('\n', each)}\nS\n"))
                + $"***\nHULL\nSEA\n1\n1.025\n0,0,0\n{all.Length}\n{string.Concat(all.Select((_, i) => $"C{i}\n"))}****"
        );

        Seeded.Close(plan * Foot * Foot * 1.5, Afloat(vessel), 1e-9);
        if (all.Length < 3)
            Seeded.Close((plan * Foot * Foot) + (girth * Foot * 1.5), Afloat(vessel, "wetted_area"), 1e-9);
    }

    [Theory]
    [InlineData("2\n3\n0 0 0\n0 2.5 .5\n0 3 3\n3\n20 0 0\n20 2.5 .5\n20 3 3", ChinePrism)]
    [InlineData("2\n0 3\n0 0\n2.5 .5\n3 3\n20 3\n0 0\n2.5 .5\n3 3", ChinePrism)]
    [InlineData("Boat\n0\n3\n0,0\n2.5,.5\n3,3\n20\n3\n0,0\n2.5,.5\n3,3", ChinePrism)]
    [InlineData(
        "0 3 3\n0 2.5 .5\n\n0 0 0\n0 2.5 .5\n\n20 0 0\n20 2.5 .5\n20 3 3\n\n20 0 0\n20 -2.5 .5\n20 -3 3",
        ChinePrism
    )]
    [InlineData(
        "Spant 0\n2 segments.\nSEGMENT 1\n0 0 0\n0 2.5 .5\nSEGMENT 2\n0 2.5 .5 KNUCKLE\n0 3 3\nSpant 20\n20 0 0\n"
            + "20 2.5 .5\n"
            + "20 3 3\nVannlinje 1\n0 0 1\n0 2.6 1\n20 2.6 1\n20 0 1\nCONTROLCURVE\n0 0 3\n0 1 3\n0 2 3",
        ChinePrism
    )]
    // Whole sections in straight pieces, out of order.
    [InlineData(
        "0 3 0\n0 3 3\n\n0 -3 0\n0 3 0\n\n0 -3 3\n0 -3 2\n\n0 -3 1\n0 -3 2\n\n0 -3 1\n0 -3 0\n\n20 0 0\n20 3 0\n20 3 3",
        180
    )]
    // A piece of a millimetre, which is listed last.
    [InlineData("0 0 0\n0 3 0\n\n0 3 .001\n0 3 3\n\n0 3 0\n0 3 .001\n\n20 0 0\n20 3 0\n20 3 3", 180)]
    // A true step, from 6 m wide to 4 m, whose sections share their keel.
    [InlineData(
        "0 0 0\n0 3 0\n0 3 3\n\n10 0 0\n10 3 0\n10 3 3\n\n10 0 0\n10 2 0\n10 2 3\n\n20 0 0\n20 2 0\n20 2 3",
        150
    )]
    // Sides twisted between two sections: the breadth at mid-draught goes from 6 m to 3 m.
    [InlineData("0 0 0\n0 3 0\n0 3 1.5\n\n20 0 0\n20 1 0\n20 2 1.5", 135)]
    // Lines from the sheer down, with their points at different x.
    [InlineData("0 3 3\n7 3 3\n20 3 3\n\n20 2.5 .5\n0 2.5 .5\n\n0 0 0\n13 0 0\n20 0 0", ChinePrism)]
    public void Sections_and_chines_are_read_in_each_layout(string text, double volume) =>
        Seeded.Close(volume, Afloat(Read("h.txt", text)), 1e-9);

    [Theory]
    [InlineData(
        "x,keel height,chine height,sheer height,chine half-breadth,sheer half-breadth\n0,0,.5,3,2.5,3\n"
            + "20,0,.5,3,2.5,3",
        ""
    )]
    [InlineData(
        "Skiff\n,Half-breadths,,Heights above base,,\nStation,Sheer,Chine,Sheer,Chine,Keel\n0,3,2.5,3,.5,0\n"
            + "1,3,2.5,3,.5,0\n2,3,2.5,3,.5,0",
        "station_spacing: 10"
    )]
    [InlineData(
        "Cuaderna;0;1\nSemimangas\nBorda;3;3\nCodillo;2,5;2,5\nAlturas\nQuilla;0;0\nCodillo;0,5;0,5\nBorda;3;3",
        "station_spacing: 20"
    )]
    public void A_builders_table_is_read_in_each_layout(string text, string settings) =>
        Seeded.Close(ChinePrism, Afloat(Read("h.csv", text, settings)), 1e-9);

    [Fact]
    public void A_builders_table_in_eighths_may_start_at_the_bow()
    {
        Vessel punt = Read(
            "h.csv",
            "Station,,0,1,2\nHeights,Sheer,6-0-0,6-0-0,6-0-0\n,Bottom,0-0-0,0-0-0,0-0-0\n"
                + "Half-breadths,Sheer,0-0-0,2-3-4,4-7-0\n,Bottom,0-0-0,2-3-4,4-7-0",
            "station_spacing: 5 m\nhull_axes: -x z"
        );

        // A wedge, whose centre is two thirds of its length from its point.
        Seeded.Close(10 * 55 * 0.0254 * 1.5, Afloat(punt), 1e-9);
        Seeded.Close(-20 / 3.0, Afloat(punt, "lcb"), 1e-9);
    }

    [Theory]
    [InlineData(".5,.75,1\n.5,.75,1\n.5,.75,1")]
    [InlineData(".5 .5 .5\n.75 .75 .75\n1 1 1")]
    [InlineData("1;1;1\n0,75;0,75;0,75\n0,5;0,5;0,5")]
    public void A_grid_with_no_headers_takes_its_spacings_and_scale(string text)
    {
        // 4 m wide at the base and 6 m at the first waterline.
        Vessel vessel = Read("h.csv", text, "station_spacing: 10\nwaterline_spacing: 1.5\noffset_scale: 4");

        Seeded.Close(20 * 5 * 1.5, Afloat(vessel), 1e-9);
    }

    [Fact]
    public void A_grid_with_no_headers_keeps_its_first_station_and_is_not_taken_for_points()
    {
        const string Spacings = "station_spacing: 5\nwaterline_spacing: 1";

        // A wedge and a box, each 15 m long and 6 m wide.
        Seeded.Close(67.5, Afloat(Read("h.csv", "-,-,-\n1,1,1\n2,2,2\n3,3,3", Spacings + "\noffset_scale: 1")), 1e-9);
        Seeded.Close(135, Afloat(Read("h.csv", "3,3,3\n3,3,3\n3,3,3\n3,3,3", Spacings)), 1e-9);
    }

    [Theory]
    [InlineData("# Offsets in feet\nx,0,10\n0,10,10\n60,10,10")]
    [InlineData("x (ft),0,10\n0,10,10\n60,10,10")]
    public void A_unit_in_a_title_is_used(string text) => Seeded.Close(GhsBox, Afloat(Read("h.csv", text)), 1e-9);

    [Theory]
    [InlineData("WL \\ Station,0,1,3\n0,3,3,3\n5,3,3,3\n10,3,3,3", "Add station_spacing")]
    [InlineData("Spantnummer,0,1,3\n0,3,3,3\n1,3,3,3\n2,3,3,3\n3,3,3,3\n4,3,3,3", "Add station_spacing")]
    [InlineData("x,0,1,3\n0,3,3,3\n#BEZUG!,3,3,3\n20,3,3,3", "holds the error #BEZUG!")]
    [InlineData("x,0,1,3\n0,3,3,3\n10,,,\n20,3,3,3", "cut the hull in two")]
    [InlineData("1,2,2,3,3\n2,3,3,3,3\n1,2,2,2,3", "no headers")]
    [InlineData("0 0 0\n0 2.5 .5\n\n0 2.6 .9\n0 3 3\n\n20 0 0\n20 2.5 .5\n20 3 3", "pieces that do not meet")]
    [InlineData("4\n0 0 0\n0 2.5 .5\n0 3 3\n3\n20 0 0\n20 2.5 .5\n20 3 3", "4 points are counted here, but 3 follow")]
    [InlineData("x,0,20\nkeel height,0,0\nsheer height,3,3\nsheer breadth,3,3\nWL 1 breadth,2,2", "has no heights")]
    [InlineData("ISO-10303-21;\nHEADER;", "a STEP file")]
    [InlineData("Hull      S      1\n1H,,1H;   G      1\n", "an IGES file")]
    [InlineData("3D Geometry File Format       70\0\0", "a Rhino file")]
    [InlineData("\t\0\0\0FREE!ship\0\0", "a FREE!ship or DELFTship model")]
    [InlineData("\u0001\0\0\0Maxsurf design\0", "a Maxsurf design")]
    [InlineData("{\"stations\": [0, 5]}", "JSON but not glTF")]
    public void A_file_of_any_name_is_refused_by_its_cause(string text, string cause) =>
        Assert.Contains(cause, Refusal("h.dat", text));
}
