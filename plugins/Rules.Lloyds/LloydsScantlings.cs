namespace DesignPipeline.Rules.Lloyds;

/// <summary>What the rules require of a steel fishing vessel.</summary>
internal sealed class LloydsScantlings : IMethod
{
    private const string FromCap = "It follows from taking the cap on D_1 as 1.67 m.";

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
    private static readonly Quantity WaveMoment = new("wave_bending_moment", "Rule wave bending moment", "M_w", "kN m");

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
                new ValidRange(LengthWaterline, 10, double.PositiveInfinity).Ours("these are rules for ships, not boats"),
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
                WaveMoment,
                SectionModulus,
            ],
            Remarks = [.. Readings, $"Not covered: {string.Join("; ", Omissions)}."],
            Examples =
            [
                new(
                    "5.5.3.2 to 5.5.3.4",
                    LloydsInputs.Example,
                    [
                        new("s_1", 515m),
                        new("f_1", 0.966m),
                        Cut("t_bottom(a)", 7.39m),
                        new("t_bottom(b)", 4.638m),
                        new(Bottom, 7.62m),
                        Cut("t_side(a i)", 4.22m),
                        Cut("t_side(a ii)", 3.568m),
                        new("t_side(b i)", 3.61m),
                        Cut("t_side(b ii)", 4.29m),
                        Cut("t_side(c i)", 4.22m),
                        new("t_side(c ii)", 4.16m),
                        new(Side, 7.62m),
                        new Figure("t_side(c ii)", 5.10m).FromMisprintedFormula(
                            4.16m,
                            "This is what the substituted line gives, since it drops F_B."
                        ),
                        new("t_sheer(i)", 4.97m),
                        new("t_sheer(ii)", 5.176m),
                        new("t_sheer(iii)", 7.39m),
                        new(Sheerstrake, 7.62m),
                        new("t_deck(a)", 4.97m),
                        new(Deck, 5.18m),
                        new(WinchDeck, 8.7m),
                    ]
                ),
                new(
                    "5.5.3.5 and 5.5.3.6",
                    LloydsInputs.Example,
                    [
                        new Figure("D_1", 1.67m).MisprintOf(3.00m, "The cap of '1.67' stands for 1.6 T, which is above D."),
                        new("C_frame", 1.382m),
                        new Figure("C_frame", 1.274m).FromMisprintedFormula(
                            1.382m,
                            "This is what the printed D_2 = 2 gives. The thesis works with 1.382, which needs 6."
                        ),
                        new Figure("Z_frame(a)", 6.39m).MisprintOf(11.89m, FromCap),
                        new Figure(FrameModulus, 10.965m).MisprintOf(20.37m, FromCap),
                        new Figure(FrameInertia, 87.72m).MisprintOf(163.0m, FromCap),
                        new("H in the inertia", 2.5m, sheet =>
                            sheet.Result(FrameInertia) / (3.2 * sheet.Result(FrameModulus))
                        ),
                        new("Z_girder(dry)", 767.25m),
                        new(GirderModulus, 1188m),
                        new Figure(GirderInertia, 17_820m).Within(7.5, "The thesis multiplies the rounded 1188 by 15."),
                    ]
                ),
                new(
                    "5.5.3.5, at the draught that makes D_1 1.67 m",
                    LloydsInputs.Example.With(Draught, 1.67 / 1.6),
                    [
                        new Figure("P", 11.295m).MisprintOf(11.38m, "The thesis's own substituted line gives 11.38."),
                        new("Z_frame(b)", 7.826m),
                    ]
                ),
                new(
                    "5.5.5 and 5.5.6",
                    LloydsInputs.Example,
                    [
                        new("C_1", 5.1124m),
                        new(WaveMoment, 3138m),
                        new(SectionModulus, 39_971m),
                        new Figure(WaveMoment, 25_886m).FromMisprintedFormula(
                            3138m,
                            "This is what the printed B² gives. The thesis works with B."
                        ),
                        new Figure(WaveMoment, 3118m).MisprintOf(
                            3138m,
                            "Section 5.5.6 writes 3118, and works with 3138."
                        ),
                        new Figure("Z_R(b)", 19_174m).Within(3.3, "The thesis divides the rounded 3413 by 0.178."),
                    ]
                ),
            ],
        };

    public void Calculate(Worksheet sheet)
    {
        if (Requirements.On(sheet) is not { } rules)
            return;

        if (rules.HullGirder is var (wave, modulus))
        {
            sheet.Give(WaveMoment, wave);
            sheet.Give(SectionModulus, modulus);
        }
        else
        {
            foreach (Quantity output in new[] { WaveMoment, SectionModulus })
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

    private static Figure Cut(string step, decimal printed) =>
        new Figure(step, printed).Within(
            Math.Pow(10, -printed.Scale),
            "The thesis cuts off the further digits instead of rounding."
        );
}
