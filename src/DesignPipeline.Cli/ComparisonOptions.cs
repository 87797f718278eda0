using System.CommandLine;
using DesignPipeline.Engine;

namespace DesignPipeline.Cli;

/// <summary>--quantity and --methods, for the commands that set methods side by side.</summary>
internal sealed class ComparisonOptions
{
    private readonly Option<string> _quantity = new("--quantity")
    {
        Description = "What to work out.",
        HelpName = "ID",

        // Naming the quantity would build the whole vocabulary before the command line is read.
        DefaultValueFactory = _ => "steel_weight",
    };

    private readonly Option<string[]> _methods = new("--methods")
    {
        Description = "Only these methods, separated by commas.",
        HelpName = "a,b",
    };

    public ComparisonOptions(Command command)
    {
        command.Add(_quantity);
        command.Add(_methods);
    }

    /// <summary>The quantity that was named; failing that <paramref name="implied"/>, and failing that the default.</summary>
    public Quantity Quantity(ParseResult line, Catalogue catalogue, Quantity? implied = null) =>
        line.GetResult(_quantity) is { Implicit: true } && implied is not null
            ? implied
            : catalogue.Vocabulary.GetQuantity(line.GetRequiredValue(_quantity), _quantity.Name);

    public ComparisonRequest Request(ParseResult line, Catalogue catalogue) =>
        new(catalogue, Quantity(line, catalogue), null, Methods(line));

    public string[]? Methods(ParseResult line) =>
        line.GetResult(_methods) is null ? null : VesselOptions.Ids(line.GetValue(_methods));
}
