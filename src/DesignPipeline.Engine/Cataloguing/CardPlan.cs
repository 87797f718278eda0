namespace DesignPipeline.Engine;

/// <summary>What one output or rule asks of a vessel, as positions in <see cref="CardPlan.Inputs"/>.</summary>
/// <param name="Required">The inputs that it cannot do without.</param>
/// <param name="Consulted">Those, and the optional inputs and parameters that bear on it.</param>
/// <param name="Materials">The hull materials that it is meant for; null for any.</param>
/// <param name="Parts">The positions of the outputs that it builds on, at any remove.</param>
internal sealed record Demand(int[] Required, int[] Consulted, string[]? Materials, int[] Parts)
{
    public bool Suits(string? material) => material is null || Materials is null || Materials.Contains(material);
}

/// <summary>A card laid out once for quick evaluation.</summary>
internal sealed class CardPlan
{
    private readonly Field[] _soft;
    private readonly Field[] _untied;
    private readonly FieldPositions _inputs;
    private readonly FieldPositions _outputs;
    private readonly bool[] _isRequired;

    public CardPlan(Card card)
    {
        Card = card;
        IReadOnlyList<Output> outputs = (card as MethodCard)?.Gives ?? [];
        IReadOnlyList<Rule> rules = (card as RuleSetCard)?.Rules ?? [];
        Field[] tied = [.. outputs.SelectMany(output => output.Needs), .. rules.SelectMany(rule => rule.Needs)];
        _soft = [.. card.NeedsOneOf, .. card.Optional, .. card.Parameters.Select(parameter => parameter.Quantity)];
        _untied = [.. _soft.Except(tied)];

        Inputs = [.. card.Needs.Union(card.NeedsOneOf).Union(tied).Union(_soft)];
        Outputs = [.. outputs.Select(output => output.Field)];
        _inputs = new(Inputs);
        _outputs = new(Outputs);
        Field[] essential = [.. card.Needs, .. card.NeedsOneOf, .. tied.Except(_soft), .. Outputs];
        Ranges = card is MethodCard { Ranges.Count: 0, Role: not MethodRole.Derivation }
            ? [.. FallbackRanges.All.Where(range => essential.Contains(range.Quantity!))]
            : [.. card.Ranges];
        OneOf = Positions(card.NeedsOneOf, Inputs);
        Parameters =
        [
            .. Inputs.Select(input => card.Parameters.FirstOrDefault(parameter => parameter.Quantity.Equals(input))),
        ];
        Common = Lay([], [], []);

        var demands = new List<Demand>();
        var builtOn = new List<Field[]>();
        foreach (Output output in outputs)
        {
            Field[] parts = [.. output.BuildsOn.SelectMany(part => builtOn[OutputIndex(part)].Append(part))];
            Output[] all = [output, .. parts.Distinct().Select(part => outputs[OutputIndex(part)])];
            builtOn.Add([.. parts.Distinct()]);
            demands.Add(
                Lay(all.SelectMany(each => each.Needs), all.Select(each => each.Materials), Positions(parts, Outputs))
            );
        }

        Demands = [.. demands, .. rules.Select(rule => Lay(rule.Needs, [], []))];
        _isRequired = new bool[Inputs.Length];
        foreach (Demand demand in Demands)
        {
            foreach (int input in demand.Required)
                _isRequired[input] = true;
        }
    }

    public Card Card { get; }

    public Field[] Inputs { get; }

    public Field[] Outputs { get; }

    /// <summary>The card's ranges, or the fallback on its main dimensions.</summary>
    public ValidRange[] Ranges { get; }

    public int[] OneOf { get; }

    /// <summary>For each input, its default if it has one.</summary>
    public Parameter?[] Parameters { get; }

    /// <summary>What the card as a whole asks.</summary>
    public Demand Common { get; }

    /// <summary>One for each output of a method, or each rule of a rule set.</summary>
    public Demand[] Demands { get; }

    /// <summary>For each demand, the first that requires the same inputs.</summary>
    public Demand[] FirstAlike =>
        field ??= Array.ConvertAll(Demands, demand =>
            Array.Find(Demands, first => first.Required.AsSpan().SequenceEqual(demand.Required))!
        );

    /// <summary>Whether some output or rule cannot do without the input at that position.</summary>
    public bool IsRequired(int input) => _isRequired[input];

    public int InputIndex(Field field) => _inputs[field];

    public int OutputIndex(Field field) => _outputs[field];

    private Demand Lay(IEnumerable<Field> needs, IEnumerable<IReadOnlyList<string>> materials, int[] parts)
    {
        Field[] own = [.. Card.Needs.Union(needs)];
        string[]? shared = materials
            .Prepend(Card.Materials)
            .Where(list => list.Count > 0)
            .Aggregate((string[]?)null, (sofar, list) => [.. sofar?.Intersect(list) ?? list]);
        return new(
            Positions(own.Except(_soft), Inputs),
            Positions([.. own, .. Card.NeedsOneOf, .. _untied], Inputs),
            shared,
            parts
        );
    }

    private static int[] Positions(IEnumerable<Field> fields, Field[] among)
    {
        var wanted = new HashSet<Field>(fields);
        var positions = new List<int>();
        for (int i = 0; i < among.Length; i++)
        {
            if (wanted.Contains(among[i]))
                positions.Add(i);
        }

        return positions.ToArray();
    }
}
