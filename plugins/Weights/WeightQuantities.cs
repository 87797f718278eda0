namespace DesignPipeline.Weights;

/// <summary>The quantities that this plugin adds to the vocabulary.</summary>
internal static class WeightQuantities
{
    public static Quantity SuperstructureLength { get; } =
        new("superstructure_length", "Length of superstructure", "l_s", "m", Domain.NonNegative);

    public static Quantity ErectionArea { get; } =
        new("erection_area", "Side area of full-width erections", "A_1", "m²", Domain.NonNegative);

    public static Quantity DeckhouseArea { get; } =
        new("deckhouse_area", "Side area of deckhouses", "A_2", "m²", Domain.NonNegative);

    public static Quantity OutfitCoefficient { get; } =
        new("outfit_coefficient", "Outfit weight per L × B", "K_o", "t/m²");

    public static Quantity MarginFraction { get; } =
        new("margin_fraction", "Weight margin as a fraction of displacement", "k_R", "", Domain.Fraction);

    public static Quantity LightshipMargin { get; } =
        new("lightship_margin", "Weight margin as a fraction of the other groups", "k_L", "", Domain.Fraction);

    public static Quantity TimberWeight { get; } = new("timber_weight", "Weight of a wooden hull", "W_timber", "t");
}
