namespace DesignPipeline.Engine;

internal enum Agreement
{
    /// <summary>The calculation gives the printed figure.</summary>
    Reproduced,

    /// <summary>The calculation gives the card's correction, and not the printed figure.</summary>
    Misprint,

    /// <summary>The same, where the source only rounded.</summary>
    Rounding,

    /// <summary>The same, where the source counts in the other direction.</summary>
    SignConvention,

    /// <summary>The same, where the figure is our own result from a misprinted formula.</summary>
    MisprintedFormula,

    Mismatch,
}

/// <summary>One printed figure beside ours. <paramref name="Problem"/> says what is wrong with a mismatch.</summary>
internal sealed record Finding(
    string Method,
    string Example,
    Figure Figure,
    double? Computed,
    Agreement Agreement,
    string? Problem = null
)
{
    /// <summary>Equal for one figure of a source, whichever cards repeat it.</summary>
    public object Identity => (Example, Figure.Name, Figure.Printed, Figure.Corrected, Agreement);
}

/// <summary>Repeats the published examples on a card.</summary>
internal static class Verifier
{
    public static IEnumerable<Finding> Verify(Entry entry, Catalogue catalogue, Action<string> reportFault) =>
        entry.Plan.Card.Examples.SelectMany(example => Verify(entry, example, catalogue, reportFault));

    /// <summary>How far the calculation may be from <paramref name="expected"/>: half a unit of its last digit by default.</summary>
    public static double ToleranceOf(Figure figure, decimal expected) =>
        figure.Tolerance ?? 0.5 * Math.Pow(10, -expected.Scale);

    private static IEnumerable<Finding> Verify(
        Entry entry,
        Example example,
        Catalogue catalogue,
        Action<string> reportFault
    )
    {
        Finding Mismatch(Figure figure, string problem) =>
            new(entry.Id, example.Name, figure, null, Agreement.Mismatch, problem);

        try
        {
            var resolver = new Resolver(catalogue, example.Vessel, recording: true);
            Sheet sheet = entry is RuleSetEntry rules
                ? Assess(rules, resolver, reportFault)
                : Calculate((MethodEntry)entry, resolver, reportFault);
            return
            [
                .. example.Figures.Select(figure =>
                    Compute(sheet, figure) switch
                    {
                        ({ } value, _) => Judge(entry.Id, example.Name, figure, value),
                        (_, var problem) => Mismatch(figure, problem!),
                    }
                ),
            ];
        }
        catch (Exception exception)
        {
            string problem = $"Its example '{example.Name}' could not be run. {Outcome.Threw(exception).Reason}";
            reportFault(problem);
            return [.. example.Figures.Select(figure => Mismatch(figure, problem))];
        }
    }

    private static Sheet Assess(RuleSetEntry rules, Resolver resolver, Action<string> reportFault)
    {
        var assessment = new Assessment(rules, resolver);
        if (assessment.Fault is { } fault)
            reportFault(fault);
        return assessment.Sheet;
    }

    private static Sheet Calculate(MethodEntry method, Resolver resolver, Action<string> reportFault)
    {
        Sheet sheet = MethodRunner.Run(method, resolver);
        foreach (Produced produced in sheet.Outputs.Where(produced => produced.Outcome.IsFault))
            reportFault(produced.Outcome.Reason!);
        return sheet;
    }

    private static (double? Value, string? Problem) Compute(Sheet sheet, Figure figure)
    {
        if (figure.Output is { } output)
        {
            int position = sheet.Plan.OutputIndex(output);
            return position < 0 ? (null, $"The card does not give {output.Id}.")
                : sheet.Outputs[position].Outcome.HasValue ? (sheet.Outputs[position].Datum.Number, null)
                : (null, string.Join(' ', Explanation.Of(sheet, position)));
        }

        if (figure.Measure is { } measure)
            return (measure(sheet).Value, null);
        return sheet.Steps.LastOrDefault(step => step.Symbol == figure.Name) is { } found
            ? (found.Value, null)
            : (null, $"The working has no step named {figure.Name}.");
    }

    private static Finding Judge(string method, string example, Figure figure, double value)
    {
        // The factor lets a value that falls exactly half-way, such as 56.525, round either way.
        bool Matches(decimal expected) =>
            Math.Abs(value - (double)expected) <= ToleranceOf(figure, expected) * (1 + 1e-9);

        string? problem = figure.Corrected switch
        {
            null when !Matches(figure.Printed) => "The calculation does not give the printed figure.",
            { } corrected when !Matches(corrected) => "The calculation does not give the card's correction.",
            not null when Matches(figure.Printed) => "The card calls it a misprint, but the calculation gives it.",
            { } ours when figure.Cause == Discrepancy.SignConvention && Math.Sign(ours) == Math.Sign(figure.Printed) =>
                "The card calls it a sign convention, but the signs are the same.",
            _ => null,
        };
        Agreement agreement = figure.Cause switch
        {
            _ when problem is not null => Agreement.Mismatch,
            Discrepancy.None => Agreement.Reproduced,
            Discrepancy.Rounding => Agreement.Rounding,
            Discrepancy.SignConvention => Agreement.SignConvention,
            Discrepancy.MisprintedFormula => Agreement.MisprintedFormula,
            _ => Agreement.Misprint,
        };
        return new Finding(method, example, figure, value, agreement, problem);
    }
}
