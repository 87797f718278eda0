using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>
/// Shows the chances and spreads of a simulation, then what drives them and what could make them wrong.
/// </summary>
internal static class SimulationSection
{
    private const int DriversShown = 3;
    private const int ReasonsShown = 8;

    public static Section Of(SimulationResult result) =>
        new(
            "simulate",
            Titled($"Simulation of {Samples(result.Samples)}", result.Request.Vessel),
            () => Blocks(result),
            () => SimulationData.Nested(result),
            () => SimulationData.Rows(result)
        )
        {
            Reasons = () => ShortFalls(result).Where(alike => alike.Key.Count == result.Samples).Select(Line),
        };

    // With no answer in any sample, 0 % would read as a certain failure. That holds for all together too.
    private static bool IsUnknown(Chance chance, SimulationResult result) =>
        (chance == result.All ? result.Chances : [chance]).Any(each => each.WithoutAnswer == result.Samples);

    private static string Share(double probability) =>
        probability switch
        {
            // Rounding must not turn "nearly always" into "always".
            > 0.999 and < 1 => "99.9",
            > 0 and < 0.001 => "0.1",
            _ => Digits.Fixed(100 * probability, 1),
        };

    private static string Samples(int count) => count == 1 ? "1 sample" : $"{Reading.Thousands(Count(count))} samples";

    private static string NameOf(Chance chance, SimulationResult result) =>
        result.Gates.Zip(result.Request.Gates).FirstOrDefault(each => each.First == chance) is (not null, var gate)
            ? $"{gate.Quantity.InSentence()} {(gate.IsUpper ? "at most" : "at least")} "
                + gate.Quantity.Amount(gate.Limit)
            : chance.Name;

    private static Cell Tally(int count) => Cell.Of(count, Count(count));

    private static IEnumerable<Block> Blocks(SimulationResult result) =>
        [
            new InReport(() => Headlines(result)),
            .. Chances(result),
            .. Spreads(result.Quantities),
            new InReport(() => result.Quantities.SelectMany(each => Histograms.Plot(each, result))),
            .. Listed("What drives the spread, with its share of the variance", Drivers(result)),
            .. Reasons(result),
            .. Listed("Notes", result.Notes),
            .. Listed(
                    $"Drawn in each sample, with seed {result.Request.Seed}",
                    result.Groundwork.Drawn.Select(each => $"{each.Name}: {each.How}")
                )
                .InShort(() =>
                    [
                        new Paragraph(
                            $"Drawn in each sample: {Names.List(result.Groundwork.Drawn.Select(each => each.Name))}."
                        ),
                    ]
                ),
            .. Listed("Notes on one of the samples", TabulationSection.Merged(result.Groundwork.Caveats))
                .At(Level.Detail),
            new InReport(() =>
                [
                    .. result
                        .Groundwork.Sheets.Select(sheet => sheet.Entry)
                        .Distinct()
                        .Where(entry => entry.Instance is not Definition)
                        .Select(MethodAnnex.Of),
                ]
            ),
        ];

    private static IEnumerable<Block> Headlines(SimulationResult result)
    {
        foreach (Chance each in result.Chances)
        {
            string[] doubts =
            [
                .. new (int Count, string Text)[]
                {
                    (each.Conditional, "passed only on a condition"),
                    (each.Extrapolated, "met it with an extrapolated value"),
                    (each.WithoutAnswer, "had no answer"),
                }
                    .Where(doubt => doubt.Count > 0)
                    .Select(doubt => $"{doubt.Count} {doubt.Text}"),
            ];
            yield return new Headline(
                $"The chance of {(result.Rules.Contains(each) ? "passing " : "")}{NameOf(each, result)} is "
                    + (IsUnknown(each, result) ? "not known." : $"{Share(each.Probability)} %.")
                    + (doubts.Length == 0 ? "" : $" Of {result.Samples} samples, {Names.List(doubts)}."),
                doubts.Length == 0 ? Tone.Plain : Tone.Doubtful
            );
        }

        foreach (SimulatedValue each in result.Quantities)
        {
            Func<double?, string> aligned = each.Quantity.Aligned([each.Percentile(5), each.Percentile(95)]),
                number = value => Reading.Thousands(aligned(value));
            yield return each.Mean is null
                ? new Headline($"{each.Quantity.Name}: no sample has a value.", Tone.Bad)
                : new Headline(
                    $"{each.Quantity.Name}: about "
                        + $"{Digits.WithUnit(number(each.Percentile(50)), each.Quantity.ShownUnit())} "
                        + $"(90 % between {number(each.Percentile(5))} and {number(each.Percentile(95))})"
                        + (each.WithoutValue == 0 ? "" : $", without {Samples(each.WithoutValue)} that had no value")
                        + (each.Extrapolated == 0 ? "." : $". It is extrapolated in {Samples(each.Extrapolated)}."),
                    each.WithoutValue + each.Extrapolated == 0 ? Tone.Plain : Tone.Doubtful
                );
        }
    }

    private static IEnumerable<Block> Chances(SimulationResult result)
    {
        Chance[] chances = [.. result.Chances];
        if (chances.Length == 0)
            yield break;

        (string Title, Func<Chance, int> Count)[] counts =
        [
            ("Met", each => each.Met),
            .. new (string, Func<Chance, int> Count)[]
            {
                ("of which conditional", each => each.Conditional),
                ("of which extrapolated", each => each.Extrapolated),
            }.Where(column => chances.Any(each => column.Count(each) > 0)),
            ("Not met", each => each.Missed),
            ("No answer", each => each.WithoutAnswer),
        ];
        yield return new Grid(
            [
                new("Gate or rule set"),
                Column.Number("Chance", "%"),
                .. counts.Select(each => Column.Number(each.Title)),
            ],
            [
                .. chances.Select(each =>
                    (Cell[])
                        [
                            NameOf(each, result),
                            IsUnknown(each, result)
                                ? new("not known", Tone.Doubtful)
                                : Cell.Of(100 * each.Probability, Share(each.Probability)),
                            .. counts.Select(column => Tally(column.Count(each))),
                        ]
                ),
            ]
        );
        Chance[] known = Array.FindAll(chances, each => !IsUnknown(each, result));
        if (known.Length == 0)
            yield break;

        double luck = known.Max(each =>
            Math.Max(each.Interval.High - each.Probability, each.Probability - each.Interval.Low)
        );
        yield return new Paragraph(
            $"More samples could move a chance by about {Share(luck)} points."
                + (
                    chances.Any(each => each.WithoutAnswer > 0)
                        ? " A sample with no answer never counts as a pass."
                        : ""
                )
        );
    }

    private static IEnumerable<Block> Spreads(IReadOnlyList<SimulatedValue> values)
    {
        if (values.Count == 0)
            yield break;

        static Cell[] Row(SimulatedValue each)
        {
            double?[] figures = [each.Percentile(5), each.Percentile(50), each.Percentile(95), each.Mean];
            Func<double?, string> number = each.Quantity.Aligned(figures);
            return
            [
                each.Quantity.Label(),
                .. figures.Select(figure => Cell.Of(each.Quantity.Shown(figure), number(figure))),
                Histograms.InOneLine(each),
            ];
        }

        yield return new Grid(
            [
                new("Quantity"),
                Column.Number("5 %"),
                Column.Number("Median"),
                Column.Number("95 %"),
                Column.Number("Mean"),
                new("Shape"),
            ],
            [.. values.Select(Row)]
        );
        IEnumerable<(string, string)> doubts = values
            .Where(each => each is { WithoutValue: > 0, Mean: not null })
            .Select(each =>
                (each.Quantity.Name, $"no value in {Samples(each.WithoutValue)}. The figures are of the others.")
            )
            .Concat(
                values
                    .Where(each => each.Extrapolated > 0)
                    .Select(each => (each.Quantity.Name, $"extrapolated in {Samples(each.Extrapolated)}."))
            );
        foreach (Block block in Listed(null, Grouped(doubts, values.Count)))
            yield return block;
    }

    private static IEnumerable<string> Drivers(SimulationResult result) =>
        from subject in result
            .Quantities.Select(each => (each.Quantity.Name, each.Drivers))
            .Concat(result.Rules.Select(each => (Name: $"Passing {each.Name}", each.Drivers)))
        let clear = subject
            .Drivers.Where(each => each is { IsClear: true, Share: >= 0.01 })
            .Take(DriversShown)
            .ToArray()
        where clear.Length > 0
        select $"{subject.Name}: "
            + string.Join(", ", clear.Select(each => $"{each.Input} {Digits.Fixed(100 * each.Share, 0)} %"));

    private static IGrouping<SampleReason, string>[] ShortFalls(SimulationResult result) =>
        [
            .. result
                .Quantities.SelectMany(each =>
                    each.Reasons.Select(reason => (Name: each.Quantity.InSentence(), reason))
                )
                .Concat(
                    result.Chances.SelectMany(each =>
                        each.Reasons.Select(reason => (Name: NameOf(each, result), reason))
                    )
                )
                .GroupBy(each => each.reason, each => each.Name)
                .OrderByDescending(alike => alike.Key.Count),
        ];

    private static string Line(IGrouping<SampleReason, string> alike) =>
        $"{alike.Key.Count} × {alike.Key.Outcome} ({string.Join("; ", alike)}). {alike.Key.Example}";

    private static IEnumerable<Block> Reasons(SimulationResult result)
    {
        const string Heading = "Samples that fall short, each kind in the words of its first";
        string[] lines = [.. ShortFalls(result).Select(Line)];
        return lines.Length <= ReasonsShown
            ? Listed(Heading, lines)
            : Listed(Heading, lines)
                .InShort(() =>
                    Listed(Heading, [.. lines[..ReasonsShown], $"And {lines.Length - ReasonsShown} rarer kinds."])
                );
    }
}
