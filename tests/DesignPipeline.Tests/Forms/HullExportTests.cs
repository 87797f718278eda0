using System.Xml.Linq;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class HullExportTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("round-bilge", ".stl", 1e-6)]
    [InlineData("hard-chine", ".obj", 1e-9)]
    [InlineData("round-bilge", ".csv", 0.005)]
    [InlineData("hard-chine", ".csv", 0.005)]
    [InlineData("round-bilge", ".dxf", 0.005)]
    [InlineData("hard-chine", ".dxf", 0.005)]
    [InlineData("box", ".csv", 1e-4)]
    [InlineData("box", ".dxf", 1e-4)]
    public void What_is_written_reads_back_to_the_same_hydrostatics(string form, string extension, double tolerance)
    {
        Vessel vessel = form == "box" ? Boat("draught=2.6").With(Hull, Shapes.Box().Mesh()) : Generated(form);
        Vessel read = new HullLoader(new RunLog()).Attach(
            Boat("draught=2.6").With(HullFile.Path, Written(vessel, extension))
        );
        Calculation before = vessel.Calc("hydrostatics"),
            after = read.Calc("hydrostatics");

        foreach (string id in new[] { "displacement_volume", "kb", "km", "waterplane_area" })
            Seeded.Close(before.Of(id).Value, after.Of(id), tolerance);
        Near(before.Of("lcb").Value, after.Of("lcb"), 20 * tolerance / 5);
    }

    [Fact]
    public void A_drawing_keeps_its_title_as_text_and_says_that_the_form_is_generated()
    {
        string text = XDocument.Load(Written(Generated("hard-chine").Named("<b>Çınar & Co"), ".svg")).Root.Value;

        Assert.Contains("<b>Çınar & Co", text);
        Assert.Contains("generated hard-chine form", text);
    }

    [Fact]
    public void Half_breadths_are_refused_for_a_catamaran()
    {
        double[][] Side(double y) =>
            [.. Shapes.Box(20, 2, 4).Select(t => t.Select((value, i) => i % 3 == 1 ? value + y : value).ToArray())];
        Vessel catamaran = Boat("draught=2").With(Hull, Side(3).Concat(Side(-3)).ToArray().Mesh());

        Assert.Contains("tunnel", Assert.Throws<InputException>(() => Written(catamaran, ".csv")).Message);
        Assert.Empty(_folder.GetFiles());
    }

    [Fact]
    public void A_vessel_with_no_hull_is_told_how_to_get_one() =>
        Assert.Contains(
            "parametric-hull",
            Assert.Throws<InputException>(() => Written(Boat("loa=20"), ".stl")).Message
        );

    private static Vessel Generated(string form) =>
        Boat($"lwl=20; breadth=6.5; depth=3.3; draught=2.6; cb=0.52; hull_form={form}").Using("parametric-hull");

    private string Written(Vessel vessel, string extension)
    {
        string path = Path.Combine(_folder.FullName, "hull" + extension);
        new HullExport(Bench.Bundled, vessel).Write(path);
        return path;
    }
}
