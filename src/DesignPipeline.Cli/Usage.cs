using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using DesignPipeline.Engine;

namespace DesignPipeline.Cli;

/// <summary>Parses the command line, with examples in the help and exit code 2 for a mistake.</summary>
internal static class Usage
{
    public static int Invoke(string[] args)
    {
        // Only help and mistakes need the other commands.
        if (args is [var name, ..] && !Array.Exists(args, AsksForHelp) && CommandList.Named(name) is { } alone)
        {
            ParseResult own = Parse(new Command("designpipe") { alone }, args);
            if (Mistake(own) is null)
                return Run(own);
        }

        RootCommand root = CommandList.All();
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        ParseResult parsed = Parse(root, args.Length == 0 ? ["--help"] : args);
        if (parsed.Action is not HelpWithExamples && Mistake(parsed) is { } mistake)
        {
            (parsed.CommandResult.Command as ToolCommand)?.PrintRefusal(parsed, mistake);
            string command = Words(parsed.CommandResult.Command);
            Messages.Write(Severity.BadInput, $"{mistake} See 'designpipe {command}--help'.");
            return (int)Severity.BadInput;
        }

        return Run(parsed);
    }

    private static bool AsksForHelp(string word) => word is "--help" or "-h" or "-?" or "/h" or "/?";

    private static ParseResult Parse(Command root, string[] args) =>
        root.Parse(args, new() { ResponseFileTokenReplacer = null });

    private static int Run(ParseResult parsed) => parsed.Invoke(new() { EnableDefaultExceptionHandler = false });

    private static string Words(Command command) =>
        command is RootCommand ? "" : $"{Words(command.Parents.OfType<Command>().First())}{command.Name} ";

    private static string? Mistake(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;

        // The parser takes a misspelt option for a file name if one is still wanted.
        IEnumerable<string> loose = command
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } option)
            return Unknown("option", option.Split('=')[0], command.Options.Select(each => each.Name));
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..])
            return Unknown("command", word, command.Subcommands.Select(each => each.Name));
        return parsed.Errors is [var first, ..]
            ? first.Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.') + "."
            : null;
    }

    private static string Unknown(string kind, string typed, IEnumerable<string> known) =>
        $"unknown {kind} '{Names.Shorten(typed)}'. {Names.Suggest(typed, known, "")}".TrimEnd();

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.MaxWidth = Math.Min(standard.MaxWidth, 100);
            standard.Invoke(parseResult);

            Command command = parseResult.CommandResult.Command;
            IEnumerable<string> examples = command switch
            {
                ToolCommand tool => tool.Examples,
                RootCommand => command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]),
                _ => PluginCommand.Examples,
            };
            TextWriter output = parseResult.InvocationConfiguration.Output;
            output.WriteLine("Examples:");
            foreach (string example in examples)
                output.WriteLine($"  designpipe {example}");
            try
            {
                (command as ToolCommand)?.WriteMoreHelp(parseResult, output);
                return 0;
            }
            catch (InputException error)
            {
                Messages.Write(Severity.BadInput, error.Message);
                return (int)Severity.BadInput;
            }
        }
    }
}
