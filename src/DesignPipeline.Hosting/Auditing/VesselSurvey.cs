using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>Asks two vessels the same questions, to see what their differences come to.</summary>
internal static class VesselSurvey
{
    public static IReadOnlyList<Difference> Diff(Vessel a, Vessel b, IReadOnlyList<Quantity> compared, Workbench workbench)
    {
        Catalogue catalogue = workbench.Catalogue;
        SupplyPlan[] plans = [catalogue.Plans.For(a), catalogue.Plans.For(b)];
        Quantity[] supplied =
        [
            .. catalogue
                .Vocabulary.Fields.OfType<Quantity>()
                .Where(quantity => plans.Any(plan => plan.RouteTo(quantity) is not null)),
        ];
        RunRecord Survey(Vessel vessel)
        {
            // A vessel that no method can weigh is no error here. Only a plugin's faults are passed on.
            var bench = new Workbench(catalogue, new RunLog());
            Journal journal = bench.Observer.Journal = new();
            bench.Find(supplied, [bench.Validate(vessel)]);
            foreach (Quantity quantity in compared)
                bench.Compare(vessel, quantity);
            foreach (RuleSetEntry rules in catalogue.Entries.OfType<RuleSetEntry>())
                bench.Check(rules.Id, vessel);
            foreach (Message fault in bench.Log.Messages.Where(message => message.Severity == Severity.Fault))
                workbench.Log.Add(fault.Severity, fault.Text);
            return new("", "", "", [], [], [], [], journal.Read().Questions);
        }

        // Which methods and reference a comparison takes follows from the vessel, and is no cause of its own.
        return
        [
            .. VesselDiff.Of(a, b).Select(input => input with { Where = "" }),
            .. new RecordDiff(Survey(a.Named("")), Survey(b.Named("")), catalogue)
                .Find()
                .Where(each => each.IsEffect)
                .Select(each => each with { Where = Subject(each.Where), Causes = [DifferenceKind.Input] }),
        ];
    }

    // The calculations' numbers mean something only in a record.
    private static string Subject(string where) =>
        where.Split(' ', 2)[1] is var asked && asked.StartsWith("find", StringComparison.Ordinal) ? "derived or estimated" : asked;
}
