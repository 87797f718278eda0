using System.CommandLine;
using System.Globalization;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class SimulateCommand : ToolCommand
{
    private readonly VesselOptions _vessel;

    private readonly Option<string[]> _quantities = new("--quantity")
    {
        Description = "The quantities whose spread is wanted.",
        HelpName = "ID...",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string[]> _rules = new("--check")
    {
        Description = "Gives the chance of passing these rule sets, separated by commas, or 'applicable'.",
        HelpName = "RULES",
    };

    private readonly Option<string[]> _atLeast = new("--at-least")
    {
        Description = "Gives the chance of having this much or more; repeatable.",
        HelpName = "ID=VALUE",
    };

    private readonly Option<string[]> _atMost = new("--at-most")
    {
        Description = "Gives the chance of having this much or less; repeatable.",
        HelpName = "ID=VALUE",
    };

    private readonly Option<string?> _samples = new("--samples")
    {
        Description =
            $"How many to draw, at most {SimulationRequest.MostSamples}. The default is "
                + $"{SimulationRequest.UsualSamples}.",
        HelpName = "N",
    };

    private readonly Option<string?> _seed = new("--seed")
    {
        Description = $"The same seed gives the same samples. The default is {SimulationRequest.UsualSeed}.",
        HelpName = "N",
    };

    private readonly Option<bool> _noMethodErrors = new("--no-method-errors")
    {
        Description = "Takes every method as exact, so that only the vessel's uncertain inputs vary.",
    };

    public SimulateCommand()
        : base(
            "simulate",
            "Carry uncertain inputs and method errors through to spreads and chances.",
            "simulate black-sea-seiner --quantity steel_weight --using dincer",
            "simulate uncertain-seiner --at-least npv=0 --check imo-fishing --samples 200"
        )
    {
        _vessel = new(this);
        foreach (
            Option option in new Option[] { _quantities, _rules, _atLeast, _atMost, _samples, _seed, _noMethodErrors }
        )
        {
            Add(option);
        }
    }

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        Vocabulary vocabulary = workbench.Catalogue.Vocabulary;
        Quantity[] shown =
        [
            .. VesselOptions.Ids(line.GetValue(_quantities)).Select(id => vocabulary.GetQuantity(id, _quantities.Name)),
        ];
        IEnumerable<Bound> Gates(Option<string[]> option) =>
            (line.GetValue(option) ?? []).Select(text => Gate(text, option.Name, option == _atMost, vocabulary));
        var request = new SimulationRequest(_vessel.Read(line, services))
        {
            Shown = shown,
            Gates = [.. Gates(_atLeast), .. Gates(_atMost)],
            Rules = VesselOptions.Ids(line.GetValue(_rules)),
            Samples = Whole(line, _samples) ?? SimulationRequest.UsualSamples,
            Seed = Whole(line, _seed) ?? SimulationRequest.UsualSeed,
            HasMethodErrors = !line.GetValue(_noMethodErrors),
        };
        if (request.Columns.Length + request.Rules.Count == 0)
            throw new InputException("nothing is asked. Add --quantity ID, --at-least ID=VALUE or --check RULES.");

        using var progress = new ProgressBar("Simulating");
        SimulationResult result = workbench.Simulate(request, (done, all) => progress.Show((double)done / all, done));
        return new([SimulationSection.Of(result)]);
    }

    private static Bound Gate(string text, string place, bool isUpper, Vocabulary vocabulary)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var limit])
            throw new InputException($"'{Names.Shorten(text)}' is not ID=VALUE. Write it as in irr=0.1.", place);

        Quantity quantity = vocabulary.GetQuantity(name, place);
        return new(quantity, ValueText.Parse(quantity, limit, place).Number, isUpper);
    }

    private static int? Whole(ParseResult line, Option<string?> option) =>
        line.GetValue(option) is not { } text ? null
        : int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number
        : throw new InputException(
            $"'{Names.Shorten(text)}' is not a whole number up to {int.MaxValue}. Write it in digits alone.",
            option.Name
        );
}
