using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>How values are written for people.</summary>
internal static class Wording
{
    public const string NoValue = "-";

    /// <summary>An enum's name as users see it everywhere, such as <c>missing-input</c>.</summary>
    public static string Word(Enum value)
    {
        var word = new StringBuilder();
        foreach (char c in value.ToString())
            word.Append(char.IsAsciiLetterUpper(c) && word.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(c));
        return word.ToString();
    }

    public static Cell CellOf(Status status) =>
        new(
            Word(status),
            status switch
            {
                Status.Ok => Tone.Good,
                Status.Failed => Tone.Bad,
                _ => Tone.Doubtful,
            }
        );

    public static Cell CellOf(Verdict verdict) =>
        new(
            Word(verdict),
            verdict switch
            {
                Verdict.Pass => Tone.Good,
                Verdict.Fail => Tone.Bad,
                _ => Tone.Doubtful,
            }
        );

    /// <summary>A value in a table that has no column for its status: starred if extrapolated, replaced if there is none.</summary>
    public static Cell Marked(Status status, string text, double? value = null) =>
        status switch
        {
            Status.Ok => Cell.Of(value, text + " "),
            Status.Extrapolated => new(text + "*", Tone.Doubtful) { Value = value },
            _ => CellOf(status),
        };

    /// <summary>A format that keeps a column's decimal points in line and shows its smallest value to that many digits.</summary>
    public static Func<double?, string> Aligned(IEnumerable<double?> column, int significant = 3)
    {
        double least = double.PositiveInfinity,
            most = 0;
        foreach (double? value in column)
        {
            if (Math.Abs(value ?? 0) is not (> 0 and var size))
                continue;

            least = Math.Min(least, size);
            most = Math.Max(most, size);
        }

        // A value that is next to nothing beside the largest must not drag a row of meaningless digits after the others.
        int decimals = most == 0 ? 0 : Digits.DecimalsFor(Math.Max(least, most / 100), significant);
        if (least < 1000)
            decimals = Math.Max(decimals, 1);
        return value =>
            value is not { } number ? NoValue
            : decimals > 8 ? Digits.Working(number)
            : Digits.Fixed(number, decimals);
    }

    public static string Number(double? value) => value is { } number ? Digits.Working(number) : NoValue;

    public static string Count(long count) => count.ToString(System.Globalization.CultureInfo.InvariantCulture);

    public static string Deviation(double? percent) => percent is { } number ? Digits.Signed(number) : NoValue;

    public static Cell Figure(double? value) => Cell.Of(value, Number(value));

    public static Cell Percent(double? deviation) => Cell.Of(deviation, Deviation(deviation));

    public static string Titled(string subject, Vessel vessel) =>
        vessel.Name.Length == 0 ? subject : $"{subject}: {vessel.Name}";

    public static string Line(Step step) => string.Join(" = ", Sides(step));

    /// <summary>The symbol, the formula, the formula with numbers, and the value; none of them twice.</summary>
    public static string[] Sides(Step step)
    {
        string value = Digits.Working(step.Value);
        IEnumerable<string> sides = new[]
        {
            step.Symbol,
            step.Formula,
            step.Substituted == value ? null : step.Substituted,
        }.OfType<string>();
        return [.. sides.Distinct(), Digits.WithUnit(value, step.Unit) + (step.Governs ? "  ← governs" : "")];
    }

    /// <summary>Each distinct note once, after the names of all that it concerns.</summary>
    public static IEnumerable<string> Grouped(IEnumerable<(string Subject, string Note)> notes, int subjectCount)
    {
        var order = new List<string>();
        var concerned = new Dictionary<string, List<string>>();
        foreach ((string subject, string note) in notes)
        {
            if (concerned.TryAdd(note, []))
                order.Add(note);
            concerned[note].Add(subject);
        }

        return order.Select(note =>
            concerned[note].Distinct().ToArray() is var subjects && subjects.Length == subjectCount && subjectCount > 1
                ? $"All: {note}"
                : $"{string.Join(", ", subjects)}: {note}"
        );
    }

    /// <summary>What two notes have in common if they differ only in their numbers.</summary>
    public static string WithoutNumbers(string note) =>
        string.Concat(note.Where(c => !char.IsAsciiDigit(c) && c is not ('.' or ',' or '-')));

    public static IEnumerable<Block> Listed(string? heading, IEnumerable<string> items) =>
        items.ToArray() is not { Length: > 0 } all ? []
        : heading is null ? [new Bullets(all)]
        : [new Heading(heading), new Bullets(all)];
}
