namespace DesignPipeline.Engine;

/// <summary>Every loaded method and rule set, and the vocabulary that they share. Filled once, then only read.</summary>
internal sealed class Catalogue
{
    private readonly SortedList<string, Entry> _entries = new(StringComparer.Ordinal);
    private readonly List<MethodEntry> _derivations = [.. Definition.All.Select(definition => BuiltIn(definition))];
    private readonly List<MethodEntry> _recorded = [];
    private MethodEntry? _bestEstimate;

    public Vocabulary Vocabulary { get; } = new(Quantities.All);

    /// <summary>In order of id.</summary>
    public IEnumerable<Entry> Entries => _entries.Values;

    public IEnumerable<MethodEntry> Methods => Entries.OfType<MethodEntry>();

    /// <summary>What may fill a gap unasked: the plugins' exact methods, such as the hull's geometry, then the vocabulary's definitions.</summary>
    public IReadOnlyList<MethodEntry> Derivations => _derivations;

    public SupplyPlans Plans => field ??= new(this);

    /// <summary>Adds a method. Returns why it was left out, or null.</summary>
    public string? Add(IMethod method, string file) => Add(method, method.Card, file);

    /// <summary>Adds a rule set. Returns why it was left out, or null.</summary>
    public string? Add(IRuleSet rules, string file) => Add(rules, rules.Card, file);

    /// <summary>Adds a card that passed these checks before, in this order, and leaves it unloaded until it is used.</summary>
    public void Defer(CardOutline outline, FieldOutline[] fields, string file, Func<Loaded> load)
    {
        Entry entry = Enter(outline, file, new(load));
        foreach (FieldOutline field in fields)
            Vocabulary.Add(field, () => CardRules.FieldsOf(entry.Plan).First(own => own.Id == field.Id));
    }

    public void Remove(string id)
    {
        Plans.Clear();
        _entries.Remove(id);
        _derivations.RemoveAll(entry => entry.Id == id);
        if (_recorded.RemoveAll(entry => entry.Id == id) > 0)
            OfferBestEstimate();
    }

    /// <summary>Gives a field's names a new meaning. The cards so far can then neither read nor supply its id.</summary>
    public void HandOver(Field field)
    {
        foreach (Entry entry in Entries.Union(_derivations))
            entry.Foreign = [.. entry.Foreign, field];
        Vocabulary.Replace(field);
        Plans.Clear();
    }

    public Entry Get(string id, string? place = null) => Get<Entry>(id, "method or rule set", place);

    public MethodEntry GetMethod(string id, string? place = null) => Get<MethodEntry>(id, "method", place);

    public RuleSetEntry GetRuleSet(string id) => Get<RuleSetEntry>(id, "rule set", null);

    private T Get<T>(string id, string kind, string? place)
        where T : Entry
    {
        if (_entries.GetValueOrDefault(id) is T exact)
            return exact;
        if (Entries.OfType<T>().Where(entry => Names.Fold(entry.Id) == Names.Fold(id)).ToArray() is [var alike])
            return alike;

        string[] known = [.. Entries.OfType<T>().Select(entry => entry.Id)];
        string remedy = _entries.GetValueOrDefault(id) switch
        {
            MethodEntry => $"It is a method: use 'designpipe calc {id}'.",
            RuleSetEntry => $"It is a rule set: use 'designpipe check {id}'.",
            _ when known.Length == 0 => "None is loaded. Name a folder of plugins with --plugins DIR.",
            _ => Names.Suggest(id, known, "'designpipe methods' lists those that are loaded."),
        };
        throw new InputException($"unknown {kind} '{Names.Shorten(id)}'. {remedy}", place);
    }

    private static MethodEntry BuiltIn(Definition definition)
    {
        var plan = new CardPlan(definition.Card);
        return new(CardOutline.Of(plan), Entry.BuiltIn, new(new Loaded(definition, plan)));
    }

    private string? Add(object instance, Card? card, string file)
    {
        if (card is null)
            return "has no card";
        if (CardRules.Mistakes(card).FirstOrDefault() is { } mistake)
            return mistake;
        if ((_entries.GetValueOrDefault(card.Id) ?? _derivations.Find(entry => entry.Id == card.Id)) is { } first)
            return $"has the duplicate id '{card.Id}'. The one in {first.File} is used; rename or remove one of them";

        var plan = new CardPlan(card);
        if (CardRules.Mistakes(plan, Vocabulary).FirstOrDefault() is { } clash)
            return clash;

        foreach (Field field in CardRules.FieldsOf(plan))
            Vocabulary.Add(field);
        Enter(CardOutline.Of(plan), file, new(new Loaded(instance, plan)));
        return null;
    }

    private Entry Enter(CardOutline outline, string file, Lazy<Loaded> loaded)
    {
        Entry added = outline.IsRuleSet
            ? new RuleSetEntry(outline, file, loaded)
            : new MethodEntry(outline, file, loaded);
        _entries.Add(outline.Id, added);
        Plans.Clear();
        if (added is MethodEntry { Outline.Role: MethodRole.Derivation } derivation)
            _derivations.Insert(_derivations.Count - Definition.All.Count, derivation);
        if (added is MethodEntry method && Array.Exists(outline.Outputs, output => output.HasRecord))
        {
            _recorded.Add(method);
            OfferBestEstimate();
        }

        return added;
    }

    // A plugin that has the id keeps it.
    private void OfferBestEstimate()
    {
        if (_entries.GetValueOrDefault(BestEstimateMethod.Id) is not { } holder || holder == _bestEstimate)
            _entries[BestEstimateMethod.Id] = _bestEstimate = BestEstimateMethod.EntryFor(_recorded.ToArray());
    }
}
