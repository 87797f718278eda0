namespace DesignPipeline.Rules;

/// <summary>What the Nordic Boat Standard requires of an FRP keel.</summary>
internal sealed class NordicScantlings : IMethod
{
    private static readonly Quantity Thickness = new("required_keel_thickness", "Required keel laminate", "t_k", "mm");
    private static readonly Quantity Modulus = new("required_keel_modulus", "Required keel modulus", "W", "mm³");
    private static readonly Quantity Width = new(
        "required_keel_width",
        "Required width of keel laminate on each side",
        "b_k",
        "mm"
    );

    public void Calculate(Worksheet sheet)
    {
        if (Keel.IsTooLong(sheet))
            return;

        if (sheet.CanGive(Thickness))
            sheet.Give(Thickness, Keel.Thickness(sheet));
        if (sheet.CanGive(Modulus))
            sheet.Give(Modulus, Keel.Modulus(sheet));
        if (sheet.CanGive(Width))
            sheet.Give(Width, Keel.Width(sheet));
    }

    public MethodCard Card { get; } =
        new("nordic-scantlings", "Keel of an FRP boat by the Nordic Boat Standard")
        {
            Source = Keel.Standard,
            Needs = [LengthOverall],
            Parameters = [Keel.LaminateFactor],
            Materials = [Material.Frp],
            Ranges = [Keel.Under15],
            Gives =
            [
                new(Thickness) { Needs = [Speed, Keel.LaminateFactor.Quantity] },
                new(Modulus) { Needs = [Lightship] },
                new(Width) { Needs = [Breadth] },
            ],
            Remarks = ["The formulas for bottom, side and deck are in no source at hand."],
            Examples =
            [
                new(
                    "Appendix 4",
                    new Vessel().With(LengthOverall, 13.11).With(Breadth, 3.76).With(Speed, 13).With(Lightship, 12.9),
                    [new(Thickness, 18.40m), new(Modulus, 583_461m), new(Width, 300.80m)]
                ),
            ],
        };
}
