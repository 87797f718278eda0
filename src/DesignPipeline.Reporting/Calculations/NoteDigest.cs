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
                    used.DistinctBy(input => input.Number).Count() > 1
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
        IEnumerable<(string Method, string Text)> notes =
            from result in told.OrderBy(each => each.Outcome.Status == Status.Ok)
            from note in Warnings(result)
            let owner = result.Outcome.Status == Status.Ok ? "" : result.Method
            group (Result: result, Note: note) by (owner, WithoutNumbers(note)) into alike
            let text = Describe([.. alike], results)
            from each in alike
            select (each.Result.Method, text);
        int methods = results.DistinctBy(result => result.Method).Count();
        string all = methods == 1 ? $"{results[0].Method}: " : OfAll;
        return TabulationSection.Merged(
            Grouped(Joined([.. notes.Distinct()], methods), methods)
                .Select(note => note.StartsWith(all, StringComparison.Ordinal) ? note[all.Length..] : note)
        );
    }

    // What one of several methods alone says stands together, after its name.
    private static IEnumerable<(string, string)> Joined((string Method, string Text)[] notes, int methods) =>
        from note in notes
        let isOwn = methods > 1 && notes.Count(other => other.Text == note.Text) == 1
        group note.Text by (note.Method, Shared: isOwn ? null : note.Text) into said
        select (said.Key.Method, string.Join(' ', said));

    private static string Describe((NotedResult Result, string Note)[] alike, IReadOnlyList<NotedResult> results)
    {
        (NotedResult first, string note) = alike[0];
        HashSet<string> methods = [.. alike.Select(each => each.Result.Method)];
        int count = alike.DistinctBy(each => (each.Result.Method, each.Result.Case)).Count(),
            possible = results
                .Where(each => methods.Contains(each.Method))
                .DistinctBy(each => (each.Method, each.Case))
                .Count();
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
}
