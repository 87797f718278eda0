namespace DesignPipeline.Economics;

internal sealed partial class BreakEven
{
    private const string Rounded =
        "The thesis rounds the variable cost to 0.1 a tonne, which moves the answer by up to 0.14 %.";

    private static Example[] Examples =>
        [
            Thesis("21 m", 4700, 49, 350, 18, 1856),
            Thesis("27 m", 4600, 43, 311, 14, 1411),
            Thesis("33 m", 6800, 47, 412, 16, 1420),
        ];

    private static Example Thesis(
        string name,
        double tonnes,
        double standing,
        double variable,
        double depreciation,
        decimal printed
    ) =>
        new(
            $"Section 6.6, {name}",
            new Vessel()
                .With(Catch, tonnes)
                .With(FishPrice, 120)
                .With(FixedCosts, 1000 * standing)
                .With(VariableCosts, 1000 * variable)
                .With(Depreciation, 1000 * depreciation)
                .With(TaxRate, 0.30),
            [new Figure(LeastCatch, printed).Within(0.5 + (0.0014 * (double)printed), Rounded)]
        );
}
