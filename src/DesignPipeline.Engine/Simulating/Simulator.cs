namespace DesignPipeline.Engine;

/// <summary>
/// Works every sample through, on all cores, and keeps of each only a number for each quantity and a byte for each
/// chance. The answer does not depend on how the threads ran. For one run.
/// </summary>
internal sealed class Simulator
{
    private const string Impossible = "impossible",
        NoValue = "no value",
        Extrapolated = "extrapolated",
        Conditional = "passes on a condition";

    private readonly Catalogue _catalogue;
    private readonly SimulationRequest _request;
    private readonly Sampler _sampler;
    private readonly (double[] Values, ReasonTally Reasons)[] _columns;
    private readonly (Marks[] Marks, ReasonTally Reasons)[] _chances;
    private readonly ReasonTally _contradictions = new();
    private readonly Dictionary<Entry, (int Sample, PluginFault Fault)> _faults = [];
    private readonly Lock _lock = new();
    private int _impossible;

    public Simulator(Catalogue catalogue, SimulationRequest request)
    {
        if (request.Samples is < 1 or > SimulationRequest.MostSamples)
        {
            throw new InputException(
                $"a simulation takes 1 to {SimulationRequest.MostSamples} samples, not {request.Samples}. "
                    + "The most already give a chance to within 0.3 percentage points."
            );
        }

        if (request.Columns.Length + request.Rules.Count == 0)
            throw new InputException("the simulation asks nothing. Name a quantity, a gate or a rule set.");
        if (request.Gates.FirstOrDefault(gate => !double.IsFinite(gate.Limit)) is { } open)
            throw new InputException($"the limit on {open.Quantity.Id} must be a finite number.");

        (_catalogue, _request, _sampler) = (catalogue, request, new(catalogue, request));
        _columns = Array.ConvertAll(_sampler.Columns, _ => (new double[request.Samples], new ReasonTally()));
        _chances =
        [
            .. Enumerable
                .Range(0, request.Gates.Count + _sampler.Rules.Length)
                .Select(_ => (new Marks[request.Samples], new ReasonTally())),
        ];
    }

    /// <summary>
    /// <paramref name="progress"/> is told the samples done and their total, by one thread at a time.
    /// </summary>
    public SimulationResult Run(Action<int, int> progress)
    {
        Func<Resolver, string?> contradiction = Consistency.FirstNoticeForVesselsLike(_sampler.Middle, _catalogue);
        int done = 0;
        Parallel.For(
            0,
            _request.Samples,
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            number =>
            {
                Sample sample = _sampler.Draw(number);
                Count(number, sample);
                if (sample.Resolver is { } resolver && contradiction(resolver) is { } notice)
                    _contradictions.Add(number, "", notice, kind: "");
                lock (_lock)
                    progress(++done, _request.Samples);
            }
        );
        return Finish();
    }

    private static string NameOf(Bound gate) =>
        $"{gate.Quantity.Id} at {(gate.IsUpper ? "most" : "least")} "
        + Digits.WithUnit(Digits.Input(gate.Limit), gate.Quantity.Unit);

    private static Marks Judge(Bound gate, FoundValue found) =>
        found.Value is not { } value ? Marks.None
        : (gate.IsUpper ? value > gate.Limit : value < gate.Limit) ? Marks.Missed
        : found.Status == Status.Extrapolated ? Marks.Met | Marks.Extrapolated
        : Marks.Met;

    private static Marks Judge(Assessment assessment, int number, ReasonTally reasons)
    {
        if (assessment.Passed)
        {
            if (!IsConditional(assessment))
                return Marks.Met;

            // Finding the condition itself takes a search, which is made for the first such sample only.
            reasons.Add(number, Conditional, "");
            return Marks.Met | Marks.Conditional;
        }

        if (assessment.Verdict != Verdict.Fail)
        {
            string? breach = Searcher.FirstBreach(assessment.Sheet.Inputs.Used());
            string? lack = assessment.Checks.FirstOrDefault(check => check.Verdict == assessment.Verdict)?.Reason;
            if (assessment.Verdict == Verdict.NotAssessed && assessment.Stop is null && breach is not null)
                reasons.Add(number, Extrapolated, $"A pass cannot rest on an extrapolated value. {breach}");
            else
                reasons.Add(number, "no verdict", lack ?? assessment.Notes.FirstOrDefault("No rule applies."));
            return Marks.None;
        }

        foreach (
            CheckResult check in assessment
                .Checks.Where(each => each.Verdict == Verdict.Fail)
                .DistinctBy(each => each.Rule)
        )
        {
            string figures = check is { Actual: { } actual, Required: { } required }
                ? $"{Digits.Working(actual)} against {Digits.WithUnit(Digits.Working(required), check.Rule.Unit)}"
                : check.Reason ?? "not met";
            string condition = check.Condition is null ? "" : $", {check.Condition}";
            reasons.Add(number, "fails", $"{check.Rule.Id}: {figures}{condition}", check.Rule.Id);
        }

        return Marks.Missed;
    }

    /// <summary>
    /// Whether <see cref="Assessment.HoldsIf"/> has anything in it, without the search for its figures.
    /// </summary>
    private static bool IsConditional(Assessment pass) =>
        pass.Provisos.OfType<Proviso.Stated>().Any()
        || pass.Provisos.OfType<Proviso.Threshold>().Any(each => !pass.On(pass.Variants.With(each.Unknown, 0)).Passed);

    private static Marks Together(IEnumerable<Marks> each)
    {
        (Marks any, Marks all) = each.Aggregate(
            (Marks.None, Marks.Met),
            (so, next) => (so.Item1 | next, so.Item2 & next)
        );
        return any.HasFlag(Marks.Missed) ? Marks.Missed
            : all.HasFlag(Marks.Met) ? any
            : Marks.None;
    }

    private void Count(int number, Sample sample)
    {
        foreach ((int i, (double[] values, ReasonTally reasons)) in _columns.Index())
        {
            FoundValue? found = sample.Resolver is null ? null : sample.Values[i];
            values[number] = found?.Value ?? double.NaN;
            if (found is null)
            {
                reasons.Add(number, Impossible, sample.Impossibility!);
            }
            else if (found.Value is null)
            {
                reasons.Add(
                    number,
                    found.Input is { Outcome.IsImpossible: true } ? Impossible : NoValue,
                    found.Caveats.First()
                );
            }
            else if (found.Status == Status.Extrapolated)
            {
                reasons.Add(number, Extrapolated, Searcher.FirstBreach([found.Input!]) ?? "It is outside a range.");
            }
        }

        CountFaults(number, sample);
        if (sample.Impossibility is { } impossibility)
        {
            Interlocked.Increment(ref _impossible);
            Array.ForEach(_chances, chance => chance.Reasons.Add(number, Impossible, impossibility));
            return;
        }

        foreach ((Bound gate, (Marks[] marks, _)) in _request.Gates.Zip(_chances))
            marks[number] = Judge(gate, sample.Values[Array.IndexOf(_sampler.Columns, gate.Quantity)]);
        foreach (
            (Assessment each, (Marks[] marks, ReasonTally reasons)) in sample.Assessments.Zip(
                _chances[_request.Gates.Count..]
            )
        )
        {
            marks[number] = Judge(each, number, reasons);
        }
    }

    private void CountFaults(int number, Sample sample)
    {
        IEnumerable<PluginFault> faults = sample
            .Values.SelectMany(found => PluginFault.Of(found.Input?.Sheet, found.Input?.Outcome))
            .Concat(
                from each in sample.Assessments
                where each.Fault is not null
                select new PluginFault(each.Sheet.Entry, each.Fault!)
            );
        foreach (PluginFault fault in faults)
        {
            lock (_lock)
            {
                if (!_faults.TryGetValue(fault.Entry, out (int Sample, PluginFault) first) || number < first.Sample)
                    _faults[fault.Entry] = (number, fault);
            }
        }
    }

    private SimulationResult Finish()
    {
        var groundwork = new Groundwork(_request, _sampler, Witnesses().Select(_sampler.Draw));
        Driver[] Drivers(double[] values) => Driver.Of(values, groundwork.Sources, _request.Seed);
        Chance ChanceOf(string name, Marks[] marks, IEnumerable<SampleReason> reasons) =>
            new(name, marks)
            {
                Drivers = Drivers(Array.ConvertAll(marks, each => each.HasFlag(Marks.Met) ? 1.0 : 0)),
                Reasons = [.. reasons],
            };
        SampleReason WithCondition(SampleReason reason, int rules) =>
            reason.Outcome == Conditional
                ? reason with
                {
                    Example = _sampler.Draw(reason.FirstSample).Assessments[rules].Reservation ?? "",
                }
                : reason;

        Marks[] together =
        [
            .. Enumerable
                .Range(0, _request.Samples)
                .Select(i => _chances.Length == 0 ? Marks.None : Together(_chances.Select(each => each.Marks[i]))),
        ];
        return new(_request, groundwork, ChanceOf("all together", together, []))
        {
            Quantities =
            [
                .. _sampler.Columns.Zip(
                    _columns,
                    (quantity, kept) =>
                        new SimulatedValue(quantity, kept.Values)
                        {
                            Extrapolated = kept
                                .Reasons.All.Where(each => each.Outcome == Extrapolated)
                                .Sum(each => each.Count),
                            Reasons = kept.Reasons.All,
                            Drivers = Drivers(kept.Values),
                        }
                ),
            ],
            Gates =
            [
                .. _request.Gates.Zip(_chances, (gate, kept) => ChanceOf(NameOf(gate), kept.Marks, kept.Reasons.All)),
            ],
            Rules =
            [
                .. _chances[_request.Gates.Count..]
                    .Select(
                        (kept, i) =>
                            ChanceOf(
                                _sampler.Rules[i].Id,
                                kept.Marks,
                                kept.Reasons.All.Select(each => WithCondition(each, i))
                            )
                    ),
            ],
            Impossible = _impossible,
            Faults =
            [
                .. _faults.Values.Select(each => each.Fault).OrderBy(each => each.Entry.Id, StringComparer.Ordinal),
            ],
            Notes =
            [
                .. _contradictions.All.Select(each =>
                    $"In {each.Count} samples the vessel's values contradict each other. Leave out those that follow "
                    + $"from an uncertain one. The first: {each.Example}"
                ),
                .. groundwork.Notes,
            ],
        };
    }

    /// <summary>The first sample, and the first in which each question has an answer.</summary>
    private IEnumerable<int> Witnesses() =>
        _columns
            .Select(kept => Array.FindIndex(kept.Values, value => !double.IsNaN(value)))
            .Concat(_chances.Select(kept => Array.FindIndex(kept.Marks, marks => marks != Marks.None)))
            .Append(0)
            .Where(number => number >= 0)
            .Distinct();
}
