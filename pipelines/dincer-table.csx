// Three steel-weight formulas against nine boats built in 1994 and 1995 (Dinçer, Köse and Durukanoğlu, Table 1).
// They are the paper's boats in the paper's proportions, so no vessel from the command line is used.
var yardBoat = LoadVessel("vessels/black-sea-yard-boat.yaml");

(double Length, double Steel)[] built =
    [(10, 8), (15, 12), (20, 30), (24, 45), (25, 55), (30, 100), (33, 110), (35, 140), (40, 180)];
var boats = built.Select(boat =>
    yardBoat.Named($"{boat.Length} m boat").With(LengthOverall, boat.Length).With(SteelWeight, boat.Steel));

Report.Add(Compare(SteelWeight, boats, methods: ["dincer", "durgun-simple", "grubisic"]));
Report.Note("The paper calls these columns W0, W1, W2 and W3. It misprints W1 at 24 m and 35 m: see 'designpipe verify dincer'.");
