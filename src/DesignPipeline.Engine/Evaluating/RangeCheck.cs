namespace DesignPipeline.Engine;

/// <summary>Holds a sheet against its card's ranges.</summary>
internal static class RangeCheck
{
    /// <summary>Adds a remark for each range that is broken or that cannot be checked.</summary>
    public static void Apply(Sheet sheet)
    {
        foreach (ValidRange range in sheet.Plan.Ranges)
            Apply(sheet, range);
    }

    private static void Apply(Sheet sheet, ValidRange range)
    {
        CardPlan plan = sheet.Plan;
        if (range.Output is not null)
        {
            int only = plan.OutputIndex(range.Output);
            bool hasValue = sheet.Outputs[only].Outcome.HasValue;
            if (hasValue && Breach(sheet, range, range.Measure(sheet).Value, only) is { } own)
                sheet.Remarks.Add(own);
            return;
        }

        int output = range.Quantity is null ? -1 : plan.OutputIndex(range.Quantity);
        int input = range.Quantity is null ? -1 : plan.InputIndex(range.Quantity);
        if (output >= 0 && sheet.Outputs[output].Outcome.HasValue)
        {
            if (Breach(sheet, range, sheet.Outputs[output].Datum.Number, output) is { } breach)
                sheet.Remarks.Add(breach);
            return;
        }

        // A limit of ours only guards the values that go into the formula, so one that is absent needs no remark.
        if (range.Quantity is not null && (input < 0 || (range.Basis is not null && !sheet.Inputs.Has(input))))
            return;

        Remark? remark =
            input >= 0 && !sheet.Inputs.Has(input)
                ? Unchecked(range)
                : Breach(sheet, range, range.Measure(sheet).Value, null);
        if (remark is not null)
            Add(sheet, remark, input);
    }

    /// <summary>Adds a remark for the outputs that consult an input, or for all if it is about no one input.</summary>
    private static void Add(Sheet sheet, Remark remark, int input)
    {
        CardPlan plan = sheet.Plan;
        if (input < 0 || plan.Outputs.Length == 0)
        {
            sheet.Remarks.Add(remark);
            return;
        }

        for (int i = 0; i < plan.Outputs.Length; i++)
        {
            if (plan.Demands[i].Consulted.Contains(input))
                sheet.Remarks.Add(remark with { Output = i });
        }
    }

    private static Remark Unchecked(ValidRange range) =>
        new(
            () => $"{range.Name} is not known, so its published range of {range.Span} is unchecked.",
            null,
            Status.MissingInput
        );

    private static Remark? Breach(Sheet sheet, ValidRange range, double value, int? output)
    {
        sheet.Readings?.Add((range, value));
        return range.Contains(value) ? null : Outside(range, value, output);
    }

    private static Remark Outside(ValidRange range, double value, int? output) =>
        new(
            () =>
            {
                // Rounded as usual, a value just past an end would read as if it were on it.
                string shown = Digits.Working(value);
                if (shown == Digits.Working(range.Least) || shown == Digits.Working(range.Most))
                    shown = Digits.Input(value);
                string limit = range.Basis is null
                    ? $"the published range of {range.Span}"
                    : $"our range of {range.Span} ({range.Basis})";
                return $"{range.Name} is {Digits.WithUnit(Digits.Grouped(shown), range.Unit)}, outside {limit}.";
            },
            output,
            Status.Extrapolated
        );
}
