namespace DesignPipeline.Engine;

/// <summary>Something that is drawn anew in each sample, with how.</summary>
internal sealed record Drawn(string Name, string How);

/// <summary>What a simulation rests on, as read from a few of its samples: what was drawn, and what was not.</summary>
internal sealed class Groundwork
{
    private readonly List<Input> _inputs = [];
    private readonly HashSet<(Sheet Sheet, int Output)> _seen = [];
    private readonly List<string> _notes = [];

    public Groundwork(SimulationRequest request, Sampler sampler, IEnumerable<Sample> witnesses)
    {
        Sample[] samples = [.. witnesses];
        Sheet[] checks = [.. samples.SelectMany(sample => sample.Assessments).Select(each => each.Sheet)];
        Visit(samples.SelectMany(sample => sample.Values).Select(found => found.Input).OfType<Input>());
        Visit(checks.SelectMany(sheet => sheet.Inputs.Used().Concat(sheet.Adopted)));
        Sheets = [.. checks, .. _seen.Select(each => each.Sheet).Distinct()];

        Input[] estimated =
        [
            .. _inputs
                .Where(input => input.Sheet?.Entry is MethodEntry { Card.Role: not MethodRole.Derivation })
                .Where(input => input.Outcome.HasValue)
                .DistinctBy(input => (input.Sheet!.Entry, input.Output)),
        ];
        IGrouping<Entry, Input>[] erring =
        [
            .. estimated.Where(input => input.Sheet!.Corrections is not null).GroupBy(input => input.Sheet!.Entry),
        ];
        Drawn =
        [
            .. sampler.Inputs.Select(input => new Drawn(input.Id, Describe(input.Uncertainty))),
            .. erring.Select(method => new Drawn(MethodErrors.NameOf(method.Key), Describe(method))),
        ];

        string[] exact =
        [
            .. estimated
                .Select(input => input.Sheet!.Entry)
                .Except(erring.Select(each => each.Key))
                .Select(each => each.Id),
        ];
        if (Drawn.Count == 0)
            _notes.Add("Nothing is uncertain, so all the samples are alike. Add 'uncertain' to the vessel file.");
        if (sampler.IsOfApplicable)
            _notes.Add("The rule sets are those that 'check applicable' keeps, at the median inputs. Name any other.");
        if (exact.Length > 0)
        {
            _notes.Add(
                (request.HasMethodErrors ? "No track record covers" : "Method errors are switched off for")
                    + $" {Names.List(exact)}. What they give is taken as exact, so the true spread is wider."
            );
        }

        string[] unread = [.. sampler.Inputs.Where(input => !IsRead(input)).Select(input => input.Id)];
        if (unread.Length > 0 && _inputs.Exists(input => input.Outcome.HasValue))
            _notes.Add($"Nothing that was asked for was seen to use the uncertain {Names.List(unread)}.");

        // The figures in these differ from sample to sample, and what is extrapolated has been counted.
        Caveats =
        [
            .. samples
                .Take(1)
                .SelectMany(sample =>
                    sample
                        .Values.Where(found => found.Value is not null)
                        .SelectMany(found => found.Notes)
                        .Concat(sample.Assessments.SelectMany(each => each.Remarks))
                )
                .Distinct(),
        ];
    }

    public IReadOnlyList<Drawn> Drawn { get; }

    public IEnumerable<string> Sources => Drawn.Select(each => each.Name);

    public IReadOnlyList<Sheet> Sheets { get; }

    public IReadOnlyList<string> Notes => _notes;

    /// <summary>What the methods said of one sample, defaults included.</summary>
    public IReadOnlyList<string> Caveats { get; }

    private static string Describe(Uncertainty of)
    {
        string Amount(double? value) => Digits.WithUnit(Digits.Input(value!.Value), of.Quantity.Unit);
        return of.Mean is not null ? $"normal, mean {Amount(of.Mean)}, standard deviation {Amount(of.Sd)}"
            : of.Likely is null ? $"uniform, {Digits.Input(of.Low!.Value)} to {Amount(of.High)}"
            : $"triangular, {Digits.Input(of.Low!.Value)} to {Amount(of.High)}, most likely {Amount(of.Likely)}";
    }

    private string Describe(IEnumerable<Input> outputs)
    {
        Sheet sheet = outputs.First().Sheet!;
        var method = (MethodEntry)sheet.Entry;
        Field[] corrected = [.. sheet.Plan.Outputs.Where((_, i) => sheet.Corrections![i] is not null)];
        Field[] used = [.. outputs.Select(input => input.Sheet!.Plan.Outputs[input.Output])];
        if (method.Instance is BestEstimateMethod)
            return $"{Names.List(used.Select(each => each.Id))} within the best estimate's own interval";

        var parts = new List<string>();
        foreach (Field field in used.All(corrected.Contains) ? used : corrected)
        {
            TrackRecord record = method.Card.RecordFor(field)!;
            Coverage coverage = MethodErrors.CoverageOf(sheet, record);
            double scatter = double.Hypot(record.LogScatter, coverage.ExtraScatter);
            string Factor(double z) => Digits.Fixed(Math.Exp((z * scatter) - record.LogBias), 2);
            parts.Add(
                $"{field.Id} × {Factor(0)} (90 % between {Factor(-1.645)} and {Factor(1.645)}), "
                    + $"as on {record.Count} {record.Evidence.Kind}"
            );
            if (coverage.Doubts.Count > 0)
            {
                AddNote(
                    $"This vessel is unlike those on which {method.Id} was tried: {Names.List(coverage.Doubts)}. "
                        + "Its error is widened for that, and is only a guide."
                );
            }

            if (record.Evidence.Caveat is { } caveat)
                AddNote($"On the record of {method.Id}: {caveat}");
        }

        return string.Join("; ", parts);
    }

    private void AddNote(string note)
    {
        if (!_notes.Contains(note))
            _notes.Add(note);
    }

    // The pattern's own sheets name its fields without the prefix.
    private bool IsRead(UncertainInput uncertain) =>
        _inputs.Exists(input =>
            input.Field.Equals(uncertain.Uncertainty.Field)
            || (uncertain.Remove > 0 && uncertain.Uncertainty.Field.Equals(input.Field.OnPattern))
        );

    private void Visit(IEnumerable<Input> inputs)
    {
        foreach (Input input in inputs)
        {
            _inputs.Add(input);
            if (input.Sheet is { } sheet && _seen.Add((sheet, input.Output)))
                Visit(sheet.Inputs.Used(sheet.Plan.Demands[input.Output]).Concat(sheet.Adopted));
        }
    }
}
