// Each weight group by every method, against the vessel's own figure where it has one.
// With --param max_spread=0.3, the run fails if the steel weights scatter by more than 30 % of their median.
var steel = Compare(SteelWeight);
Report.Add(steel);
Report.Add(Compare(OutfitWeight));
Report.Add(Compare(MachineryWeight));
Report.Add(Compare(Lightship));

if (Param("max_spread") is double limit)
    Require(steel.Spread <= limit, $"the steel weights spread by no more than {100 * limit:0.#} %");
