using System.Globalization;
using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>A tabulation for a reader: names, three digits, and each assumption and doubt once.</summary>
internal static class SummarySection
{
    public static Section Of(Tabulation table, IReadOnlyList<Quantity> percentages) =>
        TabulationSection.Of(table) with
        {
            Kind = "summary",
            Blocks = () =>
                [
                    Figures(table, percentages),
                    .. Listed("Assumed, and what could make it wrong (* is outside a method's range)", Notes(table)),
                    new InReport(() =>
                        MethodAnnex.Behind(
                            table.Values[0].Select(found => found.Input).OfType<Input>(),
                            table.Vessels[0]
                        )
                    ),
                ],
        };

    private static Grid Figures(Tabulation table, IReadOnlyList<Quantity> percentages)
    {
        bool isOne = table.Vessels.Count == 1;
        Cell[] RowOf(FoundValue[] across)
        {
            Quantity quantity = across[0].Quantity;
            (double factor, string unit) =
                quantity.IsPercentage || percentages.Contains(quantity) ? (100, "%") : (1, quantity.Unit);
            Cell Shown(FoundValue found) =>
                factor * found.Value is { } value ? Marked(found.Status, Rounded(value), value).From(found) : NoValue + " ";
            return
            [
                Column.Number(quantity.Name, unit).Title,
                .. across.Select(Shown),
                .. isOne ? (Cell[])[across[0].Method ?? (across[0].Input?.Origin is Origin.Given ? "given" : "")] : [],
            ];
        }

        return new(
            [
                new("Figure"),
                .. isOne
                    ? (Column[])[Column.Number("Value"), new("From")]
                    : [.. table.Vessels.Select(vessel => Column.Number(vessel.Name))],
            ],
            [
                .. Enumerable
                    .Range(0, table.Values[0].Count)
                    .Select(i => table.Values.Select(values => values[i]).ToArray())
                    .Where(across => across.Any(found => found.Value is not null))
                    .Select(RowOf),
            ]
        );
    }

    private static string Rounded(double value) =>
        value.ToString($"N{Math.Min(Digits.DecimalsFor(value, 3), 3)}", CultureInfo.InvariantCulture);

    private static IEnumerable<string> Notes(Tabulation table)
    {
        IReadOnlyList<FoundValue> first = table.Values[0];
        Input[] inputs = [.. first.Where(found => found.Value is not null).SelectMany(found => found.Inputs)];
        string[] defaults =
        [
            .. inputs
                .Where(input => input.Origin == Origin.Default)
                .DistinctBy(input => input.Field.OnPattern ?? input.Field)
                .Select(Stated),
        ];
        if (defaults.Length > 0)
            yield return $"Not given, so taken as: {string.Join(", ", defaults)}.";

        var remarks = Remarks(inputs).DistinctBy(each => each.Remark.Text);
        foreach (IGrouping<string, string> said in remarks.GroupBy(each => each.Method, each => each.Remark.Text))
            yield return $"{said.Key}: {string.Join(' ', said)}";
        foreach (string gap in Gaps(first))
            yield return gap;

        HashSet<string> told = [.. Remarks(inputs).Select(each => WithoutNumbers(each.Remark.Text))];
        foreach ((Vessel vessel, IReadOnlyList<FoundValue> values) in table.Vessels.Zip(table.Values).Skip(1))
        {
            string[] doubts =
            [
                .. Remarks(values.Where(found => found.Value is not null).SelectMany(found => found.Inputs))
                    .Where(each => each.Remark.Status == Status.Extrapolated)
                    .Select(each => each.Remark.Text)
                    .Where(text => told.Add(WithoutNumbers(text))),
                .. Gaps(values).Except(Gaps(first)).Take(1),
            ];
            if (doubts.Length > 0)
                yield return $"{vessel.Name}: {string.Join(' ', doubts)}";
        }
    }

    private static string Stated(Input input) => $"{(input.Field.OnPattern ?? input.Field).Id} {input.Amount}";

    // A figure that no method was set to find is no gap: nobody gave the prices, say.
    private static IEnumerable<string> Gaps(IEnumerable<FoundValue> values) =>
        values
            .Where(found => found.Value is null)
            .Where(found =>
                found is { Input: not null } or { Status: Status.Failed }
                || found.Resolver.Plan.Estimates.Any(method => method.Gives(found.Quantity))
            )
            .SelectMany(found => found.Caveats)
            .Distinct();

    // What a method adopted from a trial is taken from the trial's own sheets, which are among the inputs.
    private static IEnumerable<(string Method, Remark Remark)> Remarks(IEnumerable<Input> inputs) =>
        inputs
            .Where(input => input.Sheet is not null)
            .SelectMany(input =>
                input.Sheet!.Remarks.Where(remark => remark.BearsOn(input.Sheet, input.Output) && !remark.IsAccount)
                    .Select(remark => (Method: input.Sheet.Entry.Id, Remark: remark))
            )
            .Where(each =>
                !each.Remark.Text.StartsWith("From ", StringComparison.Ordinal)
                && !each.Remark.Text.StartsWith("It rests on an extrapolated ", StringComparison.Ordinal)
            )
            .DistinctBy(each => (each.Method, WithoutNumbers(each.Remark.Text)));
}
