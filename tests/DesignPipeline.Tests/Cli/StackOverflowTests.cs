using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DesignPipeline.Tests;

public sealed class StackOverflowTests : IDisposable
{
    private const string Plugin = """
        using DesignPipeline;

        public abstract class YardRule(string id) : IMethod
        {
            public MethodCard Card { get; } = new(id, "A rule")
            {
                Source = new Source("Yard", 2026, "Notes"),
                Needs = [Quantities.LengthOverall],
                Gives = [Quantities.SteelWeight],
            };

            public void Calculate(Worksheet sheet) =>
                sheet.Give(Quantities.SteelWeight, Plating(sheet[Quantities.LengthOverall].Value));

            protected abstract double Plating(double length);
        }

        public sealed class Sound() : YardRule("sound-rule")
        {
            protected override double Plating(double length) => 2 * length;
        }

        public sealed class Recursive() : YardRule("recursive-rule")
        {
            protected override double Plating(double length) => length == 0 ? 0 : 2.4 + Plating(length - 0.7);
        }
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_one_file_method_fails_with_its_line_and_the_others_give_their_values()
    {
        _scratch.Write("yard/rules.cs", Plugin);
        var bench = new Workbench(Bench.Load(new RunLog(), _scratch.PathOf("yard")), new RunLog());

        Comparison comparison = bench.Compare(new Vessel().With(LengthOverall, 24), SteelWeight);

        Assert.Equal((Status.Failed, 48), (comparison["recursive-rule"].Status, comparison["sound-rule"].Value));
        Assert.Contains("recursive-rule failed. It threw a stack overflow at rules.cs:25", bench.Log.Text());
    }

    [Fact]
    public void A_pipeline_fails_with_its_line()
    {
        RunLog log = new ScriptBench(_scratch)
            .RunText(
                """
                const Status Wanted = Status.Ok;
                int Depth(int n, DayOfWeek day = DayOfWeek.Monday) { const Verdict v = Verdict.Pass; return 1 + Depth(n + (int)v); }
                Depth(0);
                """
            )
            .Log;

        Assert.Contains("study.csx:2: the pipeline threw a stack overflow", log.Text());
    }

    [Fact]
    public void A_compiled_method_ends_the_run_with_three_and_its_id()
    {
        IEnumerable<string> assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(file => Path.GetFileName(file) is "System.Private.CoreLib.dll" or "System.Runtime.dll")
            .Append(typeof(IMethod).Assembly.Location);
        using var image = new MemoryStream();
        CSharpCompilation
            .Create(
                "Yard",
                [CSharpSyntaxTree.ParseText(Plugin)],
                assemblies.Select(file => MetadataReference.CreateFromFile(file)),
                new(OutputKind.DynamicallyLinkedLibrary)
            )
            .Emit(image);
        _scratch.Write("yard/Yard.dll", image.ToArray());

        Run run = new Tool(_scratch).Run("compare", "--set", "loa=24", "--plugins", "yard");

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("Yard.dll: recursive-rule overflowed the stack", run.Errors);
        Assert.DoesNotContain("sound-rule", run.Errors);
    }
}
