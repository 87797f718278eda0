// A first study of one boat from its particulars: hull, weights, power, propeller, loading and stability.
// What the vessel file gives always wins, and the methods in its 'using' come before those named here.
DefaultVessel("vessels/invented-potter.yaml");
string rules = Param("rules", "imo-fishing");
var wanted = Calc("wanted-inputs");
string help = wanted.Read(WantedInputs) ?? throw new InputException(wanted.Notes[0]);

// Stability is worked out on this vessel, which has a hull but none of the weights that are estimated below.
var lines = Vessel.Using("parametric-hull", "hull-extent", "condition-at-draught", "weight-take-off");
if (Calc("hull-agreement", lines) is var agreement && agreement[HullMismatch] is not <= 0.05)
    throw new InputException(agreement.Notes[0]);
double length = Find(LengthOverall, lines).Value.Value, depth = Find(Depth, lines).Value.Value;
var loading = Calc("loading", lines).Read(LoadingTable);
bool hasOwnLoading = Vessel.Has(Conditions) || Vessel.Has(Loads) || (loading is not null && !Vessel.Has(LoadedKg));

// No one resistance method suits a short, beamy boat, so it gets the second most cautious of four.
var usual = lines.Using("usual-practice", "wageningen-b", "engine-for-speed");
string[] resistance = length >= 24 ? ["holtrop-1984"] : ["gerr", "admiralty", "van-oortmerssen", "holtrop-1984"];
string powerBy = resistance.OrderByDescending(id => Find(EffectivePower, usual.Using(id)).Value).Take(2).Last();

// The engine's speed is by that method too, so that the two agree. If it finds none, the slowest of the others stands.
string reachBy = !Vessel.Has(EnginePower) ? null
    : Find(AttainableSpeed, usual.Using(powerBy)).Value is not null ? powerBy
    : resistance.MinBy(id => Find(AttainableSpeed, usual.Using(id)).Value ?? double.MaxValue);

string[] weights = Vessel.Read(HullMaterial) switch
{
    _ when Find(Lightship, lines).Value is not null => [],
    _ when Find(Lightship, lines.Using("listed-lightship")).Value is not null => ["listed-lightship"],
    "steel" => ["own-groups", length < 22 ? "durgun" : "best-estimate"],
    "wood" => ["own-groups", "durgun-timber", "durgun"],
    _ => ["own-groups", length < 9 ? "grubisic-begovic-2009" : "grubisic-begovic-2008"],
};
Quantity[] groups = [SteelWeight, StructureWeight, OutfitWeight, MachineryWeight, SolidBallast];
var boat = usual.Using(powerBy)
    .Using(weights.Where(id => id != "own-groups" || groups.Any(Vessel.Has)))
    .Using(hasOwnLoading ? [] : ["hold-for-draught", "deadweight", "trip-draughts"]);

Quantity[] hull = [Vessel.Has(LengthOverall) ? LengthWaterline : LengthOverall, Displacement, Km];
Quantity[] loads = hasOwnLoading ? [Lightship] : [Lightship, HoldVolume, FishWeight, FuelWeight, DeepestDisplacement];
Quantity[] power = [Speed, EffectivePower, BrakePower, EnginePower, PropellerDiameter, PropellerPitch, PropellerSpeed];
string Say(Quantity quantity, Vessel vessel = null) => Find(quantity, vessel ?? boat) is { Value: { } value } found
    ? $"{value.ToString(value < 100 ? "N1" : "N0")} {quantity.Unit}{(found.Status == Status.Ok ? "" : "*")}"
    : "not found";
Report.Note($"{(Vessel.Name is "" ? "The vessel" : Vessel.Name)}, {length:F1} m: displacement {Say(Displacement)}, "
    + $"lightship {Say(Lightship)}, brake power {Say(BrakePower)} at {Say(Speed)}."
    + (reachBy is null ? "" : $" Speed with her engine {Say(AttainableSpeed, usual.Using(reachBy))}, by {reachBy}."));

// A verdict needs the user's own KG. The highest KG that passes needs none.
var check = hasOwnLoading || loading is not null ? Check(rules, lines) : null;
var limit = FindHighestKg(rules, lines);
string Provided(IReadOnlyList<string> holdsIf) => holdsIf.Any() ? $", if {string.Join(", and if ", holdsIf)}" : "";
string Unmet(string condition = null) => string.Join(", ", check.Checks
    .Where(each => each.Verdict == Verdict.Fail && (condition ?? each.Condition) == each.Condition)
    .Select(each => each.Rule.Id).Distinct());
string verdict = check?.Verdict switch
{
    null => "no verdict, since KG is not known.",
    Verdict.Pass => $"pass{Provided(check.HoldsIf)}.",
    Verdict.Fail => $"fail, on {Unmet()}.",
    _ => $"no verdict. {check.Governing?.Reason ?? check.Notes.FirstOrDefault()}",
};
string highest = limit.Kg is not { } kg ? $"There is no highest KG: {limit.Reason}"
    : $"At her draught the highest KG that {(limit.Verdict == Verdict.Pass ? "passes" : "does not fail*")} is "
        + $"{kg:F3} m, or {100 * kg / depth:F0} % of the depth{Provided(check is null ? limit.HoldsIf : [])}.";
string scope = rules.StartsWith("imo") && length < 24 ? " (only guidance under 24 m)" : "";
Report.Note($"Stability by {rules}{scope}: {verdict} {highest}");
Report.Note($"What would help most: {help}.");

if (hasOwnLoading)
{
    Report.Table("Loading", from row in loading?.Rows ?? [] let name = row.Read(ConditionName)
        select new { Condition = name, Tonnes = row["displacement"], Draught = row["draught"], Kg = row["vcg"],
            Gm = row["gm"], Fails = Unmet(name) },
        ["Condition", "Displacement (t)", "Draught (m)", "KG (m)", "GM (m)", "Fails on"]);
}
else
{
    KgLimit At(double t) => FindKgLimits(rules, lines.With(DraughtFrom, t).With(DraughtTo, t)).Limits[0];
    var stages = (Calc("trip-draughts", boat).Read(TripDraughts)?.Rows ?? [])
        .Select(row => (Name: row.Read(Name), Tonnes: row[Displacement], Limit: row["draught"] is { } t ? At(t) : null))
        .Prepend((Name: "At her draught", Tonnes: limit.Displacement, Limit: limit));
    Report.Table("Loading on a level keel, and the highest KG (corrected for free surfaces)", from stage in stages
        let t = stage.Limit?.Draught
        select new { Condition = stage.Name, stage.Tonnes, Draught = t, Freeboard = depth - t, stage.Limit?.Kg,
            Rule = t is null ? "deck under water" : stage.Limit.GoverningRule },
        ["Condition", "Displacement (t)", "Draught (m)", "Freeboard (m)", "Highest KG (m)", "Set by"]);
}

Report.Summary(Tabulate([.. hull, .. loads, .. power], [boat]), "Hull, weights, power and propeller");
if (check is not null)
{
    Report.Details.Add(check);
    Require(check.Passed, $"the vessel passes {rules}");
}
