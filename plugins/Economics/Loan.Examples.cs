namespace DesignPipeline.Economics;

internal sealed partial class Loan
{
    private static Example[] Examples =>
        [
            Thesis(196, 20.23m),
            Thesis(167, 17.23m),
            Thesis(182, 18.78m),
            new(
                "Shamsuddin, appendix 4",
                new Vessel().With(Kind, Flat).With(Principal, 236_000).With(InterestRate, 0.06).With(Years, 10),
                [
                    new Figure(TotalInterest, 142_000m).Within(500, "It is rounded to a thousand."),
                    new Figure(Monthly, 3200m).RoundingOf(
                        3147m,
                        "377,600 over 120 months is 3,147, which the report rounds up."
                    ),
                ]
            ),
        ];

    private static Example Thesis(double investment, decimal average) =>
        new(
            $"Table 6.3, {(Term)investment} thousand",
            new Vessel()
                .With(Kind, Instalments)
                .With(Investment, investment)
                .With(Share, 0.6)
                .With(InterestRate, 0.43)
                .With(Years, 5)
                .With(FreeYears, 1),
            [new(Interest, average)]
        );
}
