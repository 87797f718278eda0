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
            () => Blocks(replay).At(Level.Finding),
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
                    ["gates"] = replay.Record.Gates.Select(gate => new Record
                    {
                        ["gate"] = gate.Gate,
                        ["recorded_passed"] = gate.Passed,
                    }),
                    ["gates_check"] = GatesCheck(replay),
                    ["rerun"] = replay.Rerun?.Select(DiffSection.Data),
                },
            () =>
                [
                    new()
                    {
                        ["part"] = "summary",
                        ["passed"] = replay.Passed,
                        ["compared"] = replay.Compared,
                        ["gates_check"] = GatesCheck(replay),
                    },
                    .. replay.Moved.Select(each => new Record { ["part"] = "moved" }.And(Data(each))),
                    .. replay.Gone.Select(method => new Record { ["part"] = "gone", ["method"] = method.Id }),
                    .. (replay.Rerun ?? []).Select(each => new Record { ["part"] = "rerun" }.And(DiffSection.Data(each))),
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

    private static string? GatesCheck(Replay replay) =>
        replay.Record.Scripts.Count == 0 ? null
        : replay.Rerun is not null ? "rerun"
        : replay.ResultsHold ? "results-unmoved"
        : "in-doubt";

    private static IEnumerable<Block> Gates(Replay replay)
    {
        RunRecord record = replay.Record;
        if (record.Scripts.Count == 0)
            return [];

        string account = replay switch
        {
            { Rerun: [] } => "The pipeline has the recorded hash, and was run again. It gave the same results and gates.",
            { Rerun: { } moved } => $"The pipeline has the recorded hash, and was run again. {DiffSection.Summary(moved)}",
            { IsRerunAsked: true } => "The pipeline could not be run to its end, so its gates are not checked.",
            { ResultsHold: true } => "No result that a gate could rest on has moved. But the pipeline was not run, so its "
                + "own arithmetic is not checked, and each gate is only what the record says.",
            _ => "Results that a gate may rest on have moved or are gone, so every gate is in doubt. The pipeline was not run.",
        };
        string advice = replay.IsRerunAsked
            ? ""
            : $" To check that too, read your copy of {record.Scripts[0].File} and name it with --pipeline.";
        return
        [
            new Heading("The pipeline and its gates"),
            new Paragraph(account + advice),
            new InReport(() => [new Headline(account, replay.Rerun is [] ? Tone.Good : Tone.Doubtful)]),
            .. Listed(null, record.Gates.Select(gate => $"Recorded as {(gate.Passed ? "met" : "not met")}: {gate.Gate}")),
            .. DiffSection.Tables(replay.Rerun ?? [], "Recorded", "Now"),
        ];
    }

    private static IEnumerable<Block> Blocks(Replay replay)
    {
        RunRecord record = replay.Record;
        string summary =
            $"{replay.Compared} results of {record.Calculations.Count} calculations were worked out again. "
            + (replay.ResultsHold ? "None moved." : $"Moved: {replay.Moved.Count}. Methods gone: {replay.Gone.Count}.");
        return
        [
            new InReport(() => [new Headline(summary, replay.ResultsHold ? Tone.Good : Tone.Bad)]),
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
                                                DiffSection.Side(each.Recorded),
                                                DiffSection.Side(each.Now),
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
            .. Gates(replay),
        ];
    }
}
