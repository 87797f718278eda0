namespace DesignPipeline.Rules;

/// <summary>The length L by which most rules choose their limits.</summary>
internal sealed class RuleLengthFromHull : IMethod
{
    public void Calculate(Worksheet sheet) =>
        NoAnswerException.Report(
            sheet,
            () =>
            {
                Solid solid = Solid.Of(sheet.Read(Hull));
                Term z = sheet.Step("z", 0.85 * sheet[Depth], "m");
                if (z <= solid.Low.Z || z >= solid.High.Z)
                {
                    sheet.MissingInput("85 % of the depth is not on the hull. Give rule_length.");
                    return;
                }

                Term length = sheet.Give(
                    RuleLength,
                    0.96 * sheet.Step("L_85", solid.Immerse(Attitude.Level, z.Value).Length, "m")
                );
                sheet.Stipulate(
                    Proviso.That($"the rudder stock is at most {length} m from the stem (or give rule_length)")
                );
            }
        );

    public MethodCard Card { get; } =
        new("rule-length", "Rule length: 96 % of the waterline at 85 % of the depth")
        {
            Source = Torremolinos.Convention.At("definition of length"),
            Role = MethodRole.Derivation,
            Needs = [Hull, Depth],
            Gives = [RuleLength],
            Remarks =
            [
                "The rules take the length from the stem to the rudder stock if that is greater, and the least depth. "
                    + "If either makes a difference, give rule_length.",
            ],
        };
}
