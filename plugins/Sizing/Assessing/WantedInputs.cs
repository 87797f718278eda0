namespace DesignPipeline.Sizing;

/// <summary>What a first assessment cannot do without, and what would improve it most.</summary>
internal sealed class WantedInputs : IMethod
{
    private static readonly TextField Wanted = new("wanted_inputs", "The further inputs that would help most");

    private static readonly Field[] Lengths = [LengthOverall, LengthWaterline, LengthPerpendiculars, LengthRegistered];

    // The most telling first. Any one of the fields meets the want.
    private static readonly (Field[] Fields, string Advice)[] Wants =
    [
        ([Conditions, ConditionAtDraught.LoadedKg], "loaded_kg or conditions, for a stability verdict"),
        ([Speed, EnginePower], "speed or engine_power, since power goes with the cube of speed or more"),
        ([Hull], "a hull file, or at least waterplane_coefficient, since the form governs the stability"),
        ([Lightship, Conditions], "lightship, since what she can carry is a small difference of large weights"),
        ([Conditions], "conditions, since one KG checks only one loading"),
        ([Openings, FloodingAngle], "openings or flooding_angle, since the hull is taken as watertight"),
        ([HoldVolume], "hold_volume, which sets the catch"),
    ];

    public void Calculate(Worksheet sheet)
    {
        if (Lacking(sheet).ToArray() is [_, ..] lacking)
        {
            sheet.MissingInput($"too few particulars. Add to the vessel file: {string.Join("; ", lacking)}.");
        }
        else if (IsMeasuredFromMidships(sheet))
        {
            sheet.MissingInput(
                "the loads' lcg look measured from midships, and a generated hull starts at the aft end of its "
                    + "waterline. Add 'waterline_centre: 0' to the vessel file."
            );
        }
        else
        {
            string[] advice =
            [
                .. Wants.Where(want => !want.Fields.Any(sheet.Has)).Take(2).Select(want => want.Advice),
            ];
            sheet.Give(Wanted, advice.Length == 0 ? "nothing" : string.Join("; then ", advice));
        }
    }

    public MethodCard Card { get; } =
        new("wanted-inputs", "What a first assessment still needs, and what would help it most")
        {
            Source = new("DesignPipeline", null, "Our order of importance, not a published method"),
            Optional =
            [
                .. Wants
                    .SelectMany(want => want.Fields)
                    .Concat([.. Lengths, Breadth, Depth, Draught, BlockCoefficient, HullMaterial, WaterlineCentre])
                    .Distinct(),
            ],
            Gives = [Wanted],
        };

    private static IEnumerable<string> Lacking(Worksheet sheet)
    {
        (Field[] Fields, string Words)[] essentials =
        [
            ([Hull, .. Lengths], "length_overall, length_waterline or length_perpendiculars (m)"),
            ([Hull, Breadth], "breadth (m)"),
            ([Hull, Depth], "depth (m, from the keel to the watertight deck amidships)"),
            ([Draught], "draught (m, fully loaded)"),
            ([Hull, BlockCoefficient], "block_coefficient (or displacement with length_waterline)"),
            ([HullMaterial], "hull_material (steel, frp, aluminium or wood)"),
        ];
        return essentials.Where(each => !each.Fields.Any(sheet.Has)).Select(each => each.Words);
    }

    private static bool IsMeasuredFromMidships(Worksheet sheet)
    {
        if (sheet.Has(Hull) || sheet.Has(WaterlineCentre) || !sheet.Has(Conditions))
            return false;

        Row[] items =
        [
            .. sheet.Read(Conditions).Rows.Where(row => row.Has(Items)).SelectMany(row => row.Read(Items).Rows),
        ];
        double quarter = sheet[(Quantity)Lengths.First(sheet.Has)].Value / 4;
        return items.Sum(item => item[Weight] * (item[Lcg] - quarter)) < 0;
    }
}
