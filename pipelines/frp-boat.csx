// The 13.11 m FRP boat of Shamsuddin (2003): keel, laminate, rules, speed, propeller, cost, income and loan.
DefaultVessel("vessels/frp-boat.yaml");

Report.Add(Calc("nordic-scantlings"));
Report.Add(Calc("frp-laminate"));
Report.Add(Check("nordic-1990"));
Report.Add(Check("norway-small-fishing"));

// The report's speed by Gerr is for the light boat. Its own resistance table promises less.
var cruising = Vessel.With(Speed, 10).Using("residuary-table");
Report.Add(Sweep(Speed, from: 4, to: 11, step: 1).Compare(Resistance, methods: ["residuary-table"]));
Report.Add(Compare(AttainableSpeed, cruising, methods: ["gerr", "wageningen-b"]));
Report.Add(Calc("crouch", Vessel.With(Speed, 12.4)), "Propeller for 12.4 kn, by Crouch");
Report.Add(Calc("wageningen-b", cruising), "Propeller for 10 kn, from the B-series");

var financed = Vessel.With(LoanType, "flat").With(LoanAmount, 236_000).With(InterestRate, 0.06).With(LoanYears, 10);
Report.Add(Calc("itemised-cost"));
Report.Add(Calc("operating-costs"));
Report.Add(Calc("loan", financed));
