using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>
/// Finds whether a <see cref="QuickSheet"/> is sure to pass its <see cref="LimitCheck"/>, from given values and its own
/// outputs alone.
/// </summary>
internal sealed class QuickLimits : KnownValues
{
    private readonly QuickSheet _sheet;
    private readonly CardPlan _plan;
    private readonly SupplyPlan _supply;
    private readonly GivenNumbers _row;
    private LimitCheck.Subject[] _subjects;
    private Reading[] _readings = [];
    private Reading _widest;

    public QuickLimits(QuickSheet sheet, Sheet blank, GivenNumbers row)
    {
        (_sheet, _plan, _supply, _row) = (sheet, blank.Plan, blank.Inputs.Resolver.Plan, row);
        _subjects = Array.FindAll(LimitCheck.SubjectsOf(blank), each => each.Output < 0 || sheet.IsPromised(each.Output));
    }

    /// <summary>What a bound has read, in order of how much can change it.</summary>
    private enum Reading : byte
    {
        NotAsked,
        Gap,
        Given,
        Output,
        WorkedOut,
    }

    public override HullMesh? Hull => Read(Quantities.Hull) == Reading.Given ? _row.Hull : null;

    public override double? this[Quantity quantity]
    {
        [MethodImpl(EveryRow.Optimised)]
        get =>
            Read(quantity) switch
            {
                Reading.Given => _row.OrNaN(quantity),
                Reading.Output => _sheet.NumberOf(_plan.OutputIndex(quantity)),
                _ => null,
            };
    }

    /// <summary>Throws if a bound needs a value that has to be worked out.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool AreKept()
    {
        foreach (LimitCheck.Subject subject in _subjects)
        {
            _widest = Reading.Gap;
            if (this[subject.Quantity] is not { } value || MostOf(subject.Limit) is not { } most)
            {
                if (_widest == Reading.Gap)
                    Drop(subject);
            }
            else if (PhysicalLimit.IsAbove(value, most))
            {
                return false;
            }

            if (_widest == Reading.WorkedOut)
                throw new NotSupportedException("This needs a full sheet.");
        }

        return true;
    }

    internal override bool IsGiven(Quantity quantity) => Read(quantity) == Reading.Given;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double? MostOf(PhysicalLimit limit)
    {
        if (_row.Bounds.TryGet(limit, _plan, out double? most))
            return most;

        _widest = Reading.Gap;
        most = limit.Most(this);
        if (_widest == Reading.Given)
            _row.Bounds.Add(limit, _plan, most);
        return most;
    }

    // It read only gaps, so it is the same for every row.
    private void Drop(LimitCheck.Subject subject) => _subjects = Array.FindAll(_subjects, each => each != subject);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Reading Read(Field field)
    {
        Reading reading = (uint)field.Key < (uint)_readings.Length ? _readings[field.Key] : Reading.NotAsked;
        if (reading == Reading.NotAsked)
            reading = Settle(field);
        if (reading > _widest)
            _widest = reading;
        return reading;
    }

    private Reading Settle(Field field)
    {
        if (field.Key >= _readings.Length)
            Array.Resize(ref _readings, field.Key + 32);

        return _readings[field.Key] =
            _plan.OutputIndex(field) is >= 0 and var output && _sheet.IsPromised(output) ? Reading.Output
            : _row.Vessel.Has(field) ? Reading.Given
            : _supply.RouteTo(field) is null ? Reading.Gap
            : Reading.WorkedOut;
    }
}
