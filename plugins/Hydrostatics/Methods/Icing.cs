namespace DesignPipeline.Hydrostatics;

/// <summary>The ice allowance at the design draught. A condition takes its own with 'icing: yes'.</summary>
internal sealed class Icing : IMethod
{
    private static readonly Quantity IceWeight = new("icing_weight", "Weight of ice", "w_ice", "t");
    private static readonly Quantity IceLcg =
        new("icing_lcg", "Longitudinal centre of the ice", "x_ice", "m", Domain.Any);
    private static readonly Quantity IceVcg = new("icing_vcg", "Vertical centre of the ice", "z_ice", "m", Domain.Any);

    public void Calculate(Worksheet sheet) => NoAnswerException.Report(sheet, () =>
        {
            var vessel = Arrangement.Of(sheet);
            (Term weight, Term x, Term z) = IceLoad.On(
                Exposure.Of(vessel.Hull, DraughtRange.Level(vessel.Hull, sheet[Draught].Value), vessel.Superstructure!),
                sheet.Step
            );
            sheet.Give(IceWeight, weight);
            sheet.Give(IceLcg, x);
            sheet.Give(IceVcg, z);
        });

    public MethodCard Card { get; } =
        new("icing", "Weight and centre of the allowance for ice")
        {
            Source = IntactStabilityCode.At("Part B 6.3"),
            Needs = [Hull, Draught, Superstructure],
            Optional = [.. Arrangement.Inputs.Except([Superstructure])],
            Gives = [IceWeight, IceLcg, IceVcg],
            Remarks =
            [
                "30 kg/m² on decks and 7.5 kg/m² on each side. Some sea areas and flags ask for more: add that "
                    + "as an item.",
                "Write 'superstructure: []' if there is none. Add 'icing: yes' to a condition to load it with "
                    + "the ice for its own waterline.",
            ],
            Examples =
            [
                new(
                    BoxExample.Title,
                    BoxExample.Vessel.With(Superstructure, new Table(Superstructure, [])),
                    [new(IceWeight, 5.430m)]
                ),
            ],
        };
}
