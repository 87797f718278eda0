using CsCheck;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class PoweringLimitTests
{
    private static readonly Vessel Trawler = Given(
        "lwl=30 breadth=7.5 draught=3 cb=0.5 midship_coefficient=0.85 waterplane_coefficient=0.78 lcb_percent=-1 "
            + "speed=10 engine_power=400 blade_count=4 blade_area_ratio=0.55 wake_fraction=0.2 propeller_speed=300"
    );

    // Gerr's greatest speed is 8.26 / DL^0.311 × √feet: 8.8 kn for 16 m and 70 t, and 13.5 kn for 27 m and 197 t.
    // A similar ship is held to 10 % of the pattern's Froude number, which a larger hull lowers.
    [Theory]
    [InlineData("gerr", "brake_power", "lwl=16 displacement=70 speed=16", Status.Extrapolated)]
    [InlineData("gerr", "brake_power", "lwl=16 displacement=70 speed=8.9", Status.Extrapolated)]
    [InlineData("gerr", "brake_power", "lwl=16 displacement=70 speed=8.7 engine_power=900", Status.Ok)]
    [InlineData("gerr", "attainable_speed", "lwl=16 displacement=70 speed=8 engine_power=900", Status.Extrapolated)]
    [InlineData("gerr", "attainable_speed", "lwl=27 displacement=197 speed=20 engine_power=300", Status.Ok)]
    [InlineData("gerr", "attainable_speed", "lwl=27 displacement=197 engine_power=300", Status.Ok)]
    [InlineData("similar-ship", "effective_power", "displacement=195.6 speed=13", Status.Extrapolated)]
    [InlineData("similar-ship", "effective_power", "displacement=195.6 speed=7", Status.Extrapolated)]
    [InlineData("similar-ship", "effective_power", "displacement=60 speed=10", Status.Extrapolated)]
    [InlineData("similar-ship", "effective_power", "displacement=400 speed=11.5", Status.Ok)]
    [InlineData("admiralty", "brake_power", "displacement=197 speed=10", Status.Ok)]
    [InlineData("admiralty", "brake_power", "displacement=20 speed=18", Status.Extrapolated)]
    [InlineData("admiralty", "brake_power", "displacement=50000 speed=14", Status.Extrapolated)]
    [InlineData("crouch", "propeller_diameter", "engine_power=9000 propeller_speed=120", Status.Extrapolated)]
    public void A_rule_of_thumb_holds_only_within_its_limits(string method, string output, string given, Status status)
    {
        Vessel vessel = Given(given).WithPattern(Given("displacement=195.6 speed=10 effective_power=100"));

        Assert.Equal(status, Bench.Bundled.Compare(vessel, Q(output), methods: [method])[method].Status);
    }

    [Theory]
    [InlineData("propeller_diameter")]
    [InlineData("speed")]
    public void With_no_thrust_deduction_the_propeller_asks_for_it(string absent)
    {
        Workbench bench = Bench.Bundled;
        Vessel vessel = Trawler.With(Q("propeller_diameter"), 1.9).Without(Q(absent)).Using("holtrop-1984");

        MethodResult result = bench.Compare(vessel, Q("attainable_speed"), methods: ["wageningen-b"])["wageningen-b"];

        Assert.Equal(Status.MissingInput, result.Status);
        Assert.Contains("give propeller_diameter and speed", result.Notes.Text());
        Assert.NotEqual(Severity.Fault, bench.Log.Worst);
    }

    [Fact]
    public void No_choice_of_inputs_makes_a_method_read_one_that_is_absent()
    {
        string[] plugins = ["Weights", "Powering", "Structure", "Rules.Lloyds"];
        foreach (Entry entry in Bench.Catalogue.Entries.Where(each => plugins.Any(each.File.Contains)))
        {
            Vessel example = entry.Plan.Card.Examples.Select(each => each.Vessel).FirstOrDefault(new Vessel());
            Vessel whole = Given("propeller_diameter=1.9 propeller_pitch=1.5 shaft_immersion=2 thrust=50", Trawler);
            foreach (Vessel start in new[] { example, whole, whole.Using("holtrop-1984") })
            {
                Field[] given = [.. start.Given.Select(each => each.Field)];
                Gen.Int[0, 5]
                    .Array[given.Length]
                    .ForAll(
                        dice =>
                        {
                            Workbench bench = Bench.Bundled;
                            var vessel = given.Where((_, i) => dice[i] == 0).Aggregate(start, (v, x) => v.Without(x));
                            if (entry is RuleSetEntry)
                                bench.Check(entry.Id, vessel);
                            else
                                bench.Calculate(entry.Id, vessel);
                            Assert.True(bench.Log.Worst != Severity.Fault, bench.Log.Text());
                        },
                        cases: 20
                    );
            }
        }
    }

    private static Vessel Given(string values, Vessel start = null) =>
        values
            .Split(' ')
            .Select(pair => pair.Split('='))
            .Aggregate(start ?? new Vessel(), (vessel, pair) =>
                vessel.With(Q(pair[0]), double.Parse(pair[1], System.Globalization.CultureInfo.InvariantCulture))
            );
}
