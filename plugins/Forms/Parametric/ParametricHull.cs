namespace DesignPipeline.Forms;

/// <summary>A hull for a vessel that has particulars and no lines.</summary>
internal sealed class ParametricHull : IMethod
{
    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            var particulars = new Particulars(sheet);
            Envelope size = particulars.Envelope();
            Aim[] aims = particulars.Aims(size);
            FittedForm fitted = FittedForm.Nearest(size, aims);
            double[] figures = fitted.Figures;
            Particulars.RequireMet(aims, figures);

            sheet.Step("∇", figures[0] * size.Length * size.Breadth * size.Draught, "m³");
            sheet.Step("C_m,hull", figures[1]);
            sheet.Step("C_w,hull", figures[2]);
            sheet.Step("lcb_hull", 100 * (figures[3] - 0.5), "%");
            sheet.Give(Hull, fitted.ToHull(particulars.AftEnd(size)));

            string form = size.HasChine ? Particulars.HardChine : Particulars.RoundBilge;
            sheet.Stipulate(
                Proviso.That($"the vessel is built to the generated {form} form"),
                note: $"The result is for a generated {form} form. The vessel's own lines will give other figures."
            );
            if (particulars.Assumptions(aims, figures) is { } assumptions)
                sheet.Note(assumptions);
        });

    public MethodCard Card { get; } =
        new("parametric-hull", "A fishing-vessel hull from the main particulars")
        {
            Source = new("DesignPipeline", null, "A family of hull forms of our own, not a published series"),
            Role = MethodRole.Estimate,
            Needs = [Breadth, Depth, Draught, BlockCoefficient, WaterDensity],
            NeedsOneOf = [LengthWaterline, LengthPerpendiculars, LengthRegistered, LengthOverall],
            Optional =
            [
                Particulars.Form,
                MidshipCoefficient,
                PrismaticCoefficient,
                WaterplaneCoefficient,
                Lcb,
                LcbPercent,
                WaterlineCentre,
                BreadthWaterline,
                Displacement,
                Particulars.SheerAft,
                Particulars.SheerFore,
            ],
            Gives = [Hull],
            Ranges =
            [
                new ValidRange(BlockCoefficient, 0.35, 0.70).Ours(Tried),
                new ValidRange("L / B", sheet => Particulars.StatedLength(sheet) / sheet[Breadth], 2.2, 6.5)
                    .Ours(Tried),
                new ValidRange("B / T", sheet => sheet[Breadth] / sheet[Draught], 2, 4.5).Ours(Tried),
                new ValidRange("L", Particulars.StatedLength, 4, 125, "m").Ours("it is a decked fishing vessel's form"),
            ],
            Remarks =
            [
                "x runs forward from the aft end of the waterline, unless waterline_centre is given. The keel "
                    + "is level, at z = 0.",
                "The coefficients are on the waterline length and the moulded breadth. The deck is watertight "
                    + "and has no camber.",
                "Unless given, Cm is by dincer-form. Cw is the greater of the rules in dincer-form and "
                    + "grubisic-form, for the hull's Cp.",
                "Unless given, the LCB is 2 % of the waterline aft of its middle. That is ours: no rule for "
                    + "fishing vessels was found.",
                "Unless given, the sheer is the standard of the Load Line Convention (1966): L / 3 + 10 times "
                    + "25 mm aft and 50 mm forward.",
                "An assumed figure gives way to those that are given, and the notes say what the hull came to.",
            ],
        };

    private const string Tried = "the forms that the generator is tested on";
}
