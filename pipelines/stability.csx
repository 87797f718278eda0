// The IMO stability criteria for two 30 m seiners, from their hull, and for a 13 m FRP boat, from its booklet.
foreach (var file in new[] { "black-sea-pd1", "black-sea-pd2", "frp-boat" })
{
    var vessel = LoadVessel($"vessels/{file}.yaml");
    var imo = Check("imo-fishing", vessel);

    Report.Add(Calc("loading", vessel));
    Report.Add(Calc("righting-arms", vessel));
    Report.Add(imo);
    Require(imo.Verdict, $"{vessel.Name} meets the IMO criteria for fishing vessels");
}
