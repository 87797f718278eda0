using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>Gathers built vessels one at a time, then scores the methods on them and fits its own formulas.</summary>
internal sealed class Calibrator
{
    public const int MostVessels = 100_000;

    private const int ProblemsShown = 5;

    private readonly ComparisonRequest _request;
    private readonly FleetEvaluator _evaluator;
    private readonly Observations[] _methods;
    private readonly Dictionary<Quantity, Observations[]> _fits;
    private readonly Dictionary<Quantity, FixedProportion[]> _proportions;
    private readonly Observations _all = new();
    private readonly SortedSet<string> _materials = new(StringComparer.Ordinal);
    private readonly List<string> _problems = [];
    private readonly List<(double Actual, Vessel Vessel)> _vessels = [];
    private long _withoutActual;
    private long _problemCount;

    public Calibrator(ComparisonRequest request, FleetEvaluator evaluator)
    {
        if (request.Quantity.Domain == Domain.Any)
        {
            throw new InputException(
                $"{request.Quantity.Id} can be zero or negative, so a factor means nothing for it. Use 'designpipe fleet'."
            );
        }

        _request = request;
        _evaluator = evaluator;
        _methods = [.. request.Methods.Select(_ => new Observations())];
        _fits = Lengths[..^1].ToDictionary(kind => kind, _ => new Observations[] { new(), new(), new() });
        _proportions = _fits.Keys.ToDictionary(kind => kind, kind =>
            new FixedProportion[] { new(Breadth, kind), new(Depth, kind), new(Depth, Breadth) }
        );
    }

    public void Add(FleetRow row)
    {
        Quantity quantity = _request.Quantity;
        if (row.Vessel?.Find(quantity) is not { Number: > 0 and var actual })
        {
            if (row.Problem is null)
                _withoutActual++;
            else
                Report(row, $"left out: {row.Problem}");
            return;
        }

        // Through a definition, the actual value could otherwise reach the methods that are to predict it.
        Vessel vessel = row.Vessel.Without(quantity);
        FleetLine line = _evaluator.Evaluate(row with { Vessel = vessel });
        if (line.Problem is not null)
            Report(row, line.IsSuspect ? $"left out: {line.Problem}" : $"used in part: {line.Problem}");
        if (line.IsSuspect)
            return;
        if (_all.Points.Count == MostVessels)
            throw new InputException($"a calibration takes at most {MostVessels} vessels. Use a sample of them.");

        Resolver resolver = _evaluator.Sheets[0].Inputs.Resolver;
        if (resolver.Material is { } material)
            _materials.Add(material);
        _vessels.Add((actual, vessel));
        _all.Add(
            row.Number,
            actual,
            actual,
            row.Vessel.Given.Select(given => new Input(given.Field, Origin.Given, given.Datum))
        );
        for (int i = 0; i < _methods.Length; i++)
        {
            var result = new MethodResult(_evaluator.Sheets[i], quantity);
            if (Predicted(result, quantity) is > 0 and { } value)
                _methods[i].Add(row.Number, value, actual, result.Inputs, result.Status != Status.Ok);
        }

        foreach ((Quantity kind, Observations[] fits) in _fits)
        {
            Input[] inputs =
            [
                .. Variables(kind)
                    .Select(each => resolver.Find(each, Resolver.FinalStage))
                    .TakeWhile((each, i) => each is { Outcome.HasValue: true } && (i == 0 || IsMeasured(each)))!,
            ];
            FixedProportion[] proportions = _proportions[kind];
            if (inputs is [var length, var breadth, ..])
                proportions[0].Add(breadth.Datum.Number, length.Datum.Number);
            if (inputs is [_, _, var depth])
            {
                proportions[1].Add(depth.Datum.Number, inputs[0].Datum.Number);
                proportions[2].Add(depth.Datum.Number, inputs[1].Datum.Number);
            }

            for (int i = 0; i < inputs.Length; i++)
            {
                fits[i]
                    .Add(
                        row.Number,
                        inputs[..(i + 1)].Aggregate(1.0, (product, input) => product * input.Datum.Number),
                        actual,
                        inputs[..(i + 1)]
                    );
            }
        }
    }

    public Calibration Finish(TableReading reading, string sha256, IReadOnlyList<string> estimates)
    {
        Quantity quantity = _request.Quantity;
        if (_all.Points.Count == 0)
        {
            throw new InputException(
                $"no usable row gives an actual {quantity.Id}. Name its column with --column {quantity.Id}=HEADER. {_problems.FirstOrDefault()}".TrimEnd(),
                reading.File
            );
        }

        var errors = new Dictionary<(string, CandidateKind), Dictionary<long, double>>();
        Fitted? Fit(string name, Observations data, bool fitPower)
        {
            if (LogModel.Of(data.Points, fitPower) is not var (model, leftOut))
                return null;

            Dictionary<long, double> missed = errors[(name, fitPower ? CandidateKind.Fit : CandidateKind.YardFactor)] =
                data.AbsoluteErrors(leftOut);
            return new Fitted(model, missed.Values.Average(), data.Ranges);
        }

        Catalogue catalogue = _evaluator.Sheets[0].Inputs.Resolver.Catalogue;
        ProbeVessel[] probes = MethodProbe.Choose([.. _vessels.OrderBy(each => each.Actual).Select(each => each.Vessel)]);
        MethodScore Score(MethodEntry method, Observations data)
        {
            double?[] misses = [.. data.Points.Select(point => 100 * ((point.X / point.Y) - 1))];
            errors[(method.Id, CandidateKind.Published)] = data.AbsoluteErrors(data.Points.Select(point => point.X));
            return new(
                method.Id,
                method.Card.Version,
                misses.Length,
                data.Extrapolated,
                misses.Average(),
                misses.Average(miss => (double?)Math.Abs(miss!.Value)),
                misses.Average(miss => miss * miss) is { } square ? Math.Sqrt(square) : null,
                Fit(method.Id, data, fitPower: false)
            )
            {
                Fingerprint = misses.Length == 0 ? null : MethodProbe.Take(method, quantity, probes, catalogue),
            };
        }

        // The fits take the kind of length that most vessels have, and never mix kinds.
        (Quantity length, Observations[] samples) = _fits.MaxBy(kind => kind.Value[0].Points.Count);
        string[] forms = ["a L^b", "a (L B)^b", "a (L B D)^b"];
        string? fixedBreadth = _proportions[length][0].Find(),
            fixedDepth = _proportions[length][1].Find() ?? _proportions[length][2].Find();
        bool[] isAssumed = [false, fixedBreadth is not null, (fixedBreadth ?? fixedDepth) is not null];
        var stored = new StoredCalibration(
            quantity.Id,
            quantity.Unit,
            new(Path.GetFileName(reading.File), sha256, _all.Points.Count, estimates, [.. _materials], _all.Ranges),
            [.. _request.Methods.Zip(_methods, Score)],
            [
                .. forms
                    .Select(
                        (form, i) =>
                            Fit(form, samples[i], fitPower: true) is { } fit
                                ? new PowerFit(form, [.. Variables(length)[..(i + 1)].Select(each => each.Id)], fit)
                                {
                                    SetAside = isAssumed[i],
                                }
                                : null
                    )
                    .OfType<PowerFit>(),
            ],
            []
        )
        {
            Probes = probes,
        };
        IEnumerable<string> warnings = RankingDoubts.Of(
            new Calibration(quantity, stored).Ranking,
            each => errors[(each.Model, each.Kind)],
            stored.Data.Rows
        );
        return new Calibration(quantity, stored with { Warnings = [.. warnings, .. NotMeasured(fixedBreadth, fixedDepth)] })
        {
            Reading = reading with { Notes = [.. reading.Notes, .. RowNotes()] },
            Observed = [.. _request.Methods.Zip(_methods, (method, data) => (method, data.Points))],
        };
    }

    private static Quantity[] Variables(Quantity length) => [length, Breadth, Depth];

    private static bool IsMeasured(Input input) => input.Origin != Origin.Estimated;

    // An impossible value is a method's worst miss, and to leave it out would flatter the method.
    private static double? Predicted(MethodResult result, Quantity quantity) =>
        result.Outcome.IsImpossible
        && result.Sheet.Outputs[result.Sheet.Plan.OutputIndex(quantity)] is { IsGiven: true } produced
            ? produced.Datum.Number
            : result.Value;

    private static IEnumerable<string> NotMeasured(params string?[] proportions)
    {
        if (proportions.OfType<string>().ToArray() is [_, ..] found)
        {
            yield return $"In every row {Names.List(found)}. Such values are assumed, not measured, so no fresh fit "
                + "uses them. A method that needs them, and its yard factor, is tried only at these proportions.";
        }
    }

    private void Report(FleetRow row, string problem)
    {
        if (++_problemCount <= ProblemsShown)
        {
            _problems.Add(
                $"Row {row.Number}{(row.Name.Length > 0 ? $" ({Names.Shorten(row.Name)})" : "")} is {problem.TrimEnd('.')}."
            );
        }
    }

    private IEnumerable<string> RowNotes()
    {
        if (_withoutActual > 0)
            yield return $"Rows left out for having no actual {_request.Quantity.Id}: {_withoutActual}.";
        foreach (string problem in _problems)
            yield return problem;
        if (_problemCount > ProblemsShown)
            yield return $"{_problemCount - ProblemsShown} more rows have problems. 'designpipe fleet' lists them all.";
    }
}
