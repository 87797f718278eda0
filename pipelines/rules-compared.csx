// One vessel against several countries' stability rules: the verdicts, what would mend each failure, and the limiting KG.

// The example's owner asks for twice the Code's GM, so that there is a failure to mend.
var example = LoadVessel("vessels/invented-23m.yaml");
DefaultVessel(example.With(RequiredGm, 0.70).Named($"{example.Name}, for a GM of 0.70 m"));
var rules = Param("rules", "imo-fishing,imo-weather,spain-rd543");

// There is no gate, since a vessel has to meet only its own flag's rules.
Report.Add(CheckAll(rules));
Report.Add(FindKgLimits(rules));
