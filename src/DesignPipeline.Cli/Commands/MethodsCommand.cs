using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

internal sealed class MethodsCommand : ToolCommand
{
    private readonly Argument<string?> _id = new("ID")
    {
        Description = "The card to show.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _for = new("--for")
    {
        Description = "Lists what this vessel can run, and what it lacks for the rest.",
        HelpName = "VESSEL",
    };

    public MethodsCommand()
        : base(
            "methods",
            "List the loaded methods and rule sets, or show one card.",
            "methods",
            "methods wilson",
            "methods --for black-sea-seiner"
        )
    {
        Add(_id);
        Add(_for);
    }

    protected override bool IsRecorded => false;

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        Entry? named = line.GetValue(_id) is { } id ? workbench.Catalogue.Get(id) : null;
        Entry[] entries = named is null ? [.. workbench.Catalogue.Entries] : [named];
        if (line.GetValue(_for) is not { } path)
            return new([named is null ? CatalogueSection.Of(entries) : CatalogueSection.Of(named)]);

        Vessel vessel = services.GetRequiredService<VesselFile>().Read(Bundled.Vessels.Resolve(path, workbench.Log));
        Resolver resolver = workbench.Validate(vessel);
        return new([ReadinessSection.Of(vessel, [.. entries.Select(entry => Readiness.Of(entry, resolver))])]);
    }
}
