namespace DesignPipeline.Engine;

/// <summary>A method or rule set as its plugin made it, with its card laid out.</summary>
internal sealed record Loaded(object Instance, CardPlan Plan);

/// <summary>A method or rule set in the catalogue. Its outline is always at hand, and the rest is loaded on first use.</summary>
internal abstract class Entry(CardOutline outline, string file, Lazy<Loaded> loaded)
{
    /// <summary>The <see cref="File"/> of what comes from no plugin.</summary>
    public const string BuiltIn = "built in";

    public CardOutline Outline => outline;

    /// <summary>The plugin that it came from.</summary>
    public string File => file;

    public string Id => outline.Id;

    public CardPlan Plan => field ??= loaded.Value.Plan;

    /// <summary>The physical limits on its inputs and outputs. They come from the vocabulary, on first use.</summary>
    public LimitCheck.Subject[]? Limited { get; set; }

    /// <summary>Fields whose ids a later plugin has given another meaning.</summary>
    public Field[] Foreign { get; set; } = [];

    /// <summary>Whether this process has run it on any vessel.</summary>
    public bool HasRun { get; private set; }

    public object Instance => loaded.Value.Instance;

    // It is written only once, so that the threads of a fleet do not fight over the memory.
    public void NoteRun()
    {
        if (!HasRun)
            HasRun = true;
    }
}

internal sealed class MethodEntry(CardOutline outline, string file, Lazy<Loaded> loaded) : Entry(outline, file, loaded)
{
    public IMethod Method => field ??= (IMethod)Instance;

    public MethodCard Card => (MethodCard)Plan.Card;

    public bool Gives(Field field) =>
        Array.Exists(Outline.Outputs, output => output.Id == field.Id) && !Foreign.Contains(field);

    public bool HasRecordFor(Field field) =>
        Array.Exists(Outline.Outputs, output => output.HasRecord && output.Id == field.Id) && Gives(field);
}

internal sealed class RuleSetEntry(CardOutline outline, string file, Lazy<Loaded> loaded) : Entry(outline, file, loaded)
{
    public IRuleSet Rules => (IRuleSet)Instance;

    public RuleSetCard Card => (RuleSetCard)Plan.Card;
}
