namespace DesignPipeline.Engine;

/// <summary>One bar of a histogram. A tail gathers the few samples far out, and is wider than the others.</summary>
internal sealed record Bin(double From, double To, int Count, bool IsTail = false)
{
    private const int MostBars = 20;

    private static readonly double[] RoundWidths = [1, 2, 2.5, 5, 10];

    public static List<Bin> Of(double[] sorted)
    {
        if (sorted.Length == 0)
            return [];

        int tail = sorted.Length / 200;
        (double least, double most) = (sorted[tail], sorted[^(tail + 1)]);
        if (most - least <= 1e-9 * Math.Abs(most))
            return [new(sorted[0], sorted[^1], sorted.Length)];

        double rough = (most - least) / MostBars,
            decade = Math.Pow(10, Math.Floor(Math.Log10(rough))),
            width = decade * RoundWidths.FirstOrDefault(each => each * decade >= rough, 10),
            first = Math.Floor(least / width);
        int bars = (int)(Math.Floor(most / width) - first) + 1;
        int[] counts = new int[bars + 2];
        foreach (double value in sorted)
            counts[(int)Math.Clamp(Math.Floor(value / width) - first + 1, 0, bars + 1)]++;

        double Edge(int bar) => (first + bar) * width;
        List<Bin> bins = [.. Enumerable.Range(0, bars).Select(i => new Bin(Edge(i), Edge(i + 1), counts[i + 1]))];
        if (counts[0] > 0)
            bins.Insert(0, new(sorted[0], Edge(0), counts[0], IsTail: true));
        if (counts[^1] > 0)
            bins.Add(new(Edge(bars), sorted[^1], counts[^1], IsTail: true));
        return bins;
    }
}
