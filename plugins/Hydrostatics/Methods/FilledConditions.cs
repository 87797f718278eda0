namespace DesignPipeline.Hydrostatics;

/// <summary>Gives each tank's item its weight and centres before any other method sees the conditions.</summary>
internal sealed class FilledConditions : IMethod
{
    /// <summary>From this fill the Code counts a tank as full (Part B 3.1.2).</summary>
    private const double NominallyFull = 0.98;

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            if (!sheet.Has(Hull))
            {
                sheet.MissingInput(
                    "A condition fills a tank, and tanks are cut from the hull. Name one with 'hull: FILE'."
                );
                return;
            }

            var vessel = Arrangement.Of(sheet);
            var tanks = new TankItems(sheet);
            object?[] Filled(Row condition) =>
                [
                    .. Conditions.Columns.Select(column =>
                        column.Equals(Items) && condition.Has(Items)
                            ? new Table(Items, condition.Read(Items).Rows.Select(item => Cells(item, vessel, tanks)))
                            : TankItems.Cell(condition, column)
                    ),
                ];

            IReadOnlyList<Row> rows = sheet.Read(TankConditions).Rows;
            sheet.Give(
                Conditions,
                new Table(Conditions, rows.Select(row => LoadingCondition.Named(row.Read(Name), () => Filled(row))))
            );
            if (rows.Any(row => row.Has(Items) && row.Read(Items)
                .Rows.Any(item => item.Find(TankFill) is >= NominallyFull and < 1)))
            {
                sheet.Note(
                    "A tank at 98 % or more keeps its free surface here. To count it as full, as the Code "
                        + "allows, write 'fill: 1'."
                );
            }
        });

    public MethodCard Card { get; } =
        new("filled-conditions", "The loading conditions, with each tank's weight and centres from its fill")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,

            // Needing nothing else, it is never passed over for standard-conditions.
            Needs = [TankConditions],
            Optional = [Hull, .. Arrangement.Inputs, WaterDensity],
            Gives = [Conditions],
            Remarks =
            [
                "Write an item of 'conditions' as {tank: NAME, fill: 0.5}. The file is then read into tank_conditions.",
                "The centres and free-surface moments are those of the level vessel. Curves follow each liquid "
                    + "as it shifts.",
            ],
        };

    private static object?[] Cells(Row item, Arrangement vessel, TankItems tanks)
    {
        if (new Field[] { Name, Weight, Lcg, Vcg }.All(item.Has))
            return TankItems.Copy(item);
        if (!item.Has(TankName) || !item.Has(TankFill))
            throw new NoAnswerException("each item needs name, weight, lcg and vcg, or else tank and fill.");

        string tank = item.Read(TankName);
        return Items.Columns.OfType<Quantity>().Except([TankFill]).FirstOrDefault(item.Has) is { } given
            ? throw new NoAnswerException($"the {given.Id} of '{tank}' comes from its shape and fill. Leave it out.")
            : tanks.Cells(vessel.Compartment(tank), item[TankFill], item.Has(Name) ? item.Read(Name) : null);
    }
}
