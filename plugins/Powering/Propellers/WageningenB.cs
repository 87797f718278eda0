using static DesignPipeline.Powering.Installation;

namespace DesignPipeline.Powering;

/// <summary>A B-series propeller: its operating point if it is given, or the best one for the vessel.</summary>
internal sealed partial class WageningenB : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (Screws(sheet) is null)
            return;

        var installation = new Installation(sheet);
        if (Unworkable(sheet, installation.Given) is { } reason)
        {
            sheet.Fail(reason);
            return;
        }

        if (sheet.CanGive(PropellerDiameter) && Choose(sheet, installation) is { } screw)
            Operate(sheet, installation, screw);
        if (sheet.CanGive(AttainableSpeed))
            EngineReach.Give(sheet, installation);
    }

    private static string? Unworkable(Worksheet sheet, Fixed given) =>
        !double.IsInteger(sheet[BladeCount].Value) ? "blade_count must be a whole number."
        : sheet[WakeFraction] >= 1 || (sheet.Has(ThrustDeduction) && sheet[ThrustDeduction] >= 1)
            ? "wake_fraction and thrust_deduction must be below 1."
        : given is { Pitch: not null, Diameter: null }
            ? "propeller_pitch is given without propeller_diameter. Give both, or leave the pitch to be chosen."
        : given.Diameter > given.LargestDiameter ? "propeller_diameter is above max_propeller_diameter."
        : null;

    private static Term Advance(Worksheet sheet) => Knot * sheet[Speed] * (1 - sheet[WakeFraction]);

    private static Screw? Choose(Worksheet sheet, Installation installation)
    {
        Term? needed =
            sheet.Has(EffectivePower) && sheet.Has(ThrustDeduction)
                ? sheet.Step(
                    "T_needed",
                    sheet[EffectivePower]
                        / sheet.In(Speed, "m/s")
                        / (1 - sheet[ThrustDeduction])
                        / sheet[PropellerCount.Quantity],
                    "kN"
                )
                : null;
        if (installation.Given is { Diameter: { } d, Pitch: { } p, Revolutions: { } n })
        {
            sheet.Note(
                "This is what the given propeller does at the given revolutions, so there is no weather allowance."
                    + (needed is null ? "" : $" The hull needs a thrust of {needed} kN."),
                PropellerDiameter
            );
            return new(d, p / d, n);
        }

        if (needed is not { } thrust)
        {
            sheet.MissingInput(
                sheet.Has(EffectivePower)
                    ? NoThrustDeduction
                    : "Needs effective_power and thrust_deduction to choose a propeller. Give them, or name a method "
                        + "such as --using holtrop-1984.",
                PropellerDiameter
            );
            return null;
        }

        if (installation.Match(installation.Given, Advance(sheet).Value, thrust.Value) is not var (screw, _))
        {
            sheet.Fail(
                $"No pitch ratio from 0.5 to 1.4 gives a thrust of {thrust} kN at this diameter and these revolutions. Change one of them.",
                PropellerDiameter
            );
            return null;
        }

        if (screw.Diameter == installation.Given.LargestDiameter)
            sheet.Note("The diameter is at max_propeller_diameter.", PropellerDiameter);
        if (installation.Given.Pitch is null && screw.PitchRatio is < 0.5001 or > 1.3999)
        {
            sheet.Note(
                "The best pitch ratio is at the end of the series. Other revolutions would suit this vessel better.",
                PropellerDiameter
            );
        }

        return screw;
    }

    private static void Operate(Worksheet sheet, Installation installation, Screw screw)
    {
        Term d = sheet.Give(PropellerDiameter, screw.Diameter),
            ratio = sheet.Give(PitchRatio, screw.PitchRatio);
        Term pitch = sheet.Give(PropellerPitch, ratio * d),
            n = sheet.Step("n", sheet.Give(PropellerSpeed, 60 * screw.Revolutions) / 60, "rps");
        Term advance = sheet.Give(AdvanceSpeed, Advance(sheet)),
            j = sheet.Give(AdvanceRatio, advance / (n * d));
        if (installation.IsFullScale && sheet.Step("Rn", installation.ReynoldsNumber(screw, advance.Value)) > 2e9)
            sheet.Extrapolated("The propeller's Reynolds number is above 2e9, where the correction ends.");

        OpenWater series = installation.Series(screw, advance.Value);
        if (j >= series.ZeroThrust(screw.PitchRatio))
        {
            sheet.Fail(
                $"At J = {j} this propeller is past zero thrust, where the series ends. It turns too slowly for the speed.",
                PropellerDiameter
            );
            return;
        }

        sheet.Give(StockDiameter, Stock(d.Value, installation.Given.LargestDiameter));
        sheet.Give(StockPitch, Stock(pitch.Value, null));
        Term kt = sheet.Give(ThrustCoefficient, series.Kt(j.Value, screw.PitchRatio)),
            kq = sheet.Give(TorqueCoefficient, series.Kq(j.Value, screw.PitchRatio));
        Term efficiency = sheet.Give(Efficiency, j * kt / (2 * Math.PI * kq));
        Term thrust = sheet.Give(Thrust, kt * sheet[WaterDensity] * Pow(n, 2) * Pow(d, 4));
        HoldToOpenWater(sheet, d, thrust);
        Term delivered = sheet.Give(
            DeliveredPower,
            sheet[PropellerCount.Quantity] * thrust * advance / (efficiency * sheet[RotativeEfficiency])
        );
        Term knots = advance / Knot;
        sheet.Give(Delta, 60 * n * (d / 0.3048) / knots);
        sheet.Give(Bp, 60 * n * Sqrt(delivered / sheet[PropellerCount.Quantity] / Horsepower) / Pow(knots, 2.5));
        Term calm = delivered / sheet[ShaftEfficiency.Quantity];
        Term brake = sheet.Give(BrakePower, installation.Given.IsWhollyGiven ? calm : calm * (1 + sheet[Weather]));
        sheet.Give(FuelPerMile, sheet.Give(FuelPerHour, sheet[SpecificFuelConsumption] * brake) / sheet[Speed]);
    }

    // The series was tested deeply submerged and free of cavitation.
    private static void HoldToOpenWater(Worksheet sheet, Term d, Term thrust)
    {
        if (!sheet.Has(Draught))
        {
            sheet.Note("Without draught, the blade area is not checked for cavitation.", PropellerDiameter);
            return;
        }

        Term draught = sheet[Draught];
        if (d > draught)
        {
            sheet.Extrapolated(
                $"A propeller of {d} m is larger than the draught of {draught} m, and the series holds only under "
                    + "water. Give max_propeller_diameter, or a smaller propeller_diameter.",
                PropellerDiameter
            );
            return;
        }

        // With its tips at the keel, the shaft is as deep as it can be.
        Term pressure = Cavitation.UsualNetPressure + (sheet[WaterDensity] * 9.81 * (draught - (d / 2)));
        Term least = Cavitation.KellerArea(sheet[BladeCount], thrust, pressure, d, sheet[PropellerCount.Quantity]);
        if (least > GreatestAreaRatio)
        {
            sheet.Extrapolated(
                $"This propeller would cavitate: Keller asks for a blade area ratio of {least}, and the series ends "
                    + $"at {(Term)GreatestAreaRatio}. It needs a larger diameter, a second screw or less speed.",
                PropellerDiameter
            );
        }
        else if (least > sheet[BladeAreaRatio])
        {
            sheet.Note(
                $"It may cavitate: Keller asks for a blade_area_ratio of {least} or more, not {sheet[BladeAreaRatio]}.",
                PropellerDiameter
            );
        }
    }

    private static double Stock(double metres, double? limit)
    {
        double inches = metres / Inch,
            step = inches > 36 ? 2 : 1,
            nearest = step * Math.Round(inches / step, MidpointRounding.AwayFromZero);
        return Math.Max(1, nearest * Inch > limit + 1e-9 ? nearest - step : nearest);
    }

    public MethodCard Card { get; } =
        new("wageningen-b", "Wageningen B-series: propeller, brake power, fuel and speed")
        {
            Source = OpenWater.Source,
            Needs = [BladeCount, BladeAreaRatio, WakeFraction, WaterDensity],
            NeedsOneOf = [PropellerSpeed, PropellerDiameter, LargestDiameter],
            Optional = [PropellerPitch, EffectivePower, ThrustDeduction, Reynolds, .. EngineReach.Particulars],
            Parameters =
            [
                PropellerCount,
                ShaftEfficiency,
                new(SpecificFuelConsumption, 0.28, "Dinçer's figure for a diesel, eq. 6.5"),
                SeaViscosity(1.18831e-6),
                new(RotativeEfficiency, 1, "as in Dinçer's section 5.2"),
                new(Weather, 0.10, "10 %, as in Dinçer's section 5.2"),
            ],
            Gives =
            [
                new(PropellerDiameter) { Needs = [Speed, Draught] },
                .. Point.Select(output => new Output(output) { BuildsOn = [PropellerDiameter] }),
                new(DeliveredPower) { BuildsOn = [Efficiency], Needs = [RotativeEfficiency] },
                new(BrakePower)
                {
                    BuildsOn = [DeliveredPower],
                    Needs = [ShaftEfficiency.Quantity, Weather],
                    Includes = "shaft losses and the weather allowance",
                },
                new(FuelPerHour) { BuildsOn = [BrakePower], Needs = [SpecificFuelConsumption] },
                new(FuelPerMile) { BuildsOn = [FuelPerHour] },
                new(Bp) { BuildsOn = [DeliveredPower], Includes = "the power of one propeller in calm water" },
                new(Delta) { BuildsOn = [PropellerDiameter] },
                new(AttainableSpeed)
                {
                    Needs =
                    [
                        EnginePower,
                        ThrustDeduction,
                        RotativeEfficiency,
                        ShaftEfficiency.Quantity,
                        Weather,
                        .. EngineReach.Particulars,
                    ],
                },
            ],
            Ranges = [.. OpenWater.SeriesRanges, new(PitchRatio, 0.5, 1.4)],
            Remarks =
            [
                "With diameter, pitch and revolutions all given, it finds what that propeller does at the speed. Otherwise it chooses what is not "
                    + "given, so that the thrust matches effective_power at the best efficiency.",
                "Not every pair of blade count and area ratio within the range was tested.",
                "Stock sizes go in steps of 1 in up to 36 in, and of 2 in above (Dinçer, section 5.2). The other results are for the exact size.",
            ],
            Examples = Examples,
        };

    private const double GreatestAreaRatio = 1.05;

    private static readonly Quantity Efficiency = new(
        "open_water_efficiency",
        "Open-water efficiency",
        "η_0",
        "",
        Domain.Coefficient
    );
    private static readonly Quantity Bp = new("taylor_bp", "Taylor's Bp, for rpm, hp and kn", "B_p", "");
    private static readonly Quantity Delta = new("taylor_delta", "Taylor's delta, for rpm, ft and kn", "δ", "");

    private static readonly Quantity StockDiameter = new(
        "stock_diameter",
        "Diameter of the nearest stock size",
        "D_stock",
        "in"
    );
    private static readonly Quantity StockPitch = new(
        "stock_pitch",
        "Pitch of the nearest stock size",
        "P_stock",
        "in"
    );
    private static readonly Quantity AdvanceRatio = new("advance_ratio", "Advance ratio", "J", "");
    private static readonly Quantity ThrustCoefficient = new("thrust_coefficient", "Thrust coefficient", "K_T", "");
    private static readonly Quantity TorqueCoefficient = new("torque_coefficient", "Torque coefficient", "K_Q", "");
    private static readonly Quantity DeliveredPower = new("delivered_power", "Delivered power", "P_D", "kW");

    private static readonly Quantity[] Point =
    [
        PropellerPitch,
        PitchRatio,
        PropellerSpeed,
        StockDiameter,
        StockPitch,
        AdvanceSpeed,
        AdvanceRatio,
        ThrustCoefficient,
        TorqueCoefficient,
        Efficiency,
        Thrust,
    ];
}
