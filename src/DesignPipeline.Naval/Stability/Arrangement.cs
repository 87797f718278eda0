using System.Runtime.CompilerServices;

namespace DesignPipeline.Naval;

/// <summary>A hull with its tanks, holds, deckhouses and bulwarks. Immutable.</summary>
public sealed class Arrangement
{
    private static readonly TableField[] Tables = [Tanks, Holds, Deckhouses, Bulwarks, Openings, NavalQuantities.Superstructure];

    // A check reads the same vessel many times over, once for each side, method and trial.
    private static readonly ConditionalWeakTable<Solid, Arrangement> Latest = [];

    private readonly Table?[] _tables;
    private readonly Lazy<AboveDeck> _above;
    private readonly Envelope _envelope;

    private Arrangement(Solid hull, Table?[] tables)
    {
        (Hull, _tables, _above) = (hull, tables, new(() => new(hull)));
        Table? Given(TableField field) => tables[Array.IndexOf(Tables, field)];
        IReadOnlyList<Row> Rows(TableField field) => Given(field)?.Rows ?? [];

        Compartments = Naval.Compartment.CutFrom(hull, Rows(Tanks), Rows(Holds));
        Houses = Deckhouse.Of(Rows(Deckhouses), Rows(Openings));
        if (Array.Find(Houses, house => Solid.Enclosed(_above.Value.Within([house.Box])) is null) is { } adrift)
        {
            throw new NoAnswerException(
                $"No part of the deckhouse '{adrift.Name}' is above the deck. Its z is from the baseline, and its "
                    + "x is the hull's."
            );
        }

        _envelope = new(hull, _above, Houses);
        Wells = [.. Well.Of(Rows(Bulwarks)).Select(well => well.On(hull, _above.Value, [.. Houses.Select(house => house.Box)]))];
        Table? listed = Given(NavalQuantities.Superstructure);
        Superstructure =
            listed is null || Houses.Length + Wells.Length == 0
                ? listed
                : Topsides.Completing(listed, hull, _above.Value, Houses, Wells);
    }

    /// <summary>What a card must list as optional for <see cref="Of"/>, which also needs the hull.</summary>
    public static IReadOnlyList<Field> Inputs { get; } = [.. Tables];

    /// <summary>The hull alone.</summary>
    public Solid Hull { get; }

    /// <summary>The tanks, and then the holds.</summary>
    public IReadOnlyList<Compartment> Compartments { get; }

    /// <summary>
    /// All that catches wind and ice above the hull, for <see cref="Exposure.Of"/>: the vessel's own table, and the
    /// deckhouses and bulwarks that it does not name. Null if the vessel has no such table.
    /// </summary>
    public Table? Superstructure { get; }

    /// <summary>The hull with its deckhouses.</summary>
    internal Solid Watertight => _envelope.Solid;

    internal Well[] Wells { get; }

    internal Deckhouse[] Houses { get; }

    internal Patch Fronts => Houses.Length == 0 ? default : Topsides.Fronts(_above.Value, Houses);

    /// <summary>That of a vessel with a hull.</summary>
    /// <exception cref="NoAnswerException">A part cannot be, and is named: two tanks overlap, say.</exception>
    public static Arrangement Of(Worksheet sheet) =>
        From(sheet.Read(Quantities.Hull), table => sheet.Has(table) ? sheet.Read(table) : null);

    internal static Arrangement From(HullMesh mesh, Converter<TableField, Table?> read)
    {
        var hull = Solid.Of(mesh);
        Table?[] tables = Array.ConvertAll(Tables, read);
        if (!Latest.TryGetValue(hull, out Arrangement? known) || !known._tables.SequenceEqual(tables))
            Latest.AddOrUpdate(hull, known = new(hull, tables));
        return known;
    }

    /// <summary>The tank or hold of that name.</summary>
    /// <exception cref="NoAnswerException">There is none.</exception>
    public Compartment Compartment(string name) =>
        Compartments.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new NoAnswerException(
            $"there is no tank or hold '{name}'. "
                + (
                    Compartments.Count == 0
                        ? "List it under 'tanks' or 'holds'."
                        : $"There are {string.Join(", ", Compartments.Select(each => $"'{each.Name}'"))}."
                )
        );

    /// <summary>Floats the hull with its deckhouses.</summary>
    /// <param name="weight">All that is aboard, t.</param>
    /// <param name="gravity">Its centre, with every liquid as it lies when the vessel is level.</param>
    /// <param name="waterDensity">That of the water outside, t/m³.</param>
    /// <param name="items">
    /// The condition's items, for their free surfaces alone. Liquid in a tank shifts as it really would. Any other
    /// item's moment raises G.
    /// </param>
    public Heeling Afloat(double weight, Vector3D gravity, double waterDensity, IEnumerable<Row> items)
    {
        var liquids = new List<Liquid>();
        double moment = 0;
        var filled = new HashSet<Compartment>();
        foreach (Row item in items)
        {
            if (item.Has(TankName) && !filled.Add(Compartment(item.Read(TankName))))
                throw new NoAnswerException($"'{item.Read(TankName)}' is filled twice. Keep one item.");
            if (LiquidOf(item, waterDensity) is { } liquid)
                liquids.Add(liquid);
            else
                moment += item.Find(FreeSurfaceMoment) ?? 0;
        }

        return new(_envelope, new(weight / waterDensity, gravity, moment / weight) { Liquids = [.. liquids] });
    }

    /// <summary>
    /// A condition's items, with the centre of each tank's liquid moved to where it lies at an attitude.
    /// </summary>
    public Table Shifted(Table items, Attitude attitude)
    {
        object?[] Cells(Row item)
        {
            Vector3D shift =
                LiquidOf(item, 1) is { } liquid ? liquid.At(attitude).Buoyancy - liquid.LevelCentre : default;
            return
            [
                .. Items.Columns.Select(column =>
                    column.Equals(Lcg) ? item[Lcg] + shift.X
                    : column.Equals(Tcg) ? (item.Find(Tcg) ?? 0) + shift.Y
                    : column.Equals(Vcg) ? item[Vcg] + shift.Z
                    : column is Quantity number ? item.Find(number)
                    : (object?)(item.Has(column) ? item.Read((Field<string>)column) : null)
                ),
            ];
        }

        return new(Items, items.Rows.Select(Cells));
    }

    private Liquid? LiquidOf(Row item, double waterDensity) =>
        item.Has(TankName)
        && item.Find(TankFill) is { } fill
        && Compartment(item.Read(TankName)) is var tank
        && tank.IsSlack(fill)
        && tank.Shifts is not false
            ? new(tank.Space, fill * tank.Space.Volume, item[Weight] / waterDensity)
            : null;
}
