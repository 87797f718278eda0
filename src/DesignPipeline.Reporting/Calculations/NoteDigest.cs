using DesignPipeline.Engine;
using static DesignPipeline.Reporting.Wording;

namespace DesignPipeline.Reporting;

/// <summary>One output of one method, in one of the cases that a table shows.</summary>
internal sealed record NotedResult(string Case, Sheet Sheet, int Output)
{
    public string Method => Sheet.Entry.Id;

    public Outcome Outcome => Sheet.Outputs[Output].Outcome;

    public Input[] Inputs => Outcome.HasValue ? [.. Sheet.Inputs.Used(Sheet.Plan.Demands[Output])] : [];

    public static NotedResult Of(MethodResult result, string label) =>
        new(label, result.Sheet, result.Sheet.Plan.OutputIndex(result.Quantity));
}

/// <summary>
/// The notes of many results in short: every warning and reason once, then a line for the estimates and one for the
/// defaults. How each value was derived, and where each default is from, is left to the details.
/// </summary>
internal static class NoteDigest
{
    private const string OfAll = "All: ";

    public static IEnumerable<string> Of(IReadOnlyList<NotedResult> results)
    {
        Input[] inputs = [.. results.SelectMany(result => Explanation.WithSources(result.Inputs))];
        return [.. Warnings(results, results), .. Estimates(inputs), .. Defaults(inputs)];
    }

    /// <summary>The warnings of those results alone that are not ok.</summary>
    public static IEnumerable<string> Reasons(IEnumerable<NotedResult> results)
    {
        NotedResult[] all = [.. results];
        return Warnings(all, all.Where(result => result.Outcome.Status != Status.Ok));
    }

    public static IEnumerable<string> Defaults(IEnumerable<Input> inputs)
    {
        string[] defaults =
        [
            .. inputs
                .Where(input => input.Origin == Origin.Default)
                .GroupBy(input => input.Field)
                .Select(used =>
                    used.Any(input => input.Number != used.First().Number)
                        ? used.Key.Id
                        : $"{used.Key.Id} {used.First().Amount}"
                ),
        ];
        return defaults.Length == 0 ? [] : [$"Defaults taken: {string.Join(", ", defaults)}."];
    }

    /// <summary>
    /// Whether a note does no more than tell how inputs were derived or estimated, or also defaulted.
    /// </summary>
    public static bool IsAccount(string note, IEnumerable<Input> inputs, bool orDefault = false) =>
        note.StartsWith("Derived by ", StringComparison.Ordinal)
        || note.StartsWith("Estimated by ", StringComparison.Ordinal)
        || Explanation
            .WithSources(inputs)
            .Any(input =>
                (input.Sheet is not null || (orDefault && input.Origin == Origin.Default))
                && note.EndsWith($" is {Explanation.OriginOf(input)}.", StringComparison.Ordinal)
            );

    public static IEnumerable<string> Estimates(IEnumerable<Input> inputs) =>
        from input in inputs
        where input.Sheet?.Entry is MethodEntry { Card.Role: not MethodRole.Derivation }
        group input.Field.InSentence() by input.Sheet!.Entry.Id into made
        select $"Estimated by {made.Key}: {Listing([.. made.Distinct()])}.";

    // A name may have a comma of its own.
    private static string Listing(string[] names) =>
        names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? string.Join("; ", names) : Names.List(names);

    private static IEnumerable<string> Warnings(NotedResult result)
    {
        Input[] inputs = result.Inputs;
        IEnumerable<string> accounts = Explanation.Filled(inputs).Except(inputs.SelectMany(Explanation.Caveats));
        return Explanation.Of(result.Sheet, result.Output).Except(accounts);
    }

    // A result that is not ok keeps its own numbers, since another method's range would not explain its status.
    private static IEnumerable<string> Warnings(IReadOnlyList<NotedResult> results, IEnumerable<NotedResult> told)
    {
        static bool IsOk(NotedResult result) => result.Outcome.Status == Status.Ok;
        IEnumerable<Said> InOneWording(Said[] alike)
        {
            string text = Describe(alike, results);
            return alike.Select(each => each with { Note = text });
        }

        NotedResult[] ordered = [.. told];
        ordered = [.. Array.FindAll(ordered, each => !IsOk(each)), .. Array.FindAll(ordered, IsOk)];
        Said[] notes =
        [
            .. ordered
                .SelectMany(result => Warnings(result).Select(note => new Said(result, note)))
                .GroupBy(each => Key(IsOk(each.Result) ? "" : each.Result.Method, WithoutNumbers(each.Note)))
                .SelectMany(alike => InOneWording([.. alike]))
                .DistinctBy(each => Key(each.Result.Method, each.Note)),
        ];
        int methods = results.DistinctBy(result => result.Method).Count();
        string all = methods == 1 ? $"{results[0].Method}: " : OfAll;
        return TabulationSection.Merged(
            Grouped(Joined(notes, methods), methods)
                .Select(note => note.StartsWith(all, StringComparison.Ordinal) ? note[all.Length..] : note)
        );
    }

    // What one of several methods alone says stands together, after its name.
    private static IEnumerable<(string, string)> Joined(Said[] notes, int methods)
    {
        bool IsOwn(Said said) => methods > 1 && notes.Count(other => other.Note == said.Note) == 1;
        foreach (var together in notes.GroupBy(said => Key(said.Result.Method, IsOwn(said) ? "" : said.Note)))
            yield return (together.First().Result.Method, string.Join(' ', together.Select(said => said.Note)));
    }

    private static string Describe(Said[] alike, IReadOnlyList<NotedResult> results)
    {
        static int CasesOf(IEnumerable<NotedResult> some) => some.DistinctBy(each => Key(each.Method, each.Case)).Count();
        (NotedResult first, string note) = alike[0];
        HashSet<string> methods = [.. alike.Select(each => each.Result.Method)];
        int count = CasesOf(alike.Select(each => each.Result)),
            possible = CasesOf(results.Where(each => methods.Contains(each.Method)));
        if (count == possible && alike.All(each => each.Note == note))
            return note;

        string others = count > 1 ? $"likewise {count - 1} more" : "";
        string[] place = [methods.Count > 1 ? first.Method : "", first.Case, others];
        string where = string.Join(", ", place.Where(part => part.Length > 0));

        // Two notes of one result that differ only in their numbers are two things.
        return count == 1 && alike.Length > 1
            ? string.Join(' ', alike.Select(each => each.Note).Distinct()) + (where.Length == 0 ? "" : $" ({where})")
            : $"{note} ({where})";
    }

    // Queries over tuples are not compiled ahead of time, and every comparison would wait for them.
    private static string Key(string method, string text) => $"{method} {text}";

    private sealed record Said(NotedResult Result, string Note);
}
