// 10,000 samples of a whole design: each is balanced, gets a hull of its own, and is powered, costed and heeled.
DefaultVessel("../../../pipelines/vessels/owners-needs.yaml");

var doubtful = Vessel.Using("duru-ratio").WithRange(HoldVolume, 140, 200).WithRange(Speed, 9, 10).WithRange(FishPrice, 80, 140);
Report.Add(Simulate(doubtful, samples: 10_000).Showing(Irr).Passing("imo-fishing").Run());
