namespace DesignPipeline.Engine;

/// <summary>The highest KG that each of several rule sets allows, against displacement.</summary>
public sealed class KgLimits
{
    internal KgLimits(RuleSelection selection, Resolver resolver)
    {
        Vessel = resolver.Vessel;
        Field field = resolver.Catalogue.Vocabulary.Find(TrialLoading.TableId)
            ?? throw new InputException($"a limiting KG needs a plugin that gives {TrialLoading.TableId}, and none is loaded.");
        Input? trials = resolver.Find(field, Resolver.FinalStage);
        Trials = trials is { Outcome.HasValue: true }
            ? trials
            : throw new InputException(
                trials is null
                    ? "a limiting KG needs a hull. Name one with 'hull: FILE', or generate one with --using parametric-hull."
                    : $"no limiting KG can be found. {Explanation.RootCause(trials)}"
            );

        TrialLoading[] loadings =
        [
            .. ((Table)Trials.Datum.Content!)
                .Rows.GroupBy(row => row[Quantities.Displacement])
                .Select(trims => new TrialLoading(Variants.Apart(resolver), [.. trims])),
        ];
        KgLimit[][] byLoading =
        [
            .. loadings.AsParallel().AsOrdered().Select(loading => selection.Entries.Select(loading.Limit).ToArray()),
        ];
        KgLimit[][] curves = [.. selection.Entries.Select((_, i) => Array.ConvertAll(byLoading, row => row[i]))];
        LeftOut = [.. curves.Where(_ => selection.IsApplicable).Select(WhyLeftOut).OfType<(string, string)>()];
        Curves = [.. curves.Where(curve => !LeftOut.Any(left => left.Rules == curve[0].Rules))];
        Limits = [.. Curves.SelectMany(curve => curve)];
        Conditions = [.. ConditionsOf(Trials)];
    }

    /// <summary>For each rule set in turn, its limits from the least displacement to the greatest.</summary>
    public IReadOnlyList<KgLimit> Limits { get; }

    internal IReadOnlyList<KgLimit[]> Curves { get; }

    internal IReadOnlyList<(string Rules, string Reason)> LeftOut { get; }

    /// <summary>The vessel's own conditions, each with its KG corrected for free surfaces.</summary>
    internal IReadOnlyList<(string Name, double Displacement, double Kg, double Trim)> Conditions { get; }

    internal Vessel Vessel { get; }

    internal Input Trials { get; }

    /// <summary>The vessel with its table of limits cut down to the row for its own draught.</summary>
    internal static Vessel AtDesignDraught(Resolver resolver)
    {
        Input? draught = resolver.Find(Quantities.Draught, Resolver.FinalStage);
        if (draught is not { Outcome.HasValue: true })
            throw new InputException($"the highest KG needs a draught. {Explanation.Lack(Quantities.Draught, draught, resolver)}");

        Vocabulary known = resolver.Catalogue.Vocabulary;
        return resolver
            .Vessel.With(known.GetQuantity("draught_from"), draught.Datum.Number)
            .With(known.GetQuantity("draught_to"), draught.Datum.Number);
    }

    private static (string Rules, string Reason)? WhyLeftOut(KgLimit[] curve) =>
        curve.All(limit => limit.Verdict == Verdict.NotApplicable) ? (curve[0].Rules, curve[0].Result.WhyNotApplicable)
        : !MayReadConditions(curve[0].Result.Sheet) ? (curve[0].Rules, "It does not depend on the loading.")
        : null;

    // An input that has no value may be one that the conditions could not give.
    private static bool MayReadConditions(Sheet sheet) =>
        sheet.Plan.InputIndex(Quantities.Conditions) >= 0
        || Explanation
            .WithSources(sheet.Plan.Inputs.Select((_, i) => sheet.Inputs[i]).OfType<Input>())
            .Any(input => input.Sheet?.Plan.InputIndex(Quantities.Conditions) >= 0);

    // A booklet's condition has no trim, and does not say how much of its KG is for free surfaces.
    private static IEnumerable<(string, double, double, double)> ConditionsOf(Input trials) =>
        from input in trials.Sources
        where input.Field.Id == "loading"
        from row in ((Table)input.Datum.Content!).Rows
        where row["trim"] is not null
        select (
            (string)row.Cells[0]!,
            row[Quantities.Displacement],
            row[LoadingColumns.Vcg] + row["free_surface_correction"]!.Value,
            row["trim"]!.Value
        );
}
