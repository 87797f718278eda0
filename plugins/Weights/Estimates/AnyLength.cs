namespace DesignPipeline.Weights;

/// <summary>Lets a known kind of length stand in for a missing one, which the engine never does unasked.</summary>
internal sealed class AnyLength : IMethod
{
    // Each kind, then its stand-ins. The three measured near the waterline are closer to each other than to the overall.
    private static readonly Quantity[][] Preferences =
    [
        [LengthOverall, LengthRegistered, LengthWaterline, LengthPerpendiculars],
        [LengthWaterline, LengthPerpendiculars, LengthRegistered, LengthOverall],
        [LengthPerpendiculars, LengthRegistered, LengthWaterline, LengthOverall],
        [LengthRegistered, LengthPerpendiculars, LengthWaterline, LengthOverall],
    ];

    public void Calculate(Worksheet sheet)
    {
        foreach (Quantity[] kinds in Preferences)
        {
            Quantity wanted = kinds[0],
                known = kinds.FirstOrDefault(sheet.Has, LengthUnspecified);
            sheet.Give(wanted, sheet[known]);
            if (known != wanted)
                sheet.Note($"{known.Id} stands in for {wanted.Id}, with no correction.", wanted);
        }
    }

    public MethodCard Card { get; } =
        new("any-length", "Any known length stands in for a missing kind")
        {
            Source = new("DesignPipeline", null, "A stand-in for incomplete data, not a published method"),
            Role = MethodRole.Estimate,
            NeedsOneOf = [LengthOverall, LengthWaterline, LengthPerpendiculars, LengthRegistered, LengthUnspecified],
            Gives = [LengthOverall, LengthWaterline, LengthPerpendiculars, LengthRegistered],
            Remarks =
            ["On the thesis's seiner the kinds differ by 15 %, which moves the steel weight by dincer by 39 %."],
        };
}
