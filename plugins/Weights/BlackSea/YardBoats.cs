namespace DesignPipeline.Weights;

/// <summary>The nine boats in Table 1 of Dinçer, Köse and Durukanoğlu.</summary>
internal static class YardBoats
{
    private const string Basis = "it was tried on boats of 10 to 40 m, and we allow a factor of 1.5 on length";

    /// <summary>For the formulas in N = L B D, which the table takes from 33 to 2112 m³.</summary>
    public static IReadOnlyList<ValidRange> Ranges { get; } =
    [
        new ValidRange(LengthOverall, 6.5, 60).Ours(Basis),
        new ValidRange("N", sheet => sheet[LengthOverall] * sheet[Breadth] * sheet[Depth], 10, 7000, "m³").Ours(Basis),
    ];

    /// <summary>One row. Only the length is yard data: the table assumes B = 0.30 L and D = 0.11 L.</summary>
    public static Example Row(double length, params Figure[] figures) =>
        new(
            FormattableString.Invariant($"Table 1, {length} m"),
            new Vessel().With(LengthOverall, length).Using(BlackSeaProportions.Id),
            figures
        );
}
