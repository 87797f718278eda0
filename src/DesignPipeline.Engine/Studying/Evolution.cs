namespace DesignPipeline.Engine;

/// <summary>
/// Differential evolution (Storn and Price 1997), with the step towards one of the best of Zhang and Sanderson (2009)
/// and the selection for several goals of Kukkonen and Lampinen (2005). It needs no slopes, so rules and choices do not
/// trouble it. A design is a position on each axis, and none is tried twice. Records rest on the order of its draws.
/// </summary>
/// <param name="request">What is varied, and the seed.</param>
/// <param name="judge">Scores designs in order. It gives fewer scores than it was asked for when the search is over.</param>
internal sealed class Evolution(SearchRequest request, Func<IReadOnlyList<int[]>, Score[]> judge)
{
    private const double Crossover = 0.9;

    /// <summary>The chance of a value from a list being drawn afresh. Neighbours in a list need not be alike.</summary>
    private const double Jump = 0.15;

    private const int DrawsForANewDesign = 10;

    private readonly IReadOnlyList<Axis> _axes = request.Axes;
    private readonly int _size = ((4 * request.Axes.Count) + 2) * request.Goals.Length;
    private readonly Draws _draws = new(request.Seed, "search");
    private readonly HashSet<string> _seen = [];
    private int _drawn;
    private int _left;
    private Member? _best;

    public void Run(int budget)
    {
        int[] ranges = [.. Enumerable.Range(0, _axes.Count).Where(axis => _axes[axis].IsRange)];
        int reserve = Math.Min(2 * ranges.Length, budget / 4);
        _left = budget - reserve;

        // A population that has drawn together breeds nothing new. The next one may find a higher hill.
        while (Survivors(Tried(Scattered(2 * _size))) is { Count: > 0 } population)
        {
            while (population.Count == _size && Next(population) is { } next)
                population = next;
        }

        // Steps only ever approach the end of a range. These also show if a quantity makes no difference.
        _left += reserve;
        foreach (int axis in _best is null ? [] : ranges)
        {
            double[] MovedTo(double end) => [.. _best!.Genes.Select((gene, i) => i == axis ? end : gene)];
            Tried([.. new[] { MovedTo(0), MovedTo(1) }.Where(IsNew)]);
        }
    }

    private double Draw() => _draws[_drawn++];

    private int Draw(int count) => (int)(Draw() * count);

    private int[] Positions(double[] genes) =>
        [.. _axes.Select((axis, i) => Math.Min((int)(genes[i] * axis.Values.Length), axis.Values.Length - 1))];

    /// <summary>True only the first time that it is asked of a design.</summary>
    private bool IsNew(double[] genes) => _seen.Add(string.Join(' ', Positions(genes)));

    private List<Member> Tried(double[][] designs)
    {
        Score[] scores = judge([.. designs.Take(_left).Select(Positions)]);
        _left = scores.Length < designs.Length ? 0 : _left - scores.Length;
        List<Member> members = [.. designs.Zip(scores, (genes, score) => new Member(genes, score))];
        _best = members.Prepend(_best).OfType<Member>().MinBy(member => member.Score.Order);
        return members;
    }

    /// <summary>A Latin hypercube: one design in each of so many slices of every axis.</summary>
    private double[][] Scattered(int count)
    {
        int[][] slices = [.. _axes.Select(_ => Enumerable.Range(0, count).OrderBy(_ => Draw()).ToArray())];
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => Array.ConvertAll(slices, slice => (slice[i] + Draw()) / count))
                .Where(IsNew),
        ];
    }

    /// <summary>The next generation, or null if there is too little left to try.</summary>
    private List<Member>? Next(List<Member> population)
    {
        (int Parent, double[] Genes)[] bred =
        [
            .. population.SelectMany(
                (parent, i) =>
                    Enumerable
                        .Range(0, DrawsForANewDesign)
                        .Select(_ => Child(parent.Genes, population))
                        .Where(IsNew)
                        .Take(1)
                        .Select(genes => (i, genes))
            ),
        ];
        List<Member> children = Tried([.. bred.Select(each => each.Genes)]);
        if (2 * children.Count < _size)
            return null;

        List<Member> next = [.. population];
        foreach (((int parent, _), Member child) in bred.Zip(children))
        {
            if (child.Score.IsAsGoodAs(next[parent].Score))
                next[parent] = child;
            else if (!next[parent].Score.IsAsGoodAs(child.Score))
                next.Add(child);
        }

        return Survivors(next);
    }

    private double[] Child(double[] parent, List<Member> population)
    {
        int one = Draw(_size),
            other = (one + 1 + Draw(_size - 1)) % _size,
            surelyChanged = Draw(parent.Length);
        double[] leader = population[Draw(Math.Max(2, _size / 4))].Genes;
        double scale = 0.5 + (0.5 * Draw());
        double Gene(double own, int i)
        {
            if (!_axes[i].IsRange && Draw() < Jump)
                return Draw();
            if (i != surelyChanged && Draw() > Crossover)
                return own;

            double gene = own + (scale * (leader[i] - own + population[one].Genes[i] - population[other].Genes[i]));
            return gene is >= 0 and <= 1 ? gene : (own + Math.Clamp(gene, 0, 1)) / 2;
        }

        return [.. parent.Select(Gene)];
    }

    /// <summary>The best first: front after front, and within a front those with the most room around them.</summary>
    private List<Member> Survivors(List<Member> members)
    {
        var survivors = new List<Member>();
        while (survivors.Count < _size && Score.Front(members.Except(survivors), each => each.Score) is [_, ..] front)
        {
            while (survivors.Count + front.Count > _size)
                front.RemoveAt(Enumerable.Range(0, front.Count).Reverse().MinBy(i => Room(front, i)));
            survivors.AddRange(front.Index().OrderByDescending(each => Room(front, each.Index)).Select(each => each.Item));
        }

        return survivors;
    }

    /// <summary>The crowding distance of Deb, Pratap, Agarwal and Meyarivan (2002).</summary>
    private static double Room(List<Member> front, int i)
    {
        double Gap(Func<Score, double> cost) =>
            (cost(front[i + 1].Score) - cost(front[i - 1].Score)) / (cost(front[^1].Score) - cost(front[0].Score));
        return i == 0 || i == front.Count - 1
            ? double.PositiveInfinity
            : Gap(score => score.First) + Gap(score => score.Second);
    }

    /// <param name="Genes">From 0 to 1 along each axis.</param>
    /// <param name="Score">How good the design is.</param>
    private sealed record Member(double[] Genes, Score Score);
}
