using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>One output on a sheet. It is ok but not yet <paramref name="IsGiven"/> while the method is at work.</summary>
internal record struct Produced(Outcome Outcome, bool IsGiven = false, Datum Datum = default, Step? Step = null);

/// <summary>Something that a method said about one output, or with <paramref name="Output"/> null about all.</summary>
internal sealed record Remark(Func<string> Words, int? Output, Status Status = Status.Ok)
{
    public Remark(string text, int? output, Status status = Status.Ok)
        : this(() => text, output, status) { }

    /// <summary>Whether it points to a slip in the inputs.</summary>
    public bool IsProblem { get; init; }

    /// <summary>Whether it only tells how a trial's value came about.</summary>
    public bool IsAccount { get; init; }

    public string Text => Words();
}

/// <summary>The worksheet that plugins are handed: it records what one method or rule set did for one vessel.</summary>
internal sealed class Sheet : Worksheet
{
    private readonly List<Step>? _steps;
    private List<Input>? _adopted;

    public Sheet(Entry entry, Resolver resolver, int stage, Demand? only = null)
    {
        Entry = entry;
        entry.NoteRun();
        Plan = entry.Plan;
        Inputs = new SheetInputs(entry, resolver, stage, only);
        Outputs = new Produced[Plan.Outputs.Length];
        _steps = resolver.Recording ? [] : null;
        Escapes = resolver.Recording ? new() : null;
        Readings = resolver.Recording ? [] : null;
        Clear(resolver);
    }

    public Entry Entry { get; }

    public CardPlan Plan { get; }

    public SheetInputs Inputs { get; }

    public Produced[] Outputs { get; }

    public IReadOnlyList<Step> Steps => _steps ?? (IReadOnlyList<Step>)[];

    /// <summary>Where the method left its formulas for plain C#, if the working is being recorded.</summary>
    public Escapes? Escapes { get; }

    public List<Remark> Remarks { get; } = [];

    /// <summary>The values of trials that were taken into the working.</summary>
    public IReadOnlyList<Input> Adopted => _adopted ?? (IReadOnlyList<Input>)[];

    /// <summary>Where the vessel stands in each published range, if the working is being recorded.</summary>
    public List<(ValidRange Range, double Value)>? Readings { get; }

    /// <summary>Set if the plugin declined the whole sheet.</summary>
    public Outcome? Declined { get; private set; }

    /// <summary>In a simulation, what takes the place of each output once the method's error is allowed for.</summary>
    public double?[]? Corrections { get; set; }

    public override Term this[Quantity quantity]
    {
        get
        {
            int position = InputIndex(quantity);
            (double number, bool isGiven) = Inputs.ReadNumber(position, this);
            return _steps is null ? number : Named(quantity.Symbol, number, Inputs[position], asTyped: isGiven);
        }
    }

    /// <summary>What <see cref="In"/> does, on any sheet.</summary>
    public static Term Converted(Worksheet sheet, Quantity quantity, string unit)
    {
        if (unit == quantity.Unit)
            return sheet[quantity];

        Term converted =
            sheet[quantity]
            / (
                Units.Factor(unit, quantity.Unit)
                ?? throw new SheetMisuseException(
                    $"It asked for {quantity.Id} in '{unit}', which is not one of its units."
                )
            );

        // 1000 hp held in kW must come back as 1000, or a formula that switches there takes the wrong branch.
        double whole = Math.Round(converted.Number);
        double value = Math.Abs(converted.Number - whole) <= 1e-13 * Math.Abs(whole) ? whole : converted.Number;
        return sheet.Step($"{quantity.Symbol}_{unit}", new Term(value, converted.Expression), unit);
    }

    /// <summary>The position of the greatest branch.</summary>
    public static int Governing(ReadOnlySpan<(string Symbol, Term Value)> branches)
    {
        int governing = 0;
        for (int i = 1; i < branches.Length; i++)
        {
            // Without their expressions: a workbook takes the greatest by itself, so this is no escape.
            if ((Term)branches[i].Value.Number > branches[governing].Value.Number)
                governing = i;
        }

        return governing;
    }

    /// <summary>Makes the sheet blank, for a vessel.</summary>
    public void Clear(Resolver resolver)
    {
        Inputs.Clear(resolver);
        Erase(null);
    }

    /// <summary>
    /// Makes the sheet blank for a vessel with the same plan and the same fields as the last, as a fleet does a million
    /// times. <paramref name="outcomes"/> are those that the outputs start with, if the caller knows them.
    /// </summary>
    public void ClearForLike(Resolver resolver, Outcome[]? outcomes)
    {
        Inputs.ClearForLike(resolver);
        Erase(outcomes);
    }

    public override Term In(Quantity quantity, string unit) => Converted(this, quantity, unit);

    public override T Read<T>(Field<T> input)
    {
        Input read = Inputs.Read(InputIndex(input), this);
        if (read.Sheet is not null)
            Escapes?.Add(Named(input.Id, double.NaN, read).Expression);
        return (T)read.Datum.Content!;
    }

    public override bool Has(Field input) => Inputs.Has(InputIndex(input));

    public override bool CanGive(Field output) => Hindrance(OutputIndex(output)) is null;

    /// <summary>Why an output, or one that it builds on, can have no value.</summary>
    public Outcome? Hindrance(int output)
    {
        if (!Outputs[output].Outcome.HasValue)
            return Outputs[output].Outcome;
        foreach (int part in Plan.Demands[output].Parts)
        {
            if (!Outputs[part].Outcome.HasValue)
                return Outputs[part].Outcome;
        }

        return null;
    }

    public override Term Step(string symbol, Term value, string unit = "")
    {
        if (_steps is null)
            return value.Number;

        _steps.Add(new Step(symbol, value.Expression, value.Number, unit) { EscapesBefore = Escapes!.Count });
        return Named(symbol, value.Number, _steps[^1]);
    }

    public override Term Greatest(string unit, params ReadOnlySpan<(string Symbol, Term Value)> branches)
    {
        int governing = Governing(branches);
        for (int i = 0; i < branches.Length; i++)
        {
            _steps?.Add(
                new Step(branches[i].Symbol, branches[i].Value.Expression, branches[i].Value.Number, unit)
                {
                    Governs = i == governing,
                    EscapesBefore = Escapes!.Count,
                }
            );
        }

        return Named(branches[governing].Symbol, branches[governing].Value.Number, _steps?[^branches.Length..]);
    }

    public override Term Give(Quantity output, Term value)
    {
        if (Corrections?[OutputIndex(output)] is { } corrected)
            value = corrected;
        Term named = Step(output.Symbol, value, output.Unit);
        Outcome? refusal = output.Refuse(value.Number) is { } reason ? Impossible(output, value, reason) : null;
        Store(output, new Datum(value.Number), refusal, _steps?[^1]);
        return named;
    }

    public override void Give<T>(Field<T> output, T value)
    {
        string? reason = value is null ? "is null" : output.Refuse(value);
        Store(output, Datum.Of(value!), reason is null ? null : Outcome.Fault($"Its {output.Id} {reason}."), null);
    }

    public override Term Result(Quantity output) =>
        Named(output.Symbol, Given(output).Number, Outputs[OutputIndex(output)].Step);

    public override T Result<T>(Field<T> output) => (T)Given(output).Content!;

    public override Trial Try(Quantity wanted, params ReadOnlySpan<(Quantity Quantity, double? Value)> changes)
    {
        if (Plan.OutputIndex(wanted) < 0)
            _ = InputIndex(wanted);
        Escapes?.Add(subject: null);
        return new SheetTrial(this, wanted, changes);
    }

    public override Term Adopt(Trial trial, Field? output = null)
    {
        if (trial is not SheetTrial { Value: { } value, Found: { } found } tried)
            throw new SheetMisuseException("It adopted a trial that has no value.");
        (_adopted ??= []).Add(found);
        string[] caveats = [.. Explanation.Caveats(found)];
        foreach (string note in Explanation.Filled([found]))
            Remarks.Add(new Remark(note, OutputIndexOrAll(output)) { IsAccount = !caveats.Contains(note) });
        if (found.Outcome.Status == Status.Extrapolated)
            Extrapolated($"It rests on an extrapolated {found.Field.Id}.", output);
        return Step(tried.Wanted.Symbol, value, tried.Wanted.Unit);
    }

    public override void Implausible(string reason) =>
        Remarks.Add(new Remark(reason, null, Status.Extrapolated) { IsProblem = true });

    public override void Note(string text, Field? output = null) =>
        Remarks.Add(new Remark(text, OutputIndexOrAll(output)));

    public override void Extrapolated(string reason, Field? output = null) =>
        Remarks.Add(new Remark(reason, OutputIndexOrAll(output), Status.Extrapolated));

    public override void MissingInput(string reason, Field? output = null) =>
        Decline(new Outcome(Status.MissingInput, reason), OutputIndexOrAll(output));

    public override void NotApplicable(string reason, Field? output = null) =>
        Decline(new Outcome(Status.NotApplicable, reason), OutputIndexOrAll(output));

    public override void Fail(string reason, Field? output = null) =>
        Decline(Outcome.Failed(reason), OutputIndexOrAll(output));

    /// <summary>Withdraws one output or all. An output that already has no value keeps its own reason.</summary>
    public void Decline(Outcome outcome, int? output = null)
    {
        if (output is null && Declined is not { IsFault: true })
            Declined = outcome;
        for (int i = 0; i < Outputs.Length; i++)
        {
            if ((output ?? i) == i && Outputs[i].Outcome.HasValue)
                Outputs[i].Outcome = outcome;
        }
    }

    private static Outcome Impossible(Quantity output, Term value, string reason) =>
        double.IsFinite(value.Number)
            ? Outcome.Failed(
                $"It gives {Digits.WithUnit(value.ToString(), output.Unit)} for {output.Id}, which {reason}."
            )
            : Outcome.Fault($"It gave {value} for {output.Id}, which is not a finite number.");

    private static SheetMisuseException Undeclared(string deed, Field field, string list) =>
        new($"It {deed} {field.Id}, which its card does not declare. Add it to {list}.");

    private void Erase(Outcome[]? outcomes)
    {
        _steps?.Clear();
        Escapes?.Clear();
        _adopted = null;
        Remarks.Clear();
        Provisos = null;
        Declined = null;
        for (int i = 0; i < Outputs.Length; i++)
            Outputs[i] = new Produced(outcomes?[i] ?? Inputs.Obstacle(Plan.Demands[i]) ?? Outcome.Ok);
    }

    private void Store(Field output, Datum datum, Outcome? refusal, Step? step)
    {
        int position = OutputIndex(output);
        ref Produced produced = ref Outputs[position];
        if (produced.IsGiven)
            throw new SheetMisuseException($"It gave {output.Id} twice.");

        (produced.IsGiven, produced.Datum, produced.Step) = (true, datum, step);
        if (refusal is not null)
            Decline(refusal, position);
    }

    private Datum Given(Field output) =>
        Outputs[OutputIndex(output)] is { IsGiven: true } produced
            ? produced.Datum
            : throw new SheetMisuseException($"It asked for its result {output.Id} without having given it.");

    private Term Named(string symbol, double value, object? source, bool asTyped = false) =>
        new(value, _steps is null ? null : new Expression.Symbol(symbol, value, asTyped, Escapes) { Source = source });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int InputIndex(Field input) =>
        Plan.InputIndex(input) is >= 0 and var position ? position : throw Undeclared("read", input, "Needs");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OutputIndex(Field output) =>
        Plan.OutputIndex(output) is >= 0 and var position ? position : throw Undeclared("gave", output, "Gives");

    private int? OutputIndexOrAll(Field? output) => output is null ? null : OutputIndex(output);
}
