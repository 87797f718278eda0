using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>What a report says of each method: its source, its doubts, and its working for each vessel.</summary>
internal static class MethodAnnex
{
    /// <summary>The card alone, for a method whose working stands among the results.</summary>
    public static Annex Of(Entry entry) => new(entry, entry.Id, () => CardBlocks(entry));

    /// <summary>The card, and the working for a vessel. The method is run again, this time recording.</summary>
    public static Block Of(Sheet sheet, string? which = null)
    {
        Vessel vessel = sheet.Inputs.Resolver.Vessel;
        IEnumerable<Block> Working()
        {
            Sheet worked = Worked(sheet);
            IEnumerable<string> notes = worked
                .Remarks.Select(remark => remark.Text)
                .Concat(worked.Outputs.Select(each => each.Outcome.Reason).OfType<string>())
                .Distinct();
            return
            [
                new Heading(which is null ? Titled("Working", vessel) : $"Working {which}"),
                .. WorkingParts.OwnBlocks(worked),
                .. CardCharts.Of(worked),
                .. Listed(null, notes),
            ];
        }

        return new InReport(() => [Of(sheet.Entry), new Annex((sheet.Entry, vessel), sheet.Entry.Id, Working)]);
    }

    public static Sheet Worked(Sheet sheet) =>
        sheet.Inputs.Resolver.Recording
            ? sheet
            : MethodRunner.Run((MethodEntry)sheet.Entry, sheet.Inputs.Resolver.WithWorking);

    /// <summary>The methods that supplied a sheet's inputs, and the hull if it rests on one.</summary>
    public static IEnumerable<Block> Behind(Sheet sheet) => Behind(sheet.Inputs.Used(), sheet.Inputs.Resolver.Vessel);

    public static IEnumerable<Block> Behind(IEnumerable<Input> inputs, Vessel vessel)
    {
        Input[] all = [.. Explanation.WithSources(inputs).Where(input => input.Field.OnPattern is null)];
        return
        [
            .. all.Where(input => input.Sheet?.Entry is MethodEntry { Method: not Definition })
                .Select(input => Of(input.Sheet!)),
            .. all.Select(input => input.Datum.Content)
                .OfType<HullMesh>()
                .Select(hull => new Annex(hull, "Hulls", () => [BodyPlan.Of(hull, vessel)])),
        ];
    }

    private static IEnumerable<Block> CardBlocks(Entry entry)
    {
        Card card = entry.Plan.Card;
        return
        [
            new Paragraph($"{card.Title}, version {card.Version}. Source: {card.Source}."),
            .. Listed(
                null,
                CatalogueSection.Publications(card.Source).Select(source => $"{source.Authors}: {source.Title}.")
            ),
            .. BestParts.Records(card),
            .. Listed("Doubts and remarks", card.Remarks),
            .. CatalogueSection.Discrepancies(card),
        ];
    }
}
