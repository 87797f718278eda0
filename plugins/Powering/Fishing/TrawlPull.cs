namespace DesignPipeline.Powering;

/// <summary>What an open and a ducted propeller can pull, within the engine's torque and revolutions.</summary>
internal sealed class TrawlPull : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        if (Screws(sheet) is not { } screws)
            return;

        double d = sheet[PropellerDiameter].Value,
            rho = sheet[WaterDensity].Value,
            wake = sheet[Wake].Value,
            trawling = sheet[TrawlingSpeed.Quantity].Value;
        Term rated = sheet.In(PropellerSpeed, "rps");
        Term torque = sheet.Step(
            "Q_max",
            sheet[EnginePower] * sheet[ShaftEfficiency.Quantity] / screws / (2 * Math.PI * rated),
            "kN m"
        );

        (double N, double J)? Turning(OpenWater series, double ratio, double knots)
        {
            double advance = knots * Knot * (1 - wake),
                slowest = Math.Max(advance / (d * series.ZeroThrust(ratio)), 1e-9 * rated.Value);
            double Overload(double n) =>
                (series.Kq(advance / (n * d), ratio) * rho * n * n * Math.Pow(d, 5) / torque.Value) - 1;
            double? n =
                !(slowest < rated.Value) ? null
                : Overload(rated.Value) <= 0 ? rated.Value
                : OpenWater.Root(Overload, slowest, rated.Value);
            return n is { } found ? (found, advance / (found * d)) : null;
        }

        Term PullOf(Term kt, Term n) =>
            screws * (1 - sheet[Deduction]) * kt * sheet[WaterDensity] * Pow(n, 2) * Pow(sheet[PropellerDiameter], 4);

        void Give(Quantity output, OpenWater series, double ratio, double knots)
        {
            if (Turning(series, ratio, knots) is var (n, j))
            {
                sheet.Give(output, PullOf(sheet.Step("K_T", series.Kt(j, ratio)), sheet.Step("n", n, "rps")));
            }
            else
            {
                sheet.Fail(
                    $"At {(Term)knots} kn the engine cannot turn this propeller fast enough to give any thrust.",
                    output
                );
            }
        }

        object?[] Cells(OpenWater series, double? ratio, double knots) =>
            ratio is { } known
            && Turning(series, known, knots) is var (n, j)
            && PullOf(series.Kt(j, known), n).Value is > 1e-9 and var pull
                ? [pull, 60 * n]
                : [null, null];

        OpenWater open = OpenWater.BSeries(sheet[BladeCount].Value, sheet[BladeAreaRatio].Value),
            ducted = OpenWater.Ducted();
        double openRatio = sheet[PropellerPitch].Value / d;
        Give(Pull, open, openRatio, trawling);
        Give(BollardPull, open, openRatio, 0);

        double? ductedRatio =
            sheet.Has(DuctedPitch) ? sheet[DuctedPitch].Value / d
            : Turning(open, openRatio, trawling) is var (_, at)
                ? OpenWater.Root(
                    ratio => ducted.Kq(at, ratio) - open.Kq(at, openRatio),
                    ducted.LeastPitch,
                    OpenWater.MostPitch
                )
            : null;
        if (ductedRatio >= ducted.LeastPitch - 1e-9 && ductedRatio <= OpenWater.MostPitch + 1e-9)
        {
            sheet.Give(DuctedPitch, ductedRatio.Value * d);
            if (!sheet.Has(DuctedPitch))
            {
                sheet.Note(
                    "The ducted propeller is pitched to take the open one's torque at the trawling speed.",
                    DuctedPitch
                );
            }

            Give(DuctedPull, ducted, ductedRatio.Value, trawling);
            sheet.Step("K_TN at rest", ducted.NozzleKt(0, ductedRatio.Value));
            Give(DuctedBollardPull, ducted, ductedRatio.Value, 0);
        }
        else
        {
            ductedRatio = null;
            sheet.NotApplicable(
                "The Ka series has pitch ratios from 0.6 to 1.4 only. Give a nozzle_propeller_pitch within them.",
                DuctedPitch
            );
        }

        sheet.Note("The hull's own resistance is not taken off the pull.");
        sheet.Give(
            Curve,
            new Table(
                Curve,
                Enumerable
                    .Range(0, 7)
                    .Select(knots =>
                        (object?[])[knots, .. Cells(open, openRatio, knots), .. Cells(ducted, ductedRatio, knots)]
                    )
            )
        );
    }

    public MethodCard Card { get; } =
        new("trawl-pull", "Trawl pull against speed, for an open propeller and one in a nozzle")
        {
            Source = OpenWater.Source.At("with those of the Ka 4-70 in nozzle 19A"),
            Needs =
            [PropellerDiameter, PropellerPitch, PropellerSpeed, BladeCount, BladeAreaRatio, EnginePower, WaterDensity],
            Optional = [DuctedPitch],
            Parameters =
            [
                TrawlingSpeed,
                ShaftEfficiency,
                PropellerCount,
                new(Wake, 0.2, "Traung's"),
                new(Deduction, 0.04, "Shamsuddin's value at rest, Table 7"),
            ],
            Gives =
            [
                Pull,
                BollardPull,
                DuctedPitch,
                new(DuctedPull) { BuildsOn = [DuctedPitch] },
                new(DuctedBollardPull) { BuildsOn = [DuctedPitch] },
                Curve,
            ],
            Ranges =
            [
                .. OpenWater.SeriesRanges,
                new("P/D", sheet => sheet[PropellerPitch] / sheet[PropellerDiameter], 0.5, 1.4),
            ],
            Charts = [new("Pull against speed", Curve, TrawlingSpeed.Quantity, Pull, DuctedPull)],
            Remarks =
            [
                "propeller_speed is the rated one here. Below it the engine gives its rated torque.",
                "The ducted propeller has the same diameter. Unless its pitch is given, it takes the open one's torque at the trawling speed.",
            ],
        };

    private static readonly Quantity Deduction = new(
        "towing_thrust_deduction",
        "Thrust deduction while towing",
        "t_t",
        "",
        Domain.Fraction
    );
    private static readonly Quantity Wake = new(
        "towing_wake_fraction",
        "Wake fraction while towing",
        "w_t",
        "",
        Domain.Fraction
    );
    private static readonly Quantity DuctedPitch = new(
        "nozzle_propeller_pitch",
        "Pitch of the propeller in the nozzle",
        "P_n",
        "m"
    );
    private static readonly Quantity Pull = new("trawl_pull", "Pull, open", "F", "kN");
    private static readonly Quantity BollardPull = new("bollard_pull", "Pull at rest, open", "F_0", "kN");
    private static readonly Quantity DuctedPull = new("nozzle_trawl_pull", "Pull, nozzle", "F_n", "kN");
    private static readonly Quantity DuctedBollardPull = new(
        "nozzle_bollard_pull",
        "Pull at rest, nozzle",
        "F_n0",
        "kN"
    );

    private static readonly TableField Curve = new(
        "pull_curve",
        "Pull against speed",
        [TrawlingSpeed.Quantity],
        [
            Pull,
            new Quantity("open_rpm", "Open", "n", "rpm"),
            DuctedPull,
            new Quantity("nozzle_rpm", "Nozzle", "n_n", "rpm"),
        ]
    );
}
