namespace DesignPipeline.Forms;

/// <summary>Reads what a vessel says about its hull, and keeps account of what had to be assumed.</summary>
internal sealed class Particulars(Worksheet sheet)
{
    public const string RoundBilge = "round-bilge";
    public const string HardChine = "hard-chine";

    // Tangents of the angles from the vertical: 35 degrees at the stem, and 15 at the transom.
    private const double StemRake = 0.70;
    private const double TransomRake = 0.27;
    private const double SteepestRake = 2;

    // The host gives no verdict on a hull that is further than this from the vessel's displacement.
    private const double DisplacementAllowance = 0.05;

    private static readonly Quantity[] Lengths =
    [
        LengthWaterline,
        LengthPerpendiculars,
        LengthRegistered,
        LengthOverall,
    ];

    private readonly List<string> _assumed = [];

    public static Choice Form { get; } = new("hull_form", "Form of a generated hull", [RoundBilge, HardChine]);

    public static Quantity SheerAft { get; } =
        new("sheer_aft", "Rise of the deck from midships to the stern", "s_A", "m", Domain.NonNegative);

    public static Quantity SheerFore { get; } =
        new("sheer_forward", "Rise of the deck from midships to the stem", "s_F", "m", Domain.NonNegative);

    /// <summary>The given length that is nearest in kind to the waterline's.</summary>
    public static Term StatedLength(Worksheet sheet) => sheet[Lengths.First(sheet.Has)];

    public Envelope Envelope()
    {
        (double breadth, double depth, double draught) = (Of(Breadth), Of(Depth), Of(Draught));
        if (depth < 1.01 * draught)
            throw new NoAnswerException($"{Stated(Depth)} and {Stated(Draught)} leave no freeboard. Raise the depth.");

        double waterlineBreadth = sheet.Has(BreadthWaterline) ? Of(BreadthWaterline) : breadth;
        if (waterlineBreadth > 1.001 * breadth)
            throw Conflict("the moulded breadth is the greatest", Stated(BreadthWaterline), Stated(Breadth));

        double standard = 0.025 * ((StatedLength(sheet).Value / 3) + 10),
            aft = Sheer(SheerAft, standard),
            fore = Sheer(SheerFore, 2 * standard);
        (double Aft, double Fore) usual = (TransomRake * (depth + aft - draught), StemRake * (depth + fore - draught));
        double length = sheet.Step("L", Waterline(usual.Aft + usual.Fore), "m").Value,
            stretch = Stretch(length, usual.Aft + usual.Fore);
        return new()
        {
            Length = length,
            Breadth = breadth,
            WaterlineBreadth = Math.Min(waterlineBreadth, breadth),
            Depth = depth,
            Draught = draught,
            HasChine = sheet.Has(Form) && sheet.Read(Form) == HardChine,
            Sheer = (aft, fore),
            Overhang = (stretch * usual.Aft, stretch * usual.Fore),
        };
    }

    /// <summary>Cb, Cm, Cw and the LCB, in the order and units of <see cref="FormFit"/>.</summary>
    public Aim[] Aims(Envelope size)
    {
        double block = Of(BlockCoefficient);
        foreach (Quantity other in new[] { MidshipCoefficient, PrismaticCoefficient, WaterplaneCoefficient })
        {
            if (sheet.Has(other) && Of(other) <= block)
                throw Conflict("the block coefficient must be the smaller", Stated(BlockCoefficient), Stated(other));
        }

        bool hasMidship = sheet.Has(MidshipCoefficient),
            hasPrismatic = sheet.Has(PrismaticCoefficient);
        if (
            hasMidship
            && hasPrismatic
            && Math.Abs((Of(PrismaticCoefficient) * Of(MidshipCoefficient) / block) - 1) > 0.03
        )
        {
            throw Conflict(
                "the first must be the product of the others",
                Stated(BlockCoefficient),
                Stated(PrismaticCoefficient),
                Stated(MidshipCoefficient)
            );
        }

        Term displacement = Of(WaterDensity) * block * size.Length * size.Breadth * size.Draught;
        if (sheet.Has(Displacement) && Math.Abs((displacement.Value / Of(Displacement)) - 1) > DisplacementAllowance)
        {
            throw Conflict(
                $"on a waterline of {(Term)size.Length} m, that form displaces {displacement} t",
                Stated(BlockCoefficient),
                Stated(Displacement)
            );
        }

        // What the rules give on the waterline's own breadth is taken to the moulded one.
        double narrowing = size.WaterlineBreadth / size.Breadth,
            prismatic =
                hasMidship ? block / Of(MidshipCoefficient)
                : hasPrismatic ? Of(PrismaticCoefficient)
                : DincerForm.Prismatic(block / narrowing);

        // Grubisic's rules are for hulls with a transom, as this one is. His Cw goes with his own estimate of Cp.
        Term hisPrismatic = hasMidship || hasPrismatic ? prismatic : GrubisicForm.Prismatic(block / narrowing);
        double waterplane = Max(DincerForm.Waterplane(prismatic), GrubisicForm.Waterplane(hisPrismatic)).Value;
        return
        [
            new(block, true),
            new(Math.Min(1, block / prismatic), hasMidship || hasPrismatic),
            sheet.Has(WaterplaneCoefficient)
                ? new(Of(WaterplaneCoefficient), true)
                : new(narrowing * waterplane, false),
            sheet.Has(Lcb) ? new(LcbShare(size), true)
            : sheet.Has(LcbPercent) ? new(0.5 + (Of(LcbPercent) / 100), true)
            : new(0.48, false),
        ];
    }

    /// <summary>The x of the aft end of the waterline.</summary>
    public double AftEnd(Envelope size) => sheet.Has(WaterlineCentre) ? Of(WaterlineCentre) - (size.Length / 2) : 0;

    /// <summary>Refuses a form that misses any figure that was given.</summary>
    public static void RequireMet(Aim[] aims, double[] figures)
    {
        double[] allowances = [0.002 * aims[0].Value, 0.005, 0.005, 0.001];
        int[] given = [.. Enumerable.Range(0, aims.Length).Where(i => aims[i].IsGiven)];
        if (Array.TrueForAll(given, i => Math.Abs(figures[i] - aims[i].Value) <= allowances[i]))
            return;

        double[] asked = Array.ConvertAll(aims, aim => aim.Value);
        throw new NoAnswerException(
            $"No hull of this family has {Together(given.Select(i => Describe(i, asked)))}"
                + $"{(given.Length > 1 ? " together" : "")}. The nearest has "
                + $"{Together(given.Select(i => Describe(i, figures)))}. Change or leave out one of them, or "
                + "give a hull file."
        );
    }

    /// <summary>One sentence on all that was assumed, or null if nothing was.</summary>
    public string? Assumptions(Aim[] aims, double[] figures)
    {
        string[] all =
        [
            .. _assumed,
            .. Enumerable.Range(0, aims.Length).Where(i => !aims[i].IsGiven).Select(i => Describe(i, figures)),
        ];
        return all.Length == 0 ? null : $"Assumed, since not given: {Together(all)}.";
    }

    private static string Describe(int which, double[] figures) =>
        which switch
        {
            0 => $"{BlockCoefficient.Id} {Rounded(figures[0], 3)}",
            1 => $"{MidshipCoefficient.Id} {Rounded(figures[1], 3)}",
            2 => $"{WaterplaneCoefficient.Id} {Rounded(figures[2], 3)}",
            _ => $"{LcbPercent.Id} {Rounded(100 * (figures[3] - 0.5), 1)}",
        };

    private static string Rounded(double value, int digits) =>
        (Math.Round(value, digits) + 0.0).ToString(System.Globalization.CultureInfo.InvariantCulture);

    private static string Together(IEnumerable<string> items) =>
        items.ToArray() is [_, .., var last] all ? $"{string.Join(", ", all[..^1])} and {last}" : items.Single();

    private static NoAnswerException Conflict(string why, params string[] values) =>
        new($"{Together(values)} cannot go together: {why}. Change or leave out one of them.");

    private double Of(Quantity quantity) => sheet[quantity].Value;

    private string Stated(Quantity quantity) => $"{quantity.Id} {Rounded(Of(quantity), 3)} {quantity.Unit}".TrimEnd();

    private double Assume(Quantity quantity, double metres, string basis = "")
    {
        _assumed.Add($"{quantity.Id} {Rounded(metres, 2)} m{(basis.Length == 0 ? "" : $" ({basis})")}");
        return metres;
    }

    private double Sheer(Quantity end, double standard) => sheet.Has(end) ? Of(end) : Assume(end, standard);

    private double Waterline(double usualOverhang)
    {
        Quantity kind = Lengths.First(sheet.Has);
        if (kind == LengthWaterline)
            return Of(kind);

        // The vessel's Cb is by definition on the length between perpendiculars. With any other, it is on the
        // waterline.
        if (kind != LengthPerpendiculars && sheet.Has(Displacement))
        {
            double implied = Of(Displacement) / (Of(WaterDensity) * Of(BlockCoefficient) * Of(Breadth) * Of(Draught));
            if (implied >= 0.8 * Of(kind) && implied <= (sheet.Has(LengthOverall) ? Of(LengthOverall) : 1.1 * Of(kind)))
                return Assume(LengthWaterline, implied, "from the displacement");
        }

        return kind == LengthOverall
            ? Assume(LengthWaterline, Math.Max(Of(kind) - usualOverhang, 0.8 * Of(kind)), "from the rake of the ends")
            : Assume(LengthWaterline, Of(kind), $"equal to {kind.Id}");
    }

    /// <summary>How many times its usual overhang each end has.</summary>
    private double Stretch(double waterline, double usualOverhang)
    {
        if (!sheet.Has(LengthOverall))
        {
            Assume(LengthOverall, waterline + usualOverhang);
            return 1;
        }

        double stretch = (Of(LengthOverall) - waterline) / usualOverhang;
        if (stretch < 0)
        {
            throw Conflict(
                "the overall length is the greatest",
                Stated(LengthOverall),
                Stated(Lengths.First(sheet.Has))
            );
        }

        if (stretch * StemRake > SteepestRake)
        {
            sheet.Extrapolated(
                $"To reach {Stated(LengthOverall)} on so low a freeboard, the stem is raked by "
                    + $"{Rounded(double.RadiansToDegrees(Math.Atan(stretch * StemRake)), 0)}°. Check the "
                    + "lengths and the sheer."
            );
        }

        return stretch;
    }

    private double LcbShare(Envelope size)
    {
        double share = (Of(Lcb) - AftEnd(size)) / size.Length;
        return share is > 0.3 and < 0.7
            ? share
            : throw new NoAnswerException(
                $"{Stated(Lcb)} is far from the middle of the waterline, which runs from x = "
                    + $"{Rounded(AftEnd(size), 2)} "
                    + $"to {Rounded(AftEnd(size) + size.Length, 2)} m. If it is measured from midships, add "
                    + "waterline_centre: 0, or give lcb_percent instead."
            );
    }
}
