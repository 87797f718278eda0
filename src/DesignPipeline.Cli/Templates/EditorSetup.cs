using System.Xml;
using System.Xml.Linq;
using DesignPipeline.Engine;
using DesignPipeline.Hosting;

namespace DesignPipeline.Cli;

/// <summary>
/// Writes the projects from which an editor completes the one-file plugins and pipelines in the current folder. They lie
/// in a folder of their own, where --plugins does not look and no file is the user's.
/// </summary>
internal static class EditorSetup
{
    private const string Folder = ".designpipe";
    private const string Solution = "designpipe.slnx";

    /// <summary>Returns the solution to open.</summary>
    public static string Write(Vocabulary vocabulary)
    {
        string[] scripts =
        [
            .. Directory
                .GetFiles(".", "*.csx")
                .Select(path => Path.GetFileName(path))
                .Where(NewCommand.IsFileName)
                .Order(),
        ];
        Template.Save(Path.Combine(Folder, ".gitignore"), "*\n");
        Template.Save(Path.Combine(Folder, "Directory.Build.props"), Template.Fill("editor.props"));
        Template.SaveLibraries(Path.Combine(Folder, "lib"), ScriptCache.HostAssemblies);
        Template.Save(Path.Combine(Folder, "lib", "methods.cs"), EditorSources.ForOneFile(vocabulary));
        if (scripts.Length > 0)
            Template.Save(Path.Combine(Folder, "lib", "pipelines.cs"), EditorSources.ForScript(vocabulary));

        // A project can have only one file with statements at the top.
        string[] projects =
        [
            Project("methods", "editor-methods.csproj"),
            .. scripts.Select(file => Project(file, "editor-pipeline.csproj")),
        ];

        // Beside a project or solution of the user's, ours would leave 'dotnet build' with two to choose from.
        bool isCrowded = Directory
            .GetFiles(".")
            .Any(file =>
                Path.GetFileName(file) != Solution
                && Path.GetExtension(file) is ".sln" or ".slnx" or [.., 'p', 'r', 'o', 'j']
            );
        if (!isCrowded && Enlist(Solution, projects.Select(project => $"{Folder}/{project}")))
            return Solution;

        string inner = Path.Combine(Folder, Solution);
        _ = Enlist(inner, projects);
        return inner;
    }

    private static string Project(string name, string template)
    {
        string project = $"{name}/{name}.csproj";
        Template.Save(Path.Combine(Folder, project), Template.Fill(template, ("name", name)));
        return project;
    }

    /// <summary>Adds projects to a solution, and keeps all that is in it. False if the file there is no solution.</summary>
    private static bool Enlist(string path, IEnumerable<string> projects)
    {
        XElement solution = new("Solution");
        try
        {
            if (Path.Exists(path))
                solution = XElement.Load(path);
        }
        catch (Exception error) when (error is XmlException or IOException or UnauthorizedAccessException)
        {
            return false;
        }

        if (solution.Name != "Solution")
            return false;

        string[] added =
        [
            .. projects.Except(
                solution.Descendants("Project").Select(each => each.Attribute("Path")?.Value.Replace('\\', '/') ?? "")
            ),
        ];
        solution.Add(added.Select(project => new XElement("Project", new XAttribute("Path", project))));
        if (added.Length > 0)
            Template.Save(path, $"{solution}\n");
        return true;
    }
}
