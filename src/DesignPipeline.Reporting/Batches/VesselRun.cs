using System.Collections;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>A gate, rule set or comparison on one vessel.</summary>
/// <param name="Name">Which.</param>
/// <param name="Verdict">How it ended.</param>
/// <param name="Details">Why it did not pass, the conditions of a pass, or the figures.</param>
internal sealed record RunCase(string Name, Verdict Verdict, IReadOnlyList<string> Details);

/// <summary>What one command gave for one of several vessel files. It reads the results by their JSON keys, which are promised.</summary>
/// <param name="File">As the user named it.</param>
/// <param name="Document">What the command alone would print; null if it got nowhere.</param>
/// <param name="Log">Its messages.</param>
internal sealed record VesselRun(string File, Document? Document, RunLog Log)
{
    public Record? Data => field ??= Document is null ? null : JsonRenderer.Body(Document);

    public bool IsComparison => Document is { Envelope: null, Sections: [{ Kind: "compare" }] };

    public IEnumerable<string> Errors => Texts(message => message.Severity > Severity.NotPassed);

    public string Outcome =>
        Log.Worst switch
        {
            Severity.Notice => Cases.Count == 0 ? "done" : "pass",
            Severity.NotPassed => "not-passed",
            Severity.BadInput => "bad-input",
            _ => "fault",
        };

    /// <summary>A pipeline's gates, or a check's rule sets. A pipeline's own checks decide nothing, and are not here.</summary>
    public IReadOnlyList<RunCase> Cases =>
        field ??= Document switch
        {
            { Envelope: not null } =>
            [
                .. from section in Document.Sections
                where section.Kind == "gates"
                from gate in Items<Record>(section.Data(), "gates")
                let verdict = (Verdict)gate["verdict"]!
                // A gate is not met by rules that do not apply, so it must not read as skipped.
                select new RunCase(
                    (string)gate["gate"]!,
                    verdict == Verdict.NotApplicable ? Verdict.NotAssessed : verdict,
                    []
                ),
            ],
            { Sections: [{ Kind: "check" }] } => [OfRules(Data!)],
            { Sections: [{ Kind: "checks" }] } =>
            [
                .. Items<Record>(Data!, "results").Select(OfRules),
                .. Unchecked(Data!),
            ],
            _ => [],
        };

    public IEnumerable<string> Texts(Func<Message, bool> which) => Log.Messages.Where(which).Select(each => each.Text);

    public static IEnumerable<T> Items<T>(Record record, string key) =>
        (record.GetValueOrDefault(key) as IEnumerable)?.Cast<T>() ?? [];

    // No rule set's own pass says that 'applicable' left others unchecked.
    private static IEnumerable<RunCase> Unchecked(Record checks)
    {
        string[] open =
        [
            .. from left in Items<Record>(checks, "left_out")
            where left["verdict"] is Verdict.NotAssessed
            select $"it meets {left["rules"]}, which was not checked",
        ];
        return open.Length > 0 && checks["verdict"] is Verdict.Pass
            ? [new(RuleSelection.Applicable, Verdict.Pass, open)]
            : [];
    }

    private static RunCase OfRules(Record rules)
    {
        var verdict = (Verdict)rules["verdict"]!;
        string[] checks =
        [
            .. Items<Record>(rules, "checks").Where(check => verdict.Equals(check["verdict"])).Select(Describe),
        ];
        IEnumerable<string> details =
            verdict == Verdict.Pass ? Items<string>(rules, "holds_if")
            : checks.Length > 0 ? checks
            : Items<string>(rules, "notes");
        return new((string)rules["rules"]!, verdict, [.. details]);
    }

    private static string Describe(Record check)
    {
        string Amount(string key) => Digits.WithUnit(Wording.Number(check[key] as double?), (string)check["unit"]!);
        string name = check["condition"] is string condition ? $"{check["rule"]}, {condition}" : $"{check["rule"]}";
        return check["reason"] is string reason
            ? $"{name}: {reason}"
            : $"{name}: {Amount("actual")}, but must be {(check["limit"] as string)?.Replace('-', ' ')} {Amount("required")}.";
    }
}
