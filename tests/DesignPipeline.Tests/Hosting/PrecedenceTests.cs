namespace DesignPipeline.Tests;

/// <summary>Plugins that were sound in the first release, whose names the tool has taken since.</summary>
public sealed class PrecedenceTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly RunLog _log = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_users_field_keeps_its_unit_and_the_bundled_methods_do_not_read_it()
    {
        Catalogue catalogue = Load("mine", """new("sheer_aft", "Sheer", "s", "mm")""");
        Vessel vessel = new Vessel()
            .With(LengthOverall, 20)
            .With(Breadth, 6)
            .With(Depth, 3)
            .With(Draught, 2.2)
            .With(BlockCoefficient, 0.5)
            .With(catalogue.Vocabulary.GetQuantity("sheer_aft"), 400);
        var bench = new Workbench(catalogue, _log);

        Assert.Equal(40, bench.Calculate("mine", vessel)[Lightship]);
        Assert.InRange(Naval.Solid.Of(bench.Calculate("parametric-hull", vessel).Read(Hull)).High.Z, 3, 6);
        Assert.Equal(Severity.Notice, _log.Worst);
        Assert.Contains("its sheer_aft is not what the bundled methods mean", _log.Text());
    }

    [Fact]
    public void A_users_method_keeps_its_id()
    {
        Catalogue catalogue = Load("lackenby", "Breadth");

        Assert.Equal("Mine", catalogue.GetMethod("lackenby").Card.Title);
        Assert.Equal(Severity.Notice, _log.Worst);
    }

    [Theory]
    [InlineData("watson", "Breadth", "duplicate id")]
    [InlineData("mine", """new("hold_volume", "Hold", "V", "t")""", "it is already a number in m³")]
    public void The_names_of_the_first_release_stay_the_tools(string id, string input, string message)
    {
        Load(id, input);

        Assert.Equal(Severity.Fault, _log.Worst);
        Assert.Contains(message, _log.Text());
    }

    private Catalogue Load(string id, string input)
    {
        _scratch.Write(
            "mine.cs",
            $$"""
            public sealed class Mine : IMethod
            {
                static readonly Quantity Input = {{input}};
                public MethodCard Card { get; } = new("{{id}}", "Mine")
                {
                    Source = new Source("Our yard", 2026, "Notes"), Needs = [Input], Gives = [Lightship],
                };
                public void Calculate(Worksheet sheet) => sheet.Give(Lightship, sheet[Input] / 10);
            }
            """
        );
        return Bench.Load(_log, Places.BundledPlugins, _scratch.Folder);
    }
}
