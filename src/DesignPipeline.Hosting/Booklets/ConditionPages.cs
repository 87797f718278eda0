using DesignPipeline.Engine;
using DesignPipeline.Reporting;
using static DesignPipeline.LoadingColumns;
using static DesignPipeline.Naval.NavalQuantities;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Hosting;

/// <summary>A stability booklet's page for each loading condition, and the table that sums them up.</summary>
internal sealed class ConditionPages(Calculation loading, Calculation arms, RuleComparison verdicts)
{
    private readonly IReadOnlyList<Row> _afloat = loading.Read(LoadingTable)?.Rows ?? [];

    public IEnumerable<Plot> Curves() => CardCharts.Of(arms.Sheet);

    public IEnumerable<Block> Summary()
    {
        if (_afloat.Count == 0)
            return [];

        Grid figures = TableParts.Grid(
            [
                new("Condition", ColumnKind.Prose),
                Column.Number("Weight", "t"),
                Column.Number("Draught", "m"),
                Column.Number("Trim", "deg"),
                Column.Number("KG, corrected", "m"),
                Column.Number("GM", "m"),
            ],
            [
                .. _afloat.Select(row =>
                    (object?[])
                        [
                            row.Read(ConditionName),
                            row.Find(Quantities.Displacement),
                            row.Find(MeanDraught),
                            row.Find(TrimAngle),
                            row.Find(Vcg) + row["free_surface_correction"],
                            row.Find(Gm),
                        ]
                ),
            ]
        );
        return
        [
            new Grid(
                [.. figures.Columns, new("Criteria", ColumnKind.Prose)],
                [.. figures.Rows.Zip(_afloat, (cells, row) => (Cell[])[.. cells, Tally(row.Read(ConditionName))])]
            ),
        ];
    }

    public IEnumerable<Section> Pages() =>
        _afloat.Zip(Given()).Select((each, i) => Page(i + 1, each.First, each.Second));

    /// <summary>The rule sets that checked no condition with ice aboard.</summary>
    public IEnumerable<string> WithoutIce() =>
        Given().Any(IsIced)
            ? []
            : verdicts
                .Results.Where(result => result.Verdict != Verdict.NotApplicable)
                .Where(result => !Foundations.Reads(result.Sheet, IcingZone))
                .Select(result => result.Rules);

    private static bool IsIced(Row condition) => condition.Has(Icing) && condition.Read(Icing) == "yes";

    private IReadOnlyList<Row> Given() =>
        loading.Sheet.Inputs.Used().FirstOrDefault(input => input.Field.Equals(Quantities.Conditions))?.Datum.Content
            is Table conditions
            ? conditions.Rows
            : [];

    // A rule set names a case of its own after the condition that it starts from, as in "Departure + ice".
    private bool IsOf(CheckResult check, string name) =>
        check.Condition is { } whole
        && _afloat
            .Select(row => row.Read(ConditionName))
            .Where(each => whole == each || whole.StartsWith($"{each} + ", StringComparison.Ordinal))
            .MaxBy(each => each.Length) == name;

    private Section Page(int number, Row afloat, Row given)
    {
        string name = afloat.Read(ConditionName);
        Table? items = given.Has(Items) ? given.Read(Items) : null;
        Table[] tables =
        [
            .. HullPages
                .TablesOf(arms)
                .Where(table => !table.Field.IsAuxiliary)
                .Select(table => new Table(
                    table.Field,
                    table.Rows.Where(row => row.Read(ConditionName) == name).Select(row => row.Cells)
                )),
        ];
        Row? curve = arms.Read(StabilityTable)?.Rows.FirstOrDefault(row => row.Read(ConditionName) == name);
        IEnumerable<Record> Afloat() => TableParts.Records(new Table(LoadingTable, [afloat.Cells]));
        return new(
            "condition",
            $"Condition {Count(number)}: {name}",
            () =>
                [
                    new InReport(() => [new OwnPage()]),
                    items is null
                        ? new Paragraph("Its GM and righting arms are as given.")
                        : Weights(items, afloat, IsIced(given)),
                    new Heading("Afloat, with draughts at the middle and ends of the hull"),
                    Figures(LoadingTable, afloat),
                    new Heading("Righting arms"),
                    new InReport(() => Curve(name, curve)),
                    .. tables.Where(table => table.Field.Id == "gz").SelectMany(table => Arms(table, curve)),
                    .. curve is null ? [] : (Block[])[Figures(StabilityTable, curve)],
                    .. verdicts.Results.SelectMany(result => Criteria(result, name)),
                    .. Listed(null, Notes(name)),
                ],
            () =>
                tables.Aggregate(
                    Afloat().Single().And(new() { ["items"] = items is null ? null : TableParts.Records(items) }),
                    (record, table) => record.And(new() { [table.Field.Id] = TableParts.Records(table) })
                ),
            Afloat
        );
    }

    private static Grid Weights(Table items, Row afloat, bool isIced)
    {
        static object?[] Line(string name, double weight, double x, double y, double z, double? surface) =>
            [name, weight, x, weight * x, y, z, weight * z, surface];

        List<object?[]> rows =
        [
            .. items.Rows.Select(item =>
                Line(
                    item.Read(Name) + (item.Find(TankFill) is { } fill ? $", {Digits.Fixed(100 * fill, 0)} %" : ""),
                    item[Weight],
                    item[Lcg],
                    item.Find(Tcg) ?? 0,
                    item[Vcg],
                    item.Find(FreeSurfaceMoment)
                )
            ),
        ];
        double sum = items.Rows.Sum(item => item[Weight]);
        double Centre(Quantity axis) => items.Rows.Sum(item => item[Weight] * (item.Find(axis) ?? 0)) / sum;
        double? surfaces = items.Rows.Any(item => item.Has(FreeSurfaceMoment))
            ? items.Rows.Sum(item => item.Find(FreeSurfaceMoment))
            : null;
        if (sum > 0)
            rows.Add(Line("Sum of the items", sum, Centre(Lcg), Centre(Tcg), Centre(Vcg), surfaces));

        // Ice, or a displacement that the condition states, is in no item.
        if (afloat.Find(Quantities.Displacement) is { } total && Math.Abs(total - sum) > 1e-6 * total)
        {
            double Added(Quantity axis) => ((total * afloat[axis]) - (sum * Centre(axis))) / (total - sum);
            if (isIced && sum > 0)
                rows.Add(Line("Ice allowance", total - sum, Added(Lcg), Added(Tcg), Added(Vcg), null));
            rows.Add(
                Line(isIced ? "With the ice" : "As calculated", total, afloat[Lcg], afloat[Tcg], afloat[Vcg], null)
            );
        }

        return TableParts.Grid(
            [
                new("Item", ColumnKind.Prose),
                Column.Number("Weight", "t"),
                Column.Number("LCG", "m"),
                Column.Number("Long. moment", "t m"),
                Column.Number("TCG", "m"),
                Column.Number("VCG", "m"),
                Column.Number("Vert. moment", "t m"),
                Column.Number("Free surface", "t m"),
            ],
            rows
        );
    }

    private static Grid Figures(TableField table, Row row)
    {
        Quantity[] columns = [.. table.Columns.OfType<Quantity>().Where(row.Has)];
        static Cell Rounded(double value, string unit) =>
            Cell.Of(value, Digits.Fixed(value, unit == "m" ? 3 : unit == "t" ? 1 : 2));
        return new(
            [.. columns.Select(column => Column.Number(column.Name, column.Unit))],
            [[.. columns.Select(column => Rounded(row[column], column.Unit))]]
        );
    }

    private static IEnumerable<Block> Arms(Table table, Row? curve)
    {
        double end = curve?.Find(FloodingAngle) ?? double.PositiveInfinity;
        Row[] rows = [.. table.Rows.Where(row => row[Heel] <= end && HullPages.IsTabulated(row[Heel]))];
        if (rows.Length == 0)
            yield break;

        yield return new Grid(
            [new("Heel"), .. rows.Select(row => Column.Number($"{Number(row[Heel])}°"))],
            [["GZ (m)", .. rows.Select(row => Cell.Of(row[Gz], Digits.Fixed(row[Gz], 3)))]]
        );
    }

    private IEnumerable<Block> Curve(string name, Row? curve) =>
        from plot in Curves()
        let lines = plot.Lines.Where(line => line.Name == name).ToArray()
        where lines.Length > 0
        select plot with
        {
            Title = "GZ, corrected for free surfaces. The curve ends where the vessel floods, if that is known.",
            Lines = lines,
            XMarks =
            [
                .. from angle in (Quantity[])[DeckEdgeAngle, FloodingAngle]
                let heel = curve?.Find(angle)
                where heel is not null
                select (heel.Value, $"{angle.Name} {Digits.Fixed(heel.Value, 1)}°"),
            ],
        };

    private IEnumerable<Block> Criteria(Assessment result, string name)
    {
        static Cell[] Cells(CheckResult check) =>
            [
                check.Rule.Title,
                check.Rule.Clause,
                Cell.Of(
                    check.Required,
                    (check.IsUpperLimit is { } isUpper ? isUpper ? "≤ " : "≥ " : "") + Number(check.Required)
                ),
                Figure(check.Actual),
                check.Rule.Unit,
                CellOf(check.Verdict),
            ];

        foreach (var checks in result.Checks.Where(check => IsOf(check, name)).GroupBy(check => check.Condition))
        {
            yield return new Heading($"Criteria of {result.Rules}{(checks.Key == name ? "" : $", in {checks.Key}")}");
            yield return new Grid(
                [
                    new("Criterion", ColumnKind.Prose),
                    new("Clause"),
                    Column.Number("Required"),
                    Column.Number("Actual"),
                    new("Unit"),
                    new("Verdict"),
                ],
                [.. checks.Select(Cells)]
            );
        }
    }

    // A page may be read alone, so it repeats whatever keeps its rows from being an outright pass.
    private IEnumerable<string> Notes(string name) =>
        verdicts
            .Results.Where(result => !result.Passed || result.Reservation is not null)
            .Select(result =>
                $"Over all conditions, the verdict of {result.Rules} is {Word(result.Verdict)}. {result.Reservation}".Trim()
            )
            .Concat(ChecksOf(name).Select(check => check.Reason).OfType<string>())
            .Distinct();

    private IEnumerable<CheckResult> ChecksOf(string name) =>
        verdicts.Results.SelectMany(result => result.Checks).Where(check => IsOf(check, name));

    // A count, and no verdict: a rule set may also have rules for the whole vessel.
    private Cell Tally(string name)
    {
        Verdict[] all = [.. ChecksOf(name).Select(check => check.Verdict).Where(each => each != Verdict.NotApplicable)];
        int failed = all.Count(each => each == Verdict.Fail),
            met = all.Count(each => each == Verdict.Pass);
        string open = failed + met == all.Length ? "" : $", {Count(all.Length - failed - met)} not assessed";
        return all.Length == 0 ? new("none checked", Tone.Doubtful)
            : failed > 0 ? new($"{Count(failed)} of {Count(all.Length)} not met{open}", Tone.Bad)
            : new($"{Count(met)} of {Count(all.Length)} met{open}", verdicts.Passed ? Tone.Good : Tone.Doubtful);
    }
}
