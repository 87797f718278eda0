namespace DesignPipeline.Naval;

public static partial class NavalQuantities
{
    /// <summary>
    /// Net structure of hull and superstructure in any material, without solid ballast, t. On a steel vessel it is
    /// <see cref="Quantities.SteelWeight"/>, and either stands for the other.
    /// </summary>
    public static Quantity StructureWeight { get; } =
        new("structure_weight", "Structure weight", "W_struct", "t") { Limits = Quantities.SteelWeight.Limits };

    /// <summary>Bottom plating, mm.</summary>
    public static Quantity BottomThickness { get; } = new("bottom_thickness", "Bottom plating", "t_bottom", "mm");

    /// <summary>Side plating, mm.</summary>
    public static Quantity SideThickness { get; } = new("side_thickness", "Side plating", "t_side", "mm");

    /// <summary>Deck plating, mm.</summary>
    public static Quantity DeckThickness { get; } = new("deck_thickness", "Deck plating", "t_deck", "mm");

    /// <summary>Midship section modulus at the deck, cm³.</summary>
    public static Quantity DeckModulus { get; } =
        new("section_modulus_deck", "Midship section modulus at the deck", "Z_D", "cm³");

    /// <summary>Midship section modulus at the keel, cm³.</summary>
    public static Quantity ModulusAtKeel { get; } =
        new("section_modulus_keel", "Midship section modulus at the keel", "Z_B", "cm³");

    /// <summary>The wave bending moment amidships that a rule asks for, kN m.</summary>
    public static Quantity WaveBendingMoment { get; } =
        new("wave_bending_moment", "Rule wave bending moment", "M_w", "kN m");

    /// <summary>Size of the still-water bending moment, kN m.</summary>
    public static Quantity StillWaterMoment { get; } =
        new("still_water_bending_moment", "Size of the still-water bending moment", "M_s", "kN m", Domain.NonNegative);
}
