namespace DesignPipeline.Weights;

internal sealed partial class WeightTakeOff
{
    private static Example[] Examples =>
        [
            Machinery(),
            Design("Table 5.7, PD1", ["Superstructure", "structure", 17.11, 5.73, 5.66], 111.80m, -0.26m, 3.58m),
            Design("Table 5.12, PD2", ["Superstructure", "structure", 11.10, 5.82, 5.37], 105.78m, -0.59m, 3.43m),
        ];

    private static Example Machinery() =>
        new(
            "Table 5.6, machinery",
            Listing(
                ["Main engine", "machinery", 3.00, -7.00, 1.00],
                ["Auxiliary machinery", "machinery", 4.50, -7.00, 1.20],
                ["Shaft", "machinery", 0.20, -10.00, 0.65],
                ["Propeller", "machinery", 0.35, -11.50, 0.65],
                ["Hydraulic system", "machinery", 2.00, -7.00, 2.00],
                ["Fresh-water system", "machinery", 1.00, -7.00, 2.00]
            ),
            [new(MachineryWeight, 11.05m), InLastRow(Lcg, -7.20m), InLastRow(Vcg, 1.34m)]
        );

    private static Example Design(string name, object[] superstructure, decimal weight, decimal lcg, decimal vcg) =>
        new(
            name,
            Listing(
                ["Hull structure", "structure", 53.00, -0.39, 2.29],
                superstructure,
                ["Hull fittings", "equipment", 0.50, -12.38, 1.46],
                ["Rigging", "equipment", 6.63, -3.38, 4.77],
                ["Machinery", "machinery", 11.05, -7.20, 1.34],
                ["Outfitting", "accommodation", 18.50, 2.00, 6.50],
                ["Fishing gear", Gear, 5.00, -7.00, 3.00]
            ),
            [
                InLastRow(Weight, weight).Within(7 * 0.005, "The table rounds each of its seven rows."),
                InLastRow(Lcg, lcg),
                InLastRow(Vcg, vcg).Within(2 * 0.005, "The table rounds the rows' centres as well as the total."),
            ]
        );

    private static Vessel Listing(params object[][] items) => new Vessel().With(TakeOff, new Table(TakeOff, items));

    private static Figure InLastRow(Quantity column, decimal printed) =>
        new($"total {column.Id}", printed, sheet => sheet.Result(Sums).Rows[^1][column]);
}
