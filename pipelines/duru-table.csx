// The weights of a 26 m vessel by three formulas, against those scaled from a similar vessel (Duru, Table 3).
DefaultVessel("vessels/duru-new-vessel.yaml");

string[] methods = ["duru-ratio", "duru-matrix", "watson", "santarelli", "wilson"];
foreach (var group in new[] { SteelWeight, OutfitWeight, MachineryWeight, WeightMargin, Lightship })
    Report.Add(Compare(group, reference: "duru-ratio", methods: methods));
Report.Add(Compare(SolidBallast, methods: ["wilson"]));

Report.Note(
    "Differences from the printed table: its reference column is headed 'partial differentiation' but holds duru-ratio, "
    + "with the machinery misprinted; its deviations have the opposite sign; it takes Watson's and Santarelli's margin on "
    + "the volume; it adds Wilson's ballast to his steel, and works his method with L = 25.95 m. "
    + "'designpipe verify' sets each printed figure beside ours.");
