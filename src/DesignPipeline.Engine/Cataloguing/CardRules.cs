namespace DesignPipeline.Engine;

/// <summary>Finds the mistakes in a card when it is loaded, so that they do not surface as odd results later.</summary>
internal static class CardRules
{
    // These mean something else after --reference, and at the top of a vessel file.
    private static readonly string[] ReservedIds = [Reference.GivenWord, Reference.MedianWord];
    private static readonly string[] ReservedKeys = ["format", "name", "pattern", "using"];

    public static bool IsId(string? id) => id is not null && IsJoined(id, '-') && !ReservedIds.Contains(id);

    public static IEnumerable<string> Mistakes(Card card)
    {
        if (!IsId(card.Id))
            yield return $"has the id '{card.Id}'. Use lower-case letters, digits and hyphens, and not 'given' or 'median'";
        if (string.IsNullOrWhiteSpace(card.Title))
            yield return "has no title";
        if (card.Source is null)
            yield return "has no source";

        IReadOnlyList<Output> outputs = (card as MethodCard)?.Gives ?? [];
        IEnumerable<string> parts = card is RuleSetCard rules
            ? rules.Rules.Select(rule => rule.Id)
            : outputs.Select(output => output.Field.Id);
        if (!parts.Any())
            yield return "lists no outputs or rules";
        var listed = new HashSet<string>();
        foreach (string repeated in parts.Where(id => !listed.Add(id)))
            yield return $"lists {repeated} twice";

        for (int i = 0; i < outputs.Count; i++)
        {
            foreach (Field part in outputs[i].BuildsOn.Except(outputs.Take(i).Select(output => output.Field)))
                yield return $"builds {outputs[i].Field.Id} on {part.Id}, which is not an earlier output";
        }

        foreach (string mistake in card is MethodCard method ? RecordRules.Mistakes(method) : [])
            yield return mistake;

        IEnumerable<string> materials = card.Materials.Concat(outputs.SelectMany(output => output.Materials));
        foreach (string material in materials.Except(Quantities.HullMaterial.Options))
            yield return $"names the material '{material}', which is not {Quantities.HullMaterial.Shape}";
    }

    public static IEnumerable<string> Mistakes(CardPlan plan, Vocabulary vocabulary)
    {
        foreach (Quantity limited in plan.Card.Ranges.Select(range => range.Quantity).OfType<Quantity>())
        {
            if (plan.InputIndex(limited) < 0 && plan.OutputIndex(limited) < 0)
                yield return $"has a range on {limited.Id}, which is neither an input nor an output";
        }

        foreach (Field output in plan.Card.Ranges.Select(range => range.Output).OfType<Field>().Except(plan.Outputs))
            yield return $"has a range for {output.Id}, which is not an output";

        foreach (Chart chart in plan.Card.Charts)
        {
            if (plan.InputIndex(chart.Table) < 0 && plan.OutputIndex(chart.Table) < 0)
                yield return $"has a chart of {chart.Table.Id}, which is neither an input nor an output";
            if (
                chart.Y.Count == 0
                || chart.Y.Prepend(chart.X).Append(chart.LineFor).OfType<Field>().Except(chart.Table.Columns).Any()
            )
            {
                yield return $"has a chart of {chart.Table.Id} that does not name its columns";
            }
        }

        var own = new Vocabulary([]);
        foreach (Field field in FieldsOf(plan))
        {
            if (
                !IsJoined(field.Id, '_')
                || field.Aliases.Append(field.Id).Select(Names.Fold).Intersect(ReservedKeys).Any()
            )
            {
                yield return $"declares '{field.Id}'. Use a snake_case name other than {Names.List(ReservedKeys, "or")}";
            }

            if ((vocabulary.Clash(field) ?? own.Clash(field)) is { } clash)
                yield return clash;
            own.Add(field);
        }
    }

    public static IEnumerable<Field> FieldsOf(CardPlan plan) =>
        plan.Inputs.Concat(plan.Outputs).Select(field => field.OnPattern ?? field);

    // Words of small letters and digits, joined singly, that start with a letter.
    private static bool IsJoined(string id, char joint)
    {
        for (int i = 0; i < id.Length; i++)
        {
            if (
                !char.IsAsciiLetterLower(id[i])
                && !(i > 0 && (char.IsAsciiDigit(id[i]) || (id[i] == joint && id[i - 1] != joint)))
            )
            {
                return false;
            }
        }

        return id.Length > 0 && id[^1] != joint;
    }
}
