using static DesignPipeline.Structure.IsoInputs;

namespace DesignPipeline.Structure;

/// <summary>Finds the entries that would make the requirements too light, or leave them without meaning.</summary>
internal static class IsoSlips
{
    // Ours. No member is this small, and one that is written in metres always is.
    private const double LeastMillimetres = 30;

    public static IEnumerable<string> In(Worksheet sheet)
    {
        if (sheet.Has(Breadth) && sheet[ChineBeam] > sheet[Breadth])
            yield return "chine_beam is more than the breadth.";
        if (sheet[GlassContent].Value is < 0.2 or > 0.65)
            yield return "glass_content must be 0.2 to 0.65, a limit of ours. Annex C lists 0.25 to 0.60.";

        foreach (TableField table in new[] { Panels, Stiffeners }.Where(sheet.Has))
        {
            IReadOnlyList<Row> members = sheet.Read(table).Rows;
            if (members.Count == 0)
                yield return $"{table.Id} is empty. List at least one, or leave it out.";
            foreach (Row member in members)
            {
                if (Slip(member, 1000 * sheet[LengthOverall].Value) is { } slip)
                    yield return $"'{member.Read(Name)}' in {table.Id}: {slip}";
            }
        }
    }

    private static string? Slip(Row member, double hullLength)
    {
        foreach (Quantity side in new[] { PanelWidth, PanelLength, Spacing, Span }.Where(member.Has))
        {
            if (member[side] < LeastMillimetres || member[side] > hullLength)
                return $"its {side.Id} is {(Term)member[side]} mm. Give it with its unit, as in '0.4 m'.";
        }

        string place = member.Read(Place);
        return place is Bulkhead or TankBoundary && !member.Has(Head) ? "give its head of water."
            : member.Has(Height) && !member.Has(HullTop) ? "give hull_top with its height, both above the waterline."
            : member.Find(Height) > member.Find(HullTop) ? "its height is above hull_top."
            : null;
    }
}
