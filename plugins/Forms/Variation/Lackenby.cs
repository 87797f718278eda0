namespace DesignPipeline.Forms;

/// <summary>The pattern's hull at the vessel's dimensions, with its sections slid to a new fullness and LCB.</summary>
internal sealed class Lackenby : IMethod
{
    private static readonly Quantity[] Lengths = [LengthWaterline, LengthPerpendiculars, LengthOverall];

    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            if (Resized(sheet) is not { } resized)
                return;

            Term t = sheet[Draught];
            Immersion water = Solid.Of(resized).Immerse(Attitude.Level, t.Value);
            if (!(water.Volume > 0 && water.WaterplaneArea > 0))
                throw new NoAnswerException("The pattern's draught is off its hull. Correct it.");

            // As everywhere, Cb is on the waterline, or between perpendiculars on a vessel with no waterline length.
            Term l = sheet.Has(LengthWaterline) ? sheet[LengthWaterline]
                : sheet.Has(LengthPerpendiculars) ? sheet[LengthPerpendiculars]
                : water.Length;
            Term volume = sheet.Has(BlockCoefficient) ? sheet[BlockCoefficient] * l * sheet[Breadth] * t
                : sheet.Has(Displacement) ? sheet[Displacement] / sheet[WaterDensity]
                : Kept(sheet, "block_coefficient", water.Volume);
            Term lcb = sheet.Has(Lcb) ? sheet[Lcb]
                : sheet.Has(LcbPercent)
                    ? ((water.Ends.Aft + water.Ends.Fore) / 2) + (sheet[LcbPercent] / 100 * water.Length)
                : Kept(sheet, "LCB", water.Buoyancy.X);

            (HullMesh hull, double aft, double fore) = SectionSlide.To(
                resized,
                t.Value,
                sheet.Step("∇", volume, "m³").Value,
                sheet.Step("LCB", lcb, "m").Value
            );
            if (Math.Max(Math.Abs(sheet.Step("δf_A", aft).Value), Math.Abs(sheet.Step("δf_F", fore).Value)) > 0.1)
            {
                sheet.Extrapolated(
                    "The prismatic coefficient of one end changes by more than 0.1, our limit. Look at the lines."
                );
            }

            sheet.Give(Hull, hull);
            sheet.Stipulate(
                Proviso.That("the vessel is built to the form varied from the pattern's"),
                note: "The result is for a form generated from the pattern's. "
                    + "The vessel's own lines will give other figures."
            );
        });

    public MethodCard Card { get; } =
        new("lackenby", "Lackenby: the pattern's hull at new dimensions, Cb and LCB")
        {
            Source = new Source("Lackenby", 1950, "On the systematic geometrical variation of ship forms").QuotedBy(
                new Source("Lin Yan", null, "Principles of Ship Design, 4th edition, as a program follows it").At(
                    "eq. 5-35 to 5-47"
                )
            ),
            Role = MethodRole.Estimate,
            Needs = [HullOfPattern, Breadth, Draught, Draught.OfPattern, WaterDensity],
            NeedsOneOf = Lengths,
            Optional =
            [
                BlockCoefficient,
                Displacement,
                Lcb,
                LcbPercent,
                Depth,
                Depth.OfPattern,
                Breadth.OfPattern,
                .. Lengths.Select(each => each.OfPattern),
            ],
            Gives = [Hull],
            Ranges =
            [
                new ValidRange("B / T over the pattern's", FlatnessRatio, 0.5, 2).Ours("beyond it the form is another"),
            ],
            Remarks =
            [
                "Sections keep their shape, so Cm stays the pattern's and Cw follows from Cb. A parallel body "
                    + "keeps its length.",
                "The origin stays where the pattern has it, and lcb is measured from there.",
                "Sliding the sections bends a raked keel and the sheer a little. The reference to the paper is "
                    + "unconfirmed.",
            ],
        };

    private static Term PatternBreadth(Worksheet sheet) =>
        sheet.Has(Breadth.OfPattern) ? sheet[Breadth.OfPattern] : Extent(sheet).Y;

    private static Vector3D Extent(Worksheet sheet) =>
        Solid.Of(sheet.Read(HullOfPattern)) is var pattern ? pattern.High - pattern.Low : default;

    private static Term FlatnessRatio(Worksheet sheet) =>
        sheet[Breadth] / sheet[Draught] / (PatternBreadth(sheet) / sheet[Draught.OfPattern]);

    private static double Kept(Worksheet sheet, string what, double value)
    {
        sheet.Note($"No {what} is given, so the hull keeps the pattern's, in proportion.");
        return value;
    }

    private static HullMesh? Resized(Worksheet sheet)
    {
        Quantity kind = Lengths.First(sheet.Has);
        if (kind == LengthPerpendiculars && !sheet.Has(kind.OfPattern))
            kind = LengthOverall;
        if (!sheet.Has(kind) || (kind != LengthOverall && !sheet.Has(kind.OfPattern)))
        {
            sheet.MissingInput("Give the same kind of length for the vessel and for its pattern.");
            return null;
        }

        Term patternLength = sheet.Has(kind.OfPattern) ? sheet[kind.OfPattern] : Extent(sheet).X;
        double x = sheet.Step("λ_x", sheet[kind] / patternLength).Value,
            y = sheet.Step("λ_y", sheet[Breadth] / PatternBreadth(sheet)).Value,
            z = sheet.Step("λ_z", sheet[Draught] / sheet[Draught.OfPattern]).Value;
        Func<double, double> height = Topsides(sheet, z);
        return sheet.Read(HullOfPattern).Moved(point => new(x * point.X, y * point.Y, height(z * point.Z)));
    }

    /// <summary>Takes a height that has been scaled with the draught to one that also suits the depth.</summary>
    private static Func<double, double> Topsides(Worksheet sheet, double scale)
    {
        if (!sheet.Has(Depth))
        {
            sheet.Note("No depth is given, so it changes in proportion to the draught.");
            return z => z;
        }

        if (!sheet.Has(Depth.OfPattern))
        {
            throw new NoAnswerException(
                "The pattern has no depth, so its deck cannot be moved to the vessel's. Add it."
            );
        }

        double draught = sheet[Draught].Value,
            had = (scale * sheet[Depth.OfPattern].Value) - draught,
            wanted = sheet[Depth].Value - draught;
        if (!(had > 0 && wanted > 0))
        {
            throw new NoAnswerException(
                "The vessel or its pattern has no freeboard. Correct the depth or the draught."
            );
        }

        // Easing in and out leaves no knuckle at the waterline, but would fold a side that loses most of its height.
        double easing = Math.Min(1, wanted / had);
        return z =>
        {
            double s = Math.Clamp((z - draught) / had, 0, 1);
            return z + ((wanted - had) * double.Lerp(s, s * s * (3 - (2 * s)), easing));
        };
    }
}
