using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class CalcCommand : ToolCommand
{
    private readonly Argument<string> _method = new("METHOD")
    {
        Description = "A method's id, from 'designpipe methods'.",
    };
    private readonly VesselOptions _vessel;

    public CalcCommand()
        : base(
            "calc",
            "Show one method's working: formula, numbers filled in, result.",
            "calc watson black-sea-seiner",
            "calc durgun-simple --set loa=30 --set breadth=27ft --set depth=3"
        )
    {
        Add(_method);
        _vessel = new(this);
    }

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        string method = workbench.Catalogue.GetMethod(line.GetRequiredValue(_method)).Id;
        Calculation calculation = workbench.Calculate(method, _vessel.Read(line, services));
        foreach (string slip in MixedSums.In(calculation.Sheet))
            workbench.Log.Add(Severity.Notice, $"{calculation.Sheet.Entry.File}: {method}: {slip}");
        return new([CalculationSection.Of(calculation)]);
    }
}
