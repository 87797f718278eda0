// A first study of one boat from its particulars: hull, weights, power, propeller, loading and stability.
// What the vessel file gives always wins, and the methods in its 'using' come before those named here.
DefaultVessel("vessels/invented-potter.yaml");
string rules = Param("rules", "imo-fishing");

var wanted = Calc("wanted-inputs");
string mostWanted = wanted.Read(WantedInputs) ?? throw new InputException(wanted.Notes[0]);

// 1. The hull. Stability is worked out on this vessel, which has none of the weights that are estimated below.
var lines = Vessel.Using("parametric-hull", "hull-extent", "condition-at-draught", "weight-take-off");
var agreement = Calc("hull-agreement", lines);
if (agreement[HullMismatch] is not <= 0.05)
    throw new InputException(agreement.Notes[0]);

double length = Find(LengthOverall, lines).Value.Value;
double depth = Find(Depth, lines).Value.Value;
var loading = Calc("loading", lines).Read(LoadingTable);
bool hasOwnLoading = Vessel.Has(Conditions) || Vessel.Has(Loads) || (loading is not null && !Vessel.Has(LoadedKg));

// 2. Power. No one resistance method suits a short, beamy boat, so it gets the second most cautious of four.
var powered = lines.Using("usual-practice", "wageningen-b", "engine-for-speed");
string[] resistanceMethods = length >= 24 ? ["holtrop-1984"] : ["gerr", "admiralty", "van-oortmerssen", "holtrop-1984"];
string powerMethod = resistanceMethods
    .OrderByDescending(method => Find(EffectivePower, powered.Using(method)).Value)
    .Take(2)
    .Last();

// 3. Weights, and the loads of a trip unless the file has its own.
var boat = powered.Using(powerMethod).Using(WeightMethods());
if (!hasOwnLoading)
    boat = boat.Using("hold-for-draught", "deadweight", "trip-draughts");

// 4. Stability. A verdict needs the user's own KG. The highest KG that passes needs none.
var check = hasOwnLoading || loading is not null ? Check(rules, lines) : null;
var limit = FindHighestKg(rules, lines);

// 5. The report: the answers, the loading, then every figure.
string name = Vessel.Name is "" ? "The vessel" : Vessel.Name;
Report.Note($"{name}, {length:F1} m: displacement {Say(Displacement)}, lightship {Say(Lightship)}, "
    + $"brake power {Say(BrakePower)} at {Say(Speed)}.{SpeedWithHerEngine()}");

string scope = rules.StartsWith("imo") && length < 24 ? " (only guidance under 24 m)" : "";
Report.Note($"Stability by {rules}{scope}: {VerdictInWords()} {HighestKgInWords()}");
Report.Note($"What would help most: {mostWanted}.");

if (hasOwnLoading)
    ReportOwnConditions();
else
    ReportTrip();

Quantity[] hull = [Vessel.Has(LengthOverall) ? LengthWaterline : LengthOverall, Displacement, Km];
Quantity[] loads = hasOwnLoading ? [Lightship] : [Lightship, HoldVolume, FishWeight, FuelWeight, DeepestDisplacement];
Quantity[] power = [Speed, EffectivePower, BrakePower, EnginePower, PropellerDiameter, PropellerPitch, PropellerSpeed];
Report.Summary(Tabulate([.. hull, .. loads, .. power], [boat]), "Hull, weights, power and propeller");

if (check is not null)
{
    Report.Details.Add(check);
    Require(check.Verdict, $"the vessel passes {rules}");
}

// The choice of methods

string[] WeightMethods()
{
    if (Find(Lightship, lines).Value is not null)
        return [];
    if (Find(Lightship, lines.Using("listed-lightship")).Value is not null)
        return ["listed-lightship"];

    string[] published = Vessel.Read(HullMaterial) switch
    {
        "steel" => [length < 22 ? "durgun" : "best-estimate"],
        "wood" => ["durgun-timber", "durgun"],
        _ => [length < 9 ? "grubisic-begovic-2009" : "grubisic-begovic-2008"],
    };
    Quantity[] groups = [SteelWeight, StructureWeight, OutfitWeight, MachineryWeight, SolidBallast];
    return groups.Any(Vessel.Has) ? ["own-groups", .. published] : published;
}

// The method for power is tried first, so that the two agree. If it finds no speed, the slowest of the others stands.
string SpeedMethod()
{
    double? SpeedBy(string method) => Find(AttainableSpeed, powered.Using(method)).Value;
    return SpeedBy(powerMethod) is not null
        ? powerMethod
        : resistanceMethods.MinBy(method => SpeedBy(method) ?? double.MaxValue);
}

// Sentences

string Say(Quantity quantity, Vessel vessel = null)
{
    var found = Find(quantity, vessel ?? boat);
    if (found.Value is not { } value)
        return "not found";

    string star = found.Status == Status.Ok ? "" : "*";
    return $"{value.ToString(value < 100 ? "N1" : "N0")} {quantity.Unit}{star}";
}

string SpeedWithHerEngine()
{
    if (!Vessel.Has(EnginePower))
        return "";

    string method = SpeedMethod();
    return $" Speed with her engine {Say(AttainableSpeed, powered.Using(method))}, by {method}.";
}

string VerdictInWords() => check?.Verdict switch
{
    null => "no verdict, since KG is not known.",
    Verdict.Pass => $"pass{Provided(check.HoldsIf)}.",
    Verdict.Fail => $"fail, on {FailedRules(check.Checks)}.",
    _ => $"no verdict. {check.Governing?.Reason ?? check.Notes.FirstOrDefault()}",
};

string HighestKgInWords()
{
    if (limit.Kg is not { } kg)
        return $"There is no highest KG: {limit.Reason}";

    string passes = limit.Verdict == Verdict.Pass ? "passes" : "does not fail*";
    string provided = check is null ? Provided(limit.HoldsIf) : "";
    return $"At her draught the highest KG that {passes} is {kg:F3} m, "
        + $"or {100 * kg / depth:F0} % of the depth{provided}.";
}

string Provided(IReadOnlyList<string> holdsIf) => holdsIf.Any() ? $", if {string.Join(", and if ", holdsIf)}" : "";

string FailedRules(IEnumerable<CheckResult> checks) =>
    string.Join(", ", checks.Where(each => each.Verdict == Verdict.Fail).Select(each => each.Rule.Id).Distinct());

// Tables

void ReportOwnConditions()
{
    var rows =
        from row in loading?.Rows ?? []
        let condition = row.Read(ConditionName)
        select new
        {
            Condition = condition,
            Tonnes = row["displacement"],
            Draught = row["draught"],
            Kg = row["vcg"],
            Gm = row["gm"],
            Fails = FailedRules(check.Checks.Where(each => each.Condition == condition)),
        };
    Report.Table("Loading", rows, ["Condition", "Displacement (t)", "Draught (m)", "KG (m)", "GM (m)", "Fails on"]);
}

void ReportTrip()
{
    KgLimit LimitAt(double? draught) =>
        draught is { } t ? FindKgLimits(rules, lines.With(DraughtFrom, t).With(DraughtTo, t)).Limits[0] : null;

    var stages = (Calc("trip-draughts", boat).Read(TripDraughts)?.Rows ?? [])
        .Select(row => (Name: row.Read(Name), Tonnes: row[Displacement], Limit: LimitAt(row["draught"])))
        .Prepend((Name: "At her draught", Tonnes: limit.Displacement, Limit: limit));
    var rows =
        from stage in stages
        select new
        {
            Condition = stage.Name,
            stage.Tonnes,
            stage.Limit?.Draught,
            Freeboard = depth - stage.Limit?.Draught,
            stage.Limit?.Kg,
            Rule = stage.Limit is null ? "deck under water" : stage.Limit.GoverningRule,
        };
    Report.Table("Loading on a level keel, and the highest KG (corrected for free surfaces)", rows,
        ["Condition", "Displacement (t)", "Draught (m)", "Freeboard (m)", "Highest KG (m)", "Set by"]);
}
