using static DesignPipeline.LoadingColumns;

namespace DesignPipeline.Engine;

/// <summary>Lowers the centre of gravity of every condition, by millimetres.</summary>
internal sealed class KgLever(Input conditions, HullMesh? hull) : Lever
{
    // How far a booklet that does not give its KG is tried, m.
    private const double BlindReach = 1;

    private readonly Table _table = (Table)conditions.Datum.Content!;

    public override string Reach => $"a KG up to {Digits.Input(Most / 1000.0)} m lower";

    protected override int Most => (int)(1000 * (_table.Rows.Min(row => KgOf(row) - Bottom) ?? BlindReach));

    private double Bottom => hull is null ? 0 : Keel.Lowest(hull);

    protected override Variants Changed(Variants vessel, int steps) =>
        vessel.Altering(conditions, (RemedyKind.Kg, steps), () => Lowered(_table, steps / 1000.0));

    protected override Alteration Describe(int steps, Assessment failed)
    {
        double drop = steps / 1000.0;
        Row? worst = _table.Rows.FirstOrDefault(row => row.Read(Name) == failed.Governing?.Condition);
        string example =
            worst is not null && KgOf(worst) is { } kg
                ? $" ({worst.Read(Name)}: from {Digits.Fixed(kg, 3)} to {Digits.Fixed(kg - drop, 3)} m"
                    + (!worst.Has(Gm) && worst.Has(Icing) && worst.Read(Icing) == "yes" ? ", before ice)" : ")")
                : "";
        return new(RemedyKind.Kg, drop, "m", $"Lower the KG by {Digits.Input(drop)} m in every condition{example}.")
        {
            Heights =
            [
                .. from row in _table.Rows
                let height = KgOf(row)
                where height is not null
                select (row.Read(Name), height.Value, height.Value - drop),
            ],
        };
    }

    private static double? KgOf(Row condition) =>
        condition.Find(Vcg) ?? (condition.Has(Items) ? Sum(condition, Vcg).Centre : null);

    // A booklet's figures follow from their definitions: GM = KM - KG, and GZ = KN - KG sin φ.
    private static Table Lowered(Table table, double drop) =>
        Copy(table, (row, column, cell) =>
            cell switch
            {
                Table nested => Lowered(nested, drop),
                double height when column.Equals(Vcg) => height - drop,
                double gm when column.Equals(Gm) => gm + drop,
                double arm when column.Equals(Gz) => arm + (drop * double.SinPi(row[Heel] / 180)),
                _ => cell,
            }
        );
}
