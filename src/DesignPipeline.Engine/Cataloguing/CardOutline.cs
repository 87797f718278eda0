namespace DesignPipeline.Engine;

/// <summary>As much of a card as it takes to tell that a run has no use for it, so that its plugin can stay unloaded.</summary>
/// <param name="Id">The card's id.</param>
/// <param name="IsRuleSet">Whether it is a rule set, and so has no role and no outputs.</param>
/// <param name="Role">A method's role.</param>
/// <param name="ComparedOnlyWith">The id of <see cref="MethodCard.ComparedOnlyWith"/>.</param>
/// <param name="Outputs">What a method gives.</param>
internal sealed record CardOutline(
    string Id,
    bool IsRuleSet,
    MethodRole Role,
    string? ComparedOnlyWith,
    OutputOutline[] Outputs
)
{
    public static CardOutline Of(CardPlan plan)
    {
        var method = plan.Card as MethodCard;
        var outputs = new OutputOutline[plan.Outputs.Length];
        for (int i = 0; i < outputs.Length; i++)
        {
            var needs = new List<string>();
            foreach (int position in plan.Demands[i].Required)
            {
                if (plan.Inputs[position] is { OnPattern: null } input and not Quantity { Standard: not null })
                    needs.Add(input.Id);
            }

            outputs[i] = new(plan.Outputs[i].Id, needs.ToArray(), method?.RecordFor(plan.Outputs[i]) is not null);
        }

        return new(plan.Card.Id, method is null, method?.Role ?? default, method?.ComparedOnlyWith?.Id, outputs);
    }
}

/// <summary>An output, with the ids of the values that the vessel itself must have for it. It may need more.</summary>
internal sealed record OutputOutline(string Id, string[] Needs, bool HasRecord = false)
{
    public bool MayFollowFrom(HashSet<string> known) => Array.TrueForAll(Needs, known.Contains);
}

/// <summary>A field's id, the full name of its class, and every name that it goes by, folded.</summary>
internal sealed record FieldOutline(string Id, string Type, string[] Names)
{
    /// <summary>Its id, name and aliases as written, for a table's headers. None if no cell can hold it.</summary>
    public required string[] Headers { get; init; }

    /// <summary>The words of each of its limits, or nothing for one that is not standard.</summary>
    public required string[] Bounds { get; init; }

    public static bool FitsInACell(Field field) => field is Quantity or Field<string>;

    public static FieldOutline Of(Field field) =>
        new(
            field.Id,
            field.GetType().FullName!,
            [Engine.Names.Fold(field.Id), .. field.Aliases.Select(Engine.Names.Fold)]
        )
        {
            Headers = FitsInACell(field) ? [field.Id, field.Name, .. field.Aliases] : [],
            Bounds = [.. (field as Quantity)?.Limits.Select(limit => limit.IsStandard ? limit.Bound : "") ?? []],
        };
}
