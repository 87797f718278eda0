using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class FleetCommand : ToolCommand
{
    private readonly TableOptions _table;
    private readonly ComparisonOptions _what;

    private readonly Option<string?> _output = new("--output")
    {
        Description = "A .csv or .xlsx file for every row's results. Without it, --format csv prints them.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _carry = new("--carry")
    {
        Description = "Copies this column, such as a register number, into every row's results; repeatable.",
        HelpName = "HEADER",
    };

    public FleetCommand()
        : base(
            "fleet",
            "Run the methods over every vessel in a table.",
            "fleet register.csv --output weights.xlsx",
            "fleet register.xlsx --sheet Vessels --column breadth=Bredde --using any-length"
        )
    {
        _table = new(this);
        _what = new(this);
        Add(_output);
        Add(_carry);
    }

    protected override void Prepare() => Words.Prepare();

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        FleetOptions table = _table.Read(line, services) with { Carried = line.GetValue(_carry) ?? [] };
        ComparisonRequest request = _what.Request(line, workbench.Catalogue);
        var runner = new FleetRunner(workbench, CsvStyleOf(line));
        if (!Streams(line))
            return new([FleetSection.Of(runner.Run(table, request, line.GetValue(_output)))]);

        FleetSummary? summary = null;
        WithOutput(stream => summary = runner.RunToStream(table, request, stream));
        return new([FleetSection.Of(summary!)]);
    }

    protected override bool Streams(ParseResult line) =>
        line.GetValue(_output) is null && FormatOf(line) == OutputFormat.Csv;
}
