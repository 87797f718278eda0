// From an owner's needs to a sized, checked and costed design, once for each weight method. The first is the one to
// believe. The methods in the vessel file's 'using' come before those named here.
DefaultVessel("vessels/owners-needs.yaml");
RefuseUnlessNeeds();

// 1. The chain of methods that sizes a vessel, all but the weight method.
var pattern = Vessel.Pattern;
var needs = Vessel
    .With(SizedFor, Vessel.Read(SizedFor) ?? "weight-and-volume")
    .Using("displacement-balance", "scaled-hull", "parametric-hull", "usual-practice", "wageningen-b", "similar-ship")
    .Using("admiralty", "engine-for-speed", "deadweight", "usual-centres", "lloyds-scantlings");
if (pattern?.Has(Hull) != true && !needs.Has(WaterlineCentre))
    needs = needs.With(WaterlineCentre, 0); // so that load_centres are from midships on a generated hull too

// 2. The weight methods, the most trusted first.
bool isSteel = Vessel.Read(HullMaterial) == "steel";
bool hasWeighedPattern = pattern?.Has(Lightship) == true;
string[] published = Vessel.Read(HullMaterial) switch
{
    "steel" => ["durgun", "watson", "santarelli", "wilson"],
    "wood" => ["durgun-timber", "grubisic-begovic-2008"],
    _ => ["grubisic-begovic-2008", "grubisic-begovic-2009"],
};
string[] methods =
    hasWeighedPattern ? ["duru-ratio", .. published]
    : isSteel ? ["best-estimate", .. published]
    : published;

// 3. What may be changed to make a design stable, the least change first. A factor that the file gives is held.
const string Bounds = "30 % more breadth over draught (B/T), 30 % more freeboard, and ballast of 25 % of its lightship";
var changes =
    from wider in GivenOr(BreadthDraughtFactor, 1, 1.15, 1.3)
    from higher in GivenOr(FreeboardFactor, 1, 1.3)
    from ballast in GivenOr(BallastShare, 0, 0.1, 0.25)
    orderby (1.5 * wider) + higher + (4 * ballast)
    select needs.With(BreadthDraughtFactor, wider).With(FreeboardFactor, higher).With(BallastShare, ballast);

// 4. A design by each method.
var designs = methods.Select(DesignBy).OrderByDescending(CanLead).ToList();
var vessels = designs.ConvertAll(design => design.Vessel);
var lead = designs[0];

// 5. The report: the leading design, its hull by every method, and each method's own design.
var onPattern = hasWeighedPattern ? Compare(Lightship, pattern, reference: "given", methods: published) : null;
ReportLead();
ReportOneHull();

Quantity[] size = [Displacement, LengthOverall, Breadth, Depth, Draught, FullLoadFreeboard];
Report.Summary(Tabulate([.. size, Lightship, EnginePower, Investment, Irr], vessels),
    "Each method's own design (displacement and draught at half load)");

Quantity[] weights = [SteelWeight, Lightship, AddedBallast, Deadweight, FullLoadDisplacement];
Quantity[] propulsion = [EffectivePower, EnginePower, StockDiameter, StockPitch, FuelPerHour];
Quantity[] plating = [RequiredBottomThickness, RequiredSideThickness, RequiredDeckThickness];
Quantity[] money = [BuildingCost, Investment, AnnualCatch, AnnualEarnings, Payback, Irr];
Report.Details.Add(Tabulate([.. size, .. weights, .. propulsion, .. plating, .. money], vessels),
    "What the choice of weight method does");
if (onPattern is not null)
    Report.Details.Add(onPattern, "Which method to believe: each one on the pattern vessel");
Report.Details.Add(designs.Select(design => design.Check), "Stability of each design");

// Designing

record Design(Vessel Vessel, Assessment Check)
{
    public string Method => Vessel.Name;

    public bool MeetsEveryRule => Check.Checks.All(each => each.Margin >= 0);
}

void RefuseUnlessNeeds()
{
    Field[] wanted = [HullMaterial, HoldVolume, Speed, DaysAtSea, Crew];
    string lacking = string.Join(", ", wanted.Where(need => !Vessel.Has(need)));
    if (lacking != "")
        throw new InputException($"too few needs. Add to the vessel file: {lacking}.");

    Quantity[] sized = [LengthOverall, LengthWaterline, LengthPerpendiculars, Breadth, Depth, Draught, Displacement];
    string given = string.Join(", ", sized.Where(Vessel.Has).Select(each => each.Id));
    if (given != "")
        throw new InputException($"this pipeline finds the size. Leave out {given}, or use 'run assess' on that boat.");
}

double[] GivenOr(Quantity factor, params double[] steps) => Vessel.Has(factor) ? [Vessel[factor]] : steps;

// The unchanged design, unless it fails and one of the changes mends it.
Design DesignBy(string method)
{
    var tries =
        from changed in changes
        let vessel = changed.Using(method).Named(method)
        select new Design(vessel, Check("imo-fishing", vessel));
    var unchanged = tries.First();
    return unchanged.Check.Verdict == Verdict.Fail
        ? tries.Skip(1).FirstOrDefault(design => design.MeetsEveryRule, unchanged)
        : unchanged;
}

// It must have found a size. The built vessels behind best-estimate are of 22 m and over.
bool CanLead(Design design) => Find(LengthOverall, design.Vessel).Value >= (design.Method == "best-estimate" ? 22 : 0);

double OfLead(Quantity quantity)
{
    var found = Find(quantity, lead.Vessel);
    return found.Value ?? throw new InputException(found.Notes[0]);
}

// Reporting

void ReportLead()
{
    bool hasCaveat = lead.Check.HoldsIf.Any() || lead.Check.Verdict == Verdict.NotAssessed;
    Report.Note($"By {lead.Method}: {OfLead(LengthOverall):F1} × {OfLead(Breadth):F2} × {OfLead(Depth):F2} m, "
        + $"{OfLead(FullLoadDisplacement):N0} t fully loaded, {OfLead(EnginePower):N0} kW"
        + (Vessel.Has(EnginePower) ? ". " : " for her speed, with nothing for towing. ")
        + $"Hold, engine room and tanks need {OfLead(VolumeNeeded):N0} of the {OfLead(UnderDeckVolume):N0} m³ "
        + $"under the deck, by our allowances. IMO stability: {StabilityInWords(lead)}. "
        + (hasCaveat ? lead.Check.Notes[0] : ""));
    Report.Note("The methods part because one that weighs a hull heavier must build a larger one, and weighs that "
        + $"heavier again. For stability each may take up to {Bounds}.");
}

void ReportOneHull()
{
    Quantity[] held =
    [
        Displacement, LengthOverall, Breadth, Depth, Draught, LengthWaterline, LengthPerpendiculars, BlockCoefficient,
        EnginePower, EngineSpeed,
    ];
    var sameHull = held.Aggregate(needs, (vessel, quantity) => vessel.With(quantity, OfLead(quantity)));
    var structure = Compare(isSteel ? SteelWeight : StructureWeight, sameHull);
    var outfit = Compare(OutfitWeight, sameHull);

    MethodResult ResultOf(Design design, Comparison all) =>
        all?.Results.FirstOrDefault(each => each.Method == design.Method);
    var rows =
        from design in designs
        let error = ResultOf(design, onPattern)?.DeviationPercent
        select new
        {
            design.Method,
            Structure = ResultOf(design, structure)?.Value,
            Outfit = ResultOf(design, outfit)?.Value,
            Lightship = Calc(design.Method, sameHull)[Lightship],
            OnPattern = error is null ? null : $"{error:+0;-0} %",
            Stability = StabilityInWords(design),
        };
    Report.Table("That one hull by each method (t), and the stability of the method's own design", rows,
        ["Method", "Structure", "Outfit", "Lightship", "Error on the pattern", "Stability"]);
}

string StabilityInWords(Design design)
{
    string Change(double share, string what) => share == 0 ? "" : $", {100 * share:+0;-0} % {what}";
    string changed = Change(design.Vessel[BreadthDraughtFactor] - 1, "B/T")
        + Change(design.Vessel[FreeboardFactor] - 1, "freeboard")
        + Change(design.Vessel[BallastShare], "ballast");

    if (design.Check.Passed)
        return $"pass{changed}";
    if (design.MeetsEveryRule)
        return $"met but no verdict*{changed}";
    return design.Check.Verdict == Verdict.Fail ? "none stable within the bounds" : "no design to check";
}
