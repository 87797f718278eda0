// The traditional and the proposed midship section of the Black Sea seiner, side by side against Lloyd's rules.
var traditional = LoadVessel("vessels/midship-traditional.yaml");
var proposed = LoadVessel("vessels/midship-proposed.yaml");

Report.Add(Calc("lloyds-scantlings", proposed), "What the rules require");
Report.Add([Calc("midship-section", traditional), Calc("midship-section", proposed)]);
Report.Add([Check("lloyds-1984", traditional), Check("lloyds-1984", proposed)]);
Report.Add(Calc("lloyds-frame", proposed));
