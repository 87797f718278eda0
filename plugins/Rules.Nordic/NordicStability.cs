namespace DesignPipeline.Rules.Nordic;

/// <summary>The limits on the GZ curve that the Nordic standard and Norway's regulation share.</summary>
internal static class NordicStability
{
    public static Criterion[] Areas(string clause) =>
        [
            Criterion.Area("area-0-30", clause, from: 0, to: 30, least: 0.055),
            Criterion.Area("area-0-40", clause, from: 0, to: 40, least: 0.090),
            Criterion.Area("area-30-40", clause, from: 30, to: 40, least: 0.030),
        ];

    public static Criterion Arm(string clause) => Criterion.GreatestArm("gz-30", clause, from: 30, least: 0.20);

    public static Criterion Peak(string clause) => Criterion.HeelOfGreatestArm("angle-of-max-gz", clause, least: 25);

    public static Criterion InitialGm(string clause) => Criterion.InitialGm("gm", clause, least: 0.35);

    public static Chart Chart(params (double Arm, string Label)[] further) =>
        GzCurve.Chart(
            heels: [(25, "peak from 25°"), (30, "areas to 30°"), (40, "areas to 40°")],
            arms: [(0.20, "0.20 m at 30° or more"), .. further]
        );
}
