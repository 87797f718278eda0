using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Asks a record's questions again, of the plugins that are loaded now.</summary>
internal sealed class Replayer(Catalogue catalogue, RunLog log)
{
    public Replay Replay(RunRecord record)
    {
        Dictionary<string, StoredMethod> loaded = Recorder
            .Describe(catalogue.Entries)
            .ToDictionary(method => method.Id);
        var moved = new List<Movement>();
        int compared = 0;
        foreach ((int position, Question question) in record.Calculations.Index())
        {
            string[] gone = [.. question.Methods.Where(id => !loaded.ContainsKey(id))];
            string name = $"{position + 1}: {Describe(question)}";

            // The others in a comparison can still be checked. A method that is gone is reported once, and not for each result.
            bool isPartial =
                question.Kind is QuestionKind.Compare or QuestionKind.Fleet or QuestionKind.Calibrate
                && gone.Length < question.Methods.Count;
            if (gone.Length > 0 && !isPartial)
                continue;

            try
            {
                Results now = Ask(question with { Methods = [.. question.Methods.Except(gone)] });
                string[] keys = [.. question.Results.Keys.Where(key => !gone.Contains(key.Split(' ')[0]))];
                compared += keys.Length;

                // An output that a later version adds is no change. A value where there was none shows in its status.
                moved.AddRange(
                    from key in keys.Union(now.Keys.Where(_ => question.Kind == QuestionKind.Search))
                    let change = new Movement(
                        name,
                        key,
                        question.Results.GetValueOrDefault(key),
                        now.GetValueOrDefault(key)
                    )
                    where Difference.HasMoved(change.Recorded, change.Now)
                    select change
                );
            }
            catch (InputException error)
            {
                moved.Add(new(name, "all", "computed", error.Message));
            }
        }

        IEnumerable<StoredMethod> unlisted = record
            .Calculations.SelectMany(question => question.Methods)
            .Select(id => new StoredMethod(id, 0, "unknown"));
        return new(
            record,
            compared,
            moved,
            [
                .. record
                    .Methods.Concat(unlisted)
                    .DistinctBy(method => method.Id)
                    .Where(method => !loaded.ContainsKey(method.Id)),
            ],
            [
                .. record
                    .Methods.Where(method => loaded.TryGetValue(method.Id, out StoredMethod? now) && now != method)
                    .Select(method => (method, loaded[method.Id])),
            ]
        );
    }

    public static string Describe(Question question)
    {
        string subject =
            question.Quantities is [var first, ..] ? first
            : question.Methods.Count > 0 ? question.Methods[0]
            : "";
        string whose = question.Table?.File ?? question.Vessel.Name;
        return $"{Reporting.Wording.Word(question.Kind)} {subject}{(whose.Length == 0 ? "" : $", {whose}")}";
    }

    private Results Ask(Question question)
    {
        // The notices about the vessels were given when the record was made. Only a plugin's faults are news.
        var bench = new Workbench(catalogue, new RunLog());
        Journal journal = bench.Observer.Journal = new();
        Quantity[] quantities = [.. question.Quantities.Select(QuantityOf)];
        Vessel vessel = question.Vessel;
        ComparisonRequest Request(params Vessel[] vessels) =>
            new(catalogue, quantities[0], question.Reference, question.Methods, vessels);
        switch (question.Kind)
        {
            case QuestionKind.Calc:
                bench.Calculate(question.Methods[0], vessel);
                break;
            case QuestionKind.Check:
                bench.Check(question.Methods[0], vessel);
                break;
            case QuestionKind.Limit:
                bench.FindKgLimits(new([.. question.Methods.Select(catalogue.GetRuleSet)], IsApplicable: false), vessel);
                break;
            case QuestionKind.Verify:
                bench.Verify([catalogue.Get(question.Methods[0])]);
                break;
            case QuestionKind.Find:
                bench.Find(quantities, [new Resolver(catalogue, vessel)]);
                break;
            case QuestionKind.Search:
                bench.Search(SearchRequest.Of(question, catalogue.Vocabulary), (_, _) => { });
                break;
            case QuestionKind.Simulate:
                bench.Simulate(SimulationRequest.Of(question, catalogue.Vocabulary), (_, _) => { });
                break;
            case QuestionKind.Compare:
                Calibration? calibration = question.Calibration is { } stored
                    ? new(QuantityOf(stored.Quantity), stored)
                    : null;
                bench.Compare(Request(vessel), new Resolver(catalogue, vessel), calibration);
                break;
            default:
                RunTable(question, Request(), new FleetRunner(bench));
                break;
        }

        foreach (
            (Severity severity, string text) in bench.Log.Messages.Where(message => message.Severity == Severity.Fault)
        )
        {
            log.Add(severity, text);
        }

        // A card that has lost its examples gives no answer at all.
        return journal.Read().Questions is [var asked, ..] ? asked.Results : [];
    }

    private Quantity QuantityOf(string id) => catalogue.Vocabulary.GetQuantity(id);

    private static void RunTable(Question question, ComparisonRequest request, FleetRunner runner)
    {
        StoredTable table = question.Table!;
        DirectoryInfo? folder = null;
        try
        {
            // Under a name of ours: the one in the record is only shown.
            folder = Directory.CreateTempSubdirectory("designpipe-");
            string path = Path.Combine(folder.FullName, "table");
            File.WriteAllBytes(path, table.Content);
            var options = new FleetOptions(path)
            {
                Columns = table.Columns,
                Words = table.Words ?? [],
                Carried = table.Carried ?? [],
                Sheet = table.Sheet,
                Encoding = table.Encoding,
                DecimalMark = table.DecimalComma switch
                {
                    true => DecimalMarks.Comma,
                    false => DecimalMarks.Point,
                    null => null,
                },
                Common = question.Vessel,
            };
            if (question.Kind == QuestionKind.Fleet)
                runner.Run(options, request, output: null);
            else
                runner.Calibrate(options, request, question.Fit);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"its table could not be put in the temporary folder. {error.Message}");
        }
        finally
        {
            folder?.Delete(recursive: true);
        }
    }
}
