using DesignPipeline.Engine;
using DesignPipeline.Naval;
using DesignPipeline.Reporting;

namespace DesignPipeline.Hosting;

/// <summary>Puts a vessel's stability in the order that a surveyor reads it. It says what it had to leave out.</summary>
internal sealed class StabilityBooklet(Workbench workbench, Vessel vessel, RuleSelection rules, RuleComparison verdicts)
{
    public const string Preliminary =
        "This booklet is preliminary, and not for use on board. Its weights and centres are taken as given, to be "
        + "confirmed by an inclining test, and no authority has approved it.";

    private readonly List<Headline> _doubts = [];

    public IEnumerable<Section> Sections()
    {
        Calculation loading = Calculate("loading"),
            arms = Calculate("righting-arms");
        Resolver resolver = loading.Sheet.Inputs.Resolver;
        var conditions = new ConditionPages(loading, arms, verdicts);
        List<Section> pages = [HullPages.Particulars(resolver)];
        Section? limits = null;
        if (HullPages.Lines(resolver) is { } lines)
        {
            Input hull = resolver.Find(Quantities.Hull, Resolver.FinalStage)!;
            if (hull.Origin != Origin.Given)
                Doubt($"The hull is not from the vessel's own lines. It is {Explanation.OriginOf(hull)}.");
            pages.Add(lines);
            pages.Add(HullPages.Hydrostatics(Calculate("hydrostatics", UpToDeck((HullMesh)hull.Datum.Content!))));
            pages.Add(HullPages.CrossCurves(Calculate("cross-curves")));
            if (vessel.Has(NavalQuantities.Tanks) || vessel.Has(NavalQuantities.Holds))
                pages.Add(HullPages.Tanks(Calculate("sounding-tables")));
            else
                _doubts.Add(new("The vessel lists no tanks or holds, so there are no tank tables."));
            limits = Limits();
        }
        else
        {
            Doubt("With no hull there are no lines, hydrostatics, cross curves, tank tables or limiting KG.");
        }

        if (
            vessel.Read(NavalQuantities.IcingZone) is not (null or "none")
            && conditions.WithoutIce().ToArray() is [_, ..] bare
        )
        {
            Doubt(
                $"The vessel has an icing_zone, but no condition carries ice for {Names.List(bare)}. "
                    + "Add one with 'icing: yes'."
            );
        }

        IEnumerable<Block> Summary()
        {
            Block[] table = [.. conditions.Summary()];
            return
            [
                new InReport(() =>
                    [
                        new Headline(Preliminary, Tone.Doubtful),
                        .. _doubts,
                        .. Scope(),
                        new Lead(
                            [
                                .. conditions.Curves(),
                                .. Reporting.Report.Unfolded(limits?.Blocks() ?? []).OfType<Plot>(),
                                .. table,
                            ]
                        ),
                    ]
                ),
                .. table,
                new Bullets([Preliminary, .. _doubts.Select(doubt => doubt.Text)]),
                new InReport(() => [])
                {
                    Level = Level.Detail,
                    Digest = () => [new Paragraph("For the whole booklet, run with --report booklet.html.")],
                },
            ];
        }

        return
        [
            CalculationSection.Of(loading) with { Title = "Summary", Blocks = Summary, Basis = null },
            .. pages.Concat(conditions.Pages()).Select(page => page with { IsDetail = true }),
            OnOwnPage(RuleComparisonSection.Of(verdicts), hasPlots: false) with
            {
                Title = "Verdicts",
            },
            .. limits is null
                ? []
                : (Section[])[OnOwnPage(limits, hasPlots: true) with { Title = "Limiting KG", IsDetail = true }],
        ];
    }

    // The booklet has the lines, the GZ curves and the load items among its own pages.
    private static Section OnOwnPage(Section section, bool hasPlots) =>
        section with
        {
            Blocks = () =>
                section
                    .Blocks()
                    .Select(block =>
                        block is InReport more
                            ? new InReport(() =>
                                Reporting
                                    .Report.Unfolded([more])
                                    .Where(each => each is not Annex { Key: HullMesh or (TableField, Vessel) })
                                    .Where(each => hasPlots || each is not Plot)
                            )
                            : block
                    )
                    .Append(new InReport(() => [new OwnPage()])),
        };

    private IEnumerable<Headline> Scope() =>
        Wording
            .Grouped(
                verdicts.Results.SelectMany(each => each.Sheet.Remarks.Select(remark => (each.Rules, remark.Text))),
                verdicts.Results.Count
            )
            .Append("The section Verdicts lists the clauses that were not checked.")
            .Select(text => new Headline(text));

    // Left to itself, the table runs on to the top of the stem, and its last rows are of a deck under water.
    private Vessel UpToDeck(HullMesh hull)
    {
        Vocabulary known = workbench.Catalogue.Vocabulary;
        Quantity last = known.GetQuantity("draught_to");
        double deck = Solid.Of(hull).DeckEdge.Select(point => point.Z).DefaultIfEmpty(0).Min();
        return deck < 0.5 || vessel.Has(last) || vessel.Has(known.GetQuantity("draught_from"))
            ? vessel
            : vessel.With(last, Math.Floor((10 * deck) - 1e-6) / 10);
    }

    private void Doubt(string text) => _doubts.Add(new(text, Tone.Doubtful));

    private Calculation Calculate(string method, Vessel? changed = null)
    {
        Calculation result = workbench.Calculate(method, changed ?? vessel);
        if (result.Status != Status.Ok)
            Doubt($"The status of {method} is {Wording.Word(result.Status)}. {string.Join(' ', result.Notes.Take(1))}");
        return result;
    }

    private Section? Limits()
    {
        try
        {
            return KgLimitsSection.Of(workbench.FindKgLimits(rules, vessel));
        }
        catch (InputException error)
        {
            Doubt($"The limiting KG is left out: {error.Message}");
            return null;
        }
    }
}
