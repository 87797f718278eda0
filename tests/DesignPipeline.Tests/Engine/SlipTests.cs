using static DesignPipeline.TermMath;

namespace DesignPipeline.Tests;

/// <summary>Slips of unit in a formula draw a warning, and honest formulas do not.</summary>
public sealed class SlipTests
{
    private static readonly Field[] Needs = [LengthOverall, Breadth, Depth, SteelWeight, EnginePower];

    [Fact]
    public void Unlike_units_in_a_sum_are_named()
    {
        Assert.Contains("t and m.", Slips(s => s[SteelWeight] + s[LengthOverall]));
        Assert.Contains("t and m²", Slips(s => 1.05 * (s[SteelWeight] + 90 - s[Breadth] * s[Depth])));
        Assert.Contains("kW and t", Slips(s => s[EnginePower] + s[SteelWeight]));
        Assert.Contains("t and kg", Slips(s => s[SteelWeight] + s.Step("W_e", 0.1 * s[EnginePower], "kg")));
        Assert.Contains("m and m²", Slips(s => s[Breadth] > 10 ? s[Breadth] + Pow(s[Depth], 2) : 50));
    }

    [Fact]
    public void Constants_that_carry_units_draw_no_warning()
    {
        Assert.Empty(Slips(s => s[SteelWeight] + 0.8 * s[LengthOverall] + s[EnginePower] / 40 + 3));
        Assert.Empty(Slips(s => 0.3 * (s[LengthOverall] * (s[Breadth] + s[Depth]) + Pow(s[Depth], 2))));
        Assert.Empty(Slips(s => s[SteelWeight] + Pow(s[LengthOverall], 1.2)));
    }

    [Fact]
    public void Kilograms_for_tonnes_are_found_without_an_example()
    {
        Assert.Contains("may be in kg", Slips(s => 110 * s[LengthOverall] * s[Breadth] * s[Depth]));
        Assert.Contains("may be in kg", Slips(s => 12 * s[EnginePower], MachineryWeight));
        Assert.Empty(Slips(s => 0.012 * s[EnginePower], MachineryWeight));
    }

    [Fact]
    public void No_bundled_card_draws_a_warning() =>
        Assert.Empty(
            Bench
                .Catalogue.Entries.SelectMany(entry => new Inspector(entry, Bench.Catalogue).Slips())
                .Select(slip => $"{slip.Entry.Id}: {slip.Problem}")
                .Text()
        );

    [Fact]
    public void Calc_and_verify_print_the_warning_and_still_succeed()
    {
        using var scratch = new Scratch();
        scratch.Write("sum.cs", OneFileTests.Method("sheet[SteelWeight] + sheet[Breadth]", "SteelWeight, Breadth"));
        var tool = new Tool(scratch);

        Run calc = tool.Run("calc", "mine", "--set", "steel_weight=57", "--set", "breadth=7", "--plugins", ".");
        Run verify = tool.Run("verify", "mine", "--plugins", ".", "--format", "json");

        Assert.Equal((0, 0), (calc.ExitCode, verify.ExitCode));
        Assert.Matches(@"sum\.cs: mine: .*unlike units, t and m", calc.Errors);
        Assert.Contains("unlike units", (string)verify.Json["warnings"][0]["problem"]);
    }

    private static string Slips(Func<Worksheet, Term> formula, Quantity gives = null)
    {
        Catalogue catalogue = Bench.With(Bench.Formula("mine", gives ?? Lightship, Needs, formula)).Catalogue;
        return new Inspector(catalogue.Get("mine"), catalogue).Slips().Select(slip => slip.Problem).Text();
    }
}
