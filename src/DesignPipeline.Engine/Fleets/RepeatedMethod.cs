using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>One method for the rows that have one pattern of gaps. What the gaps settle is worked out once.</summary>
internal sealed class RepeatedMethod
{
    private readonly MethodEntry _method;
    private readonly int _output;
    private readonly bool _followsFromGaps;
    private Outcome[]? _startingOutcomes;
    private Field[]? _lacking;

    public RepeatedMethod(MethodEntry method, Quantity quantity, Resolver first)
    {
        _method = method;
        _output = method.Plan.OutputFor(quantity, first.Material);
        Sheet = new(method, first, Resolver.FinalStage);
        _followsFromGaps = Sheet.Inputs.FollowFromGaps;
    }

    /// <summary>The sheet of the row last run.</summary>
    public Sheet Sheet { get; }

    public Outcome Outcome => Sheet.Outputs[_output].Outcome;

    [MethodImpl(EveryRow.Optimised)]
    public FleetResult Run(Resolver row)
    {
        bool isSettled = _followsFromGaps && row.Impossibility is null;
        Sheet.ClearForLike(row, isSettled ? _startingOutcomes : null);
        if (isSettled)
            _startingOutcomes ??= Array.ConvertAll(Sheet.Outputs, output => output.Outcome);
        MethodRunner.Run(_method, Sheet);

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
