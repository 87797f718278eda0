namespace DesignPipeline.Powering;

/// <summary>A three-bladed propeller by Crouch's slip method.</summary>
internal sealed partial class Crouch : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (sheet.CanGive(Slip))
            sheet.Give(Slip, 1.4 / Pow(sheet[Speed], 0.57));
        if (sheet.CanGive(PropellerPitch))
        {
            Term withoutSlip = sheet.Step(
                "P_0",
                sheet.In(Speed, "m/s") * 60 / Inch / (0.9 * sheet[PropellerSpeed]),
                "in"
            );
            sheet.Give(PropellerPitch, Inch * sheet.Step("P_in", withoutSlip * (1 + sheet.Result(Slip)), "in"));
        }

        if (sheet.CanGive(PropellerDiameter))
        {
            Term shp = sheet.Step("SHP", sheet.In(EnginePower, "hp") * sheet[ShaftEfficiency.Quantity], "hp");
            sheet.Give(
                PropellerDiameter,
                Inch * sheet.Step("D_in", 632.7 * Pow(shp, 0.2) / Pow(sheet[PropellerSpeed], 0.6), "in")
            );
        }

        if (!sheet.CanGive(LeastDiameter))
            return;
        if (new[] { BreadthWaterline, Breadth }.FirstOrDefault(sheet.Has) is { } beam)
        {
            sheet.Give(
                LeastDiameter,
                Inch * sheet.Step("D_least", 4.07 * Sqrt(sheet.In(beam, "ft") * sheet.In(Draught, "ft")), "in")
            );
        }
        else
        {
            sheet.MissingInput("Give breadth_waterline or breadth.", LeastDiameter);
        }
    }

    public MethodCard Card { get; } =
        new("crouch", "Crouch: pitch and diameter of a three-bladed propeller")
        {
            Source = Gerr.Handbook.QuotedBy(Shamsuddin2003.At("appendix 3, eq. 4 to 8")),
            Optional = [Breadth, BreadthWaterline],
            Parameters = [ShaftEfficiency],
            Gives =
            [
                new(Slip) { Needs = [Speed] },
                new(PropellerPitch)
                {
                    BuildsOn = [Slip],
                    Needs = [PropellerSpeed],
                    Includes = "a pitch for the speed at 90 % of propeller_speed",
                },
                new(PropellerDiameter)
                {
                    Needs = [EnginePower, PropellerSpeed, ShaftEfficiency.Quantity],
                    Includes = "the diameter that absorbs the whole engine",
                },
                new(LeastDiameter) { Needs = [Draught, Breadth, BreadthWaterline] },
            ],
            Ranges =
            [
                new ValidRange(Speed, 4, 35).Ours(Basis),
                new ValidRange(EnginePower, 3, 1500).Ours(Basis),
                new ValidRange(Draught, 0.2, 4).Ours(Basis),
            ],
            Remarks =
            [
                "The pitch without slip is multiplied by 1 + slip, as Shamsuddin does. The usual definition of slip would divide it by 1 - slip.",
            ],
            Examples = Examples,
        };

    private const string Basis = "it is a rule for small craft, worked on a 13 m boat of 300 hp at 12.4 kn";

    private static readonly Quantity Slip = new("propeller_slip", "Apparent slip", "s", "", Domain.Fraction);
    private static readonly Quantity LeastDiameter = new(
        "least_propeller_diameter",
        "Least propeller diameter",
        "D_min",
        "m"
    );
}
