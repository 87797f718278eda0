using System.Xml.Linq;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Writes a suite for each vessel, and a case for each gate or rule set. It has a failure or error just if the run does.</summary>
internal static class JunitRenderer
{
    public static void Write(Batch batch, TextWriter output)
    {
        const string Tool = "designpipe";
        XElement[] suites =
        [
            .. batch.Runs.Select(run => Suite(run.File, [.. Cases(run, batch.Command)])),
            .. batch.Errors.Count == 0
                ? []
                : (XElement[])[Suite(Tool, [Case(Tool, batch.Command, Problem("error", batch.Errors[0], batch.Errors))])],
        ];
        XElement root = new("testsuites", Named($"{Tool} {batch.Command}"), Counts(suites), suites);
        output.Write($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n");
    }

    private static IEnumerable<XElement> Cases(VesselRun run, string command)
    {
        // A reader of JUnit takes cases of one name for one case, and may keep the one that passed.
        var seen = new Dictionary<string, int>();
        foreach (RunCase each in run.Cases)
        {
            int count = seen[each.Name] = seen.GetValueOrDefault(each.Name) + 1;
            string word = Wording.Word(each.Verdict);
            yield return Case(
                run.File,
                count == 1 ? each.Name : $"{each.Name} ({Wording.Count(count)})",
                each.Verdict switch
                {
                    Verdict.Pass => Output(each.Details.Select(condition => $"Holds only if: {condition}")),
                    Verdict.NotApplicable => Problem("skipped", word, each.Details),
                    _ => Problem("failure", each.Details is [var first, ..] ? $"{word}: {first}" : word, each.Details),
                }
            );
        }

        string[] problems = [.. run.Texts(message => message.Severity > Severity.Notice)];
        bool isExplained = run.Cases.Any(each => each.Verdict is Verdict.Fail or Verdict.NotAssessed);
        if (run.Errors.Any())
            yield return Case(run.File, command, Problem("error", run.Errors.First(), run.Errors));
        else if (problems.Length > 0 && !isExplained)
            yield return Case(run.File, command, Problem("failure", problems[0], problems));
        else if (run.Cases.Count == 0)
            yield return Case(run.File, command, Output(run.Texts(_ => true)));
    }

    private static XElement Suite(string name, XElement[] cases) => new("testsuite", Named(name), Counts(cases), cases);

    private static XElement Case(string file, string name, XElement? content) =>
        new("testcase", new XAttribute("classname", PlainText.ForXml(file)), Named(name), content);

    private static XElement Problem(string kind, string message, IEnumerable<string> lines) =>
        new(kind, new XAttribute("message", PlainText.ForXml(message)), Text(lines));

    private static XElement? Output(IEnumerable<string> lines) =>
        Text(lines) is { Length: > 0 } text ? new("system-out", text) : null;

    private static string Text(IEnumerable<string> lines) => string.Join('\n', lines.Select(PlainText.ForXml));

    private static XAttribute Named(string name) => new("name", PlainText.ForXml(name));

    private static XAttribute[] Counts(XElement[] parts) =>
        [
            new("tests", parts.DescendantsAndSelf("testcase").Count()),
            new("failures", parts.Descendants("failure").Count()),
            new("errors", parts.Descendants("error").Count()),
            new("skipped", parts.Descendants("skipped").Count()),
        ];
}
