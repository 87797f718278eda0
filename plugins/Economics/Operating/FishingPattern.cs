namespace DesignPipeline.Economics;

/// <summary>A year's catch, as the hold, the fishing and the quota allow.</summary>
internal sealed class FishingPattern : IMethod
{
    private static readonly Quantity Trips = new("trips_per_year", "Trips in a year", "n_t", "")
    {
        Limits = [new("the trips of days_at_sea that fit into 365 days", known => 365 / known[DaysAtSea])],
    };
    private static readonly Quantity Filling = new(
        "hold_filling",
        "How full the hold is on an average return",
        "k_h",
        "",
        Domain.Coefficient
    );
    private static readonly Quantity Distance = new(
        "distance_to_grounds",
        "Distance from port to the grounds",
        "s",
        "nmi",
        Domain.NonNegative
    );
    private static readonly Quantity DailyHours = new("fishing_hours", "Hours of fishing in a day", "h_d", "h")
    {
        Limits = [new("the hours of a day", _ => 24)],
    };
    private static readonly Quantity CatchRate = new("catch_rate", "Catch in an average hour of fishing", "q", "t/h");
    private static readonly Quantity Quota = new("annual_quota", "Most that may be landed in a year", "X_q", "t");
    private static readonly Quantity SeaDays = new("annual_sea_days", "Days at sea in a year", "n_sea", "days")
    {
        Limits = [new("the days of a year", _ => 365)],
    };

    private static readonly Quantity[] Timing = [DaysAtSea, Distance, Speed, DailyHours];

    public void Calculate(Worksheet sheet)
    {
        string[] untimed = [.. Timing.Where(each => !sheet.Has(each)).Select(each => each.Id)];
        if (sheet.Has(CatchRate) && untimed.Length > 0)
        {
            sheet.MissingInput($"catch_rate needs {string.Join(", ", untimed)}.");
            return;
        }

        Term steaming = 0,
            fishing = 0;
        if (untimed.Length == 0)
        {
            steaming = sheet.Step("t_steam", 2 * sheet[Distance] / sheet[Speed], "h");
            Term onGrounds = sheet.Step("t_grounds", 24 * sheet[DaysAtSea] - steaming, "h");
            if (onGrounds <= 0)
            {
                sheet.Fail($"Steaming out and home takes {steaming} h, which leaves none of days_at_sea for fishing.");
                return;
            }

            Term wholeDays = Math.Floor(onGrounds.Value / 24);
            fishing = sheet.Step(
                "t_fish",
                wholeDays * sheet[DailyHours] + Min(sheet[DailyHours], onGrounds - 24 * wholeDays),
                "h"
            );
        }

        Term held = sheet.Step("X_hold", sheet[Filling] * sheet[FishWeight], "t");
        Term perTrip = sheet.Has(CatchRate) ? sheet.Step("X_trip", Min(held, sheet[CatchRate] * fishing), "t") : held;

        // The vessel stays in port once its quota is landed.
        Term trips = sheet.Has(Quota) ? sheet.Step("n", Min(sheet[Trips], sheet[Quota] / perTrip)) : sheet[Trips];
        sheet.Give(Catch, trips * perTrip);
        sheet.Note(
            trips < sheet[Trips] ? $"The quota limits the catch: it is landed in {trips} trips."
                : perTrip < held ? $"The fishing limits the catch, to {perTrip} t a trip."
                : sheet.Has(CatchRate)
                    ? $"The hold limits the catch, to {perTrip} t a trip: hold_filling is {100 * sheet[Filling]} %."
                : "With no catch_rate, the catch grows with the hold without limit.",
            Catch
        );

        if (sheet.Has(DaysAtSea))
            sheet.Give(SeaDays, trips * sheet[DaysAtSea]);
        else
            sheet.MissingInput("Give days_at_sea.", SeaDays);
        if (untimed.Length == 0)
            sheet.Give(RunningHours, trips * (steaming + fishing));
        else
            sheet.MissingInput($"Give {string.Join(", ", untimed)}.", RunningHours);
    }

    public MethodCard Card { get; } =
        new("fishing-pattern", "A year's catch from the hold, the trips and the fishing")
        {
            Version = 2,
            Source = Dincer1992.At("sections 6.2 and 6.4.1"),
            Needs = [FishWeight, Trips],
            Optional = [.. Timing, CatchRate, Quota],
            Parameters = [new(Filling, 0.5, "half full, as the thesis assumes")],
            Gives = [Catch, SeaDays, RunningHours],
            Remarks =
            [
                "A trip lands the lesser of the hold at its average filling and catch_rate times the hours fished.",
                "The hours fished are fishing_hours in each day that is left on the grounds after steaming "
                    + "out and home.",
                "The engine runs while steaming and fishing. The quota, and trips of more than a day, are "
                    + "our additions.",
            ],
            Examples =
            [
                new(
                    "Sections 6.2, 6.4.2 and 6.6, 33 m",
                    new Vessel()
                        .With(FishWeight, 136)
                        .With(Trips, 100)
                        .With(DaysAtSea, 1)
                        .With(Distance, 50)
                        .With(Speed, 10)
                        .With(DailyHours, 8)
                        .With(CatchRate, 17),
                    [new(Catch, 6800m), new(RunningHours, 1800m)]
                ),
            ],
        };
}
