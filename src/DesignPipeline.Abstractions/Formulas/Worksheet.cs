namespace DesignPipeline;

/// <summary>
/// Where a method reads its inputs, writes its steps and gives its results, for one vessel. Only what the card
/// declares can be read or given.
/// </summary>
public abstract class Worksheet
{
    private protected Worksheet() { }

    /// <summary>What has been stipulated, each for one output or for all. Null until something is.</summary>
    internal List<(Proviso Proviso, Field? Output, string? Note)>? Provisos { get; private protected set; }

    /// <summary>An input or parameter, in the quantity's own unit.</summary>
    public abstract Term this[Quantity quantity] { get; }

    /// <summary>An input in the unit that the formula was written for, such as <c>hp</c> or <c>ft</c>.</summary>
    public abstract Term In(Quantity quantity, string unit);

    /// <summary>An input that is a choice, text, table or hull.</summary>
    public abstract T Read<T>(Field<T> input)
        where T : class;

    /// <summary>Whether an input has a value. Ask before reading an optional one.</summary>
    public abstract bool Has(Field input);

    /// <summary>
    /// Whether this output has all that it needs. Ask before working out an output with needs of its own, so that a
    /// gap in its inputs does not cost the user the others.
    /// </summary>
    public abstract bool CanGive(Field output);

    /// <summary>Names an intermediate value. The working shows its formula here and its symbol afterwards.</summary>
    public abstract Term Step(string symbol, Term value, string unit = "");

    /// <summary>The greatest of several branches. Each is a step in the working, and the one that governs is marked.</summary>
    public abstract Term Greatest(string unit, params ReadOnlySpan<(string Symbol, Term Value)> branches);

    /// <summary>Gives an output, in the quantity's own unit, and returns it for further use.</summary>
    public abstract Term Give(Quantity output, Term value);

    /// <summary>Gives an output that is a choice, text, table or hull.</summary>
    public abstract void Give<T>(Field<T> output, T value)
        where T : class;

    /// <summary>An output already given on this sheet. Never the value that the user gave for the same quantity.</summary>
    public abstract Term Result(Quantity output);

    /// <inheritdoc cref="Result(Quantity)"/>
    public abstract T Result<T>(Field<T> output)
        where T : class;

    /// <summary>
    /// Finds what one of the card's quantities would be if the vessel had other values, by the methods that the user named
    /// in <c>using</c>. A null value is one that is no longer given. It is for methods that search, and leaves no trace.
    /// </summary>
    public abstract Trial Try(Quantity wanted, params ReadOnlySpan<(Quantity Quantity, double? Value)> changes);

    /// <summary>Takes a trial's value into the working, with its notes and status, for one output or for all.</summary>
    public abstract Term Adopt(Trial trial, Field? output = null);

    /// <summary>Tells the user something about one output, or about all.</summary>
    public abstract void Note(string text, Field? output = null);

    /// <summary>Binds every pass that rests on one output, or on any, to a proviso.</summary>
    /// <param name="proviso">What the pass then says.</param>
    /// <param name="output">The output; all unless named.</param>
    /// <param name="note">The same matter as a <see cref="Note"/>, for results that are no pass.</param>
    public void Stipulate(Proviso proviso, Field? output = null, string? note = null)
    {
        if (note is not null)
            Note(note, output);
        (Provisos ??= []).Add((proviso, output, note));
    }

    /// <summary>Marks one output, or all, as outside a limit that the card's ranges cannot express.</summary>
    public abstract void Extrapolated(string reason, Field? output = null);

    /// <summary>Says that the inputs look like a slip. Every output counts as extrapolated, and a fleet's row gets the reason as its problem.</summary>
    public abstract void Implausible(string reason);

    /// <summary>Declines one output, or all, for lack of an input that the card cannot list as always needed. Say how to supply it.</summary>
    public abstract void MissingInput(string reason, Field? output = null);

    /// <summary>Declines one output, or all, because the method is not meant for this vessel.</summary>
    public abstract void NotApplicable(string reason, Field? output = null);

    /// <summary>
    /// Reports that there is no answer for one output, or for all: a solver did not converge, say. Unlike an
    /// exception, this does not count as a fault of the plugin.
    /// </summary>
    public abstract void Fail(string reason, Field? output = null);
}
