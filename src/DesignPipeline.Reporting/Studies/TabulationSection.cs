using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>Shows several quantities, with a column for each vessel.</summary>
internal static class TabulationSection
{
    public static Section Of(Tabulation table)
    {
        string[] names =
        [
            .. table.Vessels.Select((vessel, i) => vessel.Name.Length > 0 ? vessel.Name : $"vessel {i + 1}"),
        ];
        return new(
            "tabulation",
            "Particulars",
            () => Blocks(table, names),
            () =>
                new()
                {
                    ["vessels"] = table.Values.Select(
                        (values, i) => new Record { ["vessel"] = names[i], ["values"] = values.Select(Data) }
                    ),
                },
            () =>
                table.Values.SelectMany(
                    (values, i) => values.Select(found => new Record { ["vessel"] = names[i] }.And(Data(found)))
                )
        )
        {
            Subject = table,
            Reasons = () =>
                Notes([
                    .. table.Values.SelectMany((values, i) =>
                        values.Where(found => found.Status != Status.Ok).Select(found => (names[i], found))
                    ),
                ]),
        };
    }

    public static Record Data(FoundValue found) =>
        new()
        {
            ["quantity"] = found.Quantity.Id,
            ["unit"] = found.Quantity.Unit,
            ["method"] = found.Method,
            ["status"] = found.Status,
            ["value"] = found.Value,
            ["notes"] = found.Notes,
        };

    /// <summary>
    /// The warnings, each once however its numbers differ from case to case, and then the defaults that were taken.
    /// </summary>
    public static IEnumerable<string> Notes(IReadOnlyList<(string Case, FoundValue Found)> values) =>
        Merged(EachMethodsNotes(values));

    /// <summary>Makes one note of those in which several methods say the same.</summary>
    public static IEnumerable<string> Merged(IEnumerable<string> notes)
    {
        const string From = "From ";
        static int Colon(string note) =>
            note.StartsWith(From, StringComparison.Ordinal) ? note.IndexOf(": ", StringComparison.Ordinal) : -1;
        return notes
            .GroupBy(note => Colon(note) < 0 ? note : note[Colon(note)..])
            .Select(alike =>
                Colon(alike.First()) < 0
                    ? alike.Key
                    : From + Names.List(alike.Select(note => note[From.Length..Colon(note)])) + alike.Key
            );
    }

    private static IEnumerable<string> EachMethodsNotes(IReadOnlyList<(string Case, FoundValue Found)> values)
    {
        if (values.Any(each => each.Found.Status == Status.Extrapolated))
            yield return "A value marked * is extrapolated, or rests on one that is.";

        int cases = values.DistinctBy(each => each.Case).Count();
        foreach (
            var alike in values
                .SelectMany(each => each.Found.Caveats.Select(note => (each.Case, Note: note)))
                .GroupBy(each => WithoutNumbers(each.Note))
        )
        {
            (string first, string note) = alike.First();
            int count = alike.DistinctBy(each => each.Case).Count();
            yield return count == cases && (cases == 1 || alike.All(each => each.Note == note))
                ? note
                : $"{note} (For "
                    + $"{first}{(count == 1 ? "" : count == cases ? "; likewise for all" : $"; likewise for {count - 1} more")}.)";
        }

        foreach (string note in NoteDigest.Defaults(values.SelectMany(each => each.Found.Inputs)))
            yield return note;
    }

    private static IEnumerable<Headline> Headlines(Tabulation table, string[] names)
    {
        const int MostRanges = 6;
        IEnumerable<string> ranges = table
            .Values.SelectMany(values => values)
            .Where(found => found.Value is not null)
            .GroupBy(found => found.Quantity, found => found.Value!.Value)
            .OrderByDescending(each => (each.Max() - each.Min()) / Math.Max(each.Max(Math.Abs), double.Epsilon))
            .Take(MostRanges)
            .Select(each =>
                $"{each.Key.Name} "
                + (each.Min() == each.Max() ? "" : $"{Reading.Thousands(Number(each.Key.Shown(each.Min())))} to ")
                + each.Key.Amount(each.Max())
            );
        if (ranges.Any())
            yield return new($"{(names.Length > 1 ? "What differs most: " : "")}{string.Join("; ", ranges)}.");
        foreach ((string name, IReadOnlyList<FoundValue> values) in names.Zip(table.Values))
        {
            if (values.FirstOrDefault(found => found.Value is null) is { } gap)
            {
                yield return new(
                    $"{name} has no {gap.Quantity.InSentence()}. {gap.Caveats.First()}",
                    CellOf(gap.Status).Tone
                );
            }
            else if (values.Any(found => found.Status == Status.Extrapolated))
            {
                yield return new($"{name} has extrapolated values.", Tone.Doubtful);
            }
        }
    }

    private static IEnumerable<Block> Blocks(Tabulation table, string[] names)
    {
        Cell[] RowOf(FoundValue[] across)
        {
            Quantity quantity = across[0].Quantity;
            Func<double?, string> number = quantity.Aligned(across.Select(found => found.Value));
            string[] methods =
            [
                .. across.Where(found => found.Value is not null).Select(found => found.Method ?? "given").Distinct(),
            ];
            return
            [
                quantity.Label(),
                .. across.Select(found =>
                    Marked(found.Status, number(found.Value), quantity.Shown(found.Value)).From(found)
                ),
                methods.Length > 2 ? "each its own" : string.Join(", ", methods),
                quantity.Id,
            ];
        }

        return
        [
            new Grid(
                [
                    new("Quantity"),
                    .. names.Select(name => Column.Number(name)),
                    new("From"),
                    Column.Id,
                ],
                [
                    .. Enumerable
                        .Range(0, table.Values[0].Count)
                        .Select(i => RowOf([.. table.Values.Select(values => values[i])])),
                ]
            ),
            new InReport(() =>
                [
                    .. Headlines(table, names),
                    .. table.Values.SelectMany(
                        (values, i) =>
                            MethodAnnex.Behind(values.Select(found => found.Input).OfType<Input>(), table.Vessels[i])
                    ),
                ]
            ),
            .. Listed(
                null,
                Notes([.. table.Values.SelectMany((values, i) => values.Select(found => (names[i], found)))])
            ),
        ];
    }
}
