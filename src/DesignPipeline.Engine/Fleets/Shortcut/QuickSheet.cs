using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>
/// A worksheet that only passes numbers to and from a method whose inputs are all given. It decides no status and words
/// no message. Whenever the method does more than read, calculate and give, it gives up, and the row gets a full
/// <see cref="Sheet"/>.
/// </summary>
internal sealed class QuickSheet : Worksheet
{
    private readonly MethodEntry _method;
    private readonly CardPlan _plan;
    private readonly GivenNumbers _row;
    private readonly bool[] _has;
    private readonly bool[] _isPromised;
    private readonly double[] _outputs;
    private bool _isUnusual;

    /// <summary><paramref name="blank"/> is the full sheet of any such row, before the method has run.</summary>
    public QuickSheet(MethodEntry method, Sheet blank, GivenNumbers row)
    {
        (_method, _plan, _row) = (method, method.Plan, row);
        _has = new bool[_plan.Inputs.Length];
        for (int i = 0; i < _has.Length; i++)
            _has[i] = blank.Inputs.Has(i);
        _outputs = new double[_plan.Outputs.Length];
        _isPromised = new bool[_outputs.Length];
        for (int i = 0; i < _outputs.Length; i++)
            _isPromised[i] = blank.Hindrance(i) is null;
    }

    /// <summary>Whether the method has done nothing since <see cref="Calculate"/> that needs a full sheet.</summary>
    public bool IsUsual => !_isUnusual;

    public override Term this[Quantity quantity]
    {
        [MethodImpl(EveryRow.Optimised)]
        get =>
            _row.OrNaN(quantity) is var number and not double.NaN && _plan.InputIndex(quantity) >= 0
                ? number
                : DefaultOf(quantity);
    }

    /// <summary>Whether the output has what it needs, in these rows.</summary>
    public bool IsPromised(int output) => _isPromised[output];

    /// <summary>The output at that position, or NaN.</summary>
    public double NumberOf(int output) => _outputs[output];

    /// <summary>Runs the method, which may throw. False if it needs a full sheet.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool Calculate(CallStack? calls)
    {
        _isUnusual = false;
        Provisos = null;
        for (int i = 0; i < _outputs.Length; i++)
            _outputs[i] = double.NaN;

        CallWatch.Calculate(_method, this, calls);
        for (int i = 0; i < _outputs.Length; i++)
            _isUnusual |= _isPromised[i] == double.IsNaN(_outputs[i]);
        return !_isUnusual;
    }

    public override Term In(Quantity quantity, string unit) => Sheet.Converted(this, quantity, unit);

    public override T Read<T>(Field<T> input) => Has(input) && _row.Vessel.Read(input) is { } value ? value : throw Stop();

    public override bool Has(Field input) => _plan.InputIndex(input) is >= 0 and var i ? _has[i] : throw Stop();

    public override bool CanGive(Field output) => _isPromised[OutputIndex(output)];

    public override Term Step(string symbol, Term value, string unit = "") => value;

    public override Term Greatest(string unit, params ReadOnlySpan<(string Symbol, Term Value)> branches) =>
        branches[Sheet.Governing(branches)].Value;

    [MethodImpl(EveryRow.Optimised)]
    public override Term Give(Quantity output, Term value)
    {
        ref double given = ref _outputs[OutputIndex(output)];
        if (!double.IsNaN(given) || output.Refuse(value.Number) is not null)
            _isUnusual = true;
        return given = value.Number;
    }

    public override void Give<T>(Field<T> output, T value) => throw Stop();

    public override Term Result(Quantity output) =>
        _outputs[OutputIndex(output)] is var number and not double.NaN ? number : throw Stop();

    public override T Result<T>(Field<T> output) => throw Stop();

    public override Trial Try(Quantity wanted, params ReadOnlySpan<(Quantity Quantity, double? Value)> changes) =>
        throw Stop();

    public override Term Adopt(Trial trial, Field? output = null) => throw Stop();

    // A fleet shows no notes.
    public override void Note(string text, Field? output = null) =>
        _isUnusual |= output is not null && _plan.OutputIndex(output) < 0;

    public override void Extrapolated(string reason, Field? output = null) => _isUnusual = true;

    public override void Implausible(string reason) => _isUnusual = true;

    public override void MissingInput(string reason, Field? output = null) => _isUnusual = true;

    public override void NotApplicable(string reason, Field? output = null) => _isUnusual = true;

    public override void Fail(string reason, Field? output = null) => _isUnusual = true;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double DefaultOf(Quantity quantity) =>
        !Has(quantity) ? throw Stop()
        : quantity.Standard ?? (_plan.Parameters[_plan.InputIndex(quantity)] ?? throw Stop()).Default(this).Number;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OutputIndex(Field output) => _plan.OutputIndex(output) is >= 0 and var i ? i : throw Stop();

    // The flag outlives a method that catches the exception.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private NotSupportedException Stop()
    {
        _isUnusual = true;
        return new("This needs a full sheet.");
    }
}
