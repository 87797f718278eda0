// Which hold, speed and gearbox earn the most in a design that is stable, and what does a cheaper vessel give up?
// An optimiser picks the designs, from anywhere in the ranges. Add --report optimum.html for the chart of the front.
DefaultVessel("vessels/owners-needs.yaml");

var designs = Search(Vessel.Using(Param("weights", "duru-ratio")))
    .Vary(HoldVolume, from: 60, to: 300)
    .Vary(Speed, from: 8, to: 10.5)
    .Vary(GearRatio, [2.5, 3, 4, 5])
    .AtMost(StockDiameter, Param("largest_propeller", 46)) // inches: what fits under the stern
    .Passing("imo-fishing")
    .Showing(LengthOverall, EnginePower)
    .Trying((int)Param("designs", 600), seed: (int)Param("seed", 1));

var best = designs.Maximise(Irr);
Report.Add(best);
Report.Add(designs.AlsoMinimising(Investment).Maximise(Irr));
Require(best.Ranked.Count > 0, "some design meets the IMO criteria");
