using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class HullCommand : ToolCommand
{
    private readonly VesselOptions _vessel;

    private readonly Option<string[]> _output = new("--output")
    {
        Description = "A mesh (.stl, .obj), an offset table (.csv) or a lines plan (.dxf, .svg); repeatable.",
        HelpName = "FILE",
        Required = true,
    };

    public HullCommand()
        : base(
            "hull",
            "Write a vessel's hull, read or generated, as a mesh, offsets or a lines plan.",
            "hull black-sea-parent --output lines.svg",
            "hull --using parametric-hull --set loa=22 --set breadth=6.5 --set depth=3.3 --set draught=2.6 "
                + "--set cb=0.52 --output hull.stl"
        )
    {
        _vessel = new(this);
        Add(_output);
    }

    protected override bool IsRecorded => false;

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        string[] paths = line.GetRequiredValue(_output);
        foreach (string path in paths)
            HullExport.ExtensionOf(path);

        var export = new HullExport(workbench, _vessel.Read(line, services));
        foreach (string path in paths)
            export.Write(path);
        return new([export.Summary()]);
    }
}
