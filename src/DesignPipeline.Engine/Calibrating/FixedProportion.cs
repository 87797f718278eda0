namespace DesignPipeline.Engine;

/// <summary>Watches whether one column of a table is only a multiple of another, as when it was assumed.</summary>
internal sealed class FixedProportion(Quantity part, Quantity whole)
{
    private readonly List<(double Part, double Whole)> _rows = [];

    public void Add(double partValue, double wholeValue) => _rows.Add((partValue, wholeValue));

    /// <summary>The proportion in words, or null if no one ratio gives every row to the table's digits.</summary>
    public string? Find()
    {
        // Sister ships, or boats of nearly one size, share their proportions honestly.
        if (
            _rows.DistinctBy(row => row.Whole).Count() < 3
            || _rows.Max(row => row.Whole) < 1.2 * _rows.Min(row => row.Whole)
        )
        {
            return null;
        }

        double rounding = _rows.TrueForAll(row => Math.Abs(row.Part - Math.Round(row.Part, 1)) < 1e-9) ? 0.05 : 0.005;
        double Slack(double value) => rounding + (0.002 * value);
        double least = _rows.Max(row => (row.Part - Slack(row.Part)) / row.Whole),
            most = _rows.Min(row => (row.Part + Slack(row.Part)) / row.Whole);
        return least > most ? null : $"{part.Id} is {Digits.Fixed((least + most) / 2, 2)} × {whole.Id}";
    }
}
