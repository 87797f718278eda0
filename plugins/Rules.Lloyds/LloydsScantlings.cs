namespace DesignPipeline.Rules.Lloyds;

/// <summary>What the rules require of a steel fishing vessel.</summary>
internal sealed partial class LloydsScantlings : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (Requirements.On(sheet) is not { } rules)
            return;

        if (rules.HullGirder is var (wave, modulus))
        {
            sheet.Give(WaveBendingMoment, wave);
            sheet.Give(SectionModulus, modulus);
        }
        else
        {
            foreach (Quantity output in new[] { WaveBendingMoment, SectionModulus })
            {
                sheet.MissingInput(
                    "Needs block_coefficient. Add it to the vessel file or use --set block_coefficient=VALUE.",
                    output
                );
            }
        }

        sheet.Give(Bottom, rules.Bottom());
        sheet.Give(Side, rules.Side());
        sheet.Give(Sheerstrake, rules.Sheerstrake());
        GivePair(sheet, Deck, WinchDeck, rules.Deck());
        if (sheet.CanGive(FrameModulus))
            GivePair(sheet, FrameModulus, FrameInertia, rules.Frame());
        if (sheet.CanGive(GirderModulus))
            GivePair(sheet, GirderModulus, GirderInertia, rules.Girder());
    }

    private static void GivePair(Worksheet sheet, Quantity first, Quantity second, (Term, Term) values)
    {
        sheet.Give(first, values.Item1);
        sheet.Give(second, values.Item2);
    }

    private static Quantity Required(string id, string name, string symbol, string unit) =>
        new($"required_{id}", $"Required {name}", symbol, unit);

    public MethodCard Card { get; } =
        new("lloyds-scantlings", "Scantlings that Lloyd's 1984 rules require, in part")
        {
            Source = Rules1984,
            Version = 2,
            Needs = Dimensions,
            Optional = [BlockCoefficient, .. OfHullGirder],
            Parameters = Defaults,
            Materials = [Material.Steel],
            Ranges =
            [
                .. Limits,
                new ValidRange(LengthWaterline, 10, double.PositiveInfinity).Ours("the rules are for ships, not boats"),
            ],
            Gives =
            [
                Bottom,
                Side,
                Sheerstrake,
                Deck,
                WinchDeck,
                new(FrameModulus) { Needs = ForFrames },
                new(FrameInertia) { Needs = ForFrames },
                new(GirderModulus) { Needs = ForGirders },
                new(GirderInertia) { Needs = ForGirders },
                WaveBendingMoment,
                SectionModulus,
            ],
            Remarks = [.. Readings, $"Not covered: {string.Join("; ", Omissions)}."],
            Examples = Examples,
        };

    private static readonly Quantity Bottom = Required("bottom_thickness", "bottom plating", "t_bottom,req", "mm");
    private static readonly Quantity Side = Required("side_thickness", "side plating", "t_side,req", "mm");
    private static readonly Quantity Sheerstrake = Required(
        "sheerstrake_thickness",
        "sheerstrake",
        "t_sheer,req",
        "mm"
    );
    private static readonly Quantity Deck = Required("deck_thickness", "deck plating", "t_deck,req", "mm");
    private static readonly Quantity WinchDeck = Required(
        "winch_deck_thickness",
        "deck under winches",
        "t_winch,req",
        "mm"
    );
    private static readonly Quantity FrameModulus = Required("frame_modulus", "frame modulus", "Z_frame,req", "cm³");
    private static readonly Quantity FrameInertia = Required("frame_inertia", "frame inertia", "I_frame,req", "cm⁴");
    private static readonly Quantity GirderModulus = Required(
        "girder_modulus",
        "girder modulus",
        "Z_girder,req",
        "cm³"
    );
    private static readonly Quantity GirderInertia = Required(
        "girder_inertia",
        "girder inertia",
        "I_girder,req",
        "cm⁴"
    );
    private static readonly Quantity SectionModulus = Required(
        "section_modulus",
        "midship section modulus",
        "Z_R",
        "cm³"
    );
}
