using System.CommandLine;

namespace DesignPipeline.Cli;

/// <summary>Every command by name, so that a run need only set up its own.</summary>
internal static class CommandList
{
    private static readonly Dictionary<string, Func<Command>> Makers = new()
    {
        ["compare"] = () => new CompareCommand(),
        ["calc"] = () => new CalcCommand(),
        ["check"] = () => new CheckCommand(),
        ["limiting-kg"] = () => new LimitingKgCommand(),
        ["run"] = () => new RunCommand(),
        ["watch"] = () => new WatchCommand(),
        ["fleet"] = () => new FleetCommand(),
        ["calibrate"] = () => new CalibrateCommand(),
        ["simulate"] = () => new SimulateCommand(),
        ["hull"] = () => new HullCommand(),
        ["methods"] = () => new MethodsCommand(),
        ["verify"] = () => new VerifyCommand(),
        ["replay"] = () => new ReplayCommand(),
        ["diff"] = () => new DiffCommand(),
        ["new"] = () => new NewCommand(),
        ["plugin"] = () => new PluginCommand(),
        ["examples"] = () => new ExamplesCommand(),
        ["schema"] = () => new SchemaCommand(),
    };

    public static Command? Named(string name) => Makers.GetValueOrDefault(name)?.Invoke();

    public static RootCommand All()
    {
        var root = new RootCommand("Compares published methods for the preliminary design of fishing vessels.");
        foreach (Func<Command> make in Makers.Values)
            root.Add(make());
        return root;
    }
}
