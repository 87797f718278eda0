namespace DesignPipeline.Weights;

/// <summary>
/// The nine yard boats behind the steel records. Every figure comes from tests/benchmarks/track-records/refit.py.
/// </summary>
internal static class BuiltSteelWeights
{
    private static readonly Evidence Boats = new(
        "steel boats of 10 to 40 m from two Black Sea yards",
        DincerKoseDurukanoglu.At("Table 1")
    )
    {
        Materials = [Material.Steel],
        Ranges =
        [
            new(LengthOverall, 10, 40),

            // The table assumes one shape. These are the Sürmene boats of Dinçer's Table 4.2, and the paper's own
            // depths of 0.10 to 0.12 L.
            new(LengthOverall, 3.33, 3.72) { Per = [Breadth] },
            new(LengthOverall, 8.33, 10) { Per = [Depth] },
        ],
        Caveat =
            "The yards gave only length and steel used. The boats' breadth, depth and fullness are assumed, "
            + "so the record does not test how a method follows those.",
    };

    public static TrackRecord Record(
        double bias,
        double mape,
        double logBias,
        double logScatter,
        bool fitted = false
    ) =>
        new(SteelWeight, Boats)
        {
            Count = 9,
            BiasPercent = bias,
            MapePercent = mape,
            LogBias = logBias,
            LogScatter = logScatter,
            IsInSample = fitted,
        };
}
