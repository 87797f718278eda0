using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Cli;

internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string> _a = new("A") { Description = "A file from --record, or a vessel." };
    private readonly Argument<string> _b = new("B") { Description = "Another of the same kind." };

    private readonly Option<string[]> _quantities = new("--quantity")
    {
        Description = "For vessels, what to work out by every method; repeatable. The default is steel_weight,lightship.",
        HelpName = "ID",
    };

    public DiffCommand()
        : base(
            "diff",
            "Show how two records or two vessels differ, and what that moved. Exits with 1 if they differ.",
            "diff black-sea-pd1 black-sea-pd2",
            "diff march.json april.json"
        )
    {
        Add(_a);
        Add(_b);
        Add(_quantities);
    }

    protected override bool IsRecorded => false;

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        (string a, string b) = (line.GetRequiredValue(_a), line.GetRequiredValue(_b));
        string[] ids = VesselOptions.Ids(line.GetValue(_quantities));
        (IReadOnlyList<Difference> differences, string scope) = (IsRecord(a), IsRecord(b)) switch
        {
            (true, true) when ids.Length == 0 => OfRecords(a, b, workbench),
            (true, true) => throw new InputException("--quantity is for vessels. Records hold their own results."),
            (false, false) => OfVessels(a, b, ids, workbench, services.GetRequiredService<VesselFile>()),
            var (isFirst, _) => throw new InputException(
                $"{(isFirst ? a : b)} is a record, and {(isFirst ? b : a)} is not. Name two records or two vessels."
            ),
        };
        if (differences.Count > 0)
            workbench.Log.Add(Severity.NotPassed, $"{a} and {b} differ.");
        return new([DiffSection.Of(differences, a, b, scope)]);
    }

    private static bool IsRecord(string path) => StoredFormat.KindOf(path) == "record";

    private static (IReadOnlyList<Difference>, string) OfRecords(string a, string b, Workbench workbench)
    {
        RunRecord Read(string path) => RecordFile.Read(path, workbench.Catalogue.Vocabulary, workbench.Log);
        return (
            new RecordDiff(Read(a), Read(b), workbench.Catalogue).Find(),
            "The records were compared as they stand. Nothing was worked out again."
        );
    }

    private static (IReadOnlyList<Difference>, string) OfVessels(
        string a,
        string b,
        string[] ids,
        Workbench workbench,
        VesselFile files
    )
    {
        Vessel Read(string name) => files.Read(Bundled.Vessels.Resolve(name, workbench.Log));
        Quantity[] compared =
            ids.Length == 0
                ? [Quantities.SteelWeight, Quantities.Lightship]
                : [.. ids.Select(id => workbench.Catalogue.Vocabulary.GetQuantity(id, "--quantity"))];
        return (
            VesselSurvey.Diff(Read(a), Read(b), compared, workbench),
            "Worked out for both: every rule set, all that is derived or estimated, and "
                + $"{Names.List(compared.Select(each => each.Id))} by every method. --quantity names others."
        );
    }
}
