// Made-up formulas with round answers, which use what release 1.1 added to the contract, and the Naval library.
using DesignPipeline;
using DesignPipeline.Naval;
using static DesignPipeline.Quantities;

public sealed class BoxWeight : IMethod
{
    private static readonly Quantity Factor = new("box_factor", "Weight of a cubic metre", "k", "t/m³");
    private static readonly Quantity Plating = new("box_plating", "Weight of the plating", "W_p", "t")
    {
        Limits = [PhysicalLimit.Afloat, PhysicalLimit.AtMost(SteelWeight)],
    };

    public void Calculate(Worksheet sheet)
    {
        Term n = sheet.Step("N", sheet[LengthOverall] * sheet[Breadth] * sheet[Depth], "m³");
        sheet.Give(Plating, 0.75 * sheet.Give(SteelWeight, sheet[Factor] * n));
    }

    public MethodCard Card { get; } = new("box-weight", "Steel weight of the enclosing box")
    {
        Source = new Source("Test", 2000, "Not a publication"),
        Needs = [LengthOverall, Breadth, Depth],
        Parameters = [new(Factor, 0.1, "eq. 2")],
        Gives = [SteelWeight, Plating],
        Ranges = [new ValidRange(LengthOverall, 10, 40).Ours("made-up boxes").For(SteelWeight)],
        TrackRecords =
        [
            new(SteelWeight, new("made-up boxes", new Source("Test", 2000, "Not a publication"))
            {
                Materials = [Material.Steel],
                Ranges = [new(LengthOverall, 10, 40), new(LengthOverall, 2, 5) { Per = [Breadth] }],
            })
            {
                Count = 12, BiasPercent = 0, MapePercent = 4, LogBias = 0, LogScatter = 0.05,
            },
        ],
        Examples =
        [
            new(
                "By hand",
                new Vessel().With(LengthOverall, 20).With(Breadth, 8).With(Depth, 4),
                [new(SteelWeight, 64.0m), new Figure("N", 460m).MisprintOf(640m, "Digits swapped.")]),
        ],
    };
}

public sealed class BoxAfloat : IMethod
{
    private static readonly Quantity Wet = new("box_wet", "Volume below the draught", "V", "m³");
    private static readonly Quantity Arm = new("box_arm", "GZ at 20 degrees, with G at the waterline", "GZ", "m");
    private static readonly Quantity Tankage = new("box_tankage", "Capacity of the tanks", "V_t", "m³");

    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(sheet, () =>
        {
            Solid solid = Solid.Of(sheet.Read(Hull));
            Immersion level = solid.Immerse(Attitude.Level, sheet[Draught].Value);
            var load = new HullLoad(level.Volume, level.Buoyancy with { Z = level.Level });
            sheet.Give(Wet, level.Volume);
            sheet.Give(Arm, new Heeling(solid, load).Curve[20]);
            sheet.Give(Tankage, Arrangement.Of(sheet).Compartments.Sum(each => each.Capacity));
        });

    public MethodCard Card { get; } = new("box-afloat", "A hull, cut and heeled")
    {
        Source = new Source("Test", 2000, "Not a publication"),
        Needs = [Hull, Draught],
        Optional = [.. Arrangement.Inputs],
        Gives = [Wet, Arm, Tankage],
    };
}

public sealed class BoxRules : IRuleSet
{
    private static readonly Criterion[] Criteria =
    [
        Criterion.Area("area-0-20", clause: "1", from: 0, to: 20, least: 0.01),
        Criterion.InitialGm("gm", clause: "2", least: 0.5),
        new("gz-10", "3", "GZ at 10 degrees", "m", 0.05, curve => curve[10]),
    ];

    public void Check(Worksheet sheet, Checklist checks)
    {
        Criterion.Check(sheet, checks, Criteria);
        sheet.Stipulate(Proviso.That("it is a box"));
    }

    public RuleSetCard Card { get; } = new("box-rules", "Rules for boxes")
    {
        Source = new Source("Test", 2000, "Not a publication"),
        Edition = "1",
        Scope = "Boxes.",
        Rules = [.. Criteria.Select(criterion => criterion.Rule)],
        NotCovered = ["everything else"],
    };
}
