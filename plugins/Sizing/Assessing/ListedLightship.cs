namespace DesignPipeline.Sizing;

/// <summary>The lightship that the vessel's own loads or conditions list.</summary>
internal sealed class ListedLightship : IMethod
{
    public void Calculate(Worksheet sheet)
    {
        Row[] rows = sheet.Has(Loads)
            ? [.. sheet.Read(Loads).Rows.Where(row => row.Read(LoadKind) == LoadKinds.Lightship)]
            : [.. FirstItems(sheet).Where(IsNamedLightship)];
        if (rows.Length == 0)
        {
            sheet.MissingInput("No item of the first condition has 'lightship' in its name. Give lightship.");
            return;
        }

        sheet.Give(Lightship, rows.Sum(row => row[Weight]));
        sheet.Note($"The lightship is your {string.Join(" and ", rows.Select(row => $"'{row.Read(Name)}'"))}.");
    }

    public MethodCard Card { get; } =
        new("listed-lightship", "The lightship as the vessel's loads or conditions list it")
        {
            Source = FirstPrinciples("The sum of the items that are the lightship"),
            Role = MethodRole.Estimate,
            NeedsOneOf = [Loads, Conditions],
            Gives = [Lightship],
            Remarks = ["In conditions it knows the lightship only by that English name."],
        };

    private static IEnumerable<Row> FirstItems(Worksheet sheet) =>
        sheet.Read(Conditions).Rows.Where(row => row.Has(Items)).Take(1).SelectMany(row => row.Read(Items).Rows);

    private static bool IsNamedLightship(Row item) =>
        string.Concat(item.Read(Name).Where(char.IsLetter)).Contains("lightship", StringComparison.OrdinalIgnoreCase);
}
