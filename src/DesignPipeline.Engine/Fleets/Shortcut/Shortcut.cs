using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>
/// Runs a method on a <see cref="QuickSheet"/>. If nothing unusual happens, the status depends only on which ranges the
/// row is outside. So the first row of each such kind gets a full sheet, and the rest get its status.
/// </summary>
internal sealed class Shortcut
{
    private const int MostRanges = 12;

    private readonly QuickSheet _sheet;
    private readonly QuickLimits _limits;
    private readonly (ValidRange Range, int Output)[] _ranges;
    private readonly Status?[] _statuses;
    private readonly int _output;
    private int _kind = -1;
    private bool _isClosed;

    private Shortcut(MethodEntry method, int output, Sheet blank, GivenNumbers row)
    {
        _output = output;
        _sheet = new(method, blank, row);
        _limits = new(_sheet, blank, row);
        var ranges = new List<(ValidRange, int)>();
        foreach (ValidRange range in method.Plan.Ranges)
        {
            if (Measured(range, blank) is { } measured)
                ranges.Add((range, measured));
        }

        _ranges = ranges.ToArray();
        _statuses = new Status?[1 << _ranges.Length];
    }

    /// <summary>Null if such rows always need a full sheet.</summary>
    public static Shortcut? For(MethodEntry method, int output, Sheet blank, GivenNumbers row) =>
        blank.Hindrance(output) is null && method is { Foreign: [], Plan.Ranges.Length: <= MostRanges }
            ? new(method, output, blank, row)
            : null;

    /// <summary>False if this row needs a full sheet, whose status is then for <see cref="Learn"/>.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool TryRun(CallStack? calls, out Status status, out double value)
    {
        _kind = _isClosed ? -1 : KindOfRow(calls);
        Status? known = _kind < 0 ? null : _statuses[_kind];
        (status, value) = (known.GetValueOrDefault(), _sheet.NumberOf(_output));
        return known.HasValue;
    }

    /// <summary>A method that gave another value on the full sheet is no plain formula, and never gets the shortcut.</summary>
    public void Learn(in FleetResult result)
    {
        if (_kind < 0)
            return;
        if (result.HasValue && result.Value == _sheet.NumberOf(_output))
            _statuses[_kind] = result.Status;
        else
            _isClosed = true;
    }

    /// <summary>The output that a range is on, -1 if it has to be measured, or null if these rows lack what it is on.</summary>
    private int? Measured(ValidRange range, Sheet blank)
    {
        CardPlan plan = blank.Plan;
        if (range.Output is { } only)
            return _sheet.IsPromised(plan.OutputIndex(only)) ? -1 : null;
        if (range.Quantity is not { } quantity)
            return -1;
        if (plan.OutputIndex(quantity) is >= 0 and var output && _sheet.IsPromised(output))
            return output;
        return plan.InputIndex(quantity) is >= 0 and var input && blank.Inputs.Has(input) ? -1 : null;
    }

    /// <summary>A bit for each range that the row is outside, or -1.</summary>
    [MethodImpl(EveryRow.Optimised)]
    private int KindOfRow(CallStack? calls)
    {
        try
        {
            if (!_sheet.Calculate(calls) || !_limits.AreKept())
                return -1;

            int kind = 0;
            foreach ((ValidRange range, int output) in _ranges)
            {
                double value = output < 0 ? range.Measure(_sheet).Number : _sheet.NumberOf(output);
                kind = (2 * kind) + (range.Contains(value) ? 0 : 1);
            }

            return _sheet.IsUsual ? kind : -1;
        }
        catch (Exception)
        {
            // The full sheet reports it if it is a fault. Throwing for every row would cost more than it saves.
            _isClosed = true;
            return -1;
        }
    }
}
