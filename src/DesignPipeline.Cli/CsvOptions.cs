using System.CommandLine;
using DesignPipeline.Engine;

namespace DesignPipeline.Cli;

/// <summary>--csv-semicolons and --csv-bom, which hold for every CSV that a run writes.</summary>
internal sealed class CsvOptions
{
    private readonly Option<bool> _semicolons = new("--csv-semicolons")
    {
        Description = "Writes CSV with semicolons and decimal commas.",
    };

    private readonly Option<bool> _byteOrderMark = new("--csv-bom")
    {
        Description = "Starts CSV with a byte-order mark, so that Excel reads it as UTF-8.",
    };

    public void AddTo(Command command)
    {
        command.Add(_semicolons);
        command.Add(_byteOrderMark);
    }

    public CsvStyle Read(ParseResult line) => new(line.GetValue(_semicolons), line.GetValue(_byteOrderMark));
}
