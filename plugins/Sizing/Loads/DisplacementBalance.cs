namespace DesignPipeline.Sizing;

/// <summary>Finds the displacement that carries the owner's needs and the lightship that goes with it.</summary>
internal sealed class DisplacementBalance : IMethod
{
    private static readonly Quantity FullLoad = new(
        "full_load_displacement",
        "Displacement with every load full",
        "Δ_full",
        "t"
    )
    {
        Limits =
        [
            PhysicalLimit.Afloat,
            new(
                "the displacement with all the buoyancy that could lie above the draught",
                known =>
                    known[Displacement]
                    + ((known[WaterDensity] ?? 1.025) * known[LengthOverall] * known[Breadth]
                        * (known[Depth] - known[Draught]))
            ),
        ],
    };
    private static readonly Quantity Freeboard = new(
        "full_load_freeboard",
        "Freeboard amidships with every load full",
        "f_full",
        "m"
    );
    private static readonly Quantity Residual = new(
        "balance_residual",
        "Weights less displacement",
        "r",
        "t",
        Domain.Any
    );
    private static readonly Quantity UnderDeck = new("under_deck_volume", "Volume under the deck", "V_D", "m³");
    private static readonly Quantity Needed = new("volume_needed", "Volume needed under the deck", "V_need", "m³");
    private static readonly Quantity EngineRoom = new("engine_room_volume", "Volume of the engine room", "V_er", "m³");
    private static readonly Quantity[] Dimensions =
    [
        .. SimilarProportions.OtherLengths,
        .. SimilarProportions.Essentials,
    ];
    private static readonly Quantity[] OfPattern =
    [
        .. Dimensions.Append(BreadthWaterline).Append(WaterplaneCoefficient).Select(each => each.OfPattern),
    ];

    public void Calculate(Worksheet sheet)
    {
        string[] lacking =
        [
            .. Dimensions.Select(each => each.OfPattern).Where(each => !sheet.Has(each)).Select(each => each.Id),
        ];
        bool hasPattern = lacking.Length == 0;
        if (!hasPattern && lacking.Length < Dimensions.Length)
        {
            sheet.MissingInput(
                $"Needs {string.Join(", ", lacking)}. Add them to the pattern's file, or name no pattern."
            );
            return;
        }

        double loadsAlone = (Trip.Of(sheet, 0, (_, value) => value).Varying / 2).Value;
        var proportions = new Proportions(sheet, hasPattern);
        if (new BalanceSearch(tonnes => new(sheet, proportions, tonnes)).Solve(sheet, loadsAlone) is not { } found)
            return;

        Term displacement = sheet.Give(Displacement, found.Tonnes);
        if (!hasPattern)
        {
            sheet.Note(
                "With no pattern vessel, the dimensions follow eq. 3.1 to 3.4, and "
                    + (proportions.IsForVolume ? "Lwl = Lpp = Loa / 1.11." : "one length serves for all three kinds.")
            );
        }

        Dictionary<Quantity, Term> size = proportions.Afloat(displacement, sheet.Step);
        foreach (Quantity quantity in size.Keys.Except([Depth]).ToArray())
            size[quantity] = sheet.Give(quantity, size[quantity]);
        ValidRange lengths = DurgunDimensions.Lengths;
        Term length = sheet.Result(LengthOverall);
        if (!hasPattern && (length < lengths.Least || length > lengths.Most))
        {
            sheet.Extrapolated(
                $"The length is {length} m, outside our range for eq. 3.1 of {(Term)lengths.Least} to "
                    + $"{(Term)lengths.Most} m. Name a pattern vessel."
            );
        }

        if (found.Engine.Value is null)
            sheet.Note("The engine is that of the Admiralty coefficient, eq. 3.15.");
        Term engine = sheet.Give(
            EnginePower,
            found.Engine.Value is null ? found.ByAdmiralty(displacement) : sheet.Adopt(found.Engine)
        );
        Term lightship = sheet.Give(Lightship, sheet.Adopt(found.Light));
        Trip trip = Trip.Of(sheet, sheet.Step("BHP", engine / Horsepower, "hp"), (weight, value) =>
            sheet.Step(weight.Symbol, value, weight.Unit)
        );
        sheet.Give(Depth, proportions.DepthFor(size, displacement, engine, trip, sheet.Step));
        Term gear = sheet.Give(FishingGearWeight, found.Gear(sheet.Result));
        Term kept = lightship + sheet.Give(Proportions.AddedBallast, proportions.Ballast(lightship)) + trip.Crew + gear;
        sheet.Give(Residual, kept + trip.Varying / 2 - displacement);
        Term fullLoad = sheet.Give(FullLoad, kept + trip.Varying);
        trip.CheckFitsHold(sheet);
        Trip.NoteHoldRatio(sheet, fullLoad, FullLoad);
        Term waterplane = sheet.Step("A_w", proportions.WaterplaneArea(size, displacement), "m²");
        GiveFreeboard(sheet, sheet.Step("δT", (fullLoad - displacement) / sheet[WaterDensity] / waterplane, "m"));
        GiveRoom(sheet, waterplane, trip);

        string[] overruled =
        [
            .. Dimensions.Except([BlockCoefficient]).Append(Displacement).Where(sheet.Has).Select(each => each.Id),
        ];
        if (overruled.Length > 0)
        {
            sheet.Implausible(
                $"The balance does not hold the vessel's own {string.Join(", ", overruled)}, which other methods will "
                    + "use. Leave them out."
            );
        }
    }

    public MethodCard Card { get; } =
        new("displacement-balance", "Displacement and dimensions from the owner's needs")
        {
            Version = 2,
            Source = Dincer1992.At("eq. 3.24"),
            Role = MethodRole.Estimate,
            Needs = [.. Trip.Needs, Speed],
            Optional =
            [
                .. Trip.Optional,
                .. OfPattern,
                .. Dimensions.Except([BlockCoefficient]),
                Displacement,
                Proportions.SizedFor,
                Proportions.BreadthDraughtFactor,
                Proportions.FreeboardFactor,
                Proportions.BallastShare,
            ],
            Parameters =
            [
                .. Trip.Parameters,
                new(AdmiraltyCoefficient, 105, "the middle of Durgun's 100 to 110"),
                DurgunDimensions.BreadthOverDraught,
                DurgunDimensions.Block,
            ],
            Gives =
            [
                new(Displacement)
                {
                    Includes = "half load: lightship, crew and gear, and half of fuel, stores, ice and catch",
                },
                .. Dimensions.Select(each => new Output(each)),
                Lightship,
                EnginePower,
                FishingGearWeight,
                FullLoad,
                Freeboard,
                Residual,
                UnderDeck,
                Needed,
                EngineRoom,
                Proportions.AddedBallast,
            ],
            Ranges =
            [
                Trip.HoldRange,
                SimilarProportions.Scale,
                new ValidRange(Freeboard.Id, sheet => sheet.Result(Freeboard), 0.2, double.PositiveInfinity, "m").Ours(
                    "with less, the deck is awash in any sea"
                ),
            ],
            Remarks =
            [
                "Name the lightship method in 'using'. The engine is the given one, or that of a method in 'using', or "
                    + "else that of eq. 3.15.",
                "With a pattern vessel the dimensions are in its proportions, eq. 3.9. Without one they follow eq. 3.1 "
                    + "to 3.4, which know one length only.",
                "It takes the lightest solution, up to 50,000 t, and fails if that would have no freeboard "
                    + "at full load.",
                "The freeboard is on an even keel, with upright sides above the half-load waterline. Flare adds to it.",
                "With sized_for: weight-and-volume, the deck is raised until everything fits under it. Without a "
                    + "pattern, the freeboard of eq. 3.3 is then that at full load. With one it is at least 0.25 m, "
                    + "which is ours. Only then do breadth_draught_factor, freeboard_factor and ballast_share count.",
                Room.Allowances,
            ],
        };

    // Eq. 3.24 balances at half load, and so says nothing of whether the other half can be carried.
    private static void GiveFreeboard(Worksheet sheet, Term sinkage)
    {
        Term reserve = sheet.Result(Depth) - sheet.Result(Draught);
        if (sinkage >= reserve)
        {
            sheet.Fail(
                $"It balances at half load, with {sheet.Result(Displacement)} t, but sinks at full load: "
                    + $"{sheet.Result(FullLoad)} t "
                    + $"puts it {sinkage} m deeper, and it has {reserve} m of freeboard. Ask for a smaller hold or "
                    + "fewer days, or name a pattern with more freeboard."
            );
        }

        sheet.Give(Freeboard, reserve - sinkage);
    }

    private static void GiveRoom(Worksheet sheet, Term waterplane, Trip trip)
    {
        Term engine = sheet.Result(EnginePower);
        Term hull = sheet.Give(
            UnderDeck,
            (sheet.Result(Displacement) / sheet[WaterDensity])
                + (waterplane * (sheet.Result(Depth) - sheet.Result(Draught)))
        );
        Term needed = sheet.Give(Needed, Room.Needed(sheet[HoldVolume], engine, trip));
        sheet.Give(EngineRoom, Room.EngineRoom(hull, engine));
        if (needed > 1.001 * hull)
        {
            sheet.Note(
                $"By our allowances the hold, engine room and tanks need {needed} m³ under the deck, and there are "
                    + $"{hull}. sized_for: weight-and-volume makes room for them."
            );
        }

        if (Proportions.AreForVolume(sheet) && sheet.Result(Breadth) / sheet.Result(Depth) is var ratio && ratio < 1.35)
            sheet.Extrapolated($"B / D is {ratio}. Our limit is 1.35, about the least of 39 built designs.");
    }
}
