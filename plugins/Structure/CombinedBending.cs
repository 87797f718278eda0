using static DesignPipeline.Structure.LongitudinalStrength;

namespace DesignPipeline.Structure;

/// <summary>The still-water moment with a wave's, hogging and sagging.</summary>
internal sealed class CombinedBending : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Term wave = sheet.Step("M_w'", sheet[WaveShare] * sheet[WaveBendingMoment], "kN m");
        sheet.Give(Combined, sheet[StillWaterMoment] + wave);
        if (!sheet.CanGive(Envelope))
            return;

        // Only the moment amidships is known, and it falls to nothing at the ends.
        IReadOnlyList<Row> still = sheet.Read(Diagram).Rows;
        double aft = still.Min(row => row[Position]),
            fore = still.Max(row => row[Position]);
        sheet.Give(
            Envelope,
            new Table(
                Envelope,
                from row in still
                where Math.Abs(((row[Position] - aft) / (fore - aft)) - 0.5) < 0.2 + 1e-9
                group row[Moment] by row[Position] into station
                select (object?[])[station.Key, station.Max() + wave, station.Min() - wave]
            )
        );
        sheet.Note("The wave moment amidships is taken to act over the middle 0.4 of the hull.", Envelope);
    }

    public MethodCard Card { get; } =
        new("combined-bending", "Bending moment of the hull, in still water and waves together")
        {
            Source = Dincer1992.At("5.5.5"),
            Needs = [StillWaterMoment, WaveBendingMoment],
            Parameters = [new(WaveShare, 1, "the whole of the moment amidships")],
            Gives = [Combined, new(Envelope) { Needs = [Diagram] }],
            Charts = [new("Bending in waves, in the middle of the hull", Envelope, Position, Crest, Trough)],
            Remarks =
            ["The thesis quotes only one value of the rules' lengthwise factor: 0.9 at 2.5 m aft."],
            Examples =
            [
                new("5.5.5, amidships", Moments(275), [new(Combined, 3413m)]),
                new("5.5.5, 2.5 m aft", Moments(461).With(WaveShare, 0.9), [new("M_w'", 2824m), new(Combined, 3285m)]),
            ],
        };

    private static Vessel Moments(double still) =>
        new Vessel().With(StillWaterMoment, still).With(WaveBendingMoment, 3138);

    private static readonly Quantity WaveShare = new(
        "wave_moment_factor",
        "Share of the wave moment that acts at the section",
        "k_M",
        "",
        Domain.Coefficient
    );
    private static readonly Quantity Combined = new("combined_bending_moment", "Combined moment", "M_c", "kN m");
    private static readonly Quantity Crest = new("on_crest", "On a crest", "M_hog", "kN m", Domain.Any);
    private static readonly Quantity Trough = new("in_trough", "In a trough", "M_sag", "kN m", Domain.Any);
    private static readonly TableField Envelope = new(
        "bending_in_waves",
        "Hogging moment in waves",
        [Position, Crest, Trough]
    );
}
