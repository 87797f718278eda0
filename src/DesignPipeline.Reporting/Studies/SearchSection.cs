using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows the best designs of a search, and why the others were rejected.</summary>
internal static class SearchSection
{
    private const int DesignsShown = 10;

    /// <summary>In one series of the chart. More would only blot it, and swell the report.</summary>
    private const int MostPoints = 300;

    public static Section Of(SearchResult search) =>
        new(
            "search",
            Titled($"Search for {Names.List(search.Request.Goals.Select(Sought))}", search.Request.Vessel),
            () => Blocks(search),
            () =>
                new()
                {
                    ["quantity"] = search.Request.Goal.Quantity.Id,
                    ["second_quantity"] = search.Request.SecondGoal?.Quantity.Id,
                    ["rules"] = search.Request.Rules,
                    ["seed"] = search.Request.Budget is null ? null : search.Request.Seed,
                    ["tried"] = search.Tried,
                    ["cut_short"] = search.IsCutShort,
                    ["kept"] = search.Ranked.Count,
                    ["designs"] = Designs(search),
                    ["rejections"] = Rejections(search),
                    ["warnings"] = search.Warnings,
                    ["notes"] = Notes(search).ToArray(),
                },
            () => Designs(search).Concat(Rejections(search))
        );

    private static string Sought(Goal goal) => $"the {(goal.IsMaximised ? "greatest" : "least")} {goal.Quantity.Id}";

    // The warnings are among the notes too, for the programs that read only those.
    private static IEnumerable<string> Notes(SearchResult search) => search.Warnings.Concat(search.Notes);

    private static IEnumerable<Record> Designs(SearchResult search)
    {
        (Choice[] choices, Quantity[] columns) = (search.Request.Choices, search.Request.Columns);
        HashSet<Design> front = [.. search.Front];
        foreach ((int i, Design design) in search.Ranked.Index())
        {
            var record = new Record { ["rank"] = i + 1 };
            if (search.Request.SecondGoal is not null)
                record["on_front"] = front.Contains(design);
            foreach (Choice choice in choices)
                record[choice.Id] = design.Vessel.Read(choice);
            foreach ((Quantity column, (double? value, Status status)) in columns.Zip(design.Cells))
                (record[column.Id], record[$"{column.Id}_status"]) = (value, status);
            yield return record;
        }
    }

    private static IEnumerable<Record> Rejections(SearchResult search) =>
        search.Rejections.Select(each => new Record
        {
            ["reason"] = each.Reason,
            ["count"] = each.Count,
            ["example"] = each.Example,
        });

    private static IEnumerable<Block> Blocks(SearchResult search)
    {
        SearchRequest request = search.Request;
        (Design[] best, string which) = Selection(search);
        string picked = request.Budget is null ? "" : $" The optimiser picked them, from seed {request.Seed}.";
        string rules = request.Rules.Count == 0 ? "" : $" Each had to pass {Names.List(request.Rules)}.";
        string kept = $"{search.Ranked.Count} of {search.Tried} designs are kept.{picked}{rules}";
        yield return new Paragraph(kept + which);
        yield return new InReport(() =>
            [
                new Headline(kept, best.Length == 0 ? Tone.Bad : Tone.Plain),
                .. Winners(search).Select(winner => new Headline(winner)),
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
            yield return Table(search, best);
        if (best.Length > 0 && request.SecondGoal is { } second)
            yield return new InReport(() => [Chart(search, second.Quantity)]);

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
        string whose = request.SecondGoal is null ? "best" : "first";
        foreach (Block block in Listed($"Notes on the {whose} design", TabulationSection.Merged(search.Notes)))
            yield return block;
    }

    /// <summary>The designs for the table, and a sentence on which they are.</summary>
    private static (Design[] Designs, string Which) Selection(SearchResult search)
    {
        if (search.Request.SecondGoal is not null)
        {
            IReadOnlyList<Design> front = search.Front;
            int shown = Math.Min(front.Count, DesignsShown);
            string which =
                front.Count == 0 ? ""
                : front.Count == 1 ? " One is the best in both goals."
                : $" {front.Count} are on the front, where one goal can be bettered only at the cost of the other."
                    + (front.Count > shown ? $" These {shown} span it." : "");
            return ([.. Enumerable.Range(0, shown).Select(i => front[i * (front.Count - 1) / Math.Max(1, shown - 1)])], which);
        }

        Design[] best = [.. Distinct(search).Take(DesignsShown)];
        return (
            best,
            best.Length == search.Ranked.Count ? ""
            : search.Request.Budget is null ? $" These are the best {best.Length}."
            : " These are the best, without those that are much like a better one."
        );
    }

    // The optimiser's runners-up differ from its best design only in the last digit.
    private static IEnumerable<Design> Distinct(SearchResult search)
    {
        bool AreAlike(Design one, Design other) =>
            search.Request.Axes.Index().All(axis =>
                Math.Abs(one.Positions[axis.Index] - other.Positions[axis.Index])
                <= (axis.Item.IsRange ? axis.Item.Values.Length / 10 : 0)
            );
        var shown = new List<Design>();
        foreach (Design design in search.Ranked.Where(design => !shown.Exists(better => AreAlike(design, better))))
        {
            shown.Add(design);
            yield return design;
        }
    }

    private static bool IsOnRange(SearchRequest request, Quantity column) =>
        request.Axes.Any(axis => axis.IsRange && axis.Field.Equals(column));

    private static IEnumerable<string> Winners(SearchResult search)
    {
        SearchRequest request = search.Request;
        string Stated(Quantity column, (double? Value, Status Status) cell) =>
            $"{column.Id} "
            + (
                IsOnRange(request, column)
                    ? Digits.WithUnit(Digits.Input(column.Shown(cell.Value)!.Value), column.ShownUnit())
                    : column.Amount(cell.Value)
            )
            + (cell.Status == Status.Extrapolated ? " (extrapolated)" : "");
        string Figures(Design design) =>
            Names.List(
                request
                    .Choices.Select(choice => $"{choice.Id} {design.Vessel.Read(choice)}")
                    .Concat(request.Columns.Zip(design.Cells, Stated))
            );
        return search.Front switch
        {
            [var only] => [$"The best has {Figures(only)}."],
            [var first, .., var last] =>
            [
                $"The design with {Sought(request.Goal)} has {Figures(first)}.",
                $"The design with {Sought(request.SecondGoal!)} has {Figures(last)}.",
            ],
            _ => [],
        };
    }

    private static Grid Table(SearchResult search, Design[] designs)
    {
        (Choice[] choices, Quantity[] columns) = (search.Request.Choices, search.Request.Columns);

        // A value from a range is written in full: rounded, it might be that of a design that fails.
        Func<double?, string> Format(Quantity column, int i)
        {
            if (!IsOnRange(search.Request, column))
                return column.Aligned(designs.Select(design => design.Cells[i].Value));

            int decimals = designs.Max(design =>
                Digits.Input(column.Shown(design.Cells[i].Value)!.Value).Split('.') is [_, var part] ? part.Length : 0
            );
            return value => Digits.Fixed(column.Shown(value)!.Value, decimals);
        }

        Func<double?, string>[] numbers = [.. columns.Select(Format)];
        Cell[] Row(Design design)
        {
            int rank = search.Ranked.TakeWhile(each => each != design).Count() + 1;
            return
            [
                Cell.Of(rank, Count(rank)),
                .. choices.Select(choice => (Cell)design.Vessel.Read(choice)!),
                .. design.Cells.Select((cell, i) => Marked(cell.Status, numbers[i](cell.Value), columns[i].Shown(cell.Value))),
            ];
        }

        return new(
            [
                Column.Number("Rank"),
                .. choices.Select(choice => new Column(choice.Name)),
                .. columns.Select(column => Column.Number(column.Label())),
            ],
            [.. designs.Select(Row)]
        );
    }

    private static Plot Chart(SearchResult search, Quantity across)
    {
        Quantity up = search.Request.Goal.Quantity;
        Point[] Points(Design[] designs) =>
            [
                .. designs
                    .Where((_, i) => i % ((designs.Length / MostPoints) + 1) == 0 || i == designs.Length - 1)
                    .Select(design => new Point(
                        across.Shown(design[across])!.Value,
                        up.Shown(design.Value),
                        design.Score.Standing == Standing.KeptInDoubt
                    )),
            ];

        // Designs that are far behind would squeeze the front into a corner.
        (Score first, Score last) = (search.Front[0].Score, search.Front[^1].Score);
        bool IsNear(Design design) =>
            search.Front.Count == 1
            || (
                design.Score.First <= last.First + ((last.First - first.First) / 2)
                && design.Score.Second <= first.Second + ((first.Second - last.Second) / 2)
            );
        return new(
            $"{up.Name} against {across.Name.ToLowerInvariant()}",
            across.Label(),
            up.Label(),
            [
                new("other designs near it", Points([.. search.Ranked.Except(search.Front).Where(IsNear)]), LineKind.Scatter),
                new("the front", Points([.. search.Front]), LineKind.Scatter),
            ]
        );
    }
}
