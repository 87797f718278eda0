namespace DesignPipeline.Hydrostatics;

/// <summary>The inputs that this plugin adds to the vocabulary, and that more than one of its methods uses.</summary>
internal static class HullFields
{
    public static Source Geometry { get; } =
        FirstPrinciples("Exact integration of the hull's triangles, clipped at the waterplane");

    /// <summary>The heels of the tables for people, in degrees.</summary>
    public static IReadOnlyList<double> TableHeels { get; } = [.. Enumerable.Range(0, 19).Select(i => 5.0 * i)];

    public static Quantity DraughtFrom { get; } = new("draught_from", "First draught of a table", "T_1", "m", Domain.Any);

    public static Quantity DraughtTo { get; } = new("draught_to", "Last draught of a table", "T_n", "m", Domain.Any);

    public static Quantity DraughtStep { get; } =
        new("draught_step", "Step between the draughts of a table", "ΔT", "m");
}
