namespace DesignPipeline.Powering;

/// <summary>Lets the power that the speed needs stand in for an engine that has not been chosen.</summary>
internal sealed class EngineForSpeed : IMethod
{
    public void Calculate(Worksheet sheet) => sheet.Give(EnginePower, sheet[BrakePower]);

    public MethodCard Card { get; } =
        new("engine-for-speed", "An engine of just the brake power that is needed")
        {
            Source = new("DesignPipeline", null, "A stand-in for a choice from a catalogue, not a published method"),
            Role = MethodRole.Estimate,
            Needs = [BrakePower],
            Gives = [EnginePower],
            Remarks = ["Name a method for brake_power in 'using' too."],
        };
}
