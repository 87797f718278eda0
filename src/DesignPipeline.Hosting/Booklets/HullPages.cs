using DesignPipeline.Engine;
using DesignPipeline.Naval;
using DesignPipeline.Reporting;
using static DesignPipeline.Quantities;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Hosting;

/// <summary>The pages of a stability booklet that do not depend on the loading.</summary>
internal static class HullPages
{
    private const string Axes =
        "Positions are in the hull's own axes: x and LCG forward, y and TCG to port, z and VCG up from the baseline. "
        + "Trim is positive with the bow down.";

    public static Section Particulars(Resolver resolver)
    {
        Field[] wanted =
        [
            LengthOverall,
            LengthPerpendiculars,
            LengthWaterline,
            Breadth,
            Depth,
            Draught,
            Displacement,
            BlockCoefficient,
            WaterDensity,
        ];
        Input[] inputs =
        [
            .. wanted
                .Union(resolver.Vessel.Given.Fields.Where(field => field is Quantity or Choice))
                .Select(field => resolver.Find(field, Resolver.FinalStage))
                .OfType<Input>()
                .Where(input => input.Outcome.HasValue),
        ];
        IEnumerable<Record> Records() =>
            inputs.Select(input => new Record
            {
                ["id"] = input.Field.Id,
                ["value"] = WorkingParts.ValueOf(input.Field, input.Datum),
                ["unit"] = WorkingParts.UnitOf(input.Field),
                ["origin"] = input.Origin,
            });
        static Cell[] Cells(Input input) =>
            [
                input.Field.Name,
                input.Field is Quantity ? Cell.Of(input.Datum.Number, input.Number) : WorkingParts.Summary(input.Datum.Content),
                WorkingParts.UnitOf(input.Field),
                Explanation.OriginOf(input),
            ];

        TableField[] fittings = [NavalQuantities.Openings, NavalQuantities.Deckhouses, NavalQuantities.Superstructure];
        return new(
            "particulars",
            "Particulars",
            () =>
                [
                    new Grid(
                        [new("Particular"), Column.Number("Value"), new("Unit"), new("Origin", ColumnKind.Prose)],
                        [.. inputs.Select(Cells)]
                    ),
                    new Paragraph(Axes),
                    .. fittings
                        .Select(field => resolver.Vessel.Read(field))
                        .Where(table => table is { Rows.Count: > 0 })
                        .SelectMany(table => TableParts.Blocks(table!)),
                ],
            () => new() { ["rows"] = Records() },
            Records
        );
    }

    /// <summary>Null if the vessel has no hull.</summary>
    public static Section? Lines(Resolver resolver)
    {
        if (resolver.Find(Hull, Resolver.FinalStage) is not { Outcome.HasValue: true, Datum.Content: HullMesh hull } input)
            return null;

        double? draught = resolver.Vessel.Find(Draught)?.Number;
        string origin = $"The hull is {Explanation.OriginOf(input)}.";
        return new(
            "lines",
            "Lines",
            () => [new Paragraph(origin), new InReport(() => [new OwnPage(), .. LinesFigures.Of(hull, draught)])],
            () => new() { ["origin"] = input.Origin },
            () => [new() { ["notes"] = origin }]
        );
    }

    public static Section Hydrostatics(Calculation result) =>
        Page(result, "Hydrostatics", table =>
        {
            Quantity[] columns = [.. table.Field.Columns.OfType<Quantity>()];
            return
            [
                TableParts.Grid(
                    [.. columns.Select(column => Column.Number(column.Symbol, column.Unit))],
                    [.. table.Rows.Select(row => row.Cells)]
                ),
                new Bullets([string.Join(". ", columns.Select(column => $"{column.Symbol}: {column.Name}")) + "."]),
            ];
        });

    public static Section CrossCurves(Calculation result) =>
        Page(result, "Cross curves", table =>
        {
            IGrouping<double, Row>[] curves =
            [
                .. table
                    .Rows.Where(row => row[LoadingColumns.Heel] is > 0 and var heel && IsTabulated(heel))
                    .GroupBy(row => row[Displacement]),
            ];
            return
            [
                new Paragraph("KN in metres at each heel. GZ = KN − KG × sin(heel), with KG corrected for free surfaces."),
                TableParts.Grid(
                    [
                        Column.Number("Displacement", "t"),
                        Column.Number("Draught", "m"),
                        .. curves[0].Select(row => Column.Number($"{Number(row[LoadingColumns.Heel])}°")),
                    ],
                    [
                        .. curves.Select(curve =>
                            (object?[])
                                [
                                    curve.Key,
                                    curve.First()[NavalQuantities.MeanDraught],
                                    .. curve.Select(row => (object)row[NavalQuantities.Kn]),
                                ]
                        ),
                    ]
                ),
            ];
        });

    public static Section Tanks(Calculation result) =>
        Page(result, "Tank tables", table =>
            table.Field.Id != "soundings"
                ? TableParts.Blocks(table)
                : table
                    .Rows.GroupBy(row => row.Read(LoadingColumns.TankName), row => row.Cells)
                    .SelectMany(tank => TableParts.Blocks(new Table(table.Field, tank), $"Soundings: {tank.Key}"))
        );

    /// <summary>Every heel to 40 degrees, where the criteria lie, and every tenth degree after.</summary>
    public static bool IsTabulated(double heel) => heel <= 40 || heel % 10 == 0;

    public static IEnumerable<Table> TablesOf(Calculation result) =>
        result
            .Sheet.Outputs.Where(output => output.Outcome.HasValue)
            .Select(output => output.Datum.Content)
            .OfType<Table>();

    private static Section Page(Calculation result, string title, Func<Table, IEnumerable<Block>> layOut) =>
        CalculationSection.Of(result) with
        {
            Title = title,
            Blocks = () =>
                [
                    new InReport(() => [new OwnPage(), .. CardCharts.Of(result.Sheet), MethodAnnex.Of(result.Sheet.Entry)]),
                    .. TablesOf(result).Where(table => table is { Field.IsAuxiliary: false, Rows.Count: > 0 }).SelectMany(layOut),
                    .. Listed(
                        null,
                        (result.Status == Status.Ok ? result.Sheet.Remarks.Select(each => each.Text) : result.Notes).Union(
                            result.Sheet.Plan.Card.Remarks
                        )
                    ),
                ],
        };
}
