namespace DesignPipeline.Rules;

/// <summary>Gross and net tonnage of a vessel without passengers.</summary>
internal sealed class Tonnage1969 : IMethod
{
    private static readonly Quantity NetTonnage = new("net_tonnage", "Net tonnage", "NT", "");
    private static readonly Quantity CargoVolume = new(
        "cargo_volume",
        "Moulded volume of the fish holds, insulation included",
        "V_c",
        "m³",
        Domain.NonNegative
    );

    public static Source Convention { get; } =
        new("IMO", 1969, "International Convention on Tonnage Measurement of Ships");

    public void Calculate(Worksheet sheet)
    {
        Term v = sheet[EnclosedVolume.Volume];
        Term k1 = sheet.Step("K_1", 0.2 + 0.02 * Log10(v));
        Term gt = sheet.Give(GrossTonnage, k1 * v);
        if (!sheet.CanGive(NetTonnage))
            return;

        Term vc = sheet[CargoVolume];
        if (vc > v)
        {
            sheet.Fail($"cargo_volume is {vc} m³, which is more than all {v} m³ of enclosed space.", NetTonnage);
            return;
        }

        Term factor = sheet.Step("f_d", Min(1, Pow(4 * sheet[Draught] / (3 * sheet[Depth]), 2)));
        Term cargo = vc > 0 ? sheet.Step("K_2", 0.2 + 0.02 * Log10(vc)) * vc * factor : 0;

        // With no passengers, the limit of 0.25 GT on the first term never governs.
        sheet.Give(NetTonnage, sheet.Greatest("", ("NT_cargo", cargo), ("NT_least", 0.30 * gt)));
    }

    public MethodCard Card { get; } =
        new("tonnage-1969", "Gross and net tonnage by the 1969 Convention")
        {
            Source = Convention.At("annex I, regulations 3 and 4"),
            Needs = [EnclosedVolume.Volume],
            Optional = [LengthOverall],
            Ranges = [new(LengthOverall, 15, double.PositiveInfinity)],
            Gives =
            [
                GrossTonnage,
                new(NetTonnage) { Needs = [CargoVolume, Draught, Depth], BuildsOn = [GrossTonnage] },
            ],
            Remarks =
            [
                "It is an estimate, and is not rounded. Only a surveyor assigns tonnage.",
                "The Convention is for 24 m and over. The EU uses it for fishing vessels from 15 m overall.",
                "Give enclosed_volume, or a hull and superstructure_volume. Leave out the open spaces of regulation "
                    + "2(5). Measure inside the plating of a metal vessel, and outside the shell of any other.",
                "The net formula is second-hand, from the Dutch Regeling metingsvoorschriften. It is for fewer than "
                    + "13 passengers. The draught is the deepest allowed; if none is set, give 0.75 of the depth.",
            ],
        };
}
