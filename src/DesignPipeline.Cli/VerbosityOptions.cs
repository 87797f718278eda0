using System.CommandLine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

/// <summary>--verbose and --quiet.</summary>
internal sealed class VerbosityOptions
{
    private readonly Option<bool> _verbose = new("--verbose")
    {
        Description = "Also prints the details: every note, table and step.",
    };

    private readonly Option<bool> _quiet = new("--quiet")
    {
        Description = "Prints only the findings. Other formats and reports keep everything.",
    };

    public void AddTo(Command command)
    {
        command.Add(_verbose);
        command.Add(_quiet);
        command.Validators.Add(result =>
        {
            if (result.GetResult(_verbose) is { Implicit: false } && result.GetResult(_quiet) is { Implicit: false })
                result.AddError("--verbose and --quiet contradict each other. Give one of them.");
        });
    }

    public Verbosity Read(ParseResult line) =>
        line.GetValue(_verbose) ? Verbosity.Verbose
        : line.GetValue(_quiet) ? Verbosity.Quiet
        : Verbosity.Usual;
}
