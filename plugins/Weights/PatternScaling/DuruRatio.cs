namespace DesignPipeline.Weights;

/// <summary>Each weight group of a pattern vessel, scaled in full by its law.</summary>
internal sealed class DuruRatio : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (!PatternMethod.GiveGroups(sheet, law => Scale(sheet, law)) || !sheet.CanGive(Lightship))
            return;

        sheet.Give(Lightship, PatternMethod.GroupsInUse(sheet).Sum(law => sheet.Result(law.Weight)));
        PatternMethod.NoteIncompletePattern(sheet);
    }

    private static Term Scale(Worksheet sheet, ScalingLaw law)
    {
        Term weight = sheet[law.Weight.OfPattern];
        foreach ((Quantity[] particulars, double power) in law.Factors)
        {
            Term ratio = Product(particulars, x => sheet[x]) / Product(particulars, x => sheet[x.OfPattern]);
            weight *= power == 1 ? ratio : Pow(ratio, power);
        }

        return weight;
    }

    private static Term Product(Quantity[] particulars, Func<Quantity, Term> read)
    {
        Term product = read(particulars[0]);
        for (int i = 1; i < particulars.Length; i++)
            product *= read(particulars[i]);
        return product;
    }

    public MethodCard Card { get; } =
        new("duru-ratio", "Duru: weight groups from a similar vessel, scaled by ratios")
        {
            Source = Sources.Duru.At("eq. 16 to 20"),
            Needs = PatternMethod.Needs,
            Optional = PatternMethod.Optional,
            Materials = [Material.Steel],
            Ranges = PatternMethod.Ranges,
            Gives =
            [
                .. PatternMethod.Groups,
                new(Lightship)
                {
                    Needs = PatternMethod.LightshipOptions,
                    BuildsOn = PatternMethod.LightshipGroups,
                    Includes = "all the pattern's groups",
                },
            ],
            Remarks = ["The paper's own example is outside its 15 % limit: breadth +15.3 %, depth +27.5 %."],
            Examples =
            [
                new(
                    "Section 2.1 and Table 3",
                    DuruExample.NewVessel,
                    [
                        new(SteelWeight, 119.67m),
                        new(EquipmentWeight, 54.61m),
                        new(AccommodationWeight, 21.57m),
                        new(WeightMargin, 10.14m),
                        new Figure(OutfitWeight, 76.18m).Within(
                            0.01,
                            "Table 3 adds two figures that are already rounded."
                        ),
                        new Figure(EquipmentWeight, 64.63m).FromMisprintedFormula(
                            54.61m,
                            "This is eq. 17 with the power 1 that its ratio shows (1/3 gives 46.15). The paper's numbers need 2/3."
                        ),
                        new Figure(MachineryWeight, 43.34m).MisprintOf(47.14m, CbLeftOut),
                        new Figure(Lightship, 249.33m).MisprintOf(253.14m, CbLeftOut),
                    ]
                ),
            ],
        };

    private const string CbLeftOut = "The printed machinery leaves out the ratio of the block coefficients.";
}
