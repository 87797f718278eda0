using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>One method for the rows that have one pattern of gaps. What the gaps settle is worked out once.</summary>
internal sealed class RepeatedMethod
{
    private readonly MethodEntry _method;
    private readonly int _output;
    private readonly bool _followsFromGaps;
    private readonly GivenNumbers? _numbers;
    private Shortcut? _shortcut;
    private FleetResult? _always;
    private Outcome[]? _startingOutcomes;
    private Field[]? _lacking;

    /// <summary>With <paramref name="numbers"/>, which the caller fills for each row, it may take a shortcut.</summary>
    public RepeatedMethod(MethodEntry method, Quantity quantity, Resolver first, GivenNumbers? numbers)
    {
        _numbers = numbers;
        _method = method;
        _output = method.Plan.OutputFor(quantity, first.Material);
        Sheet = new(method, first, Resolver.FinalStage);
        _followsFromGaps = Sheet.Inputs.FollowFromGaps;
    }

    /// <summary>The sheet of the row last run.</summary>
    public Sheet Sheet { get; }

    public Outcome Outcome => Sheet.Outputs[_output].Outcome;

    /// <summary>For a row that breaks no limit. False if it needs <see cref="Run"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryShortcut(CallStack? calls, ref FleetResult result)
    {
        if (_shortcut is not null && _shortcut.TryRun(calls, out Status status, out double value))
            result = new(status, value);
        else if (_always.HasValue)
            result = _always.GetValueOrDefault();
        else
            return false;
        return true;
    }

    public FleetResult Run(Resolver row)
    {
        bool isSettled = _followsFromGaps && row.Impossibility is null;
        Sheet.ClearForLike(row, isSettled ? _startingOutcomes : null);
        if (isSettled && _startingOutcomes is null)
        {
            _startingOutcomes = Array.ConvertAll(Sheet.Outputs, output => output.Outcome);
            if (_numbers is not null)
                _shortcut = Shortcut.For(_method, _output, Sheet, _numbers);
            if (!Array.Exists(_startingOutcomes, outcome => outcome.HasValue))
                _always = ResultOnSheet(isSettled);
        }

        MethodRunner.Run(_method, Sheet);
        FleetResult result = ResultOnSheet(isSettled);
        if (isSettled)
            _shortcut?.Learn(result);
        return result;
    }

    private FleetResult ResultOnSheet(bool isSettled)
    {
        Status status = Outcome.Status;
        if (Outcome.HasValue)
        {
            bool restsOnEstimate = !isSettled && Sheet.Inputs.RestsOnEstimate(Sheet.Plan.Demands[_output]);
            return new(status, Sheet.Outputs[_output].Datum.Number, RestsOnEstimate: restsOnEstimate);
        }

        return status == Status.MissingInput
            ? new(status, Lacking: isSettled ? _lacking ??= Lacking() : Lacking())
            : new(status);
    }

    private Field[] Lacking() =>
        [
            .. Sheet
                .Inputs.Missing(Sheet.Plan.Demands[_output])
                .Concat(Sheet.Inputs.LacksAllAlternatives ? Sheet.Plan.OneOf[..1] : [])
                .Select(i => Sheet.Plan.Inputs[i]),
        ];
}
