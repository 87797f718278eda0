using System.CommandLine;
using DesignPipeline.Cli;
using DesignPipeline.Engine;

DesignPipeline.Hosting.StartupProfile.Start(args);
Terminal.UseUtf8();
AppDomain.CurrentDomain.UnhandledException += (_, crash) =>
{
    // Most likely a thread that a script or plugin started. This is no user's mistake, so the trace is worth having.
    Console.Error.WriteLine($"error: {crash.ExceptionObject}");
    Environment.Exit((int)Severity.Fault);
};

var root = new RootCommand("Compares published methods for the preliminary design of fishing vessels.")
{
    new CompareCommand(),
    new CalcCommand(),
    new CheckCommand(),
    new LimitingKgCommand(),
    new RunCommand(),
    new WatchCommand(),
    new FleetCommand(),
    new CalibrateCommand(),
    new SimulateCommand(),
    new HullCommand(),
    new MethodsCommand(),
    new VerifyCommand(),
    new ReplayCommand(),
    new DiffCommand(),
    new NewCommand(),
    new PluginCommand(),
    new ExamplesCommand(),
    new SchemaCommand(),
};

// Returning would wait for any thread that a script left running.
Environment.Exit(Usage.Invoke(root, args));
