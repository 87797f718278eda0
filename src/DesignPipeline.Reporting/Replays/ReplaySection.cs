using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows what has become of a record's results.</summary>
internal static class ReplaySection
{
    private const int MovementsShown = 200;

    public static Section Of(Replay replay, string file) =>
        new(
            "replay",
            $"Replay of {file}",
            () => Blocks(replay),
            () =>
                new()
                {
                    ["passed"] = replay.Passed,
                    ["created"] = replay.Record.Created,
                    ["calculations"] = replay.Record.Calculations.Count,
                    ["compared"] = replay.Compared,
                    ["moved"] = replay.Moved.Select(Data),
                    ["gone"] = replay.Gone.Select(method => method.Id),
                    ["changed"] = replay.Changed.Select(each => new Record
                    {
                        ["method"] = each.Now.Id,
                        ["recorded_version"] = each.Then.Version,
                        ["version"] = each.Now.Version,
                        ["recorded_sha256"] = each.Then.PluginSha256,
                        ["sha256"] = each.Now.PluginSha256,
                    }),
                },
            () =>
                [
                    new()
                    {
                        ["part"] = "summary",
                        ["passed"] = replay.Passed,
                        ["compared"] = replay.Compared,
                    },
                    .. replay.Moved.Select(each => new Record { ["part"] = "moved" }.And(Data(each))),
                    .. replay.Gone.Select(method => new Record { ["part"] = "gone", ["method"] = method.Id }),
                ]
        );

    private static Record Data(Movement moved) =>
        new()
        {
            ["calculation"] = moved.Calculation,
            ["result"] = moved.Result,
            ["recorded"] = moved.Recorded,
            ["now"] = moved.Now,
            ["change_percent"] = Change(moved),
        };

    private static double? Change(Movement moved) =>
        moved is { Recorded: double then and not 0, Now: double now } ? 100 * (now - then) / Math.Abs(then) : null;

    private static Cell Side(object? value) =>
        value is double number ? Cell.Of(number, Digits.Input(number)) : value as string ?? NoValue;

    private static IEnumerable<Block> Blocks(Replay replay)
    {
        RunRecord record = replay.Record;
        string summary =
            $"{replay.Compared} results of {record.Calculations.Count} calculations were worked out again. "
            + (replay.Passed ? "None moved." : $"Moved: {replay.Moved.Count}. Methods gone: {replay.Gone.Count}.");
        return
        [
            new InReport(() => [new Headline(summary, replay.Passed ? Tone.Good : Tone.Bad)]),
            new Paragraph($"Recorded {record.Created} by '{record.Command}' of version {record.Version}. {summary}"),
            .. replay.Moved.Count == 0
                ? []
                : (Block[])
                    [
                        new Grid(
                            [
                                new("Calculation", ColumnKind.Prose),
                                new("Result"),
                                new("Recorded"),
                                new("Now"),
                                Column.Number("Change", "%"),
                            ],
                            [
                                .. replay
                                    .Moved.Take(MovementsShown)
                                    .Select(each =>
                                        (Cell[])
                                            [
                                                each.Calculation,
                                                each.Result,
                                                Side(each.Recorded),
                                                Side(each.Now),
                                                Percent(Change(each)),
                                            ]
                                    ),
                            ]
                        ),
                    ],
            .. Listed(
                null,
                replay.Moved.Count > MovementsShown
                    ? [$"These are the first {MovementsShown}. --format csv lists all."]
                    : []
            ),
            .. Listed(
                "Methods that are gone",
                replay.Gone.Select(method =>
                    $"{method.Id}, from {method.Plugin}. If you have it, name its folder with --plugins."
                )
            ),
            .. Listed(
                "Changed since",
                [
                    .. replay
                        .Changed.Where(each => each.Then.Version != each.Now.Version)
                        .Select(each => $"{each.Now.Id} was version {each.Then.Version}, and is {each.Now.Version}."),
                    .. replay
                        .Changed.Where(each => each.Then.Package is not null && each.Then.Package != each.Now.Package)
                        .Select(each => $"The package was {each.Then.Package}, and is {each.Now.Package ?? "not used"}.")
                        .Distinct(),
                    .. replay
                        .Changed.Where(each => each.Then.PluginSha256 != each.Now.PluginSha256)
                        .Select(each => $"{each.Now.Plugin} is not the same file as then.")
                        .Distinct(),
                ]
            ),
            .. Listed(
                null,
                record.Scripts.Count == 0
                    ? []
                    : ["The pipeline was not run, so its gates and its own arithmetic are not checked."]
            ),
        ];
    }
}
