namespace DesignPipeline.Economics;

/// <summary>A year's catch, from the hold and the number of trips.</summary>
internal sealed class FishingPattern : IMethod
{
    private static readonly Quantity Trips = new("trips_per_year", "Trips in a year", "n_t", "");
    private static readonly Quantity Filling = new(
        "hold_filling",
        "How full the hold is on an average return",
        "k_h",
        "",
        Domain.Coefficient
    );

    public void Calculate(Worksheet sheet) => sheet.Give(Catch, sheet[Filling] * sheet[FishWeight] * sheet[Trips]);

    public MethodCard Card { get; } =
        new("fishing-pattern", "A year's catch from the hold and the trips")
        {
            Source = Dincer1992.At("sections 6.2 and 6.4.1"),
            Needs = [FishWeight, Trips],
            Parameters = [new(Filling, 0.5, "half full, as the thesis assumes")],
            Gives = [Catch],
            Remarks = ["The stock is taken to be ample: a larger hold lands more fish in proportion."],
            Examples =
            [
                new("Section 6.6, 33 m", new Vessel().With(FishWeight, 136).With(Trips, 100), [new(Catch, 6800m)]),
            ],
        };
}
