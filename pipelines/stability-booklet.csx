// A preliminary stability booklet, from particulars to limiting KG. To print it, add --report booklet.html.
DefaultVessel("vessels/invented-23m.yaml");
var rules = Param("rules", "imo-fishing");

var verdicts = ReportBooklet(rules);
Require(verdicts.Verdict, $"the vessel meets {rules}");
