using System.CommandLine;
using DesignPipeline.Engine;
using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;

namespace DesignPipeline.Cli;

internal sealed class NewCommand : ToolCommand
{
    private readonly Argument<string> _kind = new("KIND")
    {
        Description = "A method or rule set is one C# file; a plugin is a project with libraries of its own.",
    };
    private readonly Argument<string> _name = new("NAME") { Description = "The file's name, and a method's id." };

    public NewCommand()
        : base(
            "new",
            "Write a vessel, pipeline, method, rule set or plugin that works as it is.",
            "new method my-steel",
            "new rules owner-rules",
            "new vessel trawler"
        )
    {
        _kind.AcceptOnlyFromAmong("vessel", "pipeline", "method", "rules", "plugin");
        Add(_kind);
        Add(_name);
    }

    protected override bool HasResults => false;

    public static bool IsFileName(string name) =>
        name is [var first, ..]
        && char.IsLetterOrDigit(first)
        && name.Length <= 100
        && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');

    protected override Document Execute(ParseResult line, Workbench workbench, IServiceProvider services)
    {
        string kind = line.GetRequiredValue(_kind),
            typed = line.GetRequiredValue(_name);
        string extension = kind switch
        {
            "vessel" => ".yaml",
            "pipeline" => ".csx",
            "method" or "rules" => ".cs",
            _ => "",
        };
        string name = typed.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
                ? typed[..^extension.Length]
                : typed,
            path = name + extension;
        if (!IsFileName(name))
        {
            throw new InputException(
                $"'{Names.Shorten(typed)}' is no name for a file in this folder. Use letters, digits and hyphens, as in my-{kind}."
            );
        }

        if (Path.Exists(path))
            throw new InputException($"{path} is already there, and is left as it is. Choose another name.");

        string[] next;
        switch (kind)
        {
            case "vessel":
                if (!Path.Exists(VesselSchema.FileName))
                    Template.Save(VesselSchema.FileName, VesselSchema.Text(workbench.Catalogue));
                Template.Save(path, Template.Fill("vessel.yaml", ("name", name)));
                next = [$"designpipe compare {path}"];
                break;
            case "pipeline":
                Template.Save(path, Template.Fill("pipeline.csx", ("name", name)));
                next = [$"designpipe run {path}"];
                break;
            case "method":
                Template.Save(path, Code("method.cs", FreeId(name, workbench.Catalogue), "Method"));
                next = [$"designpipe verify {name} --plugins .", "designpipe compare black-sea-seiner --plugins ."];
                break;
            case "rules":
                Template.Save(path, Code("rules.cs", FreeId(name, workbench.Catalogue), "RuleSet"));
                next = [$"designpipe check {name} black-sea-pd1 --plugins ."];
                break;
            default:
                string id = FreeId(
                    System
                        .Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(name)
                        .Replace('.', '-')
                        .Replace('_', '-'),
                    workbench.Catalogue
                );
                SaveProject(name, id);
                next = [$"dotnet build {name}", $"designpipe verify {id} --plugins {name}"];
                break;
        }

        List<Block> blocks = [new Paragraph($"Wrote {path}. Try it, then make it your own:"), new Bullets(next)];
        if (extension is ".cs" or ".csx")
        {
            string solution = EditorSetup.Write(workbench.Catalogue.Vocabulary);
            blocks.Add(new Paragraph($"For completion and error marks, open {solution} in VS Code or Rider."));
        }

        return new([new("new", "", () => blocks, () => [], () => [])]);
    }

    private static string FreeId(string id, Catalogue catalogue) =>
        !CardRules.IsId(id)
            ? throw new InputException(
                $"'{id}' cannot be a method's id. Start with a letter, and use a to z, digits and hyphens, as in my-steel."
            )
        : catalogue.Entries.Concat(catalogue.Derivations).Any(entry => entry.Id == id)
            ? throw new InputException($"a method named {id} is already loaded. Choose another name.")
        : id;

    private static void SaveProject(string folder, string id)
    {
        // Two levels down, where --plugins does not look.
        Template.SaveLibraries(Path.Combine(folder, "lib", "contract"), SharedAssemblies.All);
        Template.Save(
            Path.Combine(folder, $"{ClassName(id, "Method")}.cs"),
            Code("method.cs", id, "Method").Replace("--plugins .", $"--plugins {folder}", StringComparison.Ordinal)
        );
        IEnumerable<string> usings = Imports
            .OfProject.Where(import => !import.Name.StartsWith(nameof(System), StringComparison.Ordinal))
            .Select(import => $"    <Using Include=\"{import.Name}\"{(import.IsStatic ? " Static=\"true\"" : "")} />");
        Template.Save(
            Path.Combine(folder, $"{folder}.csproj"),
            Template.Fill("plugin.csproj", ("name", folder), ("usings", string.Join('\n', usings)))
        );
    }

    // With the suffix, no name can hide a type or a quantity of the contract.
    private static string ClassName(string id, string suffix) => Names.PascalCase(id.Replace('-', '_')) + suffix;

    private static string Code(string template, string id, string suffix) =>
        Template.Fill(template, ("name", id), ("class", ClassName(id, suffix)));
}
