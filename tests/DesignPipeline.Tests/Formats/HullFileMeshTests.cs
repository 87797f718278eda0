using System.Globalization;
using System.Text;
using CsCheck;

namespace DesignPipeline.Tests;

/// <summary>
/// Unless a test says otherwise, each file is the box of 20 × 8 × 4 m, which displaces 240 m³ at 1.5 m.
/// </summary>
public sealed class HullFileMeshTests : HullFileBench
{
    private const string UnitCube = "0 0 0, 0 1 0, 1 1 0, 1 0 0, 0 1 1, 1 1 1, 0 0 1, 1 0 1";
    private const string CubeFaces = "0 1 2 3 -1 1 4 5 2 -1 4 6 7 5 -1 6 0 3 7 -1 6 4 1 0 -1 3 2 5 7";

    private static readonly double[][] Box = Shapes.Box();

    public static TheoryData<string> Formats =>
        ["ply", "big.ply", "little.ply", "1.wrl", "2.wrl", "gltf", "glb", "faces.dxf", "sections.dxf"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_format_gives_the_box_whatever_the_file_is_called(string format)
    {
        Vessel box = Read("h.dat", BoxAs(format));

        Seeded.Close(240, Afloat(box), 1e-6);
        Seeded.Close(244, Afloat(box, "wetted_area"), 1e-6);
        Seeded.Close(10, Afloat(box, "lcb"), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData("freeship-offsets.txt")]
    [InlineData("chines.txt")]
    [InlineData("lopsided.txt")]
    [InlineData("section-pieces.txt")]
    [InlineData("builders-table.csv")]
    [InlineData("hull-and-skeg.gf")]
    [InlineData("critical-point.gf")]
    [InlineData("side-factor.gf")]
    [InlineData("open-transom.obj")]
    [InlineData("touching-keel.obj")]
    public void Fuzz_gives_a_closed_hull_or_a_message(string name)
    {
        int cases = int.TryParse(Environment.GetEnvironmentVariable("DESIGNPIPE_FUZZ_CASES"), out int more)
            ? more
            : 150;
        Damage
            .To(File.Exists(Sample(name)) ? File.ReadAllBytes(Sample(name)) : BoxAs(name))
            .ForAll(
                bytes =>
                {
                    Exception error = Xunit.Record.Exception(() =>
                        Naval.Solid.Of((HullMesh)Read(name, bytes).Find(Hull).Value.Content)
                    );
                    Assert.True(error is null or InputException, $"{error}\n{Encoding.Latin1.GetString(bytes)}");
                    Assert.DoesNotMatch("Object reference|Index was|Parameter '", error?.Message ?? "");
                },
                cases
            );
    }

    [Theory]
    [InlineData("../box.bin")]
    [InlineData("%2E%2E/box.bin")]
    [InlineData("/box.bin")]
    [InlineData("file:box.bin")]
    public void A_gltf_reads_nothing_outside_its_folder(string uri) =>
        Assert.Contains("outside its own folder", Refusal("h.gltf", Gltf($"\"uri\":\"{uri}\",")));

    [Fact]
    public void A_gltf_reads_the_buffer_beside_it_and_not_its_images()
    {
        Scratch.Write("the box.bin", GltfBuffer());

        Seeded.Close(240, Afloat(Read("h.gltf", Gltf("\"uri\":\"the%20box.bin\","))), 1e-6);
    }

    [Theory]
    [InlineData("#VRML V2.0 utf8\nInline { url \"deck.wrl\" }", "another file")]
    [InlineData("#VRML V2.0 utf8\nShape { geometry Cylinder {} }", "a Cylinder")]
    [InlineData("ply\nformat ascii 1.0\nelement face 900000000\nend_header", "which is the limit")]
    [InlineData("ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nend_header\n1", "cloud of points")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\n3DSOLID\n0\nENDSEC\n0\nEOF", "a 3DSOLID")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n11\n9\n21\n3\n0\nENDSEC\n0\nEOF", "a flat drawing")]
    [InlineData("{\"asset\":{},\"extensionsRequired\":[\"KHR_draco_mesh_compression\"]}", "without compression")]
    [InlineData("{\"asset\":{},\"accessors\":[{\"count\":900000000}]}", "which is the limit")]
    public void What_is_not_read_is_named(string text, string cause) => Assert.Contains(cause, Refusal("h.dat", text));

    [Fact]
    public void A_scene_that_repeats_or_nests_without_end_is_refused()
    {
        string doubling = string.Concat(
            Enumerable.Range(1, 60).Select(i => $"DEF n{i} Group {{ children [ USE n{i - 1} USE n{i - 1} ] }}\n")
        );

        Assert.Contains("limit", Refusal("h.wrl", $"#VRML V2.0 utf8\nDEF n0 Group {{}}\n{doubling}"));
        Assert.Contains(
            "limit",
            Refusal("h.wrl", $"#VRML V2.0 utf8\n{string.Concat(Enumerable.Repeat("Group {", 9999))}")
        );
    }

    [Theory]
    [InlineData("0 0 0, 0 2.5 .5, 20 2.5 .5, 20 0 0, 0 3 3, 20 3 3, 20 0 3")]
    [InlineData("0 0 0, 0 .5 2.5, 20 .5 2.5, 20 0 0, 0 3 3, 20 3 3, 20 3 0")]
    public void Half_a_shell_shows_which_way_is_up(string points)
    {
        string vrml =
            $"#VRML V1.0 ascii\nCoordinate3 {{ point [ {points} ] }}\n"
            + "IndexedFaceSet { coordIndex [ 0 1 2 3 -1 1 4 5 2 -1 3 2 5 6 ] }";

        Seeded.Close(ChinePrism, Afloat(Read("h.wrl", vrml)), 1e-9);
    }

    [Fact]
    public void Stated_axes_turn_a_mesh()
    {
        string turned = Box.Moved((x, y, z) => (-y, z, -x)).Stl();

        Assert.Contains("hull_axes", Refusal("h.stl", turned));
        Seeded.Close(10, Afloat(Read("h.stl", turned, "hull_axes: -z y"), "lcb"), 1e-9);
    }

    [Fact]
    public void Patches_that_were_meshed_apart_close_into_the_hull_that_they_describe() =>
        Gen.Select(Gen.Int[16, 30].Array[4], Gen.Int[8, 14].Array[4], Seeded.Between(0, 0.004))
            .ForAll(
                drawn =>
                {
                    // Half a shell of elliptical section, 3 m by 3 m, tapering to a stem. It has no deck or transom.
                    (int[] along, int[] round, double gap) = drawn;
                    var obj = new StringBuilder();
                    for (int patch = 0; patch < 4; patch++)
                    {
                        string At(int i, int j)
                        {
                            double t = ((patch % 2) + ((double)i / along[patch])) / 2,
                                angle = ((patch / 2) + ((double)j / round[patch])) * Math.PI / 4;
                            double x = (20 * t) + (gap * (patch % 2)),
                                y = 3 * (1 - (t * t)) * Math.Sin(angle),
                                z = 3 - (3 * Math.Cos(angle)) + (gap * (patch / 2));
                            return Invariant($"v {x} {y} {z}\n");
                        }

                        for (int i = 0; i < along[patch]; i++)
                        {
                            for (int j = 0; j < round[patch]; j++)
                            {
                                obj.Append(
                                    At(i, j) + At(i + 1, j) + At(i + 1, j + 1) + At(i, j + 1) + "f -4 -3 -2 -1\n"
                                );
                            }
                        }
                    }

                    // Two thirds of the length, times the segment of a circle of radius 3 m that is 1.5 m deep.
                    double segment = 9 * ((Math.PI / 3) - (Math.Sqrt(3) / 4));
                    Seeded.Close(40 / 3.0 * segment, Afloat(Read("h.obj", obj.ToString())), 0.01);
                },
                cases: 15
            );

    [Fact]
    public void A_house_that_shares_an_edge_with_the_hull_counts()
    {
        double[][] house = Shapes.Box(5, 8, 2).Moved((x, y, z) => (x, y, z + 4));
        Calculation sunk = Read("h.stl", Box.Concat(house).Stl()).With(Draught, 5).Calc("hydrostatics");

        Seeded.Close(640 + 40, sunk.Of("displacement_volume"), 1e-9);
        Seeded.Close(160 + (56 * 4) + 120 + 26, sunk.Of("wetted_area"), 1e-9);
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static byte[] BoxAs(string format) =>
        format switch
        {
            "big.ply" or "little.ply" => BinaryPly(format[..^4]),
            "glb" => Glb(),
            _ => Encoding.UTF8.GetBytes(
                format switch
                {
                    "ply" => PlyHeader("ascii")
                        + string.Concat(
                            Box.SelectMany(t => t.Chunk(3)).Select(p => Invariant($"7 {p[0]} {p[1]} {p[2]}\n"))
                        )
                        + string.Concat(Box.Select((_, i) => $"3 {3 * i} {(3 * i) + 1} {(3 * i) + 2}\n")),
                    "1.wrl" => "#VRML V1.0 ascii\nSeparator {\nSeparator { Translation { translation 9 9 9 } }\n"
                        + "Translation { translation 0 -4 0 }\nScale { scaleFactor 20 8 4 }\nInfo { string "
                        + "\"a } b\" }\n"
                        + $"Coordinate3 {{ point [ {UnitCube} ] }}\nIndexedFaceSet "
                        + $"{{ coordIndex [ {CubeFaces} ] }}\n}}\n",

                    // With y up, in two halves, of which the second is the first turned about.
                    "2.wrl" => "#VRML V2.0 utf8\nDEF Half Transform { translation 0 0 -4 scale 10 4 8 children [\n"
                        + $"Shape {{ geometry IndexedFaceSet {{ coord Coordinate {{ point [ {UnitCube} ] }}\n"
                        + $"coordIndex [ {CubeFaces} ] }} }} ] }}\n"
                        + "Transform { center 10 0 0 rotation 0 1 0 3.14159265358979 children USE Half }\n",
                    "gltf" => Gltf(
                        $"\"uri\":\"data:application/octet-stream;base64,{Convert.ToBase64String(GltfBuffer())}\","
                    ),
                    "faces.dxf" => Dxf(
                        "0|SECTION|2|HEADER|9|$INSUNITS|70|5|0|ENDSEC|0|SECTION|2|BLOCKS|0|BLOCK|2|B|10|1|"
                            + string.Concat(
                                Box.Select(t =>
                                    "0|3DFACE|8|Shell|"
                                    + string.Concat(
                                        t.Select((v, i) => Invariant($"{(10 * ((i % 3) + 1)) + (i / 3)}|{v}|"))
                                    )
                                )
                            )
                            + "0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|0|INSERT|2|B|10|100|41|100|42|100|43|100|"
                    ),

                    // A 3D polyline aft, and forward a flat one in its own axes, which a line continues.
                    _ => Dxf(
                        "0|SECTION|2|ENTITIES|0|POLYLINE|70|8|0|VERTEX|10|0|0|VERTEX|20|4|0|VERTEX|20|4|30|4|0|SEQEND|"
                            + "0|LWPOLYLINE|38|20|10|0|20|0|10|4|20|0|210|1|220|0|230|0|0|LINE|10|20|20|4|11|"
                            + "20|21|4|31|4|"
                            + "0|LINE|11|20|"
                    ),
                }
            ),
        };

    private static string Dxf(string groups) => $"{groups}0|ENDSEC|0|EOF|".Replace('|', '\n');

    private static string PlyHeader(string format) =>
        $"ply\nformat {format} 1.0\nelement vertex 36\nproperty uchar red\nproperty float x\nproperty float y\n"
        + "property float z\nelement face 12\nproperty list uchar int vertex_indices\nend_header\n";

    private static byte[] BinaryPly(string order)
    {
        IEnumerable<byte> Ordered(byte[] bytes) => order == "big" ? Enumerable.Reverse(bytes) : bytes;
        return
        [
            .. Encoding.ASCII.GetBytes(PlyHeader($"binary_{order}_endian")),
            .. Box.SelectMany(t => t.Chunk(3))
                .SelectMany(p => p.SelectMany(value => Ordered(BitConverter.GetBytes((float)value))).Prepend((byte)7)),
            .. Enumerable
                .Range(0, 36)
                .Chunk(3)
                .SelectMany(face => face.SelectMany(index => Ordered(BitConverter.GetBytes(index))).Prepend((byte)3)),
        ];
    }

    // At half size and with z up, which the nodes put right.
    private static byte[] GltfBuffer() =>
        [.. Box.SelectMany(t => t).SelectMany(v => BitConverter.GetBytes((float)v / 2))];

    private static string Gltf(string uri) =>
        $$"""
            {"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],
            "nodes":[{"children":[1],"rotation":[-0.70710678,0,0,0.70710678]},{"mesh":0,"scale":[2,2,2]}],
            "images":[{"uri":"missing.png"}],
            "meshes":[{"primitives":[{"attributes":{"POSITION":0} }]}],
            "accessors":[{"bufferView":0,"componentType":5126,"count":36,"type":"VEC3"}],
            "bufferViews":[{"buffer":0,"byteLength":432}],
            "buffers":[{ {{uri}}"byteLength":432}]}
            """;

    private static byte[] Glb()
    {
        string json = Gltf("");
        json = json.PadRight((json.Length + 3) / 4 * 4);
        return
        [
            .. "glTF"u8,
            .. new[] { 2, 28 + json.Length + 432, json.Length }.SelectMany(BitConverter.GetBytes),
            .. Encoding.ASCII.GetBytes($"JSON{json}"),
            .. BitConverter.GetBytes(432),
            .. "BIN\0"u8,
            .. GltfBuffer(),
        ];
    }
}
