// Uses what release 1.1 added to the script API. The gates hold closed forms for a box of 20 by 8 by 4 m at 2 m draught.
DefaultVessel("vessel.yaml");
bool Near(double? value, double expected, double within = 1e-6) => Math.Abs(expected - (value ?? double.NaN)) < within;
const double Km = 1 + 64.0 / 24, Slack = 4 * 64.0 / 12 / 328, Kg = (312 * 2.5 + 16 * 0.5) / 328;

var steel = Compare(SteelWeight, methods: ["box-weight", "dincer"], calibration: LoadCalibration("calibration.json"));
Report.Add(steel);
Require(steel.Best.Low < steel.Best.Value && steel["box-weight"].TrackRecord.Count == 12, "a best estimate");

var afloat = Calc("box-afloat");
Report.Details.Add(afloat);
double heel = 20 * Math.PI / 180, wallSided = Math.Sin(heel) * (Km - 2 + 64.0 / 48 * Math.Pow(Math.Tan(heel), 2));
Require(Near(afloat[BoxWet], 320) && Near(afloat[BoxTankage], 32) && Near(afloat[BoxArm], wallSided), "the geometry");

var verdicts = CheckAll("box-rules,imo-fishing");
Report.Add(verdicts);
Require(verdicts.Verdict, "both rule sets");
Require(verdicts.HoldsIf.Any(each => each.Contains("it is a box")), "a pass with a condition");
Require(Near(verdicts.Results[0].Checks.Single(each => each.Rule.Id == "gm").Actual, Km - Kg - Slack), "GM");
Require(Near(FindHighestKg("box-rules").Kg, Km - 0.5, 2e-3), "the KG that leaves a GM of 0.5 m");
Report.Add(FindKgLimits("box-rules"));

var estimated = new Vessel("Estimated").With(LengthOverall, 20).With(Breadth, 8).With(Depth, 4).Using("box-weight");
var risk = Simulate(estimated.WithRange(Depth, 3, 5), samples: 400, seed: 7, methodErrors: false)
    .Showing(SteelWeight)
    .AtMost(SteelWeight, 72)
    .Run();
Report.Add(risk);
Require(Near(risk[SteelWeight].Mean, 64, 2) && Near(risk.Gates[0].Probability, 0.75, 0.09), "uniform from 48 to 80 t");

var lightest = Search(estimated).Vary(Depth, from: 2, to: 5).AtLeast(SteelWeight, 48).Trying(60, seed: 7).Minimise(SteelWeight);
Report.Add(lightest);
Require(Near(lightest.Ranked[0][SteelWeight], 48, 0.5), "the lightest that is allowed");

var fitted = FitCoefficients(SteelWeight, LoadTable(PathParam("boats", "boats.csv")).Carry("name"), "box-weight", BoxFactor);
Require(fitted.Coefficients[0].StandardError > 0, "a fitted coefficient");
Report.Summary(Tabulate([SteelWeight, Depth], [estimated]), "In short");
ReportLines();
