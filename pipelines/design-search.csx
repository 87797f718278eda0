// Which hold, speed and gearbox earn the most in a design that is stable?
// A hold beyond what a night's fishing fills only costs money, and so does speed beyond what leaves that night free.
// Each design is balanced, powered, costed, and heeled in four conditions. --param hold_step=4 makes it 1,000 designs.
DefaultVessel("vessels/owners-needs.yaml");

var search = Search(Vessel.Using(Param("weights", "duru-ratio")))
    .Vary(HoldVolume, from: 100, to: 296, step: Param("hold_step", 28))
    .Vary(Speed, from: 8.5, to: 10.5, step: 0.5)
    .Vary(GearRatio, [2.5, 3, 4, 5])
    .AtMost(StockDiameter, Param("largest_propeller", 46)) // inches: what fits under the stern
    .Passing("imo-fishing")
    .Showing(LengthOverall, FullLoadFreeboard, EnginePower, AnnualCatch)
    .Maximise(Irr);

Report.Add(search);
Require(search.Ranked.Count > 0, "some design meets the IMO criteria");
