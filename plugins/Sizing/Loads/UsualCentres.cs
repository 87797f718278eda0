namespace DesignPipeline.Sizing;

/// <summary>Heights for the loads of a design that has no arrangement yet.</summary>
internal sealed class UsualCentres : IMethod
{
    private static readonly Quantity LightshipHeight = new(
        "lightship_kg_ratio",
        "KG of the lightship over the depth",
        "k_KG",
        ""
    );

    public void Calculate(Worksheet sheet)
    {
        Term along = sheet.Step("x/L", sheet[Lcb] / sheet[LengthOverall]),
            light = sheet[LightshipHeight];
        (string Load, Term Height)[] heights =
        [
            ("lightship", light),
            ("gear", 1.2),
            ("crew", 1.3),
            ("fuel", 0.5),
            ("water", 0.6),
            ("provisions", 1.0),
            ("ice", 0.6),
            ("fish", 0.6),
        ];
        sheet.Give(
            PlacedLoads.Centres,
            new Table(PlacedLoads.Centres, heights.Select(each => (object?[])[each.Load, along, each.Height]))
        );
        sheet.Stipulate(
            Proviso.That(
                $"the lightship's KG is at most {(Term)Math.Round((light * sheet[Depth]).Value, 2)} m and the loads "
                    + "lie as usual-centres assumes"
            )
        );
    }

    public MethodCard Card { get; } =
        new("usual-centres", "Assumed centres of gravity for a design with no arrangement")
        {
            Source = new("DesignPipeline", null, "Starting values for a first study, not a published method"),
            Role = MethodRole.Estimate,
            Needs = [Lcb, LengthOverall, Depth],
            Parameters = [new(LightshipHeight, 0.9, "ours; no rule for fishing vessels was found")],
            Gives = [PlacedLoads.Centres],
            Remarks =
            [
                "As shares of the depth: gear 1.2, crew 1.3, fuel 0.5, water 0.6, provisions 1.0, ice and fish 0.6.",
                "Every load lies over the centre of buoyancy, so that the vessel floats about level.",
                "A shallow hull with a large deckhouse is far higher: the lightship of Dinçer's seiner is at 1.19.",
            ],
        };
}
