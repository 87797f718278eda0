using System.Globalization;
using System.Text;
using CsCheck;
using DesignPipeline.Formats;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Unless a test says otherwise, each file is the box of 20 × 8 × 4 m.</summary>
public sealed class HullFileTests : IDisposable
{
    internal const string Obj =
        "# box\nmtllib none.mtl\nv 0 -4 0\nv 20 -4 0\nv 20 4 0\nv 0 4 0\nv 0 -4 4\nv 20 -4 4\nv 20 4 4\nv 0 4 4\n"
        + "f 1/1/1 4/1/1 3/1/1 2/1/1\nf 5//1 6//1 7//1 8//1\nf 1 2 6 5\nf 2 3 \\\n7 6\nf 3 4 8 7\nf -5 -8 -4 -1\n";

    internal const string Ghs =
        "Box\nP:F\n*\nS\n2\n-20,3\n0,0\n4,0\n4,4\n0,3\n0,0\n4,0\n4,4\n0,0,0\n**\nC\n0\n1\n0,0,0\nS\n***\nHULL\nWATER\n"
            + "1\n1.025\n0,0,0\n1\nC\n****\n";
    internal const string Sections = "0\n0 0 0\n0 4 0\n0 4 4\n\n20 0 0\n20 2 0\n20 4 0\n20 4 1\n20 4 4\n\nEOF\n";
    internal const string Offsets = "x,0,2,4,deck_half_breadth,deck_height\n0,4,4,-,4,4\n10,4,4,4,4,4\n20,4,4,4,4,4\n";

    private static readonly double[][] Box = Shapes.Box();

    private readonly Scratch _scratch = new();
    private readonly RunLog _log = new();

    public static TheoryData<string, string> Repairable =>
        new()
        {
            { Box.Select(Shapes.Flipped).Stl(), "inside out" },
            { Box.Select((t, i) => i % 5 == 0 ? Shapes.Flipped(t) : t).Stl(), "faced inward were turned: 3" },
            { Box.Subdivided().Where(t => !IsAt(t, 2, 4)).Stl(), "no deck" },
            { Half().Where(t => !IsAt(t, 1, 0)).Stl(), "mirrored" },
            { Half().Where(t => !IsAt(t, 1, 0) && !IsAt(t, 2, 4)).Stl(), "no deck" },
            { Box.Moved((x, y, z) => (1000 * x, 1000 * y, 1000 * z)).Stl(), "millimetres" },
            { Box.Moved((x, y, z) => (x, y + 4, z)).Stl(), "centreline is at y = 4" },
            { Box.Concat(Box[..3]).Append(Shapes.Flipped(Box[5])).Stl(), "repeated triangles were left out: 4" },
            {
                Box.Append([0, 4, 0, 5, 4, 0, 20, 4, 0]).Append([1, 1, 1, 1, 1, 1, 2, 2, 2]).Stl(),
                "no area were left out: 2"
            },
            { Box.Select((t, i) => i == 0 ? [t[0] + 1e-7, .. t[1..]] : t).Stl(), "joined" },
            { Box[..1].Subdivided().Concat(Box[1..]).Stl(), "seam" },
            { TwoHolds().Stl(), "bulkheads" },
            { TwoHolds().Where(t => !IsAt(t, 2, 4)).Stl(), "bulkheads" },
            { Box.Append([10, -3, 1, 10, 3, 1, 10, 0, 3]).Stl(), "bulkheads" },
            { Box.Concat(Shapes.Box(4, 2, 1).Moved((x, y, z) => (x + 3, y, z + 1))).Stl(), "within the hull" },
        };

    public static TheoryData<string, string> Unrepairable =>
        new()
        {
            { Box.Where(t => !IsAt(t, 0, 20)).Stl(), "not closed" },
            { Box.Subdivided()[1..].Stl(), "not closed" },
            { Box.Concat(Shapes.Box(6, 2, 3).Moved((x, y, z) => (x + 3, y, z + 3))).Stl(), "overlap" },
            { Box.Concat(Box.Moved((x, y, z) => (x + 15, y, z))).Stl(), "overlap" },
            { Box.Append([0, 4, 0, 20, 4, 0, 10, 4, -1]).Stl(), "more than two faces" },
            { Box.Moved((x, y, z) => (y, x, z)).Stl(), "x along the hull" },
            { Shapes.Wigley(4, 5).Moved((x, y, z) => (x, z, y)).Stl(), "x along the hull" },
            { Box.Stl().Replace("vertex 20 4 4", "vertex 20 NaN 4"), "three finite numbers" },
            { Box.Stl()[..^17], "ends in the middle" },
            { "solid s\nendsolid", "no triangles" },
        };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("h.obj", Obj, "")]
    [InlineData("h.gf", Ghs, "hull_unit: m")]
    [InlineData("h.txt", Sections, "")]
    [InlineData("h.csv", "x,y,z\n0,-4,4\n0,-4,0\n0,4,0\n0,4,4\n20,-4,4\n20,-4,0\n20,4,0\n20,4,4", "")]
    [InlineData("h.txt", "20000,0\t-4000\t4000\r\n20000,0\t-4000\t0\r\n\r\n0\t-4000\t4000\r\n0\t-4000\t0\r\n", "")]
    [InlineData("h.csv", Offsets, "")]
    [InlineData("h.csv", "Table of offsets;;\n\n;WL 0;WL 0,5;WL 4\n20;4,0;4;4\n0;4;4;4\n", "")]
    [InlineData("h.csv", "x,0,10,20\n0,4,4,4\n4,4,4,4", "")]
    [InlineData("h.csv", "x (mm),0 mm,500 mm,4000 mm\n0,4000,4000,\"4,000\"\n20000,4000,4000,4000", "")]
    [InlineData("h.csv", "x,0,2000,4000\n0,4000,4000,4000\n20000,4000,4000,4000", "")]
    [InlineData("h.txt", "     0  2  4\n0    4  4  4\n20   4  4  4", "")]
    [InlineData(
        "h.csv",
        "Station,WL0,WL1,WL2\n0,4,4,4\n1/2,4,4,4\n1 1/2,4,4,4\n2,4,4,4",
        "station_spacing: 10 m\nwaterline_spacing: 2"
    )]
    [InlineData("h.csv", "x,0,200,400\n0,400,400,400\n2000,400,400,400", "hull_unit: cm")]
    public void Each_kind_of_file_gives_the_same_box(string name, string text, string settings) =>
        AssertBox(Read(name, Encoding.UTF8.GetBytes(text), settings));

    [Fact]
    public void A_binary_stl_is_known_by_its_size_and_a_false_count_is_refused()
    {
        byte[] Binary(uint count) =>
            [
                .. "solid, says the header".PadRight(80).Select(c => (byte)c),
                .. BitConverter.GetBytes(count),
                .. Box.SelectMany(t =>
                    (byte[])[.. new byte[12], .. t.SelectMany(value => BitConverter.GetBytes((float)value)), 0, 0]
                ),
            ];

        AssertBox(Read("h.stl", Binary(12)));
        Assert.Contains(
            "counts 4000000000 triangles, but its size allows for 12",
            Assert.Throws<InputException>(() => Read("h.stl", Binary(4_000_000_000))).Message
        );
    }

    [Fact]
    public void More_triangles_than_the_limit_are_refused_before_they_are_read()
    {
        const uint Count = HullReading.MostTriangles + 1;
        using (FileStream file = File.Create(_scratch.PathOf("h.stl")))
        {
            file.Write([.. new byte[80], .. BitConverter.GetBytes(Count)]);
            file.SetLength(84 + (50L * Count));
        }

        Assert.Contains(
            "2500000 triangles, which is the limit",
            Assert.Throws<InputException>(() => Bench.Read(_scratch.Write("v.yaml", "hull: h.stl"))).Message
        );
    }

    [Theory]
    [MemberData(nameof(Repairable), DisableDiscoveryEnumeration = true)]
    public void What_has_one_meaning_is_repaired_and_reported(string stl, string notice)
    {
        AssertBox(Read("h.stl", Encoding.UTF8.GetBytes(stl)));
        Assert.Contains(notice, _log.Text());
    }

    [Theory]
    [MemberData(nameof(Unrepairable), DisableDiscoveryEnumeration = true)]
    public void The_rest_is_refused_by_its_cause(string stl, string cause) =>
        Assert.Contains(cause, Refusal("h.stl", stl));

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void A_mirrored_grid_is_read_although_its_sides_meet_where_it_has_no_breadth(double centreline)
    {
        // Cells of 10 by 2 m. Every half-breadth is nil but one of 4 m, at the open top.
        double[] At(int i, int k, int side) => [10 * i, centreline + (i == 1 && k == 1 ? 4 * side : 0), 2 * k];
        IEnumerable<double[]> grid =
            from side in new[] { 1, -1 }
            from i in Enumerable.Range(0, 3)
            from half in new double[][]
            {
                [.. At(i, 0, side), .. At(i + 1, 0, side), .. At(i + 1, 1, side)],
                [.. At(i, 0, side), .. At(i + 1, 1, side), .. At(i, 1, side)],
            }
            select side > 0 ? Shapes.Flipped(half) : half;

        // Three triangles of 10 m2 on each side rise to the 4 m, each with a third of that as its mean half-breadth.
        Seeded.Close(2 * 3 * 10 * 4 / 3.0, Volume(Read("h.stl", Encoding.UTF8.GetBytes(grid.Stl())), 2));
        Assert.Contains("back to back on the centreline enclose nothing, and were left out: 6", _log.Text());
    }

    [Fact]
    public void A_closed_half_is_mirrored_and_a_house_that_only_touches_the_deck_counts()
    {
        double[][] whole = Shapes.Wigley(4, 5),
            half = [.. whole.Moved((x, y, z) => (x, Math.Max(y, 0), z))];
        double VolumeOf(IEnumerable<double[]> hull, double t) =>
            Volume(Read("h.stl", Encoding.UTF8.GetBytes(hull.Stl())), t);

        Seeded.Close(VolumeOf(whole, 7), VolumeOf(half, 7));
        Seeded.Close(640 + 12, VolumeOf(Box.Concat(Shapes.Box(6, 2, 3).Moved((x, y, z) => (x + 3, y, z + 4))), 5));
    }

    [Theory]
    [InlineData("h.csv", "Station,0,0.5,4\n0,4,4,4\n10,4,4,4", "Add station_spacing")]
    [InlineData("h.csv", "x,WL1,WL2,WL3\n0,4,4,4\n20,4,4,4", "Add waterline_spacing")]
    [InlineData("h.csv", "x,0,2,4\n0,4,4,4\n20,4,4.O,4", "h.csv:3: '4.O' is not a length")]
    [InlineData("h.csv", "x,0,2,4\n0,4,4,4\n20,4,-4,4", "h.csv:3: the half-breadth '-4' is negative")]
    [InlineData("h.csv", "x,0,2,4\n0,4,4,4\n20,4,4,4\n20,3,3,3", "same place")]
    [InlineData("h.csv", "x,0,2,4\n0,0,0,0\n20,-,-,-", "encloses no volume")]
    [InlineData("h.csv", "x,0,6,13\n0,13,13,13\n66,13,13,13", "but length_overall is 20 m. Check hull_unit")]
    [InlineData("h.csv", "Dear sir", "it is not an offset table")]
    [InlineData("h.obj", "v 0 0 0\nf 1 2 3", "h.obj:2: a face names the vertex '2'")]
    [InlineData("h.gf", "T\n*\nS\n900000000\n", "h.gf:4: this count")]
    [InlineData("h.gf", "T\n*\nS\n9\n0,1\n0,0", "it ends before")]
    public void A_file_that_cannot_be_read_is_refused_with_its_place_and_remedy(
        string name,
        string text,
        string message
    ) => Assert.Contains(message, Refusal(name, text, "length_overall: 20"));

    [Fact]
    public void Feet_inches_and_eighths_and_ghs_feet_become_metres()
    {
        Vessel table = Read("h.csv", "x,0,6-0-0\n0,8-2-4,8-2-4\n60,8-2-4,8-2-4"u8.ToArray()),
            ghs = Read("h.gf", Encoding.UTF8.GetBytes(Ghs));

        Seeded.Close(60 * 0.3048 * 2 * 98.5 * 0.0254, Volume(table, 1));
        Near(10 * 0.3048, ghs.With(Draught, 1).Calc("hydrostatics")[Q("lcb")], 1e-9);
    }

    [Fact]
    public void Fairing_recovers_the_wigley_hull_and_keeps_a_chine()
    {
        static byte[] Table(double[] xs, double[] zs, Func<double, double, double> y) =>
            Encoding.UTF8.GetBytes(
                string.Join(
                    '\n',
                    xs.Select(x => zs.Select(z => y(x, z)).Prepend(x))
                        .Prepend(zs.Prepend(0))
                        .Select(row =>
                            string.Join(',', row.Select(v => v.ToString("F5", CultureInfo.InvariantCulture)))
                        )
                )[7..]
            );
        double[] Steps(int count, double step) => [.. Enumerable.Range(0, count + 1).Select(i => i * step)];

        Vessel wigley = Read(
            "h.csv",
            Table(Steps(10, 10), Steps(5, 1.25), (x, z) =>
                5 * (1 - Math.Pow((x / 50) - 1, 2)) * (1 - Math.Pow((z / 6.25) - 1, 2))
            )
        );
        Vessel chined = Read("h.csv", Table([0, 20], Steps(4, 1), (_, z) => Math.Min(1.5 * z, 3 + (0.25 * (z - 2)))));

        // Straight lines between these offsets would lose 2 %.
        Seeded.Close(25000 / 9.0, Volume(wigley, 6.25), 0.002);
        Seeded.Close(2 * 20 * (3 + 6.5), Volume(chined, 4));
    }

    [Fact]
    public void A_transposed_table_in_millimetres_gives_the_same_black_sea_hull()
    {
        string[][] rows = [.. File.ReadLines(Places.Vessel("black-sea-offsets.csv")).Select(line => line.Split(','))];
        static string Millimetres(string cell) =>
            decimal.TryParse(cell, CultureInfo.InvariantCulture, out decimal m)
                ? (1000 * m).ToString("0", CultureInfo.InvariantCulture)
                : cell;
        string turned = string.Join(
            "\r\n",
            rows[0].Select((_, j) => string.Join('\t', rows.Select(row => Millimetres(row[j]))))
        );

        Seeded.Close(
            Volume(Bench.Read(Places.Vessel("black-sea-pd1.yaml")), 2.9),
            Volume(Read("h.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(turned)]), 2.9),
            1e-9
        );
    }

    [Theory]
    [InlineData("h.obj", Obj)]
    [InlineData("h.gf", Ghs)]
    [InlineData("h.txt", Sections)]
    [InlineData("h.csv", Offsets)]
    [InlineData("h.stl", null)]
    public void A_damaged_file_gives_a_closed_hull_or_a_message_and_never_a_crash(string name, string sound)
    {
        sound ??= Box.Stl();

        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Char["0123456789-., \n/*e"])
            .Array[1, 4]
            .ForAll(
                edits =>
                {
                    char[] text = sound.ToCharArray();
                    foreach ((int at, char c) in edits)
                        text[at] = c;
                    Exception error = Xunit.Record.Exception(() =>
                        Assert.DoesNotMatch(
                            "closed surface|inside out|threw",
                            Read(name, Encoding.UTF8.GetBytes(text)).Calc("hydrostatics").Notes.Text()
                        )
                    );
                    Assert.True(error is null or InputException, $"{error}\n{new string(text)}");
                },
                cases: 400
            );
    }

    private static bool IsAt(double[] t, int axis, double value) =>
        t[axis] == value && t[axis + 3] == value && t[axis + 6] == value;

    private static double[][] Half() => Shapes.Box(breadth: 4).Moved((x, y, z) => (x, y + 2, z));

    private static double[][] TwoHolds() => [.. Shapes.Box(10), .. Shapes.Box(10).Moved((x, y, z) => (x + 10, y, z))];

    private static double Volume(Vessel vessel, double draught) =>
        vessel.With(Draught, draught).Calc("hydrostatics")[Q("displacement_volume")].Value;

    private static void AssertBox(Vessel vessel)
    {
        Calculation level = vessel.With(Draught, 3).Calc("hydrostatics");
        Near(
            [480, 328, 10],
            [level[Q("displacement_volume")].Value, level[Q("wetted_area")].Value, level[Q("lcb")].Value],
            1e-5
        );
        Near(
            Csv("box-draught-2-gz.csv").Select(row => row[1]),
            ((HullMesh)vessel.Find(Hull).Value.Content).Triangles().Loaded(328, 10, 2.5).Arms(),
            5.1e-6
        );
    }

    private Vessel Read(string name, byte[] content, string settings = "")
    {
        _scratch.Write(name, content);
        return Bench.Read(_scratch.Write("v.yaml", $"hull: {name}\n{settings}"), _log);
    }

    private string Refusal(string name, string text, string settings = "") =>
        Assert.Throws<InputException>(() => Read(name, Encoding.UTF8.GetBytes(text), settings)).Message;
}
