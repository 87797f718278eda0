namespace DesignPipeline.Hydrostatics;

/// <summary>The GZ curve of each condition, from the hull or from its booklet.</summary>
internal sealed class RightingArms : IMethod
{
    private static readonly TableField Arms = new("gz", "Righting arms", [ConditionName, Heel, Gz], [TrimAngle, Kn]);
    private static readonly Choice Side = new("heel_side", "Side to heel to", ["weaker", "opposite"]);

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            LoadingCondition[] conditions = LoadingCondition.ReadAll(sheet);
            if (!CanHeelAny(sheet, conditions))
                return;

            Solid? solid = conditions.Any(each => each.Afloat is not null) ? Solid.Of(sheet.Read(Hull)) : null;
            var flooding = new Flooding(sheet);
            bool isOpposite = sheet.Has(Side) && sheet.Read(Side) == "opposite";
            ConditionCurve[] results = NoAnswerException.InParallel(conditions, each =>
                LoadingCondition.Named(each.Title, () =>
                    each.Afloat is { } afloat
                        ? ConditionCurve.FromHull(each, afloat, solid!, flooding, isOpposite)
                        : ConditionCurve.FromBooklet(each, flooding, isOpposite)
                )
            );

            sheet.Give(Arms, new Table(Arms, results.SelectMany(each => each.Arms)));
            sheet.Give(StabilityTable, new Table(StabilityTable, results.Select(each => each.Summary)));
            sheet.Give(
                GzCurves,
                new Table(
                    GzCurves,
                    results.SelectMany(each => each.Curve is null ? [] : StabilityCondition.Rows(each.Title, each.Curve))
                )
            );

            foreach (string doubt in results.Select(each => each.Doubt).OfType<string>())
                sheet.Note(doubt);
            if (flooding.ListsOpenings && conditions.Any(each => each.IsFromBooklet))
                sheet.Note("Openings give no flooding angle for a booklet's condition.");
            StipulateFlooding(sheet, results);
            StipulateOtherSide(sheet, results, isOpposite);
        });

    public MethodCard Card { get; } =
        new("righting-arms", "GZ curves, free to trim, with their peak, flooding and vanishing angles")
        {
            Version = 2,
            Source = Geometry,
            Role = MethodRole.Derivation,
            Needs = [Conditions, WaterDensity],
            Optional = [.. LoadingCondition.OptionalInputs.Union(Flooding.Inputs), Side],
            Gives = [Arms, StabilityTable, GzCurves],
            Charts = [GzCurve.Chart()],
            Remarks =
            [
                "Every point is an equilibrium in sinkage and trim, to well within 0.1 mm. If one "
                    + "cannot be found, the method fails.",
                "The vessel is heeled towards its list, or to its weaker side. Rules are checked on both. Liquid "
                    + "in a tank shifts as it really would. Any other free surface raises G by its moment over the "
                    + "displacement, at every heel.",
                "The curve ends at the least of the given and found flooding angles. Each opening counts on both "
                    + "sides. Only the table gz goes on, as if the hull were watertight.",
                "For KN over a range of displacements, see cross-curves.",
            ],
            Examples =
            [
                // sin φ (GM + BM tan² φ / 2), which holds until the deck edge goes under, at atan(2 / 4).
                new(
                    BoxExample.Title,
                    BoxExample.Vessel,
                    [
                        new("GZ at 20°", 0.45944m, sheet => sheet.Result(Arms).Rows[4][Gz]),
                        new("deck edge", 26.565m, sheet => sheet.Result(StabilityTable).Rows[0][DeckEdgeAngle]),
                    ]
                ),
            ],
        };

    private static bool CanHeelAny(Worksheet sheet, LoadingCondition[] conditions)
    {
        string[] lacking =
        [
            .. conditions.Where(each => each.Afloat is null && !each.IsFromBooklet).Select(each => each.Title),
        ];
        string remedy =
            $"Name a hull with 'hull: FILE', or give a booklet's gm and gz for {string.Join(", ", lacking)}.";
        if (lacking.Length == conditions.Length)
            sheet.MissingInput(remedy);
        else if (lacking.Length > 0)
            sheet.Note(remedy);
        return lacking.Length < conditions.Length;
    }

    private static void StipulateFlooding(Worksheet sheet, ConditionCurve[] results)
    {
        if (results.Any(each => each.Curve is { Floods: true }))
        {
            sheet.Note("The table gz goes on past the flooding angle, as if the hull were watertight.", Arms);
            sheet.Stipulate(Proviso.That("the rules take nothing from the table gz past the flooding angle"), Arms);
        }

        ConditionCurve[] unknown = [.. results.Where(each => each.IsFloodingUnknown)];
        if (unknown.Length == 0)
            return;

        string which =
            unknown.Length == results.Length ? "any condition" : string.Join("; ", unknown.Select(each => each.Title));
        sheet.Stipulate(
            Flooding.Unknown(curveEnd: unknown.Max(each => each.Curve?.End ?? 0)),
            note: $"No flooding angle is known for {which}, and none was assumed. Give flooding_angle or openings."
        );
    }

    private static void StipulateOtherSide(Worksheet sheet, ConditionCurve[] results, bool isOpposite)
    {
        string[] uneven = [.. results.Where(each => each.HasTwoSides).Select(each => each.Title)];
        if (uneven.Length == 0)
            return;

        string other = isOpposite ? "weaker" : "opposite";
        sheet.Note(
            $"The two sides differ in {string.Join("; ", uneven)}. Rules are checked on both. "
                + $"To see the other curve, use --set {Side.Id}={other}."
        );
        sheet.Stipulate(Proviso.AlsoWith(Side, other, $"heeled to the {other} side"));
    }
}
