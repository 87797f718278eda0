// Chapter 6 of Dinçer (1992): three sizes of boat, with the catch 20 % up and down, and with the engine doubled.
Vessel[] Boats(string engine) => [.. new[] { 21, 27, 33 }.Select(length => LoadVessel($"vessels/black-sea-{length}m{engine}.yaml"))];

void Returns(string title, IEnumerable<Vessel> boats, params double[] printed) =>
    Report.Add(Compare(Irr, boats.Zip(printed, (boat, rate) => boat.With(Irr, rate))), $"Rate of return beside the printed one: {title}");

var boats = Boats("");
Report.Add(Tabulate([Displacement, Investment, AnnualRevenue, AnnualOperatingCost, AnnualEarnings], boats));

Returns("base case", boats, 0.53, 0.82, 1.42);
Returns("catch 20 % up", boats.Select(boat => boat.Scaled(AnnualCatch, 1.2)), 0.88, 1.20, 1.96);
Returns("catch 20 % down", boats.Select(boat => boat.Scaled(AnnualCatch, 0.8)), 0.13, 0.40, 0.90);
Returns("700 hp", Boats("-700hp"), 0.16, 0.39, 0.99);
Report.Note("dincer-return follows the thesis, whose 1.96 is a misprint. investment-return adds depreciation back, as is standard.");

// The thesis finds its break-even points with a tax of 30 %, and its rates of return with 25 %.
Report.Add(boats.Select(boat => Calc("break-even", boat.With(TaxRate, 0.30))));
// cost_items[all] is the whole investment.
Report.Add(Sensitivity(Irr, boats[1].Using("investment-return")));
