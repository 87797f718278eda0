namespace DesignPipeline.Engine;

/// <summary>Raises the openings that are too low, each by as few centimetres as it needs.</summary>
/// <param name="openings">The vessel's table of them.</param>
/// <param name="reach">The greatest rise to try, m.</param>
internal sealed class OpeningsLever(Input openings, double reach) : Lever
{
    /// <summary>The id of the table, whose column <c>z</c> is the height.</summary>
    public const string TableId = "openings";

    private const string Height = "z";

    private readonly Table _table = (Table)openings.Datum.Content!;

    public override string Reach => $"openings up to {Digits.Input(Most / 100.0)} m higher";

    protected override int Most => (int)(100 * reach);

    public override (LeastChange Found, Alteration Alteration) Pull(Assessment failed)
    {
        LeastChange found = Search(failed);
        int[] rises = [.. _table.Rows.Select(_ => found.Amount)];
        Assessment With(Range some, int steps)
        {
            int[] tried = [.. rises];
            tried.AsSpan(some).Fill(steps);
            return failed.On(Raised(failed.Variants, tried));
        }

        // Most openings are high enough already, so they are put back by halves.
        void PutBack(int from, int to)
        {
            Assessment without = With(from..to, 0);
            if (found.IsMatchedBy(without))
            {
                rises.AsSpan(from..to).Clear();
                found = found with { Result = without };
            }
            else if (to - from == 1)
            {
                found = new LeastChange(rises[from], found.Result, without).Narrowed(0, steps => With(from..to, steps));
                rises[from] = found.Amount;
            }
            else
            {
                PutBack(from, (from + to) / 2);
                PutBack((from + to) / 2, to);
            }
        }

        if (found.Amount > 0 && rises.Length > 1)
            PutBack(0, rises.Length);
        return (found, Describe(rises));
    }

    protected override Variants Changed(Variants vessel, int steps) => Raised(vessel, [.. _table.Rows.Select(_ => steps)]);

    protected override Alteration Describe(int steps, Assessment failed) => Describe([.. _table.Rows.Select(_ => steps)]);

    private Variants Raised(Variants vessel, int[] rises) =>
        vessel.Altering(openings, string.Join(' ', rises), () =>
        {
            Dictionary<Row, int> riseOf = _table.Rows.Zip(rises).ToDictionary();
            return Copy(_table, (row, column, cell) => column.Id == Height ? (double)cell! + (riseOf[row] / 100.0) : cell);
        });

    private Alteration Describe(int[] rises)
    {
        (string Name, double From, double To)[] raised =
        [
            .. from each in _table.Rows.Index()
            where rises[each.Index] > 0
            let z = each.Item[Height]!.Value
            select (
                each.Item.Has(LoadingColumns.Name) ? each.Item.Read(LoadingColumns.Name) : $"opening {each.Index + 1}",
                z,
                z + (rises[each.Index] / 100.0)
            ),
        ];
        IEnumerable<string> moves = raised.Select(each =>
            $"'{each.Name}' by {Digits.Input(each.To - each.From)} m (to z = {Digits.Input(each.To)} m)"
        );
        return new(RemedyKind.Openings, rises.Max() / 100.0, "m", $"Raise {Names.List(moves)}.") { Heights = raised };
    }
}
