using DesignPipeline.Naval;

namespace DesignPipeline.Tests;

/// <summary>Vessels written as a user writes them, and seen as a stranger's rule set sees them.</summary>
internal static class BoxBoat
{
    public static Vessel Described(this double[][] hull, string yaml)
    {
        string folder = Directory.CreateTempSubdirectory().FullName,
            file = Path.Combine(folder, "boat.yaml");
        try
        {
            File.WriteAllText(file, yaml);
            return Bench.Read(file).With(Hull, hull.Mesh());
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public static Assessment CheckedBy(this Vessel vessel, Rule rule, Action<Worksheet, Checklist> check)
    {
        Catalogue catalogue = Bench.Load(new RunLog(), Places.BundledPlugins);
        var card = new RuleSetCard("mine", "Mine")
        {
            Source = Bench.Source,
            Edition = "1",
            Needs = StabilityCondition.Needs,
            Optional = LoadedVessel.Inputs,
            Rules = [rule],
        };
        Assert.Null(catalogue.Add(new FakeRules(card, check), "test.dll"));
        return new Workbench(catalogue, new RunLog()).Check("mine", vessel);
    }

    /// <summary>The first condition, heeled to its weaker side.</summary>
    public static LoadedVessel Afloat(this Vessel vessel, Action<Worksheet> also = null)
    {
        LoadedVessel first = null;
        Assessment result = vessel.CheckedBy(new("any", "1", "Any"), (sheet, _) =>
        {
            first ??= LoadedVessel.Of(sheet, StabilityCondition.ReadAll(sheet)[0]);
            also?.Invoke(sheet);
        });
        return first ?? throw new InvalidOperationException(result.Notes.Text());
    }
}
