namespace DesignPipeline.Rules;

/// <summary>The limits on the GZ curve that the Nordic standard and Norway's regulations share.</summary>
internal static class NordicStability
{
    public static Criterion Peak(string clause) => Criterion.HeelOfGreatestArm("angle-of-max-gz", clause, least: 25);

    public static Criterion InitialGm(string clause) => Criterion.InitialGm("gm", clause, least: 0.35);

    /// <summary>Norway's limits at large heels.</summary>
    public static Criterion[] LargeHeels(string clause) =>
        [
            Criterion.LeastArm("gz-40-65", clause, from: 40, to: 65, least: 0.10),
            Criterion.Range("range-of-stability", clause, least: 80),
        ];

    public static Chart Chart(params (double Arm, string Label)[] further) =>
        GzCurve.Chart(
            heels: [(25, "peak from 25°"), (30, "areas to 30°"), (40, "areas to 40°")],
            arms: [(0.20, "0.20 m at 30° or more"), .. further]
        );
}
