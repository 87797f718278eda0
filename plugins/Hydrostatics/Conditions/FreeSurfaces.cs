namespace DesignPipeline.Hydrostatics;

/// <summary>Points out where a free-surface moment was taken as zero because none is given.</summary>
internal static class FreeSurfaces
{
    private static readonly string[] LiquidWords =
        "tank tanks fuel oil diesel petrol water freshwater seawater ballast brine rsw csw liquid liquids".Split(' ');

    private static readonly string[] SolidWords = ["solid", "permanent", "concrete", "lead", "lightship"];

    public static void PointOut(Worksheet sheet, IEnumerable<LoadingCondition> conditions)
    {
        static bool HasMoment(Row item) => item.Has(FreeSurfaceMoment);
        (string Title, Row[] Items)[] loaded =
        [
            .. conditions
                .Where(each => each.Afloat is not null)
                .Select(each => (each.Title, each.Row.Read(Items).Rows.Where(item => item[Weight] > 0).ToArray())),
        ];
        string[] liquids =
        [
            .. loaded
                .SelectMany(each => each.Items)
                .Where(item => !HasMoment(item) && !item.Has(TankName) && IsLiquid(item.Read(Name)))
                .Select(item => $"'{item.Read(Name)}'")
                .Distinct(),
        ];
        if (liquids.Length > 0)
        {
            sheet.Stipulate(
                Proviso.That($"there is no free surface in {string.Join(" or ", liquids)}"),
                note: $"No free_surface_moment is given for {string.Join(", ", liquids)}, so zero was taken. "
                    + "Give one for a slack tank, and 0 for a full one."
            );
        }

        string[] holds =
        [
            .. loaded
                .SelectMany(each => each.Items)
                .Where(item => item.Has(TankName) && item.Find(TankFill) < 1)
                .Select(item => Arrangement.Of(sheet).Compartment(item.Read(TankName)))
                .Where(hold => hold.Shifts is null)
                .Select(hold => $"'{hold.Name}'")
                .Distinct(),
        ];
        if (holds.Length > 0)
        {
            sheet.Note(
                $"The cargo in {string.Join(", ", holds)} was taken to shift like a liquid. "
                    + "If boxes or pound boards keep it in place, give the hold 'shifts: no'."
            );
        }

        // A name is only a hint, and only in English.
        string[] silent =
        [
            .. loaded
                .Where(each => !each.Items.Any(item => HasMoment(item) || IsLiquid(item.Read(Name))))
                .Select(each => each.Title),
        ];
        if (silent.Length > 0)
        {
            sheet.Stipulate(
                Proviso.That($"no tank is slack in {string.Join(" or ", silent.Select(name => $"'{name}'"))}"),
                note: $"No item of {string.Join("; ", silent)} gives a free_surface_moment, so zero was taken."
            );
        }
    }

    private static bool IsLiquid(string name)
    {
        char[] letters = Array.ConvertAll(name.ToCharArray(), c => char.IsLetter(c) ? char.ToLowerInvariant(c) : ' ');
        string[] words = new string(letters).Split(' ');
        return words.ContainsAny(LiquidWords) && !words.ContainsAny(SolidWords);
    }
}
