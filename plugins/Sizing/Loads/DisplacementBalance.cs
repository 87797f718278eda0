namespace DesignPipeline.Sizing;

/// <summary>Finds the displacement that carries the owner's needs and the lightship that goes with it.</summary>
internal sealed class DisplacementBalance : IMethod
{
    private static readonly Quantity FullLoad = new(
        "full_load_displacement",
        "Displacement with every load full",
        "Δ_full",
        "t"
    );
    private static readonly Quantity Residual = new(
        "balance_residual",
        "Weights less displacement",
        "r",
        "t",
        Domain.Any
    );
    private static readonly Quantity[] Dimensions =
    [
        .. SimilarProportions.OtherLengths,
        .. SimilarProportions.Essentials,
    ];
    private static readonly Quantity[] OfPattern =
    [
        .. Dimensions.Append(BreadthWaterline).Select(each => each.OfPattern),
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
        if (new BalanceSearch(tonnes => new(sheet, hasPattern, tonnes)).Solve(sheet, loadsAlone) is not { } found)
            return;

        Term displacement = sheet.Give(Displacement, found.Tonnes);
        if (!hasPattern)
        {
            sheet.Note(
                "With no pattern vessel, the dimensions follow eq. 3.1 to 3.4, and one length serves for all three kinds."
            );
        }

        foreach ((Quantity quantity, Term value) in found.Size(displacement, sheet.Step))
            sheet.Give(quantity, value);
        if (found.Engine.Value is null)
            sheet.Note("The engine is that of the Admiralty coefficient, eq. 3.15.");
        Term engine = sheet.Give(
            EnginePower,
            found.Engine.Value is null ? found.ByAdmiralty(displacement) : sheet.Adopt(found.Engine)
        );
        Term lightship = sheet.Give(Lightship, sheet.Adopt(found.Light));
        Term gear = sheet.Give(FishingGearWeight, found.Gear(sheet.Result));
        Trip trip = Trip.Of(sheet, sheet.Step("BHP", engine / Horsepower, "hp"), (weight, value) =>
            sheet.Step(weight.Symbol, value, weight.Unit)
        );
        sheet.Give(Residual, lightship + trip.Crew + gear + trip.Varying / 2 - displacement);
        Trip.NoteHoldRatio(sheet, sheet.Give(FullLoad, lightship + trip.Crew + gear + trip.Varying), FullLoad);

        string[] overruled =
        [
            .. Dimensions.Except([BlockCoefficient]).Append(Displacement).Where(sheet.Has).Select(each => each.Id),
        ];
        if (overruled.Length > 0)
        {
            sheet.Implausible(
                $"The balance does not hold the vessel's own {string.Join(", ", overruled)}, which other methods will use. Leave them out."
            );
        }
    }

    public MethodCard Card { get; } =
        new("displacement-balance", "Displacement and dimensions from the owner's needs")
        {
            Source = Dincer1992.At("eq. 3.24"),
            Role = MethodRole.Estimate,
            Needs = [.. Trip.Needs, Speed, WaterDensity],
            Optional = [.. Trip.Optional, .. OfPattern, .. Dimensions.Except([BlockCoefficient]), Displacement],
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
                Residual,
            ],
            Remarks =
            [
                "Name the lightship method in 'using'. The engine is the given one, or that of a method in 'using', or else that of eq. 3.15.",
                "With a pattern vessel the dimensions are in its proportions, eq. 3.9. Without one they follow eq. 3.1 to 3.4, which know one length only.",
                "It takes the lightest solution, up to 50,000 t.",
            ],
        };
}
