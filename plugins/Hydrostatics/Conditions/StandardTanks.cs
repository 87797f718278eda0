namespace DesignPipeline.Hydrostatics;

/// <summary>What the tanks and holds carry in the standard conditions.</summary>
internal static class StandardTanks
{
    /// <summary>The kind of load in each, or null if that cannot be told, which is then said on the sheet.</summary>
    public static (Compartment Tank, string Kind)[]? Kinds(Worksheet sheet, IReadOnlyList<Row> loads)
    {
        if (!new[] { Tanks, Holds }.Any(table => sheet.Has(table) && sheet.Read(table).Rows.Count > 0))
            return [];
        if (!sheet.Has(Hull))
        {
            sheet.MissingInput("Tanks and holds are cut from the hull. Name one with 'hull: FILE'.");
            return null;
        }

        IReadOnlyList<Compartment> all = Arrangement.Of(sheet).Compartments;
        string[] listedApart = [.. loads.Where(load => !all.Any(tank => IsIn(load, tank)))
            .Select(load => load.Read(LoadKind))];
        var kinds = new List<(Compartment, string)>();
        foreach (Compartment tank in all)
        {
            Row? namesake = loads.FirstOrDefault(load => IsIn(load, tank));
            string usual = tank.IsHold ? LoadKinds.Catch : LoadKinds.Consumable;
            string? stated = tank.Kind ?? namesake?.Read(LoadKind);
            if (stated is null && listedApart.Contains(usual))
            {
                sheet.MissingInput(
                    $"What is in '{tank.Name}' may be listed under loads too. Give it a kind: consumable, catch "
                        + "or fixed "
                        + "if it is not, and empty if it is or if nothing is carried there."
                );
                return null;
            }

            if (stated is null)
            {
                sheet.Stipulate(
                    Proviso.That($"what is in '{tank.Name}' is of the kind '{usual}'"),
                    note: $"'{tank.Name}' gives no kind, and was taken as {usual}."
                );
            }

            if (stated == "empty")
                continue;
            if (namesake is not null)
            {
                sheet.Note(
                    $"The load '{tank.Name}' is taken from its tank or hold, in place of its "
                        + $"{(Term)namesake[Weight]} t."
                );
            }

            kinds.Add((tank, stated ?? usual));
        }

        return [.. kinds];
    }

    public static bool IsIn(Row load, Compartment tank) =>
        load.Read(Name).Equals(tank.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Part B 3.1.3 and 3.1.4: for each consumable liquid, the worst tank or transverse pair has its greatest free
    /// surface, whatever its level. Each weightless item here adds what its own level lacks of that.
    /// </summary>
    public static IEnumerable<object?[]> WorstSlack(IEnumerable<Compartment> consumables, double fill, TankItems items)
    {
        foreach (IGrouping<double, Compartment> liquid in consumables.Where(tank => tank.Shifts is not false)
            .GroupBy(items.DensityIn))
        {
            Compartment[] worst = liquid
                .SelectMany(tank => liquid.Where(tank.IsPairedWith).Select(other => new[] { tank, other })
                .Prepend([tank]))
                .MaxBy(group => group.Sum(tank => tank.GreatestInertia))!;
            double lacking = liquid.Key * worst.Sum(tank => tank.GreatestInertia - tank.AtFill(fill).Inertia);
            if (lacking <= 1e-9)
                continue;

            Vector3D at = worst[0].AtFill(1).Centre;
            string names = string.Join(" and ", worst.Select(tank => tank.Name).Order(StringComparer.Ordinal));
            yield return [$"Worst free surface in {names}", 0, at.X, at.Z, lacking, null, at.X, at.X];
        }
    }
}
