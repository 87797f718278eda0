using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>The weights behind a stability result, which a surveyor checks first.</summary>
internal static class LoadItems
{
    /// <summary>Each condition's items, once for each vessel in a report.</summary>
    public static IEnumerable<Block> Behind(IEnumerable<Input> inputs, Vessel vessel) =>
        from input in Explanation.WithSources(inputs)
        where input.Field.Equals(Quantities.Conditions)
        let loaded = (input.Datum.Content as Table)?.Rows.Where(row => row.Has(LoadingColumns.Items)).ToArray() ?? []
        where loaded.Length > 0
        select new Annex((input.Field, vessel), Titled("Load items", vessel), () => loaded.SelectMany(Blocks));

    private static IEnumerable<Block> Blocks(Row condition)
    {
        Table items = condition.Read(LoadingColumns.Items);
        double weight = items.Rows.Sum(item => item[LoadingColumns.Weight]);
        double Centre(Quantity axis) => items.Rows.Sum(item => item[LoadingColumns.Weight] * (item.Find(axis) ?? 0)) / weight;
        object? Total(Field column) =>
            column.Equals(LoadingColumns.Name) ? "Sum of the items"
            : !items.Rows.Any(item => item.Has(column)) ? null
            : column.Equals(LoadingColumns.Weight) || column.Equals(LoadingColumns.FreeSurfaceMoment)
                ? items.Rows.Sum(item => item.Find((Quantity)column))
            : new Field[] { LoadingColumns.Lcg, LoadingColumns.Vcg, LoadingColumns.Tcg }.Contains(column)
                ? Centre((Quantity)column)
            : null;

        return TableParts.Blocks(
            weight > 0
                ? new Table(items.Field, [.. items.Rows.Select(item => item.Cells), [.. items.Field.Columns.Select(Total)]])
                : items,
            condition.Read(LoadingColumns.Name)
        );
    }
}
