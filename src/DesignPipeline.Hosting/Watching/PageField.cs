using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>
/// A value that is tried on the page. It lapses when the file no longer has the value that it replaced.
/// </summary>
internal sealed record Change(double Value, double? Saved);

internal enum FieldKind
{
    Number,
    Flag,

    /// <summary>Only shown. A text may name a file, which is not for a browser to choose.</summary>
    Text,
}

/// <summary>A number of the vessel or a parameter of the pipeline, as the page offers it.</summary>
/// <param name="Id">What a change is sent under.</param>
/// <param name="Path">The groups that it is in.</param>
/// <param name="Label">Its name.</param>
/// <param name="Unit">That in which the file gives it.</param>
/// <param name="Saved">Its value without the page; null for a parameter that has none.</param>
internal sealed record PageField(string Id, IReadOnlyList<string> Path, string Label, string Unit, double? Saved)
{
    /// <summary>Its label after the row that it is in, or after "Pattern vessel".</summary>
    public string Name =>
        string.Join(", ", [.. Path.Skip(Id.StartsWith("pattern/", StringComparison.Ordinal) ? 0 : 1), Label]);

    public FieldKind Kind { get; init; }

    /// <summary>What it is, or where. For a text, the text.</summary>
    public string Remark { get; init; } = "";

    /// <summary>The ends of its slider and the step. Any other number can still be typed.</summary>
    public double[] Slider { get; init; } = [];

    public static PageField Of(WrittenNumber number)
    {
        (Quantity quantity, Measurement written) = (number.Quantity, number.Written);
        string unit = written.Unit ?? quantity.Unit;
        bool isShare =
            quantity.Domain is Domain.Coefficient or Domain.Fraction || quantity.Equals(LoadingColumns.TankFill);
        return new(number.Id, [.. number.Path.DefaultIfEmpty("Vessel")], quantity.Name, unit, written.Number)
        {
            Remark = $"{quantity.Id}, at {number.Node.Place}",
            Slider = SliderAround(
                written.Number,
                least: quantity.Domain == Domain.Any && !isShare ? double.MinValue : 0,
                most: isShare ? 1 / (Units.Factor(unit, quantity.Unit) ?? 1) : double.MaxValue,
                isCount: unit.Length == 0 && !isShare
            ),
        };
    }

    /// <summary>Half the value each way, in round steps of which there are a hundred to a thousand.</summary>
    public static double[] SliderAround(double value, double least, double most, bool isCount)
    {
        double reach = Math.Max(Math.Abs(value) / 2, value == 0 || (least < 0 && !isCount) ? 1 : 0);
        double step = double.Exp10(Math.Floor(Math.Log10(reach / 50)));
        if (isCount && value > 1 && double.IsInteger(value))
            step = Math.Max(step, 1);
        return
        [
            Math.Max(least, Math.Round(step * Math.Floor((value - reach) / step), 12)),
            Math.Min(most, Math.Round(step * Math.Ceiling((value + reach) / step), 12)),
            step,
        ];
    }

    /// <summary>The value that is tried in its place, if one is.</summary>
    public double? TriedIn(IReadOnlyDictionary<string, Change> changes) =>
        Kind != FieldKind.Text && changes.GetValueOrDefault(Id) is { } change && change.Saved == Saved
            ? change.Value
            : null;
}
