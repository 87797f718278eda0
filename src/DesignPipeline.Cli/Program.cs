using DesignPipeline.Cli;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;

StartupProfile.Play(args);
Terminal.UseUtf8();
AppDomain.CurrentDomain.UnhandledException += (_, crash) =>
{
    // Most likely a thread that a script or plugin started. This is no user's mistake, so the trace is worth having.
    Console.Error.WriteLine($"error: {crash.ExceptionObject}");
    Environment.Exit((int)Severity.Fault);
};

int exitCode = Usage.Invoke(args);
if (exitCode < (int)Severity.BadInput)
    StartupProfile.Keep();

// Returning would wait for any thread that a script left running.
Environment.Exit(exitCode);
