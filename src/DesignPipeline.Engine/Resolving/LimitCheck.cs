using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>
/// Holds what one method read and gave against the vocabulary's physical limits, and fails the outputs that break one.
/// </summary>
internal sealed class LimitCheck : KnownValues
{
    private readonly Sheet _sheet;
    private readonly Subject[] _subjects;

    // A fleet asks for the same few values a million times, and a plan settles where each of them can come from.
    private SupplyPlan? _plan;
    private Supply[] _supplies = [];

    // The subjects whose bound reads only values that the plan cannot supply, and so has none for any vessel.
    private readonly bool[] _isUnbounded;
    private Supply _mostVariableRead;

    public LimitCheck(Sheet sheet)
    {
        _sheet = sheet;
        _subjects = SubjectsOf(sheet);
        _isUnbounded = new bool[_subjects.Length];
    }

    /// <summary>In order of how much can change the value.</summary>
    private enum Supply : byte
    {
        NotAsked,
        None,
        Given,
        Varies,
    }

    public override HullMesh? Hull =>
        SupplyOf(Quantities.Hull) == Supply.None ? null : Find(Quantities.Hull)?.Content as HullMesh;

    private Resolver Resolver => _sheet.Inputs.Resolver;

    public override double? this[Quantity quantity] =>
        SupplyOf(quantity) switch
        {
            Supply.None => null,
            Supply.Given => Resolver.Vessel.Find(quantity)?.Number,
            _ => NumberOf(quantity),
        };

    public static Subject[] SubjectsOf(Sheet sheet) =>
        sheet.Entry.Limited ??= SubjectsOf(sheet.Plan, sheet.Inputs.Resolver.Catalogue.Vocabulary);

    public void Apply()
    {
        if (_plan != Resolver.Plan)
        {
            _plan = Resolver.Plan;
            Array.Clear(_supplies);
            Array.Clear(_isUnbounded);
        }

        for (int i = 0; i < _subjects.Length; i++)
        {
            if (!_isUnbounded[i])
                Check(_subjects[i], ref _isUnbounded[i]);
        }
    }

    internal override bool IsGiven(Quantity quantity) =>
        SupplyOf(quantity) != Supply.None && Own(quantity) is null && Resolver.Vessel.Has(quantity);

    private static Subject[] SubjectsOf(CardPlan plan, Vocabulary vocabulary)
    {
        var subjects = new List<Subject>();
        void Add(Field field, int output, int input)
        {
            if (field is not Quantity { OnPattern: null } quantity)
                return;

            // A plugin that declares a shared id anew is still held to the limits of the first declaration.
            foreach (PhysicalLimit limit in vocabulary.LimitsOf(quantity))
                subjects.Add(new(quantity, limit, output, input));
        }

        for (int i = 0; i < plan.Inputs.Length; i++)
        {
            if (plan.OutputIndex(plan.Inputs[i]) < 0)
                Add(plan.Inputs[i], -1, i);
        }

        for (int i = 0; i < plan.Outputs.Length; i++)
            Add(plan.Outputs[i], i, -1);

        // An output may also be too small for what it has to hold: a depth below the draught. An exact method is
        // spared, since it only reports what follows from its inputs, such as the displacement at a light draught.
        if (plan.Card is not MethodCard { Role: MethodRole.Derivation })
        {
            foreach (Quantity lower in Quantities.All.OfType<Quantity>())
            {
                foreach (PhysicalLimit limit in lower.Limits)
                {
                    if (limit.Upper is { } upper && plan.OutputIndex(upper) is >= 0 and var output)
                        subjects.Add(new(lower, limit, output, -1));
                }
            }
        }

        return subjects.ToArray();
    }

    private void Check(Subject subject, ref bool isUnbounded)
    {
        (Quantity quantity, PhysicalLimit limit, int output, int input) = subject;
        if (output >= 0 ? !_sheet.Outputs[output].Outcome.HasValue : !_sheet.Inputs.IsRead(input))
            return;

        bool isOwn = output >= 0 && _sheet.Plan.Outputs[output].Equals(quantity);
        if ((isOwn ? _sheet.Outputs[output].Datum.Number : this[quantity]) is not { } value)
            return;

        _mostVariableRead = Supply.None;
        double? most = limit.Most(this);
        isUnbounded = most is null && _mostVariableRead == Supply.None;
        if (most is { } bound && PhysicalLimit.IsAbove(value, bound))
            Fail(subject, limit.Describe(quantity, value, bound, this));
    }

    private void Fail(Subject subject, string breach)
    {
        var impossible = new Outcome(Status.Failed, $"{breach}. No vessel can be so.") { IsImpossible = true };
        (_, _, int output, int input) = subject;
        for (int i = 0; i < _sheet.Outputs.Length; i++)
        {
            Demand demand = _sheet.Plan.Demands[i];
            if (output >= 0 ? i == output || demand.Parts.Contains(output) : demand.Consulted.Contains(input))
                _sheet.Decline(impossible, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Supply SupplyOf(Field field)
    {
        Supply supply = field.Key < _supplies.Length ? _supplies[field.Key] : Supply.NotAsked;
        if (supply == Supply.NotAsked)
            supply = Settle(field);
        if (supply > _mostVariableRead)
            _mostVariableRead = supply;
        return supply;
    }

    private Supply Settle(Field field)
    {
        if (field.Key >= _supplies.Length)
            Array.Resize(ref _supplies, field.Key + 32);

        return _supplies[field.Key] =
            _sheet.Plan.OutputIndex(field) >= 0 || Resolver.Plan.RouteTo(field) is not null ? Supply.Varies
            : !Resolver.Vessel.Has(field) ? Supply.None
            : field is Quantity { Unit: "t" } ? Supply.Varies
            : Supply.Given;
    }

    /// <summary>The sheet's own result, unless it is there to fill gaps and the vessel has that one from elsewhere.</summary>
    private Datum? Own(Field field) =>
        _sheet.Plan.OutputIndex(field) is >= 0 and var output
        && _sheet.Outputs[output] is { IsGiven: true, Outcome: { HasValue: true } or { IsImpossible: true } } produced
        && (_sheet.Inputs.Stage == Resolver.FinalStage || Resolver.Plan.RouteTo(field)?.Method == _sheet.Entry)
            ? produced.Datum
            : null;

    private double? NumberOf(Quantity quantity) => Find(quantity)?.Number;

    private Datum? Find(Field field)
    {
        if (Own(field) is { } own)
            return own;

        // A weight that belongs to the vessel as it was, or is another method's estimate, proves no result wrong.
        bool isWeight = field is Quantity { Unit: "t" };
        bool isRead = isWeight && _sheet.Plan.InputIndex(field) is >= 0 and var input && _sheet.Inputs.IsRead(input);
        if (Resolver.Vessel.Find(field) is { } given)
            return isWeight && Resolver.Vessel.IsVariation ? null : given;
        if (Resolver.Plan.RouteTo(field) is not { } route || (isWeight && !route.Exact && !isRead))
            return null;

        return Resolver.Find(field, _sheet.Inputs.Stage) is { Outcome.HasValue: true } found ? found.Datum : null;
    }

    /// <summary>A limit on a quantity, and the output that answers for it, or else the input that it is.</summary>
    internal sealed record Subject(Quantity Quantity, PhysicalLimit Limit, int Output, int Input);
}
