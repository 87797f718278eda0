namespace DesignPipeline.Engine;

/// <summary>
/// Lets a method or a given value answer for a quantity under its other name. See <see cref="MaterialCase"/>.
/// </summary>
internal static class Counterparts
{
    public static string? MaterialOf(Vessel vessel) => vessel.Find(Quantities.HullMaterial)?.Content as string;

    /// <summary>
    /// Whether the method gives the quantity under its other name, and never for the wrong kind of hull. No
    /// <paramref name="vessels"/> stands for the rows of a table, which may be of any material.
    /// </summary>
    public static bool Answers(MethodEntry method, Quantity quantity, Vessel[] vessels)
    {
        if (MaterialCase.Of(quantity) is not { } known)
            return false;

        Quantity other = quantity.Equals(known.General) ? known.Particular : known.General;
        bool Holds(Vessel vessel) => MaterialCase.Counterpart(quantity, MaterialOf(vessel)) is not null;
        bool DeclinesOtherHulls() =>
            method.Plan.Demands[method.Plan.OutputIndex(other)].Materials is [var only] && only == known.Material;
        if (!method.Gives(other))
            return false;

        return vessels.Length == 0
            ? quantity.Equals(known.General) && DeclinesOtherHulls()
            : vessels.Any(Holds) && (vessels.All(Holds) || DeclinesOtherHulls());
    }

    /// <summary>The position of the output that stands for the quantity on a hull of that material.</summary>
    public static int OutputFor(this CardPlan plan, Quantity quantity, string? material)
    {
        int own = plan.OutputIndex(quantity);
        if (MaterialCase.Of(quantity) is not { } known)
            return own;

        int other = plan.OutputIndex(quantity.Equals(known.General) ? known.Particular : known.General);
        bool isBetter =
            other >= 0
            && MaterialCase.Counterpart(quantity, material) is not null
            && (own < 0 || !plan.Demands[own].Suits(known.Material));
        return own < 0 || isBetter ? other : own;
    }

    /// <summary>What the method asks of the rows of a table, to give the quantity under either name.</summary>
    public static Demand DemandFor(this CardPlan plan, Quantity quantity) =>
        plan.Demands[plan.OutputFor(quantity, material: null)];

    /// <summary>What the user gave for the quantity, under either name.</summary>
    public static double? Given(Vessel vessel, Quantity quantity) =>
        vessel.Find(quantity)?.Number
        ?? (MaterialCase.Counterpart(quantity, MaterialOf(vessel)) is { } other ? vessel.Find(other)?.Number : null);

    /// <summary>What to ask for instead, if the quantity is for another material than the vessel's.</summary>
    public static IEnumerable<string> Advice(Vessel vessel, Quantity quantity)
    {
        if (
            MaterialCase.Of(quantity) is { } known
            && quantity.Equals(known.Particular)
            && MaterialOf(vessel) is { } material
            && material != known.Material
        )
        {
            yield return $"{quantity.Id} is for {known.Material} hulls, and this one is {material}. "
                + $"Ask for --quantity {known.General.Id}.";
        }
    }
}
