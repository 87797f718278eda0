namespace DesignPipeline.Structure;

/// <summary>Steel weight from the area of the hull itself.</summary>
internal sealed class PlateWeight : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        (Quantity Thickness, string Symbol)[] regions =
        [(BottomThickness, "A_bottom"), (SideThickness, "A_side"), (DeckThickness, "A_deck")];
        var sums = new (double Area, Vector3D Moment)[3];
        foreach (Vector3D[] t in Plating.Triangles(sheet.Read(Hull)))
        {
            Vector3D normal = (t[1] - t[0]).Cross(t[2] - t[0]);
            int region = Math.Abs(normal.Z) > normal.Length / Math.Sqrt(2) ? 1 + Math.Sign(normal.Z) : 1;
            sums[region] = (
                sums[region].Area + (normal.Length / 2),
                sums[region].Moment + (normal.Length / 6 * (t[0] + t[1] + t[2]))
            );
        }

        Term volume = regions
            .Select((region, i) => sheet.Step(region.Symbol, sums[i].Area, "m²") * sheet[region.Thickness])
            .Aggregate((a, b) => a + b);
        Vector3D centre =
            regions.Select((region, i) => sheet[region.Thickness].Value * sums[i].Moment).Aggregate((a, b) => a + b)
            / volume.Value;
        Term plate = sheet.Give(Plate, sheet[Density] * volume / 1000);
        sheet.Give(PlateLcg, centre.X);
        sheet.Give(PlateVcg, centre.Z);

        Term bare = plate + sheet.Step("W_frames", sheet[Framing] * plate, "t");
        Term hull = sheet.Give(
            HullSteel,
            (1 + sheet[Fastenings]) * (sheet.Has(OtherSteel) ? bare + sheet[OtherSteel] : bare)
        );
        if (!sheet.Has(OtherSteel))
        {
            sheet.Note(
                "Girders, keel, bulkheads and whatever else the hull file lacks are left out. Add them as other_steel_weight."
            );
        }

        if (sheet.Has(HouseWeight))
        {
            sheet.Give(SteelWeight, hull + sheet[HouseWeight]);
        }
        else if (sheet.Has(HouseArea))
        {
            sheet.Give(SteelWeight, hull + Superstructure(sheet));
        }
        else
        {
            sheet.MissingInput(
                "Needs superstructure_weight or superstructure_area, which is 0 if there is none.",
                SteelWeight
            );
        }
    }

    private static Term Superstructure(Worksheet sheet) =>
        sheet.Step(
            "W_super",
            sheet[Density]
                * sheet[HouseArea]
                * sheet[DeckThickness]
                / 1000
                * (1 + sheet[Framing])
                * (1 + sheet[Fastenings]),
            "t"
        );

    private static Term HullLength(Worksheet sheet)
    {
        (Vector3D low, Vector3D high) = Vector3D.Bounds(Plating.Triangles(sheet.Read(Hull)).SelectMany(t => t));
        return high.X - low.X;
    }

    public MethodCard Card { get; } =
        new("plate-weight", "Steel from the hull's own plate area")
        {
            Source = Dincer1992.At("Tables 5.5 and 5.6"),
            ComparedOnlyWith = Hull,
            Needs = [Hull],
            Optional = [OtherSteel, HouseWeight, HouseArea],
            Materials = [Material.Steel],
            Ranges =
            [
                new ValidRange("hull length", HullLength, 12, 60, "m").Ours(
                    "the framing, fastenings and default plate are those of one seiner of 30 m"
                ),
            ],
            Parameters =
            [
                new(BottomThickness, 8, AsInThesis),
                new(SideThickness, 8, AsInThesis),
                new(DeckThickness, 8, AsInThesis),
                new(Density, 7.8, "as in the thesis"),
                new(Framing, 15 / 32.0, "15 t on 32 t, from that one vessel"),
                new(Fastenings, 0.05, "5 %, as in Table 5.6"),
            ],
            Gives =
            [
                Plate,
                PlateLcg,
                PlateVcg,
                HullSteel,
                new(SteelWeight)
                {
                    Needs = [HouseWeight, HouseArea],
                    Includes = "shell, deck, frames, fastenings and superstructure; girders only if given",
                },
            ],
            Remarks =
            [
                "Plate within 45° of facing down is bottom, and within 45° of facing up is deck. The superstructure's area is plated as the deck is.",
                "Table 5.5 has 32.1 t at x = -0.10 m. That includes four girders and the overhangs, which the offsets lack, so it is no test of this method. "
                    + "Give such steel, and any keel, bulkheads and bulwarks, as other_steel_weight.",
            ],
            Examples =
            [
                // A corner of a cube, with edges a, has a plate area of a² (3 + √3) / 2.
                new(
                    "Table 5.6, on a hull with its 32.00 t of plate and without its concrete",
                    new Vessel()
                        .With(OtherSteel, 0.88 + 0.10 + 0.32 + 0.12)
                        .With(HouseWeight, 17.114)
                        .With(Hull, Corner(Math.Sqrt(32 / 7.8 / 0.008 * 2 / (3 + Math.Sqrt(3))))),
                    [
                        new("W_frames", 15.00m),
                        new Figure("hull with concrete", 53.05m, sheet =>
                            sheet.Result(HullSteel) + 1.05 * 2.11
                        ).RoundingOf(53.06m, "The sum is 53.0565, and the table cuts off the further digits."),
                    ]
                ),
            ],
        };

    private const string AsInThesis = "8 mm, as on the thesis's 30 m seiner";

    private static readonly Quantity Density = new("steel_density", "Density of steel", "γ", "t/m³");
    private static readonly Quantity Framing = new(
        "framing_fraction",
        "Framing as a fraction of the plate",
        "k_frames",
        "",
        Domain.NonNegative
    );
    private static readonly Quantity Fastenings = new(
        "fastening_fraction",
        "Fastenings as a fraction of the steel",
        "k_fast",
        "",
        Domain.Fraction
    );
    private static readonly Quantity OtherSteel = new(
        "other_steel_weight",
        "Steel that the hull file leaves out",
        "W_other",
        "t",
        Domain.NonNegative
    );
    private static readonly Quantity HouseWeight = new(
        "superstructure_weight",
        "Finished steel of the superstructure",
        "W_super",
        "t",
        Domain.NonNegative
    );
    private static readonly Quantity HouseArea = new(
        "superstructure_area",
        "Plated area of the superstructure",
        "A_super",
        "m²",
        Domain.NonNegative
    );
    private static readonly Quantity Plate = new("plate_weight", "Weight of shell and deck plate", "W_plate", "t");
    private static readonly Quantity PlateLcg =
        new("plate_lcg", "Longitudinal centre of the plate", "x_plate", "m", Domain.Any);
    private static readonly Quantity PlateVcg =
        new("plate_vcg", "Vertical centre of the plate", "z_plate", "m", Domain.Any);
    private static readonly Quantity HullSteel = new(
        "hull_steel_weight",
        "Steel of the hull, without superstructure",
        "W_hull",
        "t"
    );

    private static HullMesh Corner(double a) =>
        new([0, 0, 0, a, 0, 0, 0, a, 0, 0, 0, a], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
}
