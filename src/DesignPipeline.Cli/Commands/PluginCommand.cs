using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

/// <summary>Manages the plugin packages of the current folder. It loads no plugin, so a faulty one can be removed.</summary>
internal sealed class PluginCommand : Command
{
    public PluginCommand()
        : base("plugin", $"Install plugins from NuGet packages, pinned in {LockFile.Name}.")
    {
        var package = new Argument<string>("PACKAGE") { Description = "A package's id, or a .nupkg file." };
        var id = new Argument<string>("ID") { Description = "The package's id." };
        var version = new Option<string>("--version") { Description = "The newest unless given.", HelpName = "1.2.0" };
        var sources = new Option<string[]>("--source")
        {
            Description = "A folder of packages or a NuGet source's URL; repeatable.",
            HelpName = "SOURCE",
        };

        Add(
            new("add", "Install a plugin with its dependencies, or change its version.") { package, version, sources },
            (line, log) =>
            {
                PinnedPlugin added = Installer(log)
                    .Add(line.GetRequiredValue(package), line.GetValue(version), line.GetValue(sources) ?? []);
                return [new Paragraph($"Added {Describe(added)}. Every command in this folder now loads it.")];
            }
        );
        Add(new("list", "Show the pinned plugins, and whether each is installed."), (_, log) => List(log));
        Add(new("remove", "Uninstall a plugin and unpin it.") { id }, (line, log) =>
            [new Paragraph($"Removed {Installer(log).Remove(line.GetRequiredValue(id)).Package}.")]
        );
        Add(
            new("restore", "Install exactly the pinned packages. Do so only if you trust them.") { sources },
            (line, log) =>
                [
                    .. Installer(log)
                        .Restore(line.GetValue(sources) ?? [])
                        .Select(each => new Paragraph($"Restored {Describe(each)}.")),
                ]
        );
    }

    public static IReadOnlyList<string> Examples { get; } =
    [
        "plugin add YardWeights.1.0.0.nupkg",
        "plugin add YardWeights --source packages",
        "plugin list",
        "plugin remove YardWeights",
        "plugin restore",
    ];

    private static InstalledPlugins Installed => new(new(Environment.CurrentDirectory), CacheFolder.Usual());

    private static PluginInstaller Installer(RunLog log) => new(Installed, log);

    private static string Describe(PinnedPlugin plugin) =>
        plugin.Package
        + (
            plugin.Dependencies.Count == 0
                ? ""
                : $", with {Names.List(plugin.Dependencies.Select(each => each.ToString()))}"
        );

    private static Block[] List(RunLog log) =>
        Installed.Pins.Read(log) is [_, ..] plugins
            ?
            [
                new Grid(
                    [
                        new("Plugin"),
                        new("Version"),
                        new("State"),
                        new("SHA-256"),
                        new("Source", ColumnKind.Prose),
                        new("Dependencies", ColumnKind.Prose),
                    ],
                    [
                        .. plugins.Select(
                            Cell[] (each) =>
                                [
                                    each.Package.Id,
                                    each.Package.Version,
                                    Installed.Has(each) ? "installed" : "not installed",
                                    each.Package.Sha256[..12],
                                    each.Package.Source,
                                    string.Join(", ", each.Dependencies),
                                ]
                        ),
                    ]
                ),
            ]
            : [new Paragraph("No plugin is pinned in this folder. 'designpipe plugin add PACKAGE' adds one.")];

    private void Add(Command verb, Func<ParseResult, RunLog, Block[]> act)
    {
        Add(verb);
        verb.SetAction(line =>
        {
            var log = new RunLog();
            try
            {
                Block[] blocks = act(line, log);
                Renderer.Write(
                    new([new("plugin", "", () => blocks, () => [], () => [])]),
                    OutputFormat.Table,
                    Console.Out
                );
            }
            catch (InputException error)
            {
                log.Add(Severity.BadInput, error.Message);
            }

            foreach (Message message in log.Messages)
                Messages.Write(message.Severity, message.Text);
            return (int)log.Worst;
        });
    }
}
