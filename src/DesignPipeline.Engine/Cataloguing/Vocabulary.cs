namespace DesignPipeline.Engine;

/// <summary>A set of fields, found by id or alias in any letter case.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, Slot> _byName = [];
    private readonly List<Slot> _slots = [];

    public Vocabulary(IEnumerable<Field> fields)
    {
        foreach (Field field in fields)
            Add(field);
    }

    /// <summary>Every field, which loads every plugin that declares one.</summary>
    public IEnumerable<Field> Fields => _slots.Select(slot => slot.Field);

    public IEnumerable<FieldOutline> Outlines => _slots.Select(slot => slot.Outline);

    /// <summary>Every field, with its plugin left unloaded until someone asks for the field itself.</summary>
    public IEnumerable<Slot> Slots => _slots;

    public Field? Find(string name) => _byName.GetValueOrDefault(Names.Fold(name))?.Field;

    /// <summary>A quantity's limits, with those of its first declaration. That plugin is loaded only if it has more.</summary>
    public IEnumerable<PhysicalLimit> LimitsOf(Quantity quantity)
    {
        bool IsOwn(string bound) => quantity.Limits.Any(limit => limit.IsStandard && limit.Bound == bound);
        return
            _byName.GetValueOrDefault(Names.Fold(quantity.Id)) is { } slot
            && !Array.TrueForAll(slot.Outline.Bounds, IsOwn)
            && slot.Field is Quantity first
            ? quantity.Limits.Union(first.Limits)
            : quantity.Limits;
    }

    /// <summary>The field with that name, which may start with <c>pattern.</c>.</summary>
    public Field Get(string name, string? place = null)
    {
        if (name.StartsWith(Field.PatternPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return Get(name[Field.PatternPrefix.Length..], place) switch
            {
                Quantity quantity => quantity.OfPattern,
                Choice choice => choice.OfPattern,
                var other => throw new InputException(
                    $"{other.Id} of the pattern can only be given in its file.",
                    place
                ),
            };
        }

        string Known() => $"The known ones are {Names.List(Fields.OfType<Quantity>().Select(field => field.Id))}.";
        return Find(name)
            ?? throw new InputException(
                $"unknown quantity '{Names.Shorten(name)}'. {Names.Suggest(name, Fields.Select(field => field.Id), Known())}",
                place
            );
    }

    public Quantity GetQuantity(string name, string? place = null) =>
        Get(name, place) switch
        {
            Quantity quantity => quantity,
            var other => throw new InputException(
                $"{other.Id} is {other.Shape}. Name a quantity that is a number.",
                place
            ),
        };

    /// <summary>Why <paramref name="field"/> cannot join, or null if it can.</summary>
    public string? Clash(Field field) =>
        NamesOf(field)
            .Select(name =>
                Find(name) switch
                {
                    null => null,
                    var taken when !taken.Equals(field) =>
                        $"uses the name '{name}' for {field.Id}, but it already means {taken.Id}",
                    var taken when !ReferenceEquals(taken, field) && !taken.Matches(field) =>
                        $"declares {field.Id} as {field.Shape}, but it is already {taken.Shape}. "
                            + "Declare it the same, or give yours another id",
                    _ => null,
                }
            )
            .FirstOrDefault(clash => clash is not null);

    public void Add(Field field) => Add(FieldOutline.Of(field), () => field);

    public void Add(FieldOutline outline, Func<Field> load)
    {
        if (!_byName.TryGetValue(outline.Names[0], out Slot? first))
            _slots.Add(first = new(outline, load));
        foreach (string name in outline.Names)
            _byName.TryAdd(name, first);
    }

    /// <summary>Adds a field, and takes its names from whatever had them.</summary>
    public void Replace(Field field)
    {
        var slot = new Slot(FieldOutline.Of(field), () => field);
        int position = _slots.FindIndex(each => each.Outline.Id == field.Id);
        if (position < 0)
            _slots.Add(slot);
        else
            _slots[position] = slot;
        foreach (string name in slot.Outline.Names)
            _byName[name] = slot;
    }

    private static IEnumerable<string> NamesOf(Field field) => field.Aliases.Prepend(field.Id);

    internal sealed class Slot(FieldOutline outline, Func<Field> load)
    {
        public FieldOutline Outline => outline;

        public Field Field => field ??= load();
    }
}
