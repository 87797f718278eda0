using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>The inputs of one card for one vessel: which are there, and which the method went on to read.</summary>
internal sealed class SheetInputs
{
    private readonly CardPlan _plan;
    private readonly Field[] _foreign;
    private readonly int _stage;
    private readonly Demand? _only;
    private readonly Slot[] _slots;

    /// <summary>With <paramref name="only"/>, the inputs that only other demands require count as absent.</summary>
    public SheetInputs(Entry entry, Resolver resolver, int stage, Demand? only)
    {
        _foreign = entry.Foreign;
        _only = only;
        _plan = entry.Plan;
        _stage = stage;
        _slots = new Slot[_plan.Inputs.Length];
        Resolver = resolver;
    }

    public Resolver Resolver { get; private set; }

    /// <summary>Kept with the sheet, which a fleet uses again for every row.</summary>
    public LimitCheck? Limits { get; set; }

    public int Stage => _stage;

    /// <summary>Whether none is worked out or on the pattern, so that the gaps alone decide which are there.</summary>
    public bool FollowFromGaps =>
        Array.TrueForAll(_plan.Inputs, input => input.OnPattern is null && Resolver.Plan.RouteTo(input) is null);

    public bool IsRead(int position) => _slots[position].IsRead;

    public void Clear(Resolver resolver)
    {
        Resolver = resolver;
        _slots.AsSpan().Clear();
    }

    /// <summary>
    /// Clears them for a vessel that gives the same fields as the last, in the same order, so that each given value is
    /// known to be where it was.
    /// </summary>
    [MethodImpl(EveryRow.Optimised)]
    public void ClearForLike(Resolver resolver)
    {
        Resolver = resolver;
        FieldValues given = resolver.Vessel.Given;
        foreach (ref Slot slot in _slots.AsSpan())
        {
            if (slot is { IsGiven: true, GivenAt: >= 0 })
                (slot.GivenNumber, slot.Input, slot.IsRead) = (given.NumberAt(slot.GivenAt), null, false);
            else
                slot = default;
        }
    }

    public Input? this[int position]
    {
        get
        {
            ref Slot slot = ref Seek(position);
            return slot.IsGiven ? slot.Input ??= Resolver.Find(_plan.Inputs[position], _stage) : slot.Input;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int position) =>
        Seek(position) is { IsGiven: true } or { Input.Outcome.HasValue: true }
        || _plan.Parameters[position] is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Number, bool IsGiven) ReadNumber(int position, Sheet sheet)
    {
        ref Slot slot = ref Seek(position);
        if (!slot.IsGiven)
            return (Read(position, sheet).Datum.Number, false);

        slot.IsRead = true;
        return (slot.GivenNumber, true);
    }

    /// <summary>Reads an input, working out its default on <paramref name="sheet"/> if it comes to that.</summary>
    public Input Read(int position, Sheet sheet)
    {
        if (this[position] is not { Outcome.HasValue: true } input)
        {
            Parameter parameter = _plan.Parameters[position]
                ?? throw new SheetMisuseException(
                    $"It read {_plan.Inputs[position].Id}, which has no value here. It should ask Has, CanGive or CanAssess first."
                );
            Term value = parameter.Default(sheet);
            Quantity quantity = parameter.Quantity;
            input = new Input(quantity, Origin.Default, new Datum(value.Number))
            {
                Basis = parameter.Basis,
                Step = value.Expression is null
                    ? null
                    : new Step(quantity.Symbol, value.Expression, value.Number, quantity.Unit),
            };
        }

        _slots[position].Input = input;
        _slots[position].IsRead = true;
        return input;
    }

    /// <summary>What keeps a demand from being met, or null if nothing does.</summary>
    public Outcome? Obstacle(Demand demand)
    {
        if (Resolver.Impossibility is { } impossibility)
            return Outcome.Failed(impossibility);
        if (!demand.Suits(Resolver.Material))
        {
            return new Outcome(
                Status.NotApplicable,
                $"It is for {Names.List(demand.Materials!, "or")} hulls, and this one is {Resolver.Material}."
            );
        }

        foreach (int position in demand.Consulted)
        {
            if (Seek(position).Input is { Outcome: { Status: Status.Failed } failure, Sheet: { } sheet } input)
            {
                return failure with
                {
                    Reason = $"{input.Field.Id} could not be had from {sheet.Entry.Id}: {failure.Reason}",
                };
            }
        }

        foreach (int position in demand.Required)
        {
            if (!Has(position))
                return Outcome.Missing;
        }

        return LacksAllAlternatives ? Outcome.Missing : null;
    }

    public bool LacksAllAlternatives => _plan.OneOf.Length > 0 && !_plan.OneOf.Any(Has);

    public IEnumerable<int> Missing(Demand demand) => demand.Required.Where(position => !Has(position));

    /// <summary>The inputs that bear on a demand and were read.</summary>
    public IEnumerable<Input> Used(Demand demand) => Used(demand.Consulted);

    public IEnumerable<Input> Used() => Used([.. Enumerable.Range(0, _slots.Length)]);

    public bool RestsOnExtrapolation(Demand demand)
    {
        foreach (int position in demand.Consulted)
        {
            if (_slots[position] is { IsRead: true, Input.Outcome.Status: Status.Extrapolated })
                return true;
        }

        return false;
    }

    public bool RestsOnEstimate(Demand demand)
    {
        foreach (int position in demand.Consulted)
        {
            if (_slots[position] is { IsRead: true, Input.Origin: Origin.Estimated })
                return true;
        }

        return false;
    }

    private IEnumerable<Input> Used(int[] positions)
    {
        foreach (int position in positions)
        {
            if (_slots[position].IsRead)
                yield return this[position]!;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Seek(int position)
    {
        ref Slot slot = ref _slots[position];
        if (!slot.IsSought)
            Fill(ref slot, position);
        return ref slot;
    }

    private void Fill(ref Slot slot, int position)
    {
        slot.IsSought = true;
        if (_only is not null && !_only.Required.Contains(position) && _plan.IsRequired(position))
            return;

        Field field = _plan.Inputs[position];
        if (_foreign.Length > 0 && _foreign.Contains(field))
            return;

        if (Resolver.Vessel.Find(field) is { } given)
            (slot.IsGiven, slot.GivenNumber, slot.GivenAt) = (true, given.Number, Resolver.Vessel.Given.IndexOf(field));
        else if (!IsOwnGuess(field, position))
            slot.Input = Resolver.Find(field, _stage);
    }

    // A method that chooses a value when none is given must not then take its own choice for the user's, nor what
    // is derived from that choice.
    private bool IsOwnGuess(Field field, int position) =>
        Resolver.Plan.RouteTo(field) is { } route
        && !_plan.IsRequired(position)
        && (_plan.OutputIndex(field) >= 0 ? route.Method.Plan == _plan : FollowsFromOwnEstimate(route));

    // An optional input is planned behind the method that reads it only if it rests on that method.
    private bool FollowsFromOwnEstimate(Route input) =>
        _plan is { Card: MethodCard { Role: MethodRole.Estimate }, Outputs: [var only] }
        && Resolver.Plan.RouteTo(only) is { } own
        && own.Method.Plan == _plan
        && own.Stage < input.Stage;

    /// <summary>A given value gets its <see cref="Engine.Input"/> only when someone asks, which a fleet never does.</summary>
    private struct Slot
    {
        public Input? Input;
        public double GivenNumber;
        public int GivenAt;
        public bool IsSought;
        public bool IsGiven;
        public bool IsRead;
    }
}
