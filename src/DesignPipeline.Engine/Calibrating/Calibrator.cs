using static DesignPipeline.Quantities;

namespace DesignPipeline.Engine;

/// <summary>
/// Gathers built vessels one at a time, screens them, then scores the methods on them and fits its own formulas.
/// </summary>
internal sealed class Calibrator
{
    public const int MostVessels = 100_000;

    private const int ProblemsShown = 5;
    private const int SlipsShown = 10;

    private readonly ComparisonRequest _request;
    private readonly FleetEvaluator _evaluator;
    private readonly Observations[] _methods;
    private readonly Dictionary<Quantity, Observations[]> _fits;
    private readonly Dictionary<Quantity, FixedProportion[]> _proportions;
    private readonly Observations _all = new();
    private readonly SortedSet<string> _materials = new(StringComparer.Ordinal);
    private readonly List<string> _problems = [];
    private readonly List<BuiltVessel> _rows = [];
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
        _proportions = _fits.Keys.ToDictionary(
            kind => kind,
            kind => new FixedProportion[] { new(Breadth, kind), new(Depth, kind), new(Depth, Breadth) }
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
        if (_rows.Count == MostVessels)
            throw new InputException($"a calibration takes at most {MostVessels} vessels. Use a sample of them.");

        double?[] predicted = [.. _evaluator.Sheets.Select(sheet => Predicted(new(sheet, quantity)))];
        _rows.Add(new(row.Number, row.Name.ToString(), vessel, actual, predicted));
    }

    // Which rows are sound is known only once all are read, so each is worked out a second time here.
    private void Observe(BuiltVessel built)
    {
        Quantity quantity = _request.Quantity;
        _evaluator.Evaluate(new(built.Row, built.Name.AsMemory(), built.Vessel, null));
        Resolver resolver = _evaluator.Sheets[0].Inputs.Resolver;
        if (resolver.Material is { } material)
            _materials.Add(material);
        _all.Add(
            built,
            built.Actual,
            built
                .Vessel.Put(quantity, new Datum(built.Actual))
                .Given.Select(given => new Input(given.Field, Origin.Given, given.Datum))
        );
        for (int i = 0; i < _methods.Length; i++)
        {
            var result = new MethodResult(_evaluator.Sheets[i], quantity);
            if (built.Predicted[i] is { } value)
                _methods[i].Add(built, value, result.Inputs, result.Status != Status.Ok);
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
                double product = inputs[..(i + 1)].Aggregate(1.0, (sofar, input) => sofar * input.Datum.Number);
                fits[i].Add(built, product, inputs[..(i + 1)]);
            }
        }
    }

    public Calibration Finish(TableReading reading, string sha256, IReadOnlyList<string> estimates, FitRequest? toFit)
    {
        Quantity quantity = _request.Quantity;
        Slip[] slips = Slips.Find(_rows, quantity);
        BuiltVessel[] vessels = Sisters.Number([
            .. _rows.Except(slips.Where(each => each.IsLeftOut).Select(each => each.Vessel)),
        ]);
        if (vessels.Length == 0)
            throw new InputException(WhyNothingIsUsable(slips), reading.File);

        Array.ForEach(vessels, Observe);
        int designs = vessels.Max(each => each.Design);
        var errors = new Dictionary<(string, CandidateKind), Dictionary<int, double>>();
        Fitted? Fit(string name, Observations data, bool fitPower)
        {
            if (LogModel.Of(data.Points, fitPower) is not var (model, leftOut))
                return null;

            Dictionary<int, double> missed = errors[(name, fitPower ? CandidateKind.Fit : CandidateKind.YardFactor)] =
                data.ByDesign(leftOut, Math.Abs);
            return new Fitted(model, missed.Values.Average(), data.Ranges) { Vessels = data.Points.Count };
        }

        Catalogue catalogue = _evaluator.Sheets[0].Inputs.Resolver.Catalogue;
        ProbeVessel[] probes = MethodProbe.Choose([
            .. vessels.OrderBy(each => each.Actual).Select(each => each.Vessel),
        ]);
        MethodScore Score(MethodEntry method, Observations data)
        {
            Dictionary<int, double> Misses(Func<double, double> measure) =>
                data.ByDesign(data.Points.Select(point => point.X), measure);
            double? Mean(Func<double, double> measure) =>
                data.Points.Count == 0 ? null : Misses(measure).Values.Average();
            int tried = (errors[(method.Id, CandidateKind.Published)] = Misses(Math.Abs)).Count;
            return new(
                method.Id,
                method.Card.Version,
                data.Points.Count,
                data.Extrapolated,
                Mean(miss => miss),
                Mean(Math.Abs),
                Mean(miss => miss * miss) is { } square ? Math.Sqrt(square) : null,
                Fit(method.Id, data, fitPower: false)
            )
            {
                Designs = tried,
                Fingerprint = tried == 0 ? null : MethodProbe.Take(method, quantity, probes, catalogue),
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
            new(Path.GetFileName(reading.File), sha256, _all.Points.Count, estimates, [.. _materials], _all.Ranges)
            {
                Designs = designs,
            },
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
            designs
        );
        warnings = DataDoubts(vessels, slips).Concat(warnings).Concat(NotMeasured(fixedBreadth, fixedDepth));
        return new Calibration(quantity, stored with { Warnings = [.. warnings] })
        {
            Reading = reading with { Notes = [.. reading.Notes, .. RowNotes(), .. SlipNotes(slips)] },
            Vessels = vessels,
            Methods = _request.Methods,
            Slips = slips,
            Fit = toFit is null ? null : FitCoefficients(toFit, vessels, catalogue),
        };
    }

    private CoefficientFit FitCoefficients(FitRequest fit, BuiltVessel[] vessels, Catalogue catalogue)
    {
        // A wild trial value may well make the method throw, which is no fault of its own.
        Quantity quantity = _request.Quantity;
        var alone = new FleetEvaluator(catalogue, new(catalogue, quantity, null, [fit.Method.Id]), _ => { });
        double? Predict(Vessel vessel)
        {
            alone.Evaluate(new(0, default, vessel, null));
            return Predicted(new(alone.Sheets[0], quantity));
        }

        return new CoefficientFitter(fit, vessels, Predict).Fit();
    }

    private string WhyNothingIsUsable(Slip[] slips)
    {
        string id = _request.Quantity.Id;
        return slips is not [var first, ..]
                ? $"no usable row gives an actual {id}. Name its column with --column {id}=HEADER."
                    + (_problems is [var problem, ..] ? $" {problem}" : "")
            : first.Problem.Contains(" kg", StringComparison.Ordinal) ? InKilograms()
            : $"no row gives a possible {id}. {first.Vessel.Label}: {first.Problem}.";
    }

    private string InKilograms() =>
        $"the values of {_request.Quantity.Id} look like kg, and were read as tonnes. Put (kg) after the column's "
            + "header.";

    // These are saved, and shown wherever the calibration is used, so they name no vessel and give no value.
    private IEnumerable<string> DataDoubts(BuiltVessel[] vessels, Slip[] slips)
    {
        if (2 * vessels.Count(each => Slips.LooksLikeKilograms(each, _request.Quantity)) > vessels.Length)
            yield return $"Going by the methods, {InKilograms()}";
        if (slips.Length > 0)
        {
            IEnumerable<string> named = slips
                .Take(SlipsShown)
                .Select(each => $"row {each.Vessel.Row} ({(each.IsLeftOut ? "left out" : "kept")})");
            yield return $"The actual {_request.Quantity.Id} is hard to believe in {Names.List(named)}"
                + (slips.Length > SlipsShown ? $", and in {slips.Length - SlipsShown} more." : ".");
        }

        if (Sisters.Note(vessels) is { } sisters)
            yield return sisters;
    }

    private static IEnumerable<string> SlipNotes(Slip[] slips) =>
        slips
            .Take(SlipsShown)
            .Select(each =>
                $"{each.Vessel.Label} is {(each.IsLeftOut ? "left out" : "kept, but check it")}: {each.Problem}."
            );

    private static Quantity[] Variables(Quantity length) => [length, Breadth, Depth];

    private static bool IsMeasured(Input input) => input.Origin != Origin.Estimated;

    // An impossible value is a method's worst miss, and to leave it out would flatter the method.
    private static double? Predicted(MethodResult result) =>
        result.Sheet.Outputs[result.Sheet.Plan.OutputIndex(result.Quantity)]
            is { IsGiven: true, Outcome: { HasValue: true } or { IsImpossible: true }, Datum.Number: > 0 and var value }
            ? value
            : null;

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
            _problems.Add($"{BuiltVessel.LabelOf(row.Number, row.Name.ToString())} is {problem.TrimEnd('.')}.");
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
