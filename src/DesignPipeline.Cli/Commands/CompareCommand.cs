using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class CompareCommand : ToolCommand
{
    private readonly VesselOptions _vessel;
    private readonly ComparisonOptions _what;

    private readonly Option<string?> _reference = new("--reference")
    {
        Description = "What deviations are measured from. The default is the vessel's given value, or else the median.",
        HelpName = "given|median|METHOD",
    };

    private readonly Option<string?> _calibration = new("--calibration")
    {
        Description = "A file from 'calibrate --save'. Adds calibrated values beside the published ones.",
        HelpName = "FILE",
    };

    public CompareCommand()
        : base(
            "compare",
            "Work out one quantity by every method, with deviations.",
            "compare black-sea-seiner --quantity lightship",
            "compare --set length_overall=30 --using black-sea-proportions",
            "compare seiner.yaml --methods watson,wilson --reference duru-ratio --format csv"
        )
    {
        _vessel = AddVessels();
        _what = new(this);
        Add(_reference);
        Add(_calibration);
    }

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        Vessel vessel = _vessel.Read(line, services);
        Calibration? calibration = line.GetValue(_calibration) is { } path
            ? CalibrationFile.Read(path, workbench.Catalogue.Vocabulary, workbench.Log)
            : null;
        Quantity quantity = _what.Quantity(line, workbench.Catalogue, calibration?.Quantity);
        return new([
            ComparisonSection.Of(
                workbench.Compare(vessel, quantity, line.GetValue(_reference), _what.Methods(line), calibration)
            ),
        ]);
    }
}
