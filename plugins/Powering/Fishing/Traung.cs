namespace DesignPipeline.Powering;

/// <summary>A trawler's fishing power, from its propeller alone.</summary>
internal sealed partial class Traung : IMethod
{
    // Ours, and wide: his own example absorbs 0.3 of its engine, and a radius taken for a diameter absorbs a thirtieth as much.
    private const double LeastShare = 0.1,
        MostShare = 1.2;

    public void Calculate(Worksheet sheet)
    {
        Term d = sheet[PropellerDiameter],
            n = sheet.In(PropellerSpeed, "rps"),
            rho = sheet[WaterDensity];
        Term ratio = sheet.Step("P/D", sheet[PropellerPitch] / d);
        Term advance = sheet.Give(AdvanceSpeed, 0.8 * sheet.In(TrawlingSpeed.Quantity, "m/s")),
            j = sheet.Step("J", advance / (n * d));
        var series = OpenWater.BSeries(sheet[BladeCount].Value, sheet[BladeAreaRatio].Value);
        sheet.Give(BollardThrust, sheet.Step("K_T0", series.Kt(0, ratio.Value)) * rho * Pow(n, 2) * Pow(d, 4));
        if (j >= series.ZeroThrust(ratio.Value))
        {
            foreach (Quantity output in new[] { Thrust, AbsorbedPower })
                sheet.Fail($"At J = {j} the propeller is past zero thrust. Check its size and revolutions.", output);
            return;
        }

        sheet.Give(Thrust, sheet.Step("K_T", series.Kt(j.Value, ratio.Value)) * rho * Pow(n, 2) * Pow(d, 4));
        Term absorbed = sheet.Give(
            AbsorbedPower,
            2 * Math.PI * sheet.Step("K_Q", series.Kq(j.Value, ratio.Value)) * rho * Pow(n, 3) * Pow(d, 5)
        );
        if (!sheet.Has(EnginePower))
            return;

        Term share = absorbed / sheet[EnginePower];
        string found = $"The propeller would absorb {absorbed} kW of an engine of {sheet[EnginePower]} kW.";
        if (share < LeastShare)
            sheet.Implausible($"{found} Was its radius entered as the diameter?");
        if (share > MostShare)
            sheet.Implausible($"{found} Are these the revolutions of the trial, or of the engine?");
    }

    public MethodCard Card { get; } =
        new("traung", "Traung: trawling thrust from the propeller")
        {
            Source = Report,
            Needs = [PropellerDiameter, PropellerPitch, PropellerSpeed, BladeCount, WaterDensity],
            Optional = [EnginePower],
            Parameters = [TrawlingSpeed, new(BladeAreaRatio, 0.5, "as in Traung's Figure 1")],
            Gives =
            [
                new(Thrust)
                {
                    Includes = "the propeller's thrust while trawling, with no deduction and no hull resistance",
                },
                new(BollardThrust)
                {
                    Includes = "his simplified trawling number, whether or not the engine has the torque for it",
                },
                AbsorbedPower,
                AdvanceSpeed,
            ],
            Ranges =
            [
                .. OpenWater.SeriesRanges,
                new("P/D", sheet => sheet[PropellerPitch] / sheet[PropellerDiameter], 0.5, 1.4),
            ],
            Remarks =
            [
                "propeller_speed must be the revolutions while trawling in calm weather, not those of the trial.",
                "His charts are replaced by the polynomials of the same series.",
                "With engine_power, a propeller that absorbs under 0.1 or over 1.2 of it is flagged. Those bounds are ours.",
            ],
            Examples = Examples,
        };

    private static readonly Quantity BollardThrust = new(
        "bollard_thrust",
        "Thrust at rest, at the same revolutions",
        "T_0",
        "kN"
    );
    private static readonly Quantity AbsorbedPower = new(
        "absorbed_power",
        "Power that the propeller absorbs while trawling",
        "P_D",
        "kW"
    );

    public static Source Report { get; } =
        new(
            "Traung",
            1962,
            "Report No. 1 regarding the use of propeller data for the evaluation of fishing power. ICNAF Document 75"
        );
}
