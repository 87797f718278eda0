using static DesignPipeline.LoadingColumns;

namespace DesignPipeline.Engine;

/// <summary>Adds solid ballast to every condition, at the keel below the centre of gravity of the lightest.</summary>
internal sealed class BallastLever : Lever
{
    private readonly Input _conditions;
    private readonly double _lightest;
    private readonly decimal _step;
    private readonly (double X, double Z) _place;

    private BallastLever(Input conditions, double lightest, (double X, double Z) place)
    {
        (_conditions, _lightest, _place) = (conditions, lightest, place);
        _step = (decimal)Math.Pow(10, Math.Floor(Math.Log10(lightest)) - 3);
    }

    public override string Reach => $"up to {Digits.Input(Tonnes(Most))} t of ballast";

    protected override int Most => (int)(_lightest / 2 / (double)_step);

    /// <summary>Null without a hull, or if any condition is from a booklet, which cannot be floated deeper.</summary>
    public static BallastLever? Of(Input conditions, HullMesh? hull)
    {
        IReadOnlyList<Row> rows = ((Table)conditions.Datum.Content!).Rows;
        if (hull is null || rows.Count == 0 || rows.Any(row => row.Has(Gm) || !row.Has(Items)))
            return null;

        (double weight, double lcg) = rows.Min(row => Sum(row, Lcg));
        double x = Math.Round(lcg, 2);
        return Keel.At(hull, x) is { } z ? new(conditions, weight, (x, Math.Ceiling((100 * z) - 1e-6) / 100)) : null;
    }

    protected override Variants Changed(Variants vessel, int steps) =>
        vessel.Altering(_conditions, (RemedyKind.Ballast, steps), () =>
            Copy((Table)_conditions.Datum.Content!, (_, column, cell) =>
                column.Equals(Items) && cell is Table items
                    ? new Table(
                        items.Field,
                        [.. items.Rows.Select(item => item.Cells), ["Solid ballast", Tonnes(steps), _place.X, _place.Z]]
                    )
                    : cell
            )
        );

    protected override Alteration Describe(int steps, Assessment failed) =>
        new(
            RemedyKind.Ballast,
            Tonnes(steps),
            "t",
            $"Add {Digits.Input(Tonnes(steps))} t of solid ballast at the keel "
                + $"(lcg {Digits.Input(_place.X)} m, vcg {Digits.Input(_place.Z)} m)."
        )
        {
            Place = _place,
        };

    private double Tonnes(int steps) => (double)(steps * _step);
}
