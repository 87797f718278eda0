using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

/// <summary>The table and how to read it, for the commands that work on many vessels.</summary>
internal sealed class TableOptions
{
    private readonly VesselOptions _common;

    private readonly Argument<string> _file = new("TABLE")
    {
        Description = "A CSV, TSV, xlsx or xls file with a row for each vessel.",
    };

    private readonly Option<string[]> _columns = new("--column")
    {
        Description =
            "Reads a quantity, or the name, from this column; repeatable. HEADER may be a position such as #3, "
            + "may end in a unit such as [ft], or may be empty for no column.",
        HelpName = "ID=HEADER",
    };

    private readonly Option<string?> _sheet = new("--sheet")
    {
        Description = "The sheet's name or number. The default is the one with the most known headers.",
        HelpName = "SHEET",
    };

    private readonly Option<string?> _encoding = new("--encoding")
    {
        Description = "The code page of a file that is not Unicode, such as windows-1254.",
        HelpName = "NAME",
    };

    private readonly Option<string?> _decimalMark = new("--decimal-mark")
    {
        Description = "For a table whose numbers all look like 1,025.",
    };

    private readonly Option<string[]> _words = new("--words")
    {
        Description = "A YAML file of your own words for headers, materials, kinds of length and units; repeatable.",
        HelpName = "FILE",
    };

    public TableOptions(Command command)
    {
        _decimalMark.AcceptOnlyFromAmong("comma", "point");
        command.Add(_file);
        foreach (Option option in new Option[] { _columns, _words, _sheet, _encoding, _decimalMark })
            command.Add(option);
        _common = new VesselOptions(command, forTable: true);
    }

    public FleetOptions Read(ParseResult line, IServiceProvider services) =>
        new(Bundled.Tables.Resolve(line.GetRequiredValue(_file), services.GetRequiredService<RunLog>()))
        {
            Columns = line.GetValue(_columns) ?? [],
            Words =
            [
                .. (line.GetValue(_words) ?? [])
                .Select(path => WordFile.Load(path, services.GetRequiredService<RunLog>()))
            ],
            Sheet = line.GetValue(_sheet),
            Encoding = line.GetValue(_encoding),
            DecimalMark = line.GetValue(_decimalMark) is { } mark
                ? Enum.Parse<DecimalMarks>(mark, ignoreCase: true)
                : null,
            Common = _common.Adjustment(line, services)?.Invoke(new Vessel()) ?? new Vessel(),
        };
}
