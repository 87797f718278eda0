namespace DesignPipeline.Naval;

/// <summary>The publications that several plugins cite. Durgun's is known only through Dinçer's.</summary>
public static class Literature
{
    /// <summary>The design study of Black Sea fishing vessels.</summary>
    public static Source Dincer1992 { get; } =
        new("Dinçer", 1992, "A Design Study of Turkish Black Sea Fishing Vessels. MSc thesis, University of Glasgow");

    /// <summary>The paper on steel weight and cost at the Black Sea yards.</summary>
    public static Source DincerKoseDurukanoglu { get; } =
        new(
            "Dinçer, Köse and Durukanoğlu",
            null,
            "Karadeniz Tipi Balıkçı Teknelerinin Maliyet Hesabı İçin Pratik Bir Yöntem"
        );

    /// <summary>The paper on the preliminary design of fishing vessels.</summary>
    public static Source Durgun1989 { get; } =
        new("Durgun", 1989, "Balıkçı Gemilerinin Ön Dizaynı. Gemi İnşaatı '89 Kongresi, pp. 19-22");

    /// <summary>The design study of an FRP boat for Malaysia.</summary>
    public static Source Shamsuddin2003 { get; } =
        new(
            "Shamsuddin",
            2003,
            "A Conceptual Design of a Fibre Reinforced Plastic Fishing Boat for Traditional Fisheries in Malaysia"
        );

    /// <summary>The IMO code of 2008, as the national rules that quote it have it.</summary>
    public static Source IntactStabilityCode { get; } =
        new Source("IMO", 2008, "International Code on Intact Stability").QuotedBy(
            new(
                "national regulations and excerpts",
                null,
                "46 CFR 28, the Dutch and Norwegian fishing-vessel rules, and excerpts of the Code"
            )
        );

    /// <summary>For a card that holds a definition or plain arithmetic.</summary>
    public static Source FirstPrinciples(string what) => new("First principles", null, what);
}
