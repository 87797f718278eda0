// From an owner's needs to a sized, checked and costed design, once for each weight method.
// The vessel file's 'using' names the method for every other step.
DefaultVessel("vessels/owners-needs.yaml");

string[] weightMethods = ["durgun", "watson", "santarelli", "wilson", "duru-ratio"];
var designs = weightMethods.Select(method => Vessel.Using(method, "lloyds-scantlings").Named(method)).ToList();

Quantity[] size = [Displacement, LengthOverall, Breadth, Depth, Draught, FullLoadFreeboard];
Quantity[] weights = [SteelWeight, Lightship, Deadweight, FullLoadDisplacement];
Quantity[] propulsion = [EffectivePower, EnginePower, StockDiameter, StockPitch, FuelPerHour];
Quantity[] plating = [RequiredBottomThickness, RequiredSideThickness, RequiredDeckThickness];
Quantity[] money = [BuildingCost, Investment, AnnualCatch, AnnualEarnings, Payback, Irr];

Quantity[] figures = [.. size, .. weights, .. propulsion, .. plating, .. money];
Report.Add(Tabulate(figures, designs), "What the choice of weight method does");
Report.Note("The displacement and the draught are at half load, and the deadweight is the whole load.");

// A method that overweighs the pattern overweighs the design too, which then grows to carry itself.
if (Vessel.Pattern is { } pattern && pattern.Has(Lightship))
{
    var tried = Compare(Lightship, pattern, reference: "given", methods: weightMethods.Except(["duru-ratio"]));
    Report.Add(tried, "Which method to believe: each one on the pattern vessel");
    Report.Note("duru-ratio scales from the pattern, and so gives its lightship exactly.");
}

Report.Add(designs.Select(design => Check("imo-fishing", design)), "Stability of each design");
