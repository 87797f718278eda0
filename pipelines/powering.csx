// A seiner's tank test against the resistance formulas, then propeller and engine for boats of 21, 27 and 33 m.
DefaultVessel("vessels/black-sea-tank-test.yaml");

string[] methods = ["model-test", "holtrop-1982", "holtrop-1984", "van-oortmerssen"];
Report.Add(Sweep(Speed, from: 6, to: 13, step: 0.5).Compare(EffectivePower, reference: "model-test", methods));
Report.Add(Compare(WakeFraction, Vessel.With(Speed, 9)));

var boats = new[] { 21, 27, 33 }.Select(length => LoadVessel($"vessels/black-sea-{length}m.yaml")).ToList();
Report.Add(boats.Select(boat => Calc("wageningen-b", boat)), "The best B4-55 propeller at 10 kn");
Report.Add(Compare(BrakePower, boats, reference: "wageningen-b", methods: ["wageningen-b", "admiralty", "gerr"]));

// The thesis gives no depth of the shaft. 1.3 m leaves room for the propeller within the draught.
Report.Add(boats.Select(boat => Check("cavitation", boat.Using("wageningen-b").With(ShaftImmersion, 1.3))));

// Brake power against speed, at the overall efficiency that the thesis finds for its 27 m boat.
var towed = Vessel.Using("model-test").With(PropulsiveEfficiency, 0.441);
Report.Add(Sweep(Speed, from: 7, to: 13, step: 1, towed).Compare(BrakePower, methods: ["brake-curve"]));
