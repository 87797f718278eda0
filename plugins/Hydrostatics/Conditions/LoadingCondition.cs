namespace DesignPipeline.Hydrostatics;

/// <summary>One row of the vessel's conditions, checked and added up.</summary>
/// <param name="Row">As the user gave it.</param>
/// <param name="Weight">The sum of its items and any ice; zero if it has no items.</param>
/// <param name="Gravity">Their centre.</param>
/// <param name="FreeSurfaceMoment">The sum over its items.</param>
internal sealed record LoadingCondition(Row Row, double Weight, Vector3D Gravity, double FreeSurfaceMoment)
{
    private const int MostConditions = 1000;

    private static readonly Quantity[] BookletColumns = [Gm, Displacement, Vcg, Draught];

    public static IReadOnlyList<Field> OptionalInputs { get; } = [Hull, .. Arrangement.Inputs, .. HullAgreement.Inputs];

    public string Title => Row.Read(Name);

    /// <summary>Whether its stability is stated, and so is not worked out from the hull.</summary>
    public bool IsFromBooklet => Row.Has(Gm);

    /// <summary>Its floating hull, if there is a hull and the condition is not from a booklet.</summary>
    public Heeling? Afloat { get; private init; }

    /// <summary>Adds up and floats every condition.</summary>
    public static LoadingCondition[] ReadAll(Worksheet sheet)
    {
        IReadOnlyList<Row> rows = sheet.Read(Conditions).Rows;
        if (rows.Count is 0 or > MostConditions)
            throw new NoAnswerException($"Give from 1 to {MostConditions} conditions.");
        foreach (
            string name in rows.CountBy(row => row.Read(Name))
                .Where(count => count.Value > 1)
                .Select(count => count.Key)
        )
        {
            throw new NoAnswerException($"Two conditions are named '{name}'. Rename one.");
        }

        bool isHullUsed = sheet.Has(Hull) && rows.Any(row => !row.Has(Gm));
        Arrangement? vessel = isHullUsed ? Arrangement.Of(sheet) : null;
        if (isHullUsed)
            HullAgreement.Warn(sheet);
        double density = isHullUsed ? sheet[WaterDensity].Value : 0;
        LoadingCondition[] conditions = NoAnswerException.InParallel(rows, row =>
            Named(row.Read(Name), () => Float(Sum(row), vessel, density))
        );

        foreach (LoadingCondition condition in conditions)
        {
            if (IsIced(condition.Row))
            {
                sheet.Note(
                    $"{condition.Title} carries {(Term)(condition.Weight - Sum(condition.Row).Weight)} t of ice."
                );
            }

            if (condition.IsFromBooklet && sheet.Has(Hull))
                sheet.Note($"{condition.Title} uses its booklet's figures, not the hull.");
        }

        FreeSurfaces.PointOut(sheet, conditions);
        return conditions;
    }

    /// <summary>Does some work for a condition, and puts its name to any failure.</summary>
    public static T Named<T>(string title, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NoAnswerException failure)
        {
            throw new NoAnswerException($"{title}: {failure.Message}");
        }
    }

    // A booklet's figures already include any ice.
    private static bool IsIced(Row row) =>
        !row.Has(Gm) && row.Has(LoadingColumns.Icing) && row.Read(LoadingColumns.Icing) == "yes";

    private static LoadingCondition Sum(Row row)
    {
        if (row.Has(BookletCurve) && !row.Has(Gm))
            throw new NoAnswerException("a booklet's gz needs its gm too.");
        if (!row.Has(Gm) && (!row.Has(Items) || BookletColumns.Any(row.Has)))
        {
            throw new NoAnswerException(
                "give either items, each with its weight and centres, or a booklet's gm and gz."
            );
        }

        if (!row.Has(Items))
            return new(row, 0, default, 0);

        IReadOnlyList<Row> items = row.Read(Items).Rows;
        double weight = items.Sum(item => item[LoadingColumns.Weight]);
        Vector3D moment = items.Aggregate(default(Vector3D), (sum, item) =>
            sum + (item[LoadingColumns.Weight] * new Vector3D(item[Lcg], item.Find(Tcg) ?? 0, item[Vcg]))
        );
        return weight > 1e-9
            ? new(row, weight, moment / weight, items.Sum(item => item.Find(LoadingColumns.FreeSurfaceMoment) ?? 0))
            : throw new NoAnswerException("its items weigh nothing.");
    }

    private static LoadingCondition Float(LoadingCondition condition, Arrangement? vessel, double density)
    {
        Heeling Floated(LoadingCondition each) =>
            vessel!.Afloat(each.Weight, each.Gravity, density, each.Row.Read(Items).Rows);
        if (IsIced(condition.Row))
        {
            if (vessel?.Superstructure is not { } superstructure)
                throw new NoAnswerException("icing needs a hull and 'superstructure', which is [] if there is none.");

            (Term ice, Term x, Term z) = IceLoad.On(
                Exposure.Of(vessel.Hull, Floated(condition).Upright, superstructure),
                (_, term, _) => term
            );
            double total = condition.Weight + ice.Value;
            condition = condition with
            {
                Weight = total,
                Gravity =
                    ((condition.Weight * condition.Gravity) + (ice.Value * new Vector3D(x.Value, 0, z.Value))) / total,
            };
        }

        return vessel is null || condition.IsFromBooklet
            ? condition
            : condition with
            {
                Afloat = Floated(condition),
            };
    }
}
