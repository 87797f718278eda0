namespace DesignPipeline.Weights;

/// <summary>
/// The 39 built designs behind the lightship records. Every figure comes from tests/benchmarks/track-records/refit.py.
/// </summary>
internal static class BuiltLightships
{
    private static readonly Source Register = new Source(
        "Russian Maritime Register of Shipping",
        null,
        "An undated public copy of the register book, not checked against the original"
    ).At("register book, model-transcribed");

    private static readonly EvidenceRange Overall = new(LengthOverall, 21.9, 120.5),
        Perpendiculars = new(LengthPerpendiculars, 18.2, 108.2);

    private static readonly Evidence Designs = new("built designs of northern steel vessels of 22 to 120 m", Register)
    {
        Materials = [Material.Steel],
        Ranges =
        [
            Overall,
            Perpendiculars,
            new(LengthOverall, 3.55, 7.03) { Per = [Breadth] },
            new(LengthPerpendiculars, 3.1, 6.14) { Per = [Breadth] },
            new(Breadth, 1.81, 3.66) { Per = [Draught] },
            new(Breadth, 1.36, 2.96) { Per = [Depth] },

            // None is both as broad and as shallow as the ranges above would allow.
            new(LengthOverall, 1.52, 4.15) { Times = [Depth], Per = [Breadth, Breadth] },
            new(Displacement, 0.122, 0.322) { Per = [LengthOverall, Breadth, Breadth] },
            new(GrossTonnage, 0.422, 0.876) { Per = [Displacement] },
        ],
        Caveat =
            "The vessels on record are heavy: many have ice strengthening and freezing plant, so a lightly built boat "
            + "can weigh far less. Their lightships are model-transcribed register figures, not weighings.",
    };

    /// <summary>For the fits that know the vessel by its dimensions alone.</summary>
    public static void NoteNoDisplacement(Worksheet sheet) =>
        sheet.Note(
            "Without its displacement, the vessel is taken to be as deep in the water and as full as those on record. "
                + "Dinçer's shallow Black Sea seiner weighs about half of what that gives, so give displacement."
        );

    public static TrackRecord Record(double bias, double mape, double logBias, double logScatter) =>
        new(Lightship, Designs)
        {
            Count = 39,
            BiasPercent = bias,
            MapePercent = mape,
            LogBias = logBias,
            LogScatter = logScatter,
        };

    /// <summary>The card of a power law. Its record is of each design as predicted by a fit to the other 38.</summary>
    public static MethodCard Fit(string id, string variables, Field[] needs, TrackRecord record) =>
        new(id, $"Our fit to built vessels: lightship from {variables}")
        {
            Source = new("DesignPipeline", null, "Least squares on logarithms, not a published method"),
            Role = MethodRole.Estimate,
            Needs = needs,
            Gives = [new(Lightship) { Includes = "displacement less deadweight, so ballast and fixed plant too" }],
            Materials = [Material.Steel],
            Ranges =
            [
                .. new[] { Overall, Perpendiculars }
                    .Where(range => needs.Contains(range.Quantity))
                    .Select(range =>
                        new ValidRange(range.Quantity, range.Least, range.Most).Ours("the designs that it is fitted to")
                    ),
            ],
            TrackRecords = [record],
            Remarks =
            [
                "It is meant for best-estimate, which also checks the proportions and gives an interval.",
                "The register gives the loaded displacement, the extreme breadth, and a rule length, taken for Lpp.",
            ],
        };
}
