namespace DesignPipeline.Rules;

/// <summary>Severe wind and rolling, in each loading condition.</summary>
internal sealed class ImoWeather : IRuleSet
{
    private static readonly WeatherCriterion Weather = new("Part A 2.3.1");

    public void Check(Worksheet sheet, Checklist checks)
    {
        CodeScope.NoteIfSmaller(sheet);
        Weather.Check(new Survey(sheet, checks));
    }

    public RuleSetCard Card { get; } =
        new("imo-weather", "IMO severe wind and rolling criterion")
        {
            Source = IntactStabilityCode.At("Part A 2.3"),
            Edition = "2008",
            Version = 2,
            Scope = CodeScope.Statement,
            Needs = Wind.Needs,
            Optional = [.. WeatherCriterion.Inputs, LengthOverall],
            Parameters = WeatherCriterion.Parameters,
            Rules = Weather.Rules,
            NotCovered =
            [
                "the righting-lever criteria (see imo-fishing)",
                "model tests",
                "whether the listed conditions are those required (B 3.4.1.6), with ice (B 6.3), and the worst",
                "damage stability",
            ],
            Charts = [GzCurve.Chart()],
            Remarks =
            [
                "The roll formula holds for B/d under 3.5, KG/d - 1 from -0.3 to 0.5, and periods under 20 s. "
                    + "The last two ends could not be "
                    + "checked against a source. Outside any of them a condition can fail, but cannot pass.",
                "With a hull, list what stands above it under 'superstructure'. A booklet's condition needs "
                    + "displacement, vcg, draught, "
                    + "windage_area, windage_lever and deck_edge_angle, and the vessel needs breadth and "
                    + "length_waterline.",
                "With 'wind_pressures: fishing-vessel', a vessel under 45 m gets the lower pressures of B 2.1.4, from "
                    + "316 Pa. They were read in the French rules.",
            ],
        };
}
