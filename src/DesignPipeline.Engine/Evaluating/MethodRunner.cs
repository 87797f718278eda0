namespace DesignPipeline.Engine;

/// <summary>Runs one method for one vessel and settles the status of each output. Nothing that it throws escapes.</summary>
internal static class MethodRunner
{
    public static Sheet Run(MethodEntry entry, Resolver resolver, int stage = Resolver.FinalStage) =>
        Run(entry, new Sheet(entry, resolver, stage));

    /// <summary>Runs the method on a blank sheet of its own.</summary>
    public static Sheet Run(MethodEntry entry, Sheet sheet, MethodErrors? errors = null)
    {
        if (!AnyValue(sheet))
            return sheet;

        try
        {
            Calculate(entry, sheet);
            errors?.Apply(entry, sheet);
            if (!sheet.Inputs.Resolver.IsTrial)
                (sheet.Inputs.Limits ??= new(sheet)).Apply();
            if (AnyValue(sheet))
                RangeCheck.Apply(sheet);
        }
        catch (Exception exception)
        {
            sheet.Decline(Outcome.Threw(exception));
        }

        for (int i = 0; i < sheet.Outputs.Length; i++)
        {
            if (sheet.Outputs[i].Outcome.HasValue && IsExtrapolated(sheet, i))
                sheet.Outputs[i].Outcome = Outcome.Extrapolated;
        }

        return sheet;
    }

    /// <summary>Calls the method, which may throw, and checks nothing but that it gave what it promised.</summary>
    public static void Calculate(MethodEntry entry, Sheet sheet)
    {
        CallWatch.Calculate(entry, sheet);
        WithdrawUnfinished(sheet);
    }

    public static bool BearsOn(this Remark remark, Sheet sheet, int output) =>
        remark.Output is not { } about
        || about == output
        || Array.IndexOf(sheet.Plan.Demands[output].Parts, about) >= 0;

    private static bool AnyValue(Sheet sheet)
    {
        foreach (ref Produced produced in sheet.Outputs.AsSpan())
        {
            if (produced.Outcome.HasValue)
                return true;
        }

        return false;
    }

    private static void WithdrawUnfinished(Sheet sheet)
    {
        for (int i = 0; i < sheet.Outputs.Length; i++)
        {
            if (sheet.Hindrance(i) is { } hindrance)
                sheet.Decline(hindrance, i);
            else if (!sheet.Outputs[i].IsGiven)
                sheet.Decline(Outcome.Fault($"It did not give {sheet.Plan.Outputs[i].Id}, nor say why."), i);
        }
    }

    private static bool IsExtrapolated(Sheet sheet, int output)
    {
        foreach (Remark remark in sheet.Remarks)
        {
            if (remark.Status == Status.Extrapolated && remark.BearsOn(sheet, output))
                return true;
        }

        return sheet.Inputs.RestsOnExtrapolation(sheet.Plan.Demands[output]);
    }
}
