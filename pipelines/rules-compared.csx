// One vessel against several countries' stability rules: the verdicts, what would mend each failure, and the limiting KG.
DefaultVessel("vessels/invented-23m.yaml");
var rules = Param("rules", "imo-fishing,imo-weather,spain-rd543");

// There is no gate, since a vessel has to meet only its own flag's rules.
Report.Add(CheckAll(rules));
Report.Add(FindKgLimits(rules));
