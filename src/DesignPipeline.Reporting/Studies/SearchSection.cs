using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows the best designs of a search, and why the others were rejected.</summary>
internal static class SearchSection
{
    private const int DesignsShown = 10;

    public static Section Of(SearchResult search) =>
        new(
            "search",
            Titled(
                $"Search for the {(search.Request.IsMaximised ? "greatest" : "least")} {search.Request.Goal.Id}",
                search.Request.Vessel
            ),
            () => Blocks(search),
            () =>
                new()
                {
                    ["quantity"] = search.Request.Goal.Id,
                    ["rules"] = search.Request.Rules,
                    ["tried"] = search.Tried,
                    ["kept"] = search.Ranked.Count,
                    ["designs"] = Designs(search),
                    ["rejections"] = Rejections(search),
                    ["warnings"] = search.Warnings,
                    ["notes"] = Notes(search).ToArray(),
                },
            () => Designs(search).Concat(Rejections(search))
        );

    // The warnings are among the notes too, for the programs that read only those.
    private static IEnumerable<string> Notes(SearchResult search) => search.Warnings.Concat(search.Notes);

    private static IEnumerable<Record> Designs(SearchResult search) =>
        search.Ranked.Select(
            (design, i) =>
                search
                    .Request.Columns.Zip(design.Cells)
                    .Aggregate(new Record { ["rank"] = i + 1 }, (record, cell) =>
                        record.And(
                            new()
                            {
                                [cell.First.Id] = cell.Second.Value,
                                [$"{cell.First.Id}_status"] = cell.Second.Status,
                            }
                        )
                    )
        );

    private static IEnumerable<Record> Rejections(SearchResult search) =>
        search.Rejections.Select(each => new Record
        {
            ["reason"] = each.Reason,
            ["count"] = each.Count,
            ["example"] = each.Example,
        });

    private static IEnumerable<Block> Blocks(SearchResult search)
    {
        Design[] best = [.. search.Ranked.Take(DesignsShown)];
        Quantity[] columns = search.Request.Columns;
        Func<double?, string>[] numbers =
        [
            .. columns.Select((column, i) => column.Aligned(best.Select(design => design.Cells[i].Value))),
        ];
        static string Stated(Quantity column, (double? Value, Status Status) cell) =>
            $"{column.Id} {column.Amount(cell.Value)}{(cell.Status == Status.Extrapolated ? " (extrapolated)" : "")}";
        string rules = search.Request.Rules.Count == 0 ? "" : $" Each had to pass {Names.List(search.Request.Rules)}.";
        yield return new Paragraph(
            $"{search.Ranked.Count} of {search.Tried} designs are "
                + $"kept.{rules}{(search.Ranked.Count > best.Length ? $" These are the best {best.Length}." : "")}"
        );
        yield return new InReport(() =>
            [
                new Headline(
                    $"{search.Ranked.Count} of {search.Tried} designs are kept.{rules}",
                    best.Length == 0 ? Tone.Bad : Tone.Plain
                ),
                .. best.Take(1)
                    .Select(design => new Headline(
                        "The best has "
                            + Names.List(columns.Zip(design.Cells.Select(cell => (cell.Value, cell.Status)), Stated))
                            + "."
                    )),
                .. search.Warnings.Select(warning => new Headline(warning, Tone.Doubtful)),
                .. search
                    .Rejections.Take(1)
                    .Select(each => new Headline($"The commonest rejection, of {each.Count}: {each.Reason}.")),
                .. search.Best is [var first, ..]
                    ? MethodAnnex.Behind(
                        search.Best.Select(found => found.Input).OfType<Input>(),
                        first.Resolver.Vessel
                    )
                    : [],
            ]
        );
        if (best.Length > 0)
        {
            yield return new Grid(
                [Column.Number("Rank"), .. columns.Select(column => Column.Number(column.Label()))],
                [
                    .. best.Select(
                        (design, rank) =>
                            (Cell[])
                                [
                                    Cell.Of(rank + 1, Count(rank + 1)),
                                    .. design.Cells.Select(
                                        (cell, i) =>
                                            Marked(cell.Status, numbers[i](cell.Value), columns[i].Shown(cell.Value))
                                    ),
                                ]
                    ),
                ]
            );
        }

        foreach (string warning in search.Warnings)
            yield return new Paragraph(warning);
        if (search.Rejections.Count > 0)
        {
            yield return new Grid(
                [new("Rejected because"), Column.Number("Designs"), new("The first of them", ColumnKind.Prose)],
                [
                    .. search.Rejections.Select(each =>
                        (Cell[])[each.Reason, Cell.Of(each.Count, Count(each.Count)), each.Example]
                    ),
                ]
            );
        }

        if (best.Any(design => design.Cells.Any(cell => cell.Status == Status.Extrapolated)))
            yield return new Paragraph("A value marked * is extrapolated, or rests on one that is.");
        foreach (Block block in Listed("Notes on the best design", TabulationSection.Merged(search.Notes)))
            yield return block;
    }
}
