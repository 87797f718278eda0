namespace DesignPipeline.Rules.Lloyds;

internal sealed partial class LloydsScantlings
{
    private const string FromCap = "It follows from taking the cap on D_1 as 1.67 m.";

    private static Example[] Examples =>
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
                    new(WaveBendingMoment, 3138m),
                    new(SectionModulus, 39_971m),
                    new Figure(WaveBendingMoment, 25_886m).FromMisprintedFormula(
                        3138m,
                        "This is what the printed B² gives. The thesis works with B."
                    ),
                    new Figure(WaveBendingMoment, 3118m).MisprintOf(
                        3138m,
                        "Section 5.5.6 writes 3118, and works with 3138."
                    ),
                    new Figure("Z_R(b)", 19_174m).Within(3.3, "The thesis divides the rounded 3413 by 0.178."),
                ]
            ),
        ];

    private static Figure Cut(string step, decimal printed) =>
        new Figure(step, printed).Within(
            Math.Pow(10, -printed.Scale),
            "The thesis cuts off the further digits instead of rounding."
        );
}
