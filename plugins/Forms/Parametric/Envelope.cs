namespace DesignPipeline.Forms;

/// <summary>What is settled about a generated hull before its fullness is sought. Metres.</summary>
internal sealed record Envelope
{
    /// <summary>The length of the waterline, which starts at x = 0.</summary>
    public required double Length { get; init; }

    public required double Breadth { get; init; }

    public required double WaterlineBreadth { get; init; }

    public required double Depth { get; init; }

    public required double Draught { get; init; }

    public required bool HasChine { get; init; }

    /// <summary>How far the deck at each end is above the deck amidships.</summary>
    public required (double Aft, double Fore) Sheer { get; init; }

    /// <summary>How far the deck at each end reaches beyond the waterline.</summary>
    public required (double Aft, double Fore) Overhang { get; init; }

    public (double Aft, double Fore) EndFreeboard => (Depth + Sheer.Aft - Draught, Depth + Sheer.Fore - Draught);
}
