using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class CalibrateCommand : ToolCommand
{
    private readonly TableOptions _table;
    private readonly ComparisonOptions _what;

    private readonly Option<string?> _save = new("--save")
    {
        Description = "Stores the result, for 'compare --calibration'.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _fit = new("--fit")
    {
        Description = "Fits these coefficients of one method, separated by commas. A method's id stands for all of "
            + "its own.",
        HelpName = "ID,ID",
    };

    public CalibrateCommand()
        : base(
            "calibrate",
            "Rank the methods, yard factors and fresh fits on built vessels.",
            "calibrate built.csv --save yard.json",
            "calibrate built.xlsx --quantity lightship --using black-sea-proportions"
        )
    {
        _table = new(this);
        _what = new(this);
        Add(_save);
        Add(_fit);
    }

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        Calibration calibration = new FleetRunner(workbench).Calibrate(
            _table.Read(line, services),
            _what.Request(line, workbench.Catalogue),
            VesselOptions.Ids(line.GetValue(_fit))
        );
        if (line.GetValue(_save) is { } path)
            CalibrationFile.Save(calibration, path);
        return new([CalibrationSection.Of(calibration)]);
    }
}
