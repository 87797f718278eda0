namespace DesignPipeline;

/// <summary>
/// What must be so for a pass to hold. A method or rule set states it with <see cref="Worksheet.Stipulate"/>, and it
/// binds every rule set that rests on that result, at any remove, whether or not its author knew of it.
/// </summary>
public abstract class Proviso
{
    private Proviso() { }

    /// <summary>Something that was taken for granted. A pass is shown with it.</summary>
    /// <param name="condition">It completes "holds if", as in "no tank is slack".</param>
    public static Proviso That(string condition) => new Stated(condition);

    /// <summary>
    /// A quantity that is not known and was taken as unlimited. A pass is shown with the least whole value at which
    /// the rule set still passes, unless it passes at zero.
    /// </summary>
    /// <param name="unknown">An input of the method, of which more is never worse.</param>
    /// <param name="most">The value from which it makes no difference.</param>
    /// <param name="condition">Completes "holds if" for the value that is found.</param>
    public static Proviso AtLeast(Quantity unknown, int most, Func<int, string> condition) =>
        new Threshold(unknown, most, condition);

    /// <summary>The result is one of several that all count. The rules are checked again, and the worse is reported.</summary>
    /// <param name="choice">The input of the method that selects among them.</param>
    /// <param name="option">Its value for the other result.</param>
    /// <param name="label">Names that result, as in "heeled to the opposite side".</param>
    public static Proviso AlsoWith(Choice choice, string option, string label) => new Variant(choice, option, label);

    internal sealed class Stated(string condition) : Proviso
    {
        public string Condition => condition;
    }

    internal sealed class Threshold(Quantity unknown, int most, Func<int, string> condition) : Proviso
    {
        public Quantity Unknown => unknown;

        public int Most => most;

        public string Condition(int least) => condition(least);
    }

    internal sealed class Variant(Choice choice, string option, string label) : Proviso
    {
        public Choice Choice => choice;

        public string Option => option;

        public string Label => label;
    }
}
