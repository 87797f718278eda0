namespace DesignPipeline.Engine;

/// <summary>Finds the mistakes in a card's track records, which would otherwise pass into the best estimate.</summary>
internal static class RecordRules
{
    public static IEnumerable<string> Mistakes(MethodCard card)
    {
        foreach (TrackRecord record in card.TrackRecords)
        {
            if (Mistake(card, record) is { } mistake)
                yield return $"has a track record for {record.Quantity.Id} {mistake}";
        }
    }

    private static string? Mistake(MethodCard card, TrackRecord record)
    {
        Evidence evidence = record.Evidence;
        if (!card.Gives.Any(output => output.Field.Equals(record.Quantity)))
            return "that is not one of its outputs";
        if (card.RecordFor(record.Quantity) != record)
            return "twice";
        if (record.Count < 3)
            return "on fewer than 3 vessels";
        if (!double.IsFinite(record.BiasPercent) || !(record.MapePercent >= Math.Abs(record.BiasPercent)))
            return "whose mean error is not a number at least the size of its bias";
        if (!(Math.Abs(record.LogBias) < 3) || record.LogScatter is not (> 0 and < 3))
            return "whose LogBias or LogScatter is out of range. They are natural logarithms: about 0.1 for 10 %";
        if (evidence.Materials.Count == 0 || !evidence.Materials.All(Quantities.HullMaterial.Options.Contains))
            return $"whose materials are not each {Quantities.HullMaterial.Shape}";
        if (!evidence.Ranges.Any(range => range.Per.Count == 0))
            return "that does not state the range of the vessels' size";
        return evidence.Ranges.FirstOrDefault(range => !(range.Least > 0 && range.Most >= range.Least)) is { } wrong
            ? $"whose range of {Coverage.NameOf(wrong)} does not run upwards from above zero"
            : null;
    }
}
