// The hold, speed and gear ratio that earn the most, from a fine grid and from the optimiser with a twentieth of its designs.
DefaultVessel("../../../pipelines/vessels/owners-needs.yaml");

var designs = Search(Vessel.Using("duru-ratio")).AtMost(StockDiameter, 46).Passing("imo-fishing");
var grid = designs
    .Vary(HoldVolume, from: 100, to: 300, step: 10)
    .Vary(Speed, from: 8, to: 10.5, step: 0.125)
    .Vary(GearRatio, from: 2.5, to: 5, step: 0.125)
    .Maximise(Irr);
Console.WriteLine($"grid of {grid.Tried} designs: best rate of return {grid.Ranked[0].Value:P3}");

var ranges = designs.Vary(HoldVolume, from: 100, to: 300).Vary(Speed, from: 8, to: 10.5).Vary(GearRatio, from: 2.5, to: 5);
for (int seed = 1; seed <= 10; seed++)
{
    var found = ranges.Trying(grid.Tried / 20, seed).Maximise(Irr);
    double share = found.Ranked[0].Value / grid.Ranked[0].Value;
    Console.WriteLine($"optimiser, seed {seed}: {found.Tried} designs, {share:P2} of the grid's best");
    Require(share >= 0.995, $"seed {seed} is within 0.5 % of the grid");
}
