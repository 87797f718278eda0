using System.Text.Json;

namespace DesignPipeline.Engine;

/// <summary>What a calculation gave, flattened to numbers and words so that two runs can be compared name by name.</summary>
internal sealed class Results : OrderedDictionary<string, object>
{
    public static Results Of(Calculation calculation)
    {
        var results = new Results();
        foreach ((Field field, Produced produced) in calculation.Sheet.Plan.Outputs.Zip(calculation.Sheet.Outputs))
        {
            results.Put($"{field.Id} status", produced.Outcome.Status);
            if (produced.Outcome.HasValue)
                results.Put(field.Id, produced.Datum.Content ?? produced.Datum.Number);
        }

        return results;
    }

    public static Results Of(Comparison comparison)
    {
        var results = new Results();
        foreach (MethodResult result in comparison.Results)
            results.Put(result.Method, result.Value, result.Status);
        foreach (Prediction each in comparison.Calibrated)
        {
            results
                .Put($"{each.Model} calibrated", each.Value, each.Status)
                .Put($"{each.Model} calibrated, low", each.Low)
                .Put($"{each.Model} calibrated, high", each.High);
        }

        if (comparison.Best is { } best)
        {
            results
                .Put("best estimate", best.Value, best.Status)
                .Put("best estimate, low", best.Low)
                .Put("best estimate, high", best.High);
        }

        return results.Put("reference value", comparison.Reference.Value);
    }

    public static Results Of(Assessment assessment)
    {
        Results results = new Results().Put("verdict", assessment.Verdict);
        foreach (CheckResult check in assessment.Checks)
        {
            string name = check.Condition is null ? check.Rule.Id : $"{check.Rule.Id}, {check.Condition},";
            results
                .Put($"{name} required", check.Required)
                .Put($"{name} actual", check.Actual)
                .Put($"{name} verdict", check.Verdict);
        }

        foreach (Remedy remedy in assessment.Remedies)
            results.Put($"remedy by {JsonNamingPolicy.KebabCaseLower.ConvertName(remedy.Kind.ToString())}", remedy.Amount);
        return results;
    }

    public static Results Of(KgLimits limits)
    {
        var results = new Results();
        foreach ((int row, KgLimit limit) in limits.Curves.SelectMany(curve => curve.Index()))
        {
            results
                .Put($"{limit.Rules} {row + 1}, displacement", limit.Displacement)
                .Put($"{limit.Rules} {row + 1}, limiting_kg", limit.Kg, limit.Verdict)
                .Put($"{limit.Rules} {row + 1}, governing_rule", limit.GoverningRule);
        }

        return results;
    }

    public static Results Of(IEnumerable<FoundValue> values) =>
        values.Aggregate(new Results(), (results, found) => results.Put(found.Quantity.Id, found.Value, found.Status));

    public static Results Of(SearchResult search)
    {
        Results results = new Results().Put("designs kept", search.Ranked.Count);
        foreach (Rejection rejection in search.Rejections)
            results.Put($"rejected: {rejection.Reason}", rejection.Count);
        Quantity[] columns = search.Request.Columns;
        foreach ((int rank, Design design) in search.Ranked.Index())
        {
            foreach ((Quantity column, (double? value, Status status)) in columns.Zip(design.Cells))
                results.Put($"rank {rank + 1}, {column.Id}", value, status);
            foreach (Choice choice in search.Request.Choices)
                results.Put($"rank {rank + 1}, {choice.Id}", design.Vessel.Read(choice));
        }

        return results;
    }

    public static Results Of(Calibration calibration)
    {
        var results = new Results();
        foreach (MethodScore score in calibration.Stored.Methods)
        {
            results
                .Put($"{score.Method} count", score.Count)
                .Put($"{score.Method} bias", score.BiasPercent)
                .Put($"{score.Method} mean error", score.MapePercent)
                .Put($"{score.Method} RMS error", score.RmsPercent)
                .Put($"{score.Method} factor", score.Factor?.Model.A)
                .Put($"{score.Method} leave-one-out error", score.Factor?.LeaveOneOutPercent);
        }

        foreach ((string name, _, Fitted fit) in calibration.Stored.Fits)
        {
            results
                .Put($"{name}, a", fit.Model.A)
                .Put($"{name}, b", fit.Model.B)
                .Put($"{name}, leave-one-out error", fit.LeaveOneOutPercent);
        }

        foreach (FittedCoefficient each in calibration.Coefficients)
        {
            results
                .Put($"{each.Quantity.Id} fitted", each.Value)
                .Put($"{each.Quantity.Id} standard error", each.StandardError);
        }

        return results;
    }

    public static Results Of(IEnumerable<Finding> findings) =>
        findings.Aggregate(new Results(), (results, each) =>
            results.Put(
                FormattableString.Invariant($"{each.Example}, {each.Figure.Name} {each.Figure.Printed}"),
                each.Computed,
                each.Agreement
            )
        );

    public Results Put(string name, double? value, Enum status) => Put(name, value).Put($"{name} status", status);

    /// <summary>Leaves out what has no value, and tables that are only there for other methods.</summary>
    public Results Put(string name, object? value)
    {
        if (value is Table { Field.IsAuxiliary: false } table)
        {
            foreach ((int i, Row row) in table.Rows.Index())
            {
                foreach ((Field column, object? cell) in table.Field.Columns.Zip(row.Cells))
                    Put($"{name} {i + 1}, {column.Id}", cell);
            }
        }

        object? plain = value switch
        {
            Enum word => JsonNamingPolicy.KebabCaseLower.ConvertName(word.ToString()),
            int count => (double)count,
            double number when double.IsFinite(number) => number,
            HullMesh hull => hull.Coordinates.ToArray().Sum(Math.Abs),
            _ => value as string,
        };

        // A rule may be checked twice under one name, and each finding must be kept.
        string key = name;
        for (int repeat = 2; plain is not null && !TryAdd(key, plain); repeat++)
            key = $"{name} ({repeat})";
        return this;
    }
}
