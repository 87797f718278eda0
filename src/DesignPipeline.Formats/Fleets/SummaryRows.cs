using System.Runtime.CompilerServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>
/// Tells totals and averages from vessels. A label only raises the question, since a vessel may be named TOTAL; the
/// figures answer it.
/// </summary>
internal sealed class SummaryRows(FleetLayout layout)
{
    public const int MostSuspects = 10_000;

    private const int MostLabelColumns = 8;

    private readonly ValueColumn[] _columns = [.. layout.Columns.Where(column => column.Field is Quantity)];
    private readonly HashSet<long> _lines = [];

    public bool IsSettled { get; private set; }

    public List<string> Notes { get; } = [];

    public bool Contains(long line) => _lines.Count > 0 && _lines.Contains(line);

    /// <summary>The column in which a row is labelled like a total, or -1.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public int LabelAt(RowBlock block, int row)
    {
        ReadOnlySpan<char> name = block[row, layout.NamePosition];
        if (layout.Words.MentionsTotal(name))
            return layout.NamePosition;

        int columns = name.IsEmpty && layout.NamePosition >= 0 ? MostLabelColumns : layout.NamePosition == 0 ? 0 : 1;
        for (int at = 0; at < columns; at++)
        {
            if (layout.Words.MentionsTotal(block[row, at]) && !layout.IsKindColumn(at))
                return at;
        }

        return -1;
    }

    /// <summary>Goes through the whole table, since a total may stand above its rows.</summary>
    /// <param name="next">Puts the next row alone into a block.</param>
    public void Settle(Func<RowBlock, bool> next)
    {
        IsSettled = true;
        var suspects = new List<Suspect>();
        Tally all = new(_columns.Length),
            since = new(_columns.Length);
        for (var block = new RowBlock(); next(block);)
        {
            double[] figures = [.. _columns.Select(column => layout.Figure(block, 0, column))];
            int at = LabelAt(block, 0);
            bool isUnlabelledSum = at < 0 && all.Rows > 2 && (since.IsSumOfAll(figures) || all.IsSumOfAll(figures));
            bool isNameless = layout.NamePosition >= 0 && block[0, layout.NamePosition].IsEmpty;
            if (
                (at >= 0 || isUnlabelledSum || (isNameless && all.Rows > 2 && all.IsMeanOfAll(figures)))
                && suspects.Count < MostSuspects
            )
            {
                double[] steps = [.. _columns.Select(column => CellNumber.Rounding(block[0, column.Position]))];
                suspects.Add(new(block.Line(0), block[0, at].ToString(), figures, steps, since));
                since = new(_columns.Length);
            }
            else
            {
                since.Add(figures);
                all.Add(figures);
            }
        }

        if (suspects.Count == MostSuspects)
            Notes.Add($"Only the first {MostSuspects} rows that are labelled like totals were checked.");
        Judge(suspects, all, since);
    }

    private void Judge(List<Suspect> suspects, Tally all, Tally last)
    {
        Tally section = new(_columns.Length),
            above = new(_columns.Length);
        bool followsSummary = false;
        var vessels = new List<string>();
        foreach ((int i, Suspect row) in suspects.Index())
        {
            if (followsSummary && row.Before.Rows > 0)
                (section, followsSummary) = (new(_columns.Length), false);
            section.Add(row.Before);
            above.Add(row.Before);

            bool isPlain = IsPlain(row.Label);
            Tally below = i + 1 < suspects.Count ? suspects[i + 1].Before : last;
            followsSummary =
                row.Label == ""
                || new[] { section, above, all, below }.Any(rows => rows.Explains(row.Figures, row.Rounding, isPlain))
                || (isPlain && (followsSummary || all.IsDwarfedBy(row.Figures) || row.Figures.All(double.IsNaN)));
            if (followsSummary)
            {
                _lines.Add(row.Line);
                continue;
            }

            section.Add(row.Figures);
            above.Add(row.Figures);
            if (isPlain || all.IsDwarfedBy(row.Figures))
                vessels.Add($"'{Names.Shorten(row.Label)}' (line {row.Line})");
        }

        if (vessels.Count > 0)
        {
            Notes.Add(
                $"Read as a vessel, since its figures are no sum or mean of the others: {Names.List(vessels.Take(10))}."
            );
        }
    }

    /// <summary>
    /// Whether a label has no word but those for totals, as "Total" and "Avg. of 5 vessels" have not.
    /// </summary>
    private bool IsPlain(string label) =>
        layout.Words.Meaningful(Spelling.Split(Names.Shorten(label)))
            .All(
                word => layout.Words.MentionsTotal(word) || word.All(char.IsDigit) || layout.Words.Is(Part.Whole, word)
            );

    private sealed record Suspect(long Line, string Label, double[] Figures, double[] Rounding, Tally Before);

    /// <summary>The sums and extremes of some rows, column by column.</summary>
    private sealed class Tally(int columns)
    {
        private readonly (long Count, double Sum, double Least, double Most)[] _of =
        [
            .. Enumerable.Repeat((0L, 0.0, double.PositiveInfinity, double.NegativeInfinity), columns),
        ];

        public long Rows { get; private set; }

        private bool Varies => _of.Any(column => column.Least < column.Most);

        public void Add(double[] figures)
        {
            Rows++;
            for (int i = 0; i < figures.Length; i++)
            {
                if (!double.IsNaN(figures[i]))
                    Add(i, (1, figures[i], figures[i], figures[i]));
            }
        }

        public void Add(Tally other)
        {
            Rows += other.Rows;
            for (int i = 0; i < _of.Length; i++)
                Add(i, other._of[i]);
        }

        public bool IsSumOfAll(double[] figures) => AllMatch(figures, i => _of[i].Sum);

        public bool IsMeanOfAll(double[] figures) => Varies && AllMatch(figures, i => _of[i].Sum / _of[i].Count);

        public bool IsDwarfedBy(double[] figures) =>
            Rows > 1 && Filled(figures) is [_, ..] filled && filled.All(i => figures[i] > 1.8 * _of[i].Most);

        /// <summary>Whether most figures are this tally's sums, means or extremes. One row may mix them.</summary>
        public bool Explains(double[] figures, double[] rounding, bool isPlainLabel)
        {
            bool Near(int i, double value) =>
                Math.Abs(figures[i] - value) <= Math.Min(
                    rounding[i], 0.05 * Math.Abs(value)
                ) + (0.002 * Math.Abs(value));
            bool Matches(int i) =>
                (Near(i, _of[i].Sum) && (_of[i].Count > 1 || isPlainLabel))
                || ((Varies || isPlainLabel) && _of[i].Count > 1 && Near(i, _of[i].Sum / _of[i].Count));
            int[] filled = Filled(figures);
            int matches = filled.Count(Matches);
            return isPlainLabel
                ? 2 * matches > filled.Length
                    || (
                        Varies
                        && filled.Length > 0
                        && (filled.All(i => figures[i] == _of[i].Least) || filled.All(i => figures[i] == _of[i].Most))
                    )
                : matches > 0
                    && 4 * matches >= 3 * filled.Length
                    && (matches > 1 || filled.Any(i => Near(i, _of[i].Sum) || rounding[i] < 0.1));
        }

        private int[] Filled(double[] figures) =>
            [.. Enumerable.Range(0, figures.Length).Where(i => !double.IsNaN(figures[i]) && _of[i].Count > 0)];

        private bool AllMatch(double[] figures, Func<int, double> expected)
        {
            int matches = 0;
            for (int i = 0; i < figures.Length; i++)
            {
                if (double.IsNaN(figures[i]))
                    continue;
                if (_of[i].Count < 3 || !(Math.Abs(figures[i] - expected(i)) <= 0.001 * Math.Abs(figures[i])))
                    return false;
                matches++;
            }

            return matches > 1;
        }

        private void Add(int i, (long Count, double Sum, double Least, double Most) more) =>
            _of[i] = (
                _of[i].Count + more.Count,
                _of[i].Sum + more.Sum,
                Math.Min(_of[i].Least, more.Least),
                Math.Max(_of[i].Most, more.Most)
            );
    }
}
