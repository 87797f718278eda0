using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

/// <summary>The vessel file, --set and --using, for the commands that work on a vessel.</summary>
internal sealed class VesselOptions
{
    private readonly Argument<string[]> _files = new("VESSEL")
    {
        Description = "A vessel file in YAML or JSON, or a name from 'designpipe examples'.",
        Arity = ArgumentArity.ZeroOrOne,
        // The built-in conversion makes no array of an argument that takes at most one value.
        CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
    };

    private readonly Option<string[]> _set = new("--set")
    {
        Description =
            "Gives or replaces a value, with or without a unit; repeatable. Enough of them replace the vessel file.",
        HelpName = "ID=VALUE",
    };

    private readonly Option<string[]> _using = new("--using")
    {
        Description = "A method that may estimate missing values; repeatable.",
        HelpName = "ID",
    };

    /// <summary>Adds the options. A command that reads a table takes no vessel file, and its --set only fills gaps.</summary>
    public VesselOptions(Command command, bool forTable = false)
    {
        if (forTable)
            _set.Description = "A value for the rows that have none; repeatable. pattern=FILE names a pattern vessel.";
        else
            command.Add(_files);
        command.Add(_set);
        command.Add(_using);
    }

    /// <summary>The one that is being worked on, if the command line names several.</summary>
    public string? Current { get; set; }

    public void AllowSeveral()
    {
        _files.Arity = ArgumentArity.ZeroOrMore;
        _files.Description += " Several, or a folder, give one summary.";
    }

    /// <summary>The files, with those of each folder. Null if one vessel is named or none.</summary>
    public string[]? Several(ParseResult line, RunLog log)
    {
        string[] named = line.GetValue(_files) ?? [];
        string[][] inside = [.. named.Select(name => VesselFolder.Files(name, log))];
        return named.Length <= 1 && inside.All(files => files.Length == 0)
            ? null
            : [.. named.Zip(inside).SelectMany(each => each.Second.DefaultIfEmpty(each.First)).Distinct()];
    }

    /// <summary>The vessel as it was named, or null.</summary>
    public string? Named(ParseResult line) => Current ?? line.GetValue(_files)?.FirstOrDefault();

    /// <summary>The ids in a repeatable option that also takes them separated by commas.</summary>
    public static string[] Ids(string[]? values) =>
        [
            .. (values ?? []).SelectMany(value =>
                value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
        ];

    public Vessel Read(ParseResult line, IServiceProvider services) =>
        (File(line, services), Adjustment(line, services)) switch
        {
            (null, null) => throw new InputException(
                "no vessel is given. Name a vessel file, or give values as in --set length_overall=30."
            ),
            var (vessel, adjust) => adjust is null ? vessel! : adjust(vessel ?? new Vessel()),
        };

    public Vessel? File(ParseResult line, IServiceProvider services)
    {
        if (Named(line) is not { } name)
            return null;

        string path = Bundled.Vessels.Resolve(name, services.GetRequiredService<RunLog>());
        return Directory.Exists(path) && _files.Arity.Equals(ArgumentArity.ZeroOrMore)
            ? throw new InputException("this folder has no vessel file. Their names end in .yaml, .yml or .json.", path)
            : services.GetRequiredService<VesselFile>().Read(path);
    }

    /// <summary>Applies --set and --using; null if there are none.</summary>
    public Func<Vessel, Vessel>? Adjustment(ParseResult line, IServiceProvider services)
    {
        string[] assignments = line.GetValue(_set) ?? [];
        string[] estimates =
        [
            .. Ids(line.GetValue(_using))
                .Select(id => services.GetRequiredService<Catalogue>().GetMethod(id, "--using").Id),
        ];
        if (assignments.Length == 0 && estimates.Length == 0)
            return null;

        VesselFile files = services.GetRequiredService<VesselFile>();
        return vessel => files.Set(vessel, assignments).Using(estimates);
    }
}
