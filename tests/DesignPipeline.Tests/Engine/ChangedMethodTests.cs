using DesignPipeline.Formats;
using DesignPipeline.Hosting;

namespace DesignPipeline.Tests;

public sealed class ChangedMethodTests : IDisposable
{
    private const string Built = "LOA,Breadth,Depth,Steel weight\n18,5.6,2.4,36\n24,7.2,3.1,48\n30,8.6,3.7,60\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Every boat weighs 2 t for each metre, so the factor on "L" is 2, and a boat of 20 m comes to 40 t.
    [Theory]
    [InlineData("L // A comment.\n", 40.0, null)]
    [InlineData("L / 2 + L / 2", 40.0, "gives the same on 3 test vessels")]
    [InlineData("1.001 * L", null, "Calibrate anew")]
    [InlineData("L.Value > 28 ? 1.2 * L : L", null, "Calibrate anew")]
    public void A_factor_holds_only_while_the_method_gives_the_same(string formula, double? expected, string note)
    {
        Workbench then = With("old", "L"),
            now = With("new", formula);
        string file = _scratch.PathOf("yard.json");
        CalibrationFile.Save(
            new FleetRunner(then).Calibrate(new(_scratch.Write("built.csv", Built)), FleetBench.Request(then, "yard")),
            file
        );

        Prediction calibrated = now.Compare(
                new Vessel().With(LengthOverall, 20),
                SteelWeight,
                calibration: CalibrationFile.Read(file, now.Catalogue.Vocabulary, now.Log)
            )
            .Calibrated.Single();

        Assert.Equal(expected, calibrated.Value is { } value ? Math.Round(value, 9) : null);
        Assert.Equal(expected is null ? Status.NotApplicable : Status.Ok, calibrated.Status);
        Assert.Equal(note is null, calibrated.Notes.Count == 0);
        Assert.Contains(note ?? "", calibrated.Notes.Text());
    }

    [Fact]
    public void Without_a_result_on_any_test_vessel_the_code_decides()
    {
        Assert.False(MethodProbe.Compare(new("a", [null]), new("a", [null])).IsVoid);
        Assert.True(MethodProbe.Compare(new("a", [null]), new("b", [null])).IsVoid);
    }

    [Fact]
    public void The_code_of_every_bundled_method_can_be_digested()
    {
        Type[] types = [.. Bench.Catalogue.Methods.Select(method => method.Instance.GetType()).Distinct()];

        Assert.Equal(types.Length, types.Select(CodeDigest.Of).Distinct().Count());
    }

    private Workbench With(string folder, string formula)
    {
        _scratch.Write(
            $"{folder}/yard.cs",
            $$"""
            public sealed class Yard : IMethod
            {
                public MethodCard Card { get; } = new("yard", "Yard")
                {
                    Source = new Source("Yard", 2026, "Notes"), Needs = [LengthOverall], Gives = [SteelWeight],
                };

                public void Calculate(Worksheet sheet)
                {
                    Term L = sheet[LengthOverall];
                    sheet.Give(SteelWeight, {{formula}});
                }
            }
            """
        );
        return new(Bench.Load(new RunLog(), _scratch.PathOf(folder)), new RunLog());
    }
}
