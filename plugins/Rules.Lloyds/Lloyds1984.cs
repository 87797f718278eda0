namespace DesignPipeline.Rules.Lloyds;

/// <summary>A vessel's actual scantlings against what the rules require.</summary>
internal sealed class Lloyds1984 : IRuleSet
{
    public void Check(Worksheet sheet, Checklist checks)
    {
        if (Requirements.On(sheet) is not { } rules)
            return;

        void Hold(Scantling scantling, Term required) => checks.AtLeast(scantling.Rule, scantling.Actual, required);
        Hold(Bottom, rules.Bottom());
        Hold(Side, rules.Side());
        Hold(Sheerstrake, rules.Sheerstrake());
        (Term deck, Term underWinches) = rules.Deck();
        Hold(Deck, deck);
        Hold(WinchDeck, underWinches);

        if (checks.CanAssess(FrameModulus.Rule))
        {
            (Term modulus, Term inertia) = rules.Frame();
            Hold(FrameModulus, modulus);
            Hold(FrameInertia, inertia);
        }

        if (checks.CanAssess(GirderModulus.Rule))
        {
            (Term modulus, Term inertia) = rules.Girder();
            Hold(GirderModulus, modulus);
            Hold(GirderInertia, inertia);
        }

        foreach (Scantling section in new[] { AtDeck, AtKeel })
        {
            if (rules.HullGirder is var (_, least))
                Hold(section, least);
            else
                checks.NotAssessed(section.Rule, "Give block_coefficient.");
        }

        Stresses(sheet, checks, rules.HullGirder?.WaveMoment);
    }

    private static void Stresses(Worksheet sheet, Checklist checks, Term? wave)
    {
        Term? still = sheet.Has(StillWaterMoment) ? sheet[StillWaterMoment] : null;
        bool hasSection = sheet.Has(DeckModulus) && sheet.Has(ModulusAtKeel);
        foreach (
            (Rule rule, Term? moment, double permissible) in new[]
            {
                (StillStress, still, 99.5),
                (WaveStress, wave, 78.5),
                (CombinedStress, still + wave, 178),
            }
        )
        {
            if (!hasSection)
            {
                checks.NotAssessed(
                    rule,
                    "Give midship_members and strength_deck_height, or both section moduli.",
                    permissible
                );
            }
            else if (moment is not { } m)
            {
                checks.NotAssessed(
                    rule,
                    $"Give {(still is null && rule != WaveStress ? StillWaterMoment : BlockCoefficient).Id}.",
                    permissible
                );
            }
            else if (rule != CombinedStress)
            {
                checks.AtMost(rule, m / Min(sheet[DeckModulus], sheet[ModulusAtKeel]) * 1000, permissible);
            }
            else
            {
                checks.AtMost(
                    rule,
                    sheet.Greatest(
                        "N/mm²",
                        ("σ_deck", m / sheet[DeckModulus] * 1000),
                        ("σ_keel", m / sheet[ModulusAtKeel] * 1000)
                    ),
                    permissible
                );
            }
        }
    }

    public RuleSetCard Card { get; } =
        new("lloyds-1984", "Lloyd's 1984 structural rules for a steel fishing vessel, in part")
        {
            Source = Rules1984,
            Version = 2,
            Edition = "1984",
            IsSupplementary = true,
            Scope =
                "The midship section of a transversely framed steel fishing vessel, up to 90 m long and 7.5 m deep, "
                + "on short voyages.",
            Needs = Dimensions,
            Optional = [BlockCoefficient, StillWaterMoment, .. Scantlings.Select(scantling => scantling.Actual)],
            Parameters = Defaults,
            Materials = [Material.Steel],
            Ranges = Limits,
            Rules = [.. Scantlings.Select(scantling => scantling.Rule), StillStress, WaveStress, CombinedStress],
            NotCovered = Omissions,
            Remarks = [.. Readings, "Clauses are numbered as in the thesis, which does not give Lloyd's own numbers."],
            Examples =
            [
                new(
                    "5.5.5",
                    LloydsInputs.Example.With(DeckModulus, 185_208).With(ModulusAtKeel, 139_891),
                    [new("σ_deck", 18.43m), new("σ_keel", 24.40m)]
                ),
            ],
        };

    private static readonly Scantling Bottom = new(
        new("bottom-plating", "thesis 5.5.3.2", "Bottom and bilge plating", "mm"),
        BottomThickness
    );
    private static readonly Scantling Side = new(
        new("side-plating", "thesis 5.5.3.3", "Side plating", "mm"),
        SideThickness
    );
    private static readonly Scantling Sheerstrake = Scantling.Of(
        "sheerstrake",
        "sheerstrake_thickness",
        "thesis 5.5.3.3",
        "Sheerstrake",
        "t_sheer",
        "mm"
    );
    private static readonly Scantling Deck = new(
        new("deck-plating", "thesis 5.5.3.4", "Deck plating", "mm"),
        DeckThickness
    );
    private static readonly Scantling WinchDeck = Scantling.Of(
        "winch-deck",
        "winch_deck_thickness",
        "thesis 5.5.3.4",
        "Deck under winches and masts",
        "t_winch",
        "mm"
    );
    private static readonly Scantling FrameModulus = Scantling.Of(
        "frame-modulus",
        "frame_modulus",
        "thesis 5.5.3.5",
        "Frame modulus, with plate",
        "Z_f",
        "cm³",
        ForFrames
    );
    private static readonly Scantling FrameInertia = Scantling.Of(
        "frame-inertia",
        "frame_inertia",
        "thesis 5.5.3.5",
        "Frame inertia, with plate",
        "I_f",
        "cm⁴",
        ForFrames
    );
    private static readonly Scantling GirderModulus = Scantling.Of(
        "girder-modulus",
        "girder_modulus",
        "thesis 5.5.3.6",
        "Girder modulus, with plate",
        "Z_g",
        "cm³",
        ForGirders
    );
    private static readonly Scantling GirderInertia = Scantling.Of(
        "girder-inertia",
        "girder_inertia",
        "thesis 5.5.3.6",
        "Girder inertia, with plate",
        "I_g",
        "cm⁴",
        ForGirders
    );
    private static readonly Scantling AtDeck = new(
        new("modulus-at-deck", "thesis 5.5.6", "Midship section modulus at the deck", "cm³"),
        DeckModulus
    );
    private static readonly Scantling AtKeel = new(
        new("modulus-at-keel", "thesis 5.5.6", "Midship section modulus at the keel", "cm³"),
        ModulusAtKeel
    );
    private static readonly Rule StillStress = new(
        "still-water-stress",
        "thesis 5.5.5",
        "Still-water bending stress",
        "N/mm²"
    );
    private static readonly Rule WaveStress = new("wave-stress", "thesis 5.5.5", "Wave bending stress", "N/mm²");
    private static readonly Rule CombinedStress = new(
        "combined-stress",
        "thesis 5.5.5",
        "Combined bending stress",
        "N/mm²"
    );

    private static readonly Scantling[] Scantlings =
    [
        Bottom,
        Side,
        Sheerstrake,
        Deck,
        WinchDeck,
        FrameModulus,
        FrameInertia,
        GirderModulus,
        GirderInertia,
        AtDeck,
        AtKeel,
    ];

    /// <summary>A rule, and the key under which the vessel gives its actual value.</summary>
    private sealed record Scantling(Rule Rule, Quantity Actual)
    {
        public static Scantling Of(
            string rule,
            string key,
            string clause,
            string title,
            string symbol,
            string unit,
            IReadOnlyList<Field>? needs = null
        ) => new(new(rule, clause, title, unit) { Needs = needs ?? [] }, new(key, title, symbol, unit));
    }
}
