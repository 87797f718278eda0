using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows how two records or vessels differ: the verdicts, then the causes, then the other results.</summary>
internal static class DiffSection
{
    private const int MostRows = 25;

    /// <summary><paramref name="scope"/> says what was compared.</summary>
    public static Section Of(IReadOnlyList<Difference> differences, string a, string b, string scope) =>
        new(
            "diff",
            $"A: {a}, B: {b}",
            () =>
                [
                    new Paragraph(Summary(differences)) { Level = Level.Finding },
                    new InReport(() => [new Headline(Summary(differences), differences.Count == 0 ? Tone.Good : Tone.Doubtful)]),
                    .. Tables(differences, "A", "B").At(Level.Finding),
                    new Paragraph(scope),
                ],
            () =>
                new()
                {
                    ["a"] = a,
                    ["b"] = b,
                    ["same"] = differences.Count == 0,
                    ["differences"] = differences.Select(Data),
                },
            () => differences.Select(Data)
        );

    public static Record Data(Difference difference) =>
        new()
        {
            ["kind"] = difference.Kind,
            ["where"] = difference.Where,
            ["name"] = difference.Name,
            ["a"] = difference.A,
            ["b"] = difference.B,
            ["change_percent"] = difference.ChangePercent,
            ["causes"] = difference.Causes.Select(cause => Word(cause)),
        };

    public static string Summary(IReadOnlyList<Difference> differences)
    {
        string Tally(bool effects) =>
            Names.List(
                differences
                    .Where(each => each.IsEffect == effects)
                    .CountBy(each => each.Kind)
                    .Select(count => Counted(count.Key, count.Value))
            );
        return differences.Count == 0
            ? "Nothing differs."
            : (differences.Any(each => each.IsEffect) ? $"Moved: {Tally(true)}. " : "No result or verdict moved. ")
                + (differences.Any(each => !each.IsEffect) ? $"Changed: {Tally(false)}." : "Nothing recorded explains it.");
    }

    public static IEnumerable<Block> Tables(IReadOnlyList<Difference> differences, string a, string b)
    {
        Difference[] Of(params DifferenceKind[] kinds) => [.. differences.Where(each => kinds.Contains(each.Kind))];
        static bool IsOfOneRule(Difference each) => each is { Kind: DifferenceKind.Verdict, Name: not "verdict" };
        Difference[] verdicts = [.. Of(DifferenceKind.Gate, DifferenceKind.Verdict).OrderBy(IsOfOneRule)];
        return
        [
            .. Table("Gates and verdicts that moved", verdicts, a, b),
            .. Table("What was changed", [.. differences.Where(each => !each.IsEffect)], a, b),
            .. Table("Statuses that moved", Of(DifferenceKind.Status), a, b),
            .. Table("Results that moved", Of(DifferenceKind.Result), a, b),
        ];
    }

    public static Cell Side(object? value) =>
        value is double number ? Cell.Of(number, Digits.Input(number)) : value as string ?? NoValue;

    private static string Counted(DifferenceKind kind, int count) =>
        kind switch
        {
            DifferenceKind.Tool => "the tool's version",
            DifferenceKind.Plugin => "plugins",
            DifferenceKind.Pipeline => "the command, script or parameters",
            DifferenceKind.Calculation => "what is calculated",
            _ => $"{Count(count)} {Word(kind)}{(count == 1 ? "" : kind == DifferenceKind.Status ? "es" : "s")}",
        };

    private static IEnumerable<Block> Table(string heading, Difference[] rows, string a, string b)
    {
        if (rows.Length == 0)
            yield break;

        static string CausesOf(Difference each) => Names.List(each.Causes.Select(cause => Word(cause)), "or");
        string[] causes = [.. rows.Select(CausesOf).Distinct()];
        bool hasNumbers = rows.Any(each => each.ChangePercent is not null);
        Cell Shown(Difference each, object? side) => each.IsEffect && side is double number ? Figure(number) : Side(side);
        Grid GridOf(IEnumerable<Difference> some) =>
            new(
                [
                    new("Where", ColumnKind.Prose),
                    new("What", ColumnKind.Prose),
                    new(a),
                    new(b),
                    .. hasNumbers ? [Column.Number("Change", "%")] : (Column[])[],
                    .. causes.Length > 1 ? [new("Cause")] : (Column[])[],
                ],
                [
                    .. some.Select(each =>
                        (Cell[])
                            [
                                each.Where.Length > 0 ? each.Where : Word(each.Kind),
                                each.Name,
                                Shown(each, each.A),
                                Shown(each, each.B),
                                .. hasNumbers ? [Percent(each.ChangePercent)] : (Cell[])[],
                                .. causes.Length > 1 ? [CausesOf(each)] : (Cell[])[],
                            ]
                    ),
                ]
            );

        yield return new Heading(causes is [not "" and var only] ? $"{heading} (cause: {only})" : heading);

        // No verdict is ever left out.
        int shown = rows[0].Kind is DifferenceKind.Gate or DifferenceKind.Verdict ? rows.Length : MostRows;
        yield return GridOf(rows.Take(shown));
        if (rows.Length <= shown)
            yield break;

        yield return new Paragraph($"{Count(rows.Length - shown)} more are in --format csv, and in a report.");
        yield return new InReport(() => [GridOf(rows.Skip(shown))]);
    }
}
