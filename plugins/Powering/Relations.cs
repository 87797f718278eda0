namespace DesignPipeline.Powering;

/// <summary>A relation that holds by definition, and so fills its gap unasked.</summary>
internal abstract class Relation(
    string id,
    string title,
    Quantity gives,
    Field[] needs,
    Func<Worksheet, Term> formula,
    params Parameter[] parameters
) : IMethod
{
    public MethodCard Card { get; } =
        new(id, title)
        {
            Source = FirstPrinciples("A definition"),
            Role = MethodRole.Derivation,
            ComparedOnlyWith = needs[0],
            Needs = needs,
            Parameters = parameters,
            Gives = [gives],
        };

    public virtual void Calculate(Worksheet sheet) => sheet.Give(gives, formula(sheet));
}

internal sealed class DisplacementFromVolume()
    : Relation(
        "displacement-from-volume",
        "Displacement from the displaced volume",
        Displacement,
        [DisplacementVolume, WaterDensity],
        sheet => sheet[WaterDensity] * sheet[DisplacementVolume]
    );

internal sealed class PowerFromResistance()
    : Relation(
        "power-from-resistance",
        "Effective power from resistance and speed",
        EffectivePower,
        [Resistance, Speed],
        sheet => sheet[Resistance] * sheet.In(Speed, "m/s")
    );

internal sealed class GearedSpeed()
    : Relation(
        "geared-speed",
        "Propeller speed from engine speed and gear ratio",
        PropellerSpeed,
        [GearRatio, EngineSpeed],
        sheet => sheet[EngineSpeed] / sheet[GearRatio]
    )
{
    public static Quantity GearRatio { get; } = new("gear_ratio", "Engine speed over propeller speed", "i", "");
}

internal sealed class LcbInPercent()
    : Relation(
        "lcb-in-percent",
        "Centre of buoyancy (LCB) as a percentage of the waterline length",
        LcbPercent,
        [Lcb, LengthWaterline],
        sheet => 100 * (sheet[Lcb] - sheet[WaterlineCentre]) / sheet[LengthWaterline],
        new Parameter(WaterlineCentre, 0, "lcb is taken as measured from the middle of the waterline")
    )
{
    public override void Calculate(Worksheet sheet)
    {
        bool IsNear(double middle) => Math.Abs(sheet[Lcb].Value - middle) <= sheet[LengthWaterline].Value / 4;
        if (IsNear(sheet[WaterlineCentre].Value))
        {
            base.Calculate(sheet);
            return;
        }

        // A hull that is generated to this lcb comes later, but its origin does not depend on it.
        if (sheet.Try(WaterlineCentre, (Lcb, null)).Value is { } onHull && IsNear(onHull))
        {
            Term middle = sheet.Step("x_m,hull", Math.Round(onHull, 3), "m"); // The mesh is no truer than that.
            sheet.Give(LcbPercent, 100 * (sheet[Lcb] - middle) / sheet[LengthWaterline]);
            sheet.Note($"The generated hull's waterline_centre of {middle} m is used in place of the default.");
            return;
        }

        sheet.Fail(
            $"An lcb of {sheet[Lcb]} m is over a quarter of the waterline from its middle. If it is measured from "
                + $"the aft end, give waterline_centre: {sheet[LengthWaterline] / 2}. Or give lcb_percent."
        );
    }
}
