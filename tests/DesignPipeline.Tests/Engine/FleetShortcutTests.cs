using CsCheck;

namespace DesignPipeline.Tests;

/// <summary>A row that takes the shortcut must get just what a full sheet gives it.</summary>
public class FleetShortcutTests
{
    // Each in proportion to a power of the length. Scattered, they also break ranges and physical limits.
    private static readonly (Quantity Column, double Factor, int Power)[] Columns =
    [
        (LengthOverall, 1, 1),
        (LengthWaterline, 0.9, 1),
        (LengthPerpendiculars, 0.85, 1),
        (Breadth, 0.3, 1),
        (Depth, 0.12, 1),
        (Draught, 0.09, 1),
        (BlockCoefficient, 0.5, 0),
        (Displacement, 0.012, 3),
        (Lightship, 0.006, 3),
        (EnginePower, 0.7, 2),
        (EngineSpeed, 1500, 0),
    ];

    public static TheoryData<Action<Worksheet>> Deeds =>
    [
        sheet => sheet.Extrapolated("Too long."),
        sheet => sheet.Implausible("A slip."),
        sheet => sheet.NotApplicable("Not for it."),
        sheet => sheet.MissingInput("Give more."),
        sheet => sheet.Fail("No root."),
        sheet => sheet.Give(SteelWeight, 1),
        sheet => sheet.Give(Lightship, 1),
        sheet => sheet.Note("Of another output.", Lightship),
        sheet => _ = sheet[Depth],
        sheet => throw new InvalidOperationException("A fault."),
    ];

    [Theory]
    [InlineData("steel_weight")]
    [InlineData("structure_weight")]
    [InlineData("lightship")]
    [InlineData("outfit_weight")]
    [InlineData("machinery_weight")]
    [InlineData("gross_tonnage")]
    [InlineData("hold_volume")]
    public void Every_bundled_method_gives_the_same(string quantity)
    {
        Catalogue catalogue = Bench.Catalogue;
        var request = new ComparisonRequest(catalogue, catalogue.Vocabulary.GetQuantity(quantity), null, null);
        var vessels = new List<Vessel>();
        Gen<double[]> sizes = Seeded.Between(0.55, 1.45).Array[Columns.Length];
        Gen.Select(
                Gen.Int[0, 2].Array[Columns.Length],
                Gen.OneOfConst(null, Material.Steel, Material.Frp),
                Gen.Select(Seeded.Between(4, 70), sizes).Array[25]
            )
            .ForAll(
                table => vessels.AddRange(table.Item3.Select(row => Row(table.Item1, table.Item2, row.Item1, row.Item2))),
                cases: 60
            );

        AssertSame(catalogue, request, vessels);
    }

    [Theory]
    [MemberData(nameof(Deeds))]
    public void What_a_method_does_for_some_rows_alone_is_not_lost(Action<Worksheet> deed)
    {
        int quick = 0;
        Workbench bench = Bench.With(
            Bench.Formula("some", SteelWeight, [LengthOverall], sheet =>
            {
                quick += sheet is QuickSheet ? 1 : 0;
                if (sheet[LengthOverall] > 30)
                    deed(sheet);
                return 2 * sheet[LengthOverall];
            })
        );

        AssertSame(
            bench.Catalogue,
            new(bench.Catalogue, SteelWeight, null, null),
            new[] { 20, 21, 22, 23, 35, 24, 36, 2.2, 25 }.Select(length =>
                new Vessel().With(LengthOverall, length).With(Depth, length / 9)
            )
        );
        Assert.InRange(quick, 4, 8);
    }

    private static Vessel Row(int[] isGiven, string material, double length, double[] scatter) =>
        Columns
            .Index()
            .Where(each => isGiven[each.Index] > 0)
            .Aggregate(
                material is null ? new Vessel() : new Vessel().With(HullMaterial, material),
                (vessel, each) =>
                    vessel.With(
                        each.Item.Column,
                        each.Item.Factor * Math.Pow(length, each.Item.Power) * scatter[each.Index]
                    )
            );

    private static void AssertSame(Catalogue catalogue, ComparisonRequest request, IEnumerable<Vessel> vessels)
    {
        List<string> fullFaults = [],
            quickFaults = [];
        var full = new FleetEvaluator(catalogue, request, fault => fullFaults.Add(fault.Problem));
        var quick = new FleetEvaluator(catalogue, request, fault => quickFaults.Add(fault.Problem))
        {
            KeepsSheets = false,
        };
        foreach (Vessel vessel in vessels)
        {
            FleetLine expected = full.Evaluate(new(1, default, vessel, null)),
                actual = quick.Evaluate(new(1, default, vessel, null));

            Assert.Equal(expected with { Results = null }, actual with { Results = null });
            Assert.Equal(expected.Results.Select(Described), actual.Results.Select(Described));
        }

        Assert.Equal(fullFaults, quickFaults);
    }

    private static (Status, double, string, bool) Described(FleetResult result) =>
        (result.Status, result.Value, string.Join<Field>(' ', result.Lacking ?? []), result.RestsOnEstimate);
}
