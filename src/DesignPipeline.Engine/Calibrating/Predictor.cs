namespace DesignPipeline.Engine;

/// <summary>Applies a calibration to a new vessel.</summary>
internal static class Predictor
{
    public static IReadOnlyList<Prediction> Predict(Calibration calibration, Comparison comparison, Resolver resolver)
    {
        StoredCalibration stored = calibration.Stored;
        if (!calibration.Quantity.Equals(comparison.Quantity))
        {
            throw new InputException(
                $"the calibration is for {stored.Quantity}, not {comparison.Quantity.Id}. Compare {stored.Quantity}, or calibrate anew."
            );
        }

        return
        [
            .. from result in comparison.Results
            join score in stored.Methods on result.Method equals score.Method
            where score.Factor is not null && result.Value is not null
            select WithFactor(result, score, calibration, resolver),
            .. calibration.Fits.Select(fit => WithFit(fit, stored.Data, resolver)),
        ];
    }

    private static Prediction WithFactor(
        MethodResult result,
        MethodScore score,
        Calibration calibration,
        Resolver resolver
    )
    {
        int version = result.Sheet.Plan.Card.Version;
        if (version != score.Version)
        {
            return new(
                score.Method,
                Status.NotApplicable,
                [$"The factor is for version {score.Version} of the method, and {version} is loaded. Calibrate anew."]
            );
        }

        var method = (MethodEntry)result.Sheet.Entry;
        (bool isVoid, string? change) = score.Fingerprint is { } then
            ? MethodProbe.Compare(
                then,
                MethodProbe.Take(method, calibration.Quantity, calibration.Stored.Probes, resolver.Catalogue)
            )
            : (false, null);
        return isVoid
            ? new(score.Method, Status.NotApplicable, [change!])
            : Apply(
                score.Method,
                score.Factor!,
                result.Value!.Value,
                calibration.Stored.Data,
                resolver,
                result.Status == Status.Extrapolated ? ["The published value is extrapolated."] : [],
                change is null ? [] : [change]
            );
    }

    private static Prediction WithFit(PowerFit fit, CalibrationSample data, Resolver resolver)
    {
        Input?[] found = [.. fit.Variables.Select(id => Find(id, resolver))];
        string[] missing = [.. fit.Variables.Where((_, i) => found[i] is null)];
        if (missing.Length > 0)
            return new(fit.Name, Status.MissingInput, [$"Needs {Names.List(missing)}."]);

        Input[] inputs = [.. found.OfType<Input>()];
        return Apply(
            fit.Name,
            fit.Fit,
            inputs.Aggregate(1.0, (product, input) => product * input.Datum.Number),
            data,
            resolver,
            inputs
                .Where(input => input.Outcome.Status == Status.Extrapolated)
                .Select(input => $"{input.Field.Id} is extrapolated."),
            Explanation.Filled(inputs)
        );
    }

    private static Prediction Apply(
        string name,
        Fitted fitted,
        double x,
        CalibrationSample data,
        Resolver resolver,
        IEnumerable<string> doubts,
        IEnumerable<string> notes
    )
    {
        if (resolver.Material is { } material && data.Materials.Count > 0 && !data.Materials.Contains(material))
        {
            return new(
                name,
                Status.NotApplicable,
                [$"The calibration is for {Names.List(data.Materials)} hulls, and this one is {material}."]
            );
        }

        double value = fitted.Model.Predict(x),
            ratio = fitted.Model.IntervalRatio(x);
        if (!double.IsFinite(value * ratio))
            return new(name, Status.Failed, ["The calibration gives no finite value here."]);

        string[] outside = [.. fitted.Ranges.Select(range => Outside(range, resolver)).OfType<string>(), .. doubts];
        bool hasInterval = !IsOfSistersOnly(fitted);
        if (!hasInterval)
        {
            notes = notes.Append(
                "There is no interval: this older calibration seems to rest on sister ships. Calibrate anew."
            );
        }

        return new(name, outside.Length > 0 ? Status.Extrapolated : Status.Ok, [.. outside, .. notes])
        {
            Value = value,
            Low = hasInterval ? value / ratio : null,
            High = hasInterval ? value * ratio : null,
        };
    }

    // Release 1.0 took each sister for a design of its own, and so found next to no scatter.
    private static bool IsOfSistersOnly(Fitted fitted) =>
        fitted.Vessels is null
        && (
            fitted.Model.LogDeviation < 1e-9
            || (fitted.Ranges.Count > 0 && fitted.Ranges.All(range => range.Most <= 1.01 * range.Least))
        );

    private static string? Outside(DataRange range, Resolver resolver)
    {
        if (Find(range.Quantity, resolver) is not { Field: Quantity quantity } input)
            return null;

        var limits = new ValidRange(quantity, range.Least, range.Most);
        return limits.Contains(input.Datum.Number)
            ? null
            : $"{quantity.Id} is {Digits.WithUnit(input.Number, quantity.Unit)}, outside the calibration's {limits.Span}.";
    }

    private static Input? Find(string id, Resolver resolver) =>
        resolver.Catalogue.Vocabulary.Find(id) is Quantity quantity
        && resolver.Find(quantity, Resolver.FinalStage) is { Outcome.HasValue: true } input
            ? input
            : null;
}
