using System.Globalization;
using System.Reflection;
using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>The sections that only pipelines make.</summary>
internal static class PipelineSections
{
    public static Section Note(string text, bool isFinding = false) =>
        new(
            "note",
            "",
            () => [new Paragraph(text), new InReport(() => isFinding ? [new Headline(text)] : [])],
            () => new() { ["text"] = text },
            () => [new() { ["notes"] = text }]
        );

    public static Section Gates(IReadOnlyList<(string Name, Verdict Verdict)> gates)
    {
        static Record Row((string Name, Verdict Verdict) gate) =>
            new() { ["gate"] = gate.Name, ["passed"] = gate.Verdict == Verdict.Pass };
        static Headline Finding((string Name, Verdict Verdict) gate) =>
            gate.Verdict switch
            {
                Verdict.Pass => new($"Met: {gate.Name}.", Tone.Good),
                Verdict.Fail => new($"Not met: {gate.Name}.", Tone.Bad),
                _ => new($"Not met, since the verdict is {Word(gate.Verdict)}: {gate.Name}.", Tone.Doubtful),
            };
        return new(
            "gates",
            "Gates",
            () =>
                [
                    new Grid(
                        [new("Gate", ColumnKind.Prose), new("Verdict")],
                        [.. gates.Select(gate => (Cell[])[gate.Name, CellOf(gate.Verdict)])]
                    ),
                    new InReport(() => gates.Select(Finding)),
                ],
            () => new() { ["gates"] = gates.Select(gate => Row(gate).And(new() { ["verdict"] = gate.Verdict })) },
            () => gates.Select(Row)
        );
    }

    /// <summary>A table with a column for each property of the rows. They are read now, while the script is running.</summary>
    public static Section Table<T>(string title, IEnumerable<T> rows, IReadOnlyList<string>? headings = null)
    {
        PropertyInfo[] properties =
        [
            .. typeof(T)
                .GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(each => each.GetIndexParameters().Length == 0),
        ];
        if (properties.Length == 0 || typeof(T) == typeof(string))
        {
            throw new ArgumentException(
                "The rows of a table need properties. Write each as new { Length = 30, Steel = 88.3 }."
            );
        }

        bool isForReading = headings is not null;
        headings ??= [.. properties.Select(property => property.Name)];
        if (headings.Count != properties.Length)
            throw new ArgumentException($"The table has {properties.Length} columns and {headings.Count} headings.");

        object?[][] cells =
        [
            .. rows.Select(row => properties.Select(property => Plain(property.GetValue(row))).ToArray()),
        ];
        Column[] columns =
        [
            .. headings.Select(
                (heading, i) =>
                    cells.Any(row => row[i] is double) ? Column.Number(heading) : new(heading, ColumnKind.Prose)
            ),
        ];
        Record[] records =
        [
            .. cells.Select(row =>
                properties
                    .Zip(row)
                    .Aggregate(new Record(), (record, cell) => record.And(new() { [cell.First.Name] = cell.Second }))
            ),
        ];
        int[] shown =
        [
            .. Enumerable
                .Range(0, columns.Length)
                .Where(i => !isForReading || i == 0 || cells.Any(row => row[i] is not (null or ""))),
        ];
        TCell[] Shown<TCell>(TCell[] row) => Array.ConvertAll(shown, i => row[i]);
        return new(
            "table",
            title,
            () => [TableParts.Grid(Shown(columns), [.. cells.Select(Shown)])],
            () => new() { ["rows"] = records },
            () => records
        );
    }

    private static object? Plain(object? value) =>
        value switch
        {
            null => null,
            Enum word => Word(word),
            bool flag => flag ? "yes" : "no",
            double or float or int or long or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture)
                is var number
            && double.IsFinite(number)
                ? number
                : throw new ArithmeticException(
                    "A table has a value that is not a finite number. Use null where there is no value."
                ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
