using System.Text.RegularExpressions;
using System.Xml.Linq;
using DesignPipeline.Hosting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignPipeline.Tests;

/// <summary>A one-file method and a script have what a bundled plugin has, and older ones keep their meaning.</summary>
public sealed class OneFileTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly RunLog _log = new();

    public void Dispose() => _scratch.Dispose();

    internal static string Method(string formula, string needs = "Breadth", string before = "") =>
        $$"""
            {{before}}
            public sealed class Mine : IMethod
            {
                public MethodCard Card { get; } = new("mine", "Mine")
                {
                    Source = new Source("Our yard", 2026, "Notes"), Needs = [{{needs}}], Gives = [Lightship],
                };
                public void Calculate(Worksheet sheet) => sheet.Give(Lightship, {{formula}});
            }
            """;

    [Fact]
    public void Every_bundled_quantity_has_the_same_name_in_a_method_as_in_a_script()
    {
        string[] ids = [.. Bench.Catalogue.Vocabulary.Outlines.Skip(Quantities.All.Count).Select(field => field.Id)];
        string checks = string.Join(
            " + ",
            ids.Select(id => $"({Names.PascalCase(id)}.Id == \"{id}\" ? \"\" : \"{id} \")")
        );
        _scratch.Write(
            "mine.cs",
            Method($"{checks} is [_, ..] wrong ? throw new Exception(wrong) : 0.6 * sheet[HoldVolume]", "HoldVolume")
        );

        Calculation result = Load().Calculate("mine", new Vessel().With(Naval.NavalQuantities.HoldVolume, 90));
        RunLog script = new ScriptBench(_scratch)
            .RunText($"Require(Vessel.Has(Breadth) && {checks} == \"\", \"same\");")
            .Log;

        Assert.True(result[Lightship] == 54, result.Notes.Text());
        Assert.Empty(script.Text());
    }

    [Fact]
    public void A_method_has_the_usings_of_a_bundled_plugin() =>
        Assert.Equal(
            Imports
                .OfProject.Select(each => each.Name)
                .Where(name => !name.StartsWith("System", StringComparison.Ordinal))
                .Order(),
            Directory.GetFiles(Path.Combine(Places.Root, "plugins"), "*.props").SelectMany(UsingsOf).Order()
        );

    // A one-file method has no libraries, so the plugins that have some cannot take part.
    [Fact]
    public void Bundled_methods_compile_as_one_file_with_only_their_own_helpers_and_draw_no_warning()
    {
        string[] projects =
        [
            .. Directory
                .GetFiles(Path.Combine(Places.Root, "plugins"), "*.csproj", SearchOption.AllDirectories)
                .Where(project => !File.ReadAllText(project).Contains("PackageReference")),
        ];

        Assert.NotEmpty(projects);
        foreach (string project in projects)
        {
            string file = _scratch.Write(Path.GetFileNameWithoutExtension(project) + ".cs", AsOneFile(project));
            _ = ScriptCompiler.CompilePlugin(file, ScriptVocabulary.Source(Bench.Catalogue.Vocabulary), _log);
            Assert.True(_log.Messages.Count == 0, _log.Text());
        }
    }

    [Fact]
    public void A_bundled_method_copied_under_a_new_id_gives_the_same()
    {
        string project = Path.Combine(Places.Root, "plugins", "Weights", "Weights.csproj");
        _scratch.Write("copy.cs", AsOneFile(project).Replace("\"durgun\"", "\"my-copy\""));

        var bench = new Workbench(Bench.Load(_log, _scratch.Folder), _log);

        Assert.Equal(
            Bench.Bundled.Calculate("durgun", Bench.Seiner)[SteelWeight].Value,
            bench.Calculate("my-copy", Bench.Seiner)[SteelWeight]
        );
    }

    [Fact]
    public void A_files_own_names_win_over_those_that_a_release_adds()
    {
        const string Own = """
            using System.Timers; using Yard; using static Yard.Constants;
            namespace Yard
            {
                static class Constants { public const double HoldVolume = 2, Conditions = 3; public static Timer Clock; }
                record Solid(double Size);
            }
            """;
        _scratch.Write(
            "mine.cs",
            Method("""HoldVolume * new Solid(Conditions).Size * $"{HoldVolume:0.0}".Length""", before: Own)
        );

        Assert.Equal(2 * 3 * 3, Load().Calculate("mine", new Vessel().With(Breadth, 7))[Lightship]);
    }

    [Fact]
    public void A_script_has_naval_and_its_own_names_win_in_a_loaded_file_too()
    {
        _scratch.Write(
            "part.csx",
            "using static Own;\nstatic class Own { public const int Conditions = 3; }\n"
                + "int Mine() => Conditions + HoldVolume.Id.Length;"
        );

        RunLog log = new ScriptBench(_scratch)
            .RunText(
                "#load \"part.csx\"\n"
                    + "Require(Vessel.Has(Breadth) && Mine() == 3 + 11 && typeof(GzCurve).IsClass, \"own\");"
            )
            .Log;

        Assert.Empty(log.Text());
    }

    [Theory]
    [InlineData("Pow(b, 2 / 3)", "2 / 3 is 0.*Write 2.0 / 3")]
    [InlineData("1/2 * b", "1 / 2 is 0.*Write 1.0 / 2")]
    [InlineData("Pow(b, -(4 / 3))", "4 / 3 is 1")]
    [InlineData("b * (1 + n / 4)", "n / 4 loses its remainder.*Write n / 4.0")]
    [InlineData("Pow(b, 2.0 / 3) + b * 2 / 3 + 6 / 3 + (int)(n / 2) + (new double[9])[n / 2]", null)]
    public void A_fraction_in_whole_numbers_is_named_with_its_line_on_a_cached_run_too(string formula, string warning)
    {
        string script = _scratch.Write(
            "s.csx",
            $"using static DesignPipeline.TermMath; Term b = 7; int n = 3;\nTerm y = {formula};"
        );

        foreach (RunLog log in new[] { 1, 2 }.Select(_ => new ScriptBench(_scratch).Run(script).Log))
            Assert.Matches(warning is null ? "^$" : $@"^\S*s\.csx:2: {warning}", log.Text());
    }

    [Fact]
    public void A_method_with_a_fraction_in_whole_numbers_loads_with_a_warning()
    {
        _scratch.Write("mine.cs", Method("Pow(sheet[Breadth], 2 / 3)"));

        _ = Bench.Load(_log, _scratch.Folder).Get("mine");

        Assert.Equal(Severity.Notice, _log.Worst);
        Assert.Matches(@"mine\.cs:8: 2 / 3 is 0", _log.Text());
    }

    [Fact]
    public void Copies_of_the_shared_assemblies_are_ignored_and_a_newer_naval_is_refused()
    {
        _scratch.CopyFixture("YardRules");
        string naval = _scratch.PathOf("YardRules/DesignPipeline.Naval.dll");
        File.Copy(typeof(IMethod).Assembly.Location, _scratch.PathOf("YardRules/DesignPipeline.Abstractions.dll"));
        Build(
            naval,
            """[assembly: System.Reflection.AssemblyVersion("7.3")] public class Future { public IMethod M; }"""
        );
        Assert.NotEmpty(Bench.Load(_log, _scratch.Folder).Entries);
        Assert.Empty(_log.Messages);

        Build(_scratch.PathOf("YardRules/Later.dll"), "public class Later : Future { public IRuleSet R; }", naval);
        _ = Bench.Load(_log, _scratch.Folder);

        Assert.Matches(
            @"^\S*Later\.dll: .*newer contract 7\.3 \(DesignPipeline\.Naval\).*Update DesignPipeline",
            _log.Text()
        );
    }

    /// <summary>Compiles a library against the contract.</summary>
    internal static void Build(string path, string code, params string[] libraries)
    {
        using FileStream file = File.Create(path);
        var result = CSharpCompilation
            .Create(
                Path.GetFileNameWithoutExtension(path),
                [CSharpSyntaxTree.ParseText("using DesignPipeline; using static DesignPipeline.Quantities;" + code)],
                [
                    .. ScriptCompiler.References([typeof(IMethod).Assembly]),
                    .. libraries.Select(each => MetadataReference.CreateFromImage(File.ReadAllBytes(each))),
                ],
                new(OutputKind.DynamicallyLinkedLibrary)
            )
            .Emit(file);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
    }

    private static IEnumerable<string> UsingsOf(string project) =>
        XDocument.Load(project).Descendants("Using").SelectMany(each => each.Attribute("Include").Value.Split(';'));

    private static string AsOneFile(string project) =>
        string.Concat(UsingsOf(project).Select(name => $"using static {name};\n"))
        + string.Concat(
            from file in Directory.GetFiles(Path.GetDirectoryName(project), "*.cs", SearchOption.AllDirectories)
            where !Regex.IsMatch(Path.GetRelativePath(Path.GetDirectoryName(project), file), @"^(bin|obj)[\\/]")
            select Regex.Replace(File.ReadAllText(file), @"(?sm)\A(.*?)^(namespace [\w.]+);(.*)", "$2 {\n$1$3}\n")
        );

    private Workbench Load()
    {
        Catalogue catalogue = Bench.Load(_log, Places.BundledPlugins, _scratch.Folder);
        Assert.True(_log.Messages.Count == 0, _log.Text());
        return new(catalogue, _log);
    }
}
