namespace DesignPipeline.Economics;

internal sealed partial class DincerReturn
{
    private const string Interpolated =
        "The thesis draws a straight line between rates 5 % apart, with factors of three decimals, and then rounds.";

    private static Example[] Examples =>
        [
            Case(
                "Table 6.7, 21 m",
                196,
                165,
                18,
                new Figure(Irr, 0.53m),
                new Figure("CF_1", 114.67m).RoundingOf(114.75m, "It divides 172 by 1.5, and not its own 172.13.")
            ),
            Case(
                "Table 6.7, 27 m",
                167,
                198,
                14,
                new Figure(Irr, 0.82m).Within(0.01, Interpolated),
                new Figure("CF_1", 141.5m)
            ),
            Case("Table 6.7, 33 m", 182, 357, 16, new Figure(Irr, 1.42m), new Figure("CF_1", 259.75m)),
            Case(
                "Table 6.4, 27 m",
                167,
                198,
                14,
                new Figure("tax rate", 0.30m, sheet => sheet[TaxRate]).MisprintOf(
                    0.25m,
                    "Table 6.4 has 30 %; every rate of return is worked with 25 %."
                )
            ),
            Case("Table 6.11, 21 m", 196, 249.75, 18, new Figure(Irr, 0.88m)),
            Case("Table 6.11, 27 m", 167, 280.5, 14, new Figure(Irr, 1.20m)),
            Case(
                "Table 6.11, 33 m",
                182,
                479.25,
                16,
                new Figure(Irr, 1.96m).MisprintOf(1.93m, "The discount factors headed 195 % are those for 190 %.")
            ),
            Case("Table 6.14, 21 m", 196, 80.25, 18, new Figure(Irr, 0.13m).Within(0.01, Interpolated)),
            Case("Table 6.14, 27 m", 167, 115.5, 14, new Figure(Irr, 0.40m)),
            Case("Table 6.14, 33 m", 182, 234.75, 16, new Figure(Irr, 0.90m)),
            Case("Table 6.19, 21 m", 221, 98, 20, new Figure(Irr, 0.16m)),
            Case(
                "Table 6.19, 27 m",
                192,
                132,
                17,
                new Figure(Irr, 0.39m),
                new Figure("fall from 82 %", 65m, sheet => 100 * (1 - sheet.Result(Irr) / 0.82)).MisprintOf(
                    52m,
                    "From 82 to 39 is a fall of 52 %."
                )
            ),
            Case("Table 6.19, 33 m", 207, 292, 18, new Figure(Irr, 0.99m)),
        ];

    private static Example Case(
        string name,
        double investment,
        double earnings,
        double depreciation,
        params Figure[] figures
    ) =>
        new(
            name,
            new Vessel()
                .With(Investment, investment)
                .With(Earnings, earnings)
                .With(Depreciation, depreciation)
                .With(TaxRate, 0.25)
                .With(Inflation, 0.5)
                .With(Life, 5),
            figures
        );
}
