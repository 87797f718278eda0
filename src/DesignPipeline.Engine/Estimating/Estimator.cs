namespace DesignPipeline.Engine;

/// <summary>Chooses and combines methods by their track records, for one quantity of one vessel.</summary>
internal sealed class Estimator
{
    // Taken off every weight, so that a method fades out and the estimate does not jump as a dimension changes.
    private const double LeastWeight = 0.05;

    private readonly Quantity _quantity;
    private readonly Resolver _resolver;
    private readonly int _stage;
    private readonly List<Sheet> _sheets = [];

    /// <param name="quantity">What to estimate.</param>
    /// <param name="resolver">The vessel. Its own value of the quantity is put aside.</param>
    /// <param name="stage">Which of the vessel's filled gaps the methods may see.</param>
    /// <param name="calibrated">What the user's calibration predicts for a vessel, best-ranked first.</param>
    public Estimator(
        Quantity quantity,
        Resolver resolver,
        int stage,
        Func<Resolver, IReadOnlyList<Prediction>>? calibrated = null
    )
    {
        MethodEntry[] Recorded(Quantity of) => [.. resolver.Catalogue.Methods.Where(each => each.HasRecordFor(of))];
        Quantity other = MaterialCase.Counterpart(quantity, resolver.Material) ?? quantity;
        MethodEntry[] methods = Recorded(quantity);
        (_quantity, _stage) = (quantity, stage);
        if (methods.Length == 0 && other != quantity)
            (_quantity, methods) = (other, Recorded(other));

        Vessel blind = resolver.Vessel.Without(quantity, other);
        _resolver = blind == resolver.Vessel ? resolver : resolver.For(blind);
        if (resolver.Impossibility is null && (methods.Length > 0 || calibrated is not null))
            Result = Exact() ?? Combine(Weigh(Forecasts(methods)), calibrated?.Invoke(_resolver) ?? []);
    }

    public BestEstimate? Result { get; }

    /// <summary>Why the records do not hold for this vessel, if that is why there is no result.</summary>
    public string? Refusal { get; private set; }

    /// <summary>Every method that was tried.</summary>
    public IReadOnlyList<Sheet> Sheets => _sheets;

    public IEnumerable<PluginFault> Faults =>
        _sheets.SelectMany(sheet => PluginFault.Of(sheet, sheet.Outputs[sheet.Plan.OutputIndex(_quantity)].Outcome));

    private BestEstimate? Exact() =>
        _resolver.Plan.RouteTo(_quantity) is { Exact: true }
        && _resolver.Find(_quantity, _stage) is { Origin: Origin.Derived, Outcome.Status: Status.Ok } exact
            ? new(_ => exact.Datum.Number, Names.List(exact.Sources.Select(source => source.Field.Id)))
            {
                IsExact = true,
                Remarks = [.. Explanation.Filled(exact.Sources)],
            }
            : null;

    private List<Forecast> Forecasts(MethodEntry[] methods)
    {
        var forecasts = new List<Forecast>();
        var coverages = new Dictionary<Evidence, Coverage>();
        string? otherMaterial = null;
        foreach (MethodEntry method in methods)
        {
            TrackRecord record = method.Card.RecordFor(_quantity)!;
            Evidence evidence = record.Evidence;
            if (_resolver.Material is { } material && !evidence.Materials.Contains(material))
            {
                otherMaterial = $"No method has a record on built {material} vessels.";
                continue;
            }

            if (!coverages.TryGetValue(evidence, out Coverage? coverage))
                coverages[evidence] = coverage = new(evidence, _resolver, _stage);
            if (coverage.Refusal is { } clause)
            {
                Refusal ??= $"This vessel is too unlike the {EstimateWords.Vessels(record)}: {clause}.";
                continue;
            }

            _sheets.Add(MethodRunner.Run(method, _resolver, _stage));
            if (Forecast.Of(_sheets[^1], record, coverage) is { } forecast)
                forecasts.Add(forecast);
        }

        if (coverages.Count == 0)
            Refusal = otherMaterial;
        if (forecasts.Exists(each => !each.IsExtrapolated && each.Coverage.Doubts.Count == 0))
            forecasts.RemoveAll(each => each.IsExtrapolated);
        return forecasts;
    }

    /// <summary>Weights in proportion to the likelihood of each method's errors, the heaviest first.</summary>
    private static List<Forecast> Weigh(List<Forecast> forecasts)
    {
        if (forecasts.Count == 0)
            return forecasts;

        forecasts.Sort((a, b) =>
            a.Belief.Width != b.Belief.Width
                ? a.Belief.Width.CompareTo(b.Belief.Width)
                : string.CompareOrdinal(a.Sheet.Entry.Id, b.Sheet.Entry.Id)
        );
        Forecast best = forecasts[0];
        double total = 0;
        foreach (Forecast each in forecasts)
        {
            each.Share = Math.Max(0, Math.Pow(best.Belief.Width / each.Belief.Width, best.Record.Count) - LeastWeight);
            total += each.Share;
        }

        forecasts.RemoveAll(each => each.Share == 0);
        forecasts.ForEach(each => each.Share /= total);
        return forecasts;
    }

    // Methods err together on one vessel, so averaging them narrows nothing, and their disagreement is added.
    private static Belief Mix(List<Forecast> forecasts)
    {
        double centre = 0,
            width = 0,
            disagreement = 0;
        foreach (Forecast each in forecasts)
        {
            centre += each.Share * each.Belief.Centre;
            width += each.Share * each.Belief.Width;
        }

        foreach (Forecast each in forecasts)
            disagreement += each.Share * Math.Pow(Belief.Normal * (each.Belief.Centre - centre), 2);
        return new(centre, Math.Sqrt((width * width) + disagreement));
    }

    private BestEstimate? Combine(List<Forecast> forecasts, IReadOnlyList<Prediction> calibrated)
    {
        Prediction? own = calibrated.FirstOrDefault(each => each is { Status: Status.Ok, Low: not null });
        List<string> doubts = [.. EstimateWords.Doubts(forecasts)];
        if (forecasts.Count == 0 || (own is not null && doubts.Count > 0))
        {
            own ??= calibrated.FirstOrDefault(each => each is { Status: Status.Extrapolated, Low: not null });
            return own is null
                ? null
                : Bounded(
                    BeliefOf(own),
                    EstimateWords.Calibrated(own),
                    [],
                    own.Status == Status.Ok ? [] : [.. own.Notes],
                    own.Status == Status.Ok ? [.. own.Notes] : []
                );
        }

        Belief belief = Mix(forecasts);
        string basis = EstimateWords.Basis(forecasts);
        List<string> remarks = [.. EstimateWords.Remarks(forecasts, _resolver)];
        remarks.AddRange(Faults.Select(fault => $"{fault.Entry.Id} is left out, because it failed. {fault.Problem}"));
        if (own is not null)
        {
            (belief, double share) = Join(belief, BeliefOf(own));
            basis = $"{EstimateWords.Calibrated(own)} for {EstimateWords.Percent(share)}, and for the rest on {basis}";
        }
        else if (calibrated.Count > 0)
        {
            remarks.Add("Your calibration does not weigh in, because it gives no interval in range here.");
        }

        return Bounded(belief, basis, forecasts, doubts, remarks);
    }

    private static Belief BeliefOf(Prediction own) =>
        new(Math.Log(own.Value!.Value), Math.Log(own.High!.Value / own.Value.Value));

    /// <summary>
    /// Weights by the inverse of the variance. Where the two differ, the user's vessels are the better guide to the
    /// user's next, so the difference counts against the records. Both miss what is peculiar to this vessel, so the
    /// result is no narrower than the narrower of them.
    /// </summary>
    private static (Belief Joined, double OwnShare) Join(Belief recorded, Belief own)
    {
        double width = double.Hypot(recorded.Width, Belief.Normal * (recorded.Centre - own.Centre));
        double share = width * width / ((width * width) + (own.Width * own.Width));
        return (new(double.Lerp(recorded.Centre, own.Centre, share), Math.Min(width, own.Width)), share);
    }

    private BestEstimate Bounded(
        Belief belief,
        string basis,
        List<Forecast> forecasts,
        List<string> doubts,
        List<string> remarks
    )
    {
        var room = new Room(_quantity, _resolver, _stage, forecasts);
        void Mention(double cutOff, string side, string? bound, double value)
        {
            string limit = $"{side} {bound} ({Digits.WithUnit(Digits.Working(value), _quantity.Unit)})";
            if (cutOff > 0.5)
                doubts.Add($"The methods point {limit}, where it cannot be. Check the inputs.");
            else if (cutOff > 0.05)
                remarks.Add($"It cannot be {limit}, which cuts the interval short and moves the estimate.");
        }

        Mention(1 - belief.Below(room.Most), "above", room.Ceiling, room.Most);
        Mention(belief.Below(room.Least), "below", room.Floor, room.Least);
        return new(probability => belief.Quantile(probability, room.Least, room.Most), basis)
        {
            Doubts = doubts,
            Remarks = remarks,
            Forecasts = forecasts,
        };
    }
}
