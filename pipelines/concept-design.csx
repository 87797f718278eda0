// From an owner's needs to a sized, checked and costed design, once for each weight method. The first is the one to
// believe. The methods in the vessel file's 'using' come before those named here.
DefaultVessel("vessels/owners-needs.yaml");
Field[] wanted = [HullMaterial, HoldVolume, Speed, DaysAtSea, Crew];
if (string.Join(", ", wanted.Where(need => !Vessel.Has(need))) is [_, ..] lacking)
    throw new InputException($"too few needs. Add to the vessel file: {lacking}.");
Quantity[] sized = [LengthOverall, LengthWaterline, LengthPerpendiculars, Breadth, Depth, Draught, Displacement];
if (string.Join(", ", sized.Where(each => Vessel.Has(each)).Select(each => each.Id)) is [_, ..] own)
    throw new InputException($"this pipeline finds the size. Leave out {own}, or study that boat with 'run assess'.");

var pattern = Vessel.Pattern;
bool hasWeighedPattern = pattern?.Has(Lightship) == true;
var needs = Vessel.With(SizedFor, Vessel.Read(SizedFor) ?? "weight-and-volume")
    .Using("displacement-balance", "scaled-hull", "parametric-hull", "usual-practice", "wageningen-b", "similar-ship")
    .Using("admiralty", "engine-for-speed", "deadweight", "usual-centres", "lloyds-scantlings");
if (pattern?.Has(Hull) != true && !needs.Has(WaterlineCentre))
    needs = needs.With(WaterlineCentre, 0); // so that load_centres are from midships on a generated hull too

string[] published = Vessel.Read(HullMaterial) switch
{
    "steel" => ["durgun", "watson", "santarelli", "wilson"],
    "wood" => ["durgun-timber", "grubisic-begovic-2008"],
    _ => ["grubisic-begovic-2008", "grubisic-begovic-2009"],
};
string[] methods = hasWeighedPattern ? ["duru-ratio", .. published]
    : Vessel.Read(HullMaterial) == "steel" ? ["best-estimate", .. published]
    : published;

// The bounds of the search for a stable design, which tries the least change first. A given factor is held.
const string Bounds = "30 % more breadth over draught (B/T), 30 % more freeboard, and ballast of 25 % of its lightship";
double[] Steps(Quantity factor, params double[] steps) => Vessel.Has(factor) ? [Vessel[factor]] : steps;
var changes = from wider in Steps(BreadthDraughtFactor, 1, 1.15, 1.3) from higher in Steps(FreeboardFactor, 1, 1.3)
    from ballast in Steps(BallastShare, 0, 0.1, 0.25)
    orderby (1.5 * wider) + higher + (4 * ballast)
    select needs.With(BreadthDraughtFactor, wider).With(FreeboardFactor, higher).With(BallastShare, ballast);
bool Meets(Assessment check) => check.Checks.All(each => each.Margin >= 0);
(Vessel Vessel, Assessment Check) Design(string method)
{
    var tries = changes.Select(v => v.Using(method).Named(method)).Select(v => (v, check: Check("imo-fishing", v)));
    var plain = tries.First();
    return plain.check.Verdict == Verdict.Fail ? tries.Skip(1).FirstOrDefault(each => Meets(each.check), plain) : plain;
}
string Stability(Vessel v, Assessment check)
{
    (double By, string What)[] made =
        [(v[BreadthDraughtFactor] - 1, "B/T"), (v[FreeboardFactor] - 1, "freeboard"), (v[BallastShare], "ballast")];
    string change = string.Concat(from each in made where each.By != 0 select $", {100 * each.By:+0;-0} % {each.What}");
    return check.Passed ? $"pass{change}" : Meets(check) ? $"met but no verdict*{change}"
        : check.Verdict == Verdict.Fail ? "none stable within the bounds" : "no design to check";
}

// The built vessels behind best-estimate are of 22 m and over.
var designs = methods.Select(Design).OrderBy(each =>
    !(Find(LengthOverall, each.Vessel).Value >= (each.Vessel.Name == "best-estimate" ? 22 : 0))).ToList();
var (first, verdict) = designs[0];
double Of(Quantity quantity) =>
    Find(quantity, first) is var found && found.Value is { } value ? value : throw new InputException(found.Notes[0]);
Report.Note($"By {first.Name}: {Of(LengthOverall):F1} × {Of(Breadth):F2} × {Of(Depth):F2} m, "
    + $"{Of(FullLoadDisplacement):N0} t fully loaded, {Of(EnginePower):N0} kW. Hold, engine room and tanks need "
    + $"{Of(VolumeNeeded):N0} of the {Of(UnderDeckVolume):N0} m³ under the deck, by our allowances. "
    + $"IMO stability: {Stability(first, verdict)}. "
    + (verdict.HoldsIf.Any() || verdict.Verdict == Verdict.NotAssessed ? verdict.Notes[0] : ""));
Report.Note("The methods part because one that weighs a hull heavier must build a larger one, and weighs that "
    + $"heavier again. For stability each may take up to {Bounds}.");

Quantity[] size = [Displacement, LengthOverall, Breadth, Depth, Draught, FullLoadFreeboard];
Quantity[] held = [.. size[..5], LengthWaterline, LengthPerpendiculars, BlockCoefficient, EnginePower, EngineSpeed];
var same = held.Aggregate(needs, (vessel, quantity) => vessel.With(quantity, Of(quantity)));
var onPattern = hasWeighedPattern ? Compare(Lightship, pattern, reference: "given", methods: published) : null;
var structure = Compare(Vessel.Read(HullMaterial) == "steel" ? SteelWeight : StructureWeight, same);
var outfit = Compare(OutfitWeight, same);
double? By(Comparison all, Vessel v) => all?.Results.FirstOrDefault(each => each.Method == v.Name)?.Value;
Report.Table("That one hull by each method (t), and the stability of the method's own design",
    from design in designs let v = design.Vessel
    select new { Method = v.Name, Structure = By(structure, v), Outfit = By(outfit, v),
        Lightship = Calc(v.Name, same)[Lightship],
        OnPattern = By(onPattern, v) is { } t ? $"{100 * (t / pattern[Lightship] - 1):+0;-0} %" : null,
        Stability = Stability(v, design.Check) },
    ["Method", "Structure", "Outfit", "Lightship", "Error on the pattern", "Stability"]);

var vessels = designs.ConvertAll(design => design.Vessel);
Report.Summary(Tabulate([.. size, Lightship, EnginePower, Investment, Irr], vessels),
    "Each method's own design (displacement and draught at half load)", percentages: [Irr]);

Quantity[] weights = [SteelWeight, Lightship, AddedBallast, Deadweight, FullLoadDisplacement];
Quantity[] propulsion = [EffectivePower, EnginePower, StockDiameter, StockPitch, FuelPerHour];
Quantity[] plating = [RequiredBottomThickness, RequiredSideThickness, RequiredDeckThickness];
Quantity[] money = [BuildingCost, Investment, AnnualCatch, AnnualEarnings, Payback, Irr];
Quantity[] figures = [.. size, .. weights, .. propulsion, .. plating, .. money];
Report.Details.Add(Tabulate(figures, vessels), "What the choice of weight method does");
if (onPattern is not null)
    Report.Details.Add(onPattern, "Which method to believe: each one on the pattern vessel");
Report.Details.Add(designs.Select(design => design.Check), "Stability of each design");
