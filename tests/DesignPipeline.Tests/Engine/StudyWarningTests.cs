namespace DesignPipeline.Tests;

/// <summary>What a search or a sensitivity study owns up to, on a stranger's methods with closed forms.</summary>
public class StudyWarningTests
{
    private static readonly Quantity Merit = new("merit", "Merit", "M", "", Domain.Any);
    private static readonly Quantity Bill = new("bill", "Bill", "C", "");
    private static readonly Quantity Price = new("price", "Price", "p", "");
    private static readonly Quantity Markup = new("markup", "Markup", "k", "");
    private static readonly Quantity Offset = new("offset", "Offset", "x", "m", Domain.Any);
    private static readonly TableField Parts = new("parts", "Parts", [LoadingColumns.Name, Price, Offset]);
    private static readonly Vessel Start = new Vessel().With(Breadth, 5).Using("engine", "merit", "bill");

    // The merit is greatest at a breadth of 6, and rises with the speed, which is trusted up to 10 kn.
    private readonly Workbench _bench = Bench.With(
        Bench.Formula("engine", EnginePower, [Speed], sheet => sheet[Speed], range: new(Speed, 5, 10)),
        Bench.Formula("merit", Merit, [Breadth, EnginePower], sheet =>
            sheet[EnginePower] - ((sheet[Breadth] - 6) * (sheet[Breadth] - 6))
        ),
        new FakeMethod(
            new("bill", "bill")
            {
                Source = Bench.Source,
                Needs = [Parts],
                Parameters = [new(Markup, 2, "as much again")],
                Gives = [Bill],
            },
            sheet => sheet.Give(Bill, sheet[Markup] * sheet.Read(Parts).Rows.Sum(row => row[Price]))
        )
    );

    private Search From(Vessel vessel) =>
        new(new SearchRequest(vessel), request => _bench.Search(request, (_, _) => { }));

    private Search AtSpeed => From(Start.With(Speed, 8));

    [Fact]
    public void A_winner_on_the_edge_of_the_grid_is_no_optimum()
    {
        Assert.Empty(AtSpeed.Vary(Breadth, [7, 5, 6]).Maximise(Merit).Warnings);
        Assert.Contains(
            "edge of the grid, with the least breadth (7 m) and the greatest speed (9 kn)",
            AtSpeed.Vary(Breadth, [9, 7, 8]).Vary(Speed, [8, 9]).Vary(Depth, [3]).Maximise(Merit).Warnings.Single()
        );
    }

    [Fact]
    public void A_goal_that_cannot_vary_is_refused_and_one_that_does_not_is_named()
    {
        Assert.Contains(
            "merit is given",
            Assert.Throws<InputException>(() => From(Start.With(Merit, 1)).Vary(Breadth, [5]).Maximise(Merit)).Message
        );
        Assert.Contains("order means nothing", AtSpeed.Vary(Depth, [2, 3]).Maximise(Merit).Warnings.Single());
        Assert.Contains(
            "same merit with any depth",
            AtSpeed.Vary(Depth, [2, 3]).Vary(Breadth, [5, 6, 7]).Maximise(Merit).Warnings.Single()
        );
    }

    [Fact]
    public void An_extrapolated_winner_is_not_crowned_in_silence()
    {
        SearchResult result = From(Start).Vary(Speed, [9, 10, 11, 12]).Maximise(Merit);

        Assert.Equal(Status.Extrapolated, result.Ranked[0].Status);
        Assert.Contains("extrapolated, in its merit. The best that is not has rank 3.", result.Warnings[0]);
        Assert.Contains("speed is 12 kn, outside", result.Notes.Text());
    }

    [Fact]
    public void Sensitivity_marks_the_change_that_leaves_a_range()
    {
        Effect speed = new Sensitivity(_bench, Start.With(Speed, 9), Merit, 0.2, [Speed]).Effects.Single();

        Assert.Equal((Status.Ok, Status.Extrapolated), (speed.Lowered.Status, speed.Raised.Status));
        Assert.Contains("speed is 10.8 kn, outside", speed.Raised.Caveats.Text());
    }

    [Fact]
    public void Sensitivity_varies_the_rows_of_tables_and_defaults_and_names_the_rest()
    {
        Vessel vessel = Start.With(Parts, new Table(Parts, [["Winch", 30, -2], ["Net", 10, 1], ["Net", 10, 1]]));
        var study = new Sensitivity(_bench, vessel, Bill, 0.5, null);

        Assert.Equal(
            [("parts[all]", 150), ("markup", 150), ("parts[Winch]", 130), ("parts[row 2]", 110), ("parts[row 3]", 110)],
            study.Effects.Select(each => (each.Input.Id, each.Raised.Value.Value))
        );
        Assert.Equal(["parts.offset (signed)"], study.LeftOut);
    }
}
