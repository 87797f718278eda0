namespace DesignPipeline.Engine;

/// <summary>A status with its reason. <paramref name="IsFault"/> lays the blame on the plugin, not the vessel.</summary>
internal sealed record Outcome(Status Status, string? Reason = null, bool IsFault = false)
{
    public static Outcome Ok { get; } = new(Status.Ok);

    public static Outcome Extrapolated { get; } = new(Status.Extrapolated);

    /// <summary>Which inputs are missing is put into words only if someone asks.</summary>
    public static Outcome Missing { get; } = new(Status.MissingInput);

    /// <summary>Whether the fault is a breach of the card, which no vessel excuses.</summary>
    public bool IsMisuse { get; init; }

    /// <summary>Whether the method gave a number, which a physical limit then ruled out.</summary>
    public bool IsImpossible { get; init; }

    public bool HasValue => Status is Status.Ok or Status.Extrapolated;

    public static Outcome Failed(string reason) => new(Status.Failed, reason);

    public static Outcome Fault(string reason) => new(Status.Failed, reason, IsFault: true);

    public static Outcome Threw(Exception exception) =>
        exception is SheetMisuseException
            ? Fault(exception.Message) with
            {
                IsMisuse = true,
            }
            : Fault($"It threw {Faults.Describe(exception)}");
}

/// <summary>A method used its worksheet in a way that its card does not allow.</summary>
internal sealed class SheetMisuseException(string message) : InvalidOperationException(message);
