// How likely is this boat to pay, and to be stable?
// Each sample draws the vessel file's 'uncertain' inputs and each method's error, and works the whole boat through.
// It pays if its net present value is not below zero: it then earns at least the vessel file's discount_rate.
DefaultVessel("vessels/uncertain-seiner.yaml");
if (!Vessel.Has(LengthOverall) && Find(Lightship).Value is null)
{
    throw new InputException("this pipeline studies a boat that has been drawn. Give her dimensions, engine, loading "
        + "and weight method, as 'uncertain-seiner' does. 'run concept-design' finds dimensions for an owner's needs.");
}

var risk = Simulate(samples: (int)Param("samples", 300), seed: (int)Param("seed", 1))
    .Showing(Lightship, Investment, AnnualEarnings)
    .AtLeast(Npv, 0)
    .Passing(Param("rules", "imo-fishing"))
    .Run();
Report.Add(risk);

// --param chance=0.8 makes the run fail unless four samples in five both pay and pass.
if (Param("chance") is { } wanted)
    Require(risk.All.Probability >= wanted, "the boat is likely enough to pay and to be stable");
