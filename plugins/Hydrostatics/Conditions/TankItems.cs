namespace DesignPipeline.Hydrostatics;

/// <summary>
/// Turns a tank and a fill into an item with a weight and centres, and says what that took for granted.
/// </summary>
internal sealed class TankItems(Worksheet sheet)
{
    private readonly HashSet<Compartment> _withoutDensity = [];

    /// <summary>The cells of a row of <see cref="LoadingColumns.Items"/>.</summary>
    public object?[] Cells(Compartment tank, double fill, string? name = null)
    {
        Filling filling = tank.AtFill(fill);
        if (tank.Density is null && fill > 0 && _withoutDensity.Add(tank))
        {
            sheet.Stipulate(
                Proviso.That($"what is in '{tank.Name}' weighs {(Term)DensityIn(tank)} t/m³"),
                note: $"'{tank.Name}' gives no density, so that of the water outside was taken. Give its own."
            );
        }

        double density = DensityIn(tank);
        return
        [
            name ?? tank.Name,
            density * filling.Volume,
            Math.Clamp(filling.Centre.X, tank.Aft, tank.Fore),
            filling.Centre.Z,
            tank.Shifts is false ? null : density * filling.Inertia,
            Math.Round(filling.Centre.Y, 9) + 0.0,
            tank.Aft,
            tank.Fore,
            tank.Name,
            fill,
        ];
    }

    public double DensityIn(Compartment tank) => tank.Density ?? sheet[WaterDensity].Value;

    /// <summary>The cells of an item or a load that gives its own weight and centres, or of a share of it.</summary>
    public static object?[] Copy(Row item, double share = 1) =>
        [.. Items.Columns.Select(column => column.Equals(Weight) ? share * item[Weight] : Cell(item, column))];

    public static object? Cell(Row row, Field column) =>
        column switch
        {
            _ when !row.Has(column) => null,
            Quantity number => row[number],
            TableField table => row.Read(table),
            _ => row.Read((Field<string>)column),
        };
}
