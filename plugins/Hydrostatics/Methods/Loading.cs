namespace DesignPipeline.Hydrostatics;

/// <summary>Each condition's weight and centres and, with a hull, how it floats.</summary>
internal sealed partial class Loading : IMethod
{
    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            LoadingCondition[] conditions = LoadingCondition.ReadAll(sheet);
            Solid? solid = conditions.Any(each => each.Afloat is not null) ? Solid.Of(sheet.Read(Hull)) : null;
            Table? superstructure = solid is null ? null : Arrangement.Of(sheet).Superstructure;
            if (!sheet.Has(Hull) && conditions.Any(each => !each.IsFromBooklet))
                sheet.Note("With no hull there are no draughts, trim or GM. Name one with 'hull: FILE'.");

            sheet.Give(
                LoadingTable,
                new Table(
                    LoadingTable,
                    [.. conditions.Select(each => LoadingCondition.Named(each.Title, () => Cells(sheet, each, solid)))]
                )
            );
            sheet.Give(
                ConditionProfiles,
                new Table(ConditionProfiles, [.. conditions.Select(each => Profile(each, solid, superstructure))])
            );
        });

    private static object?[] Cells(Worksheet sheet, LoadingCondition condition, Solid? solid)
    {
        Row row = condition.Row;
        Vector3D g = condition.Gravity;
        object?[] weights = row.Has(Items)
            ?
            [
                condition.Title,
                row.Find(Displacement) ?? condition.Weight,
                g.X,
                g.Y,
                row.Find(Vcg) ?? g.Z,
                condition.FreeSurfaceMoment / condition.Weight,
            ]
            : [condition.Title, row.Find(Displacement), null, null, row.Find(Vcg), null];
        if (condition.Afloat is not { } afloat || solid is null)
            return [.. weights, row.Find(Draught), null, null, null, null, null, row.Find(Gm)];

        double? list = afloat.RestAngle();
        double? freeboard =
            list is { } heel && solid.DeckEdge.Count > 0
                ? solid.DeckEdge.Min(afloat.At(heel).Clearance)
                : null;
        if (list is null)
            sheet.Note($"{condition.Title} capsizes: it comes to rest at no heel up to 90°.");
        else if (afloat.Gm < 0)
            sheet.Note($"{condition.Title} has a negative GM, and lolls to {(Term)list.Value}°.");
        if (freeboard < 0)
            sheet.Note($"{condition.Title} has its deck edge under water.");

        Immersion water = afloat.Upright;
        double aft = water.DraughtAt(solid.Low.X),
            fore = water.DraughtAt(solid.High.X);
        return
        [
            .. weights,
            (aft + fore) / 2,
            aft,
            fore,
            water.Attitude.Trim,
            list,
            freeboard,
            afloat.Gm,
        ];
    }

    private static object?[] Profile(LoadingCondition condition, Solid? solid, Table? superstructure)
    {
        double? area = condition.Row.Find(WindageArea),
            lever = condition.Row.Find(WindageLever),
            height = null;
        if (condition.Afloat?.Upright is not { } water || solid is null)
            return [condition.Title, null, null, area, lever];

        // A given area and a computed lever would not belong together.
        if (
            area is null
            && lever is null
            && superstructure is not null
            && Exposure.Of(solid, water, superstructure) is var exposure
        )
        {
            (area, lever) = (
                exposure.Side.Area,
                (exposure.Side.Centre - exposure.Underwater.Centre).Dot(water.Attitude.Up)
            );
            height = water.Clearance(exposure.Side.Centre);
            if (!(lever > 0))
            {
                throw new NoAnswerException(
                    "The centre of the windage is under water. Check z in 'superstructure', which is from the baseline."
                );
            }
        }

        return [condition.Title, water.Length, solid.High.Y - solid.Low.Y, area, lever, height];
    }

    public MethodCard Card { get; } =
        new("loading", "Weight, centres, draughts and GM of each condition")
        {
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Conditions, WaterDensity],
            Optional = LoadingCondition.OptionalInputs,
            Gives = [LoadingTable, ConditionProfiles],
            Remarks =
            [
                "Draughts are on the centreline with the vessel upright, at the two ends of the hull and midway "
                    + "between them.",
                "The list is to the side of the centre of gravity, and is the angle of loll if GM is negative. "
                    + "The freeboard is the least at that list.",
            ],
            Examples = Examples,
        };
}
