using DesignPipeline.Formats;
using DesignPipeline.Hosting;
using DesignPipeline.Reporting;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Tests;

/// <summary>Workbenches for tests that stay in this process.</summary>
internal static class Bench
{
    public static Source Source { get; } = new("Test", 2000, "Not a publication");

    /// <summary>The bundled plugins, loaded as the tool loads them.</summary>
    public static Catalogue Catalogue { get; } = Load(new RunLog(), Places.BundledPlugins);

    public static Vessel Seiner => Read(Places.Seiner);

    public static Workbench Bundled => new(Catalogue, new RunLog());

    public static Catalogue Load(RunLog log, params string[] folders)
    {
        IServiceProvider services = DesignHost.Build(folders, log);
        return services.GetRequiredService<Catalogue>();
    }

    public static Vessel Read(string path, RunLog log = null) =>
        new VesselFile(Catalogue, new HullLoader(log ??= new RunLog()), log).Read(path);

    public static Workbench With(params object[] extensions)
    {
        var catalogue = new Catalogue();
        foreach (object extension in extensions)
        {
            Assert.Null(
                extension is IMethod method
                    ? catalogue.Add(method, "test.dll")
                    : catalogue.Add((IRuleSet)extension, "test.dll")
            );
        }

        return new Workbench(catalogue, new RunLog());
    }

    /// <summary>A method with one output and one formula.</summary>
    public static FakeMethod Formula(
        string id,
        Quantity gives,
        Field[] needs,
        Func<Worksheet, Term> formula,
        MethodRole role = MethodRole.Method,
        ValidRange range = null
    ) =>
        new(
            new(id, id)
            {
                Source = Source,
                Needs = needs,
                Gives = [gives],
                Role = role,
                Ranges = range is null ? [] : [range],
            },
            sheet => sheet.Give(gives, formula(sheet))
        );

    public static string Render(Document document, OutputFormat format, bool colour = false)
    {
        using var text = new StringWriter();
        Renderer.Write(document, format, text, colour);
        return text.ToString();
    }

    public static byte[] Report(Document document, string extension, RunLog log = null)
    {
        using var bytes = new MemoryStream();
        ReportWriter.For(extension)(Reporting.Report.Of(document, "A test.", log ?? new RunLog()), bytes);
        return bytes.ToArray();
    }

    public static string Text(this RunLog log) => string.Join('\n', log.Messages.Select(message => message.Text));

    public static string Text(this IEnumerable<string> notes) => string.Join('\n', notes);
}

internal sealed record FakeMethod(MethodCard Card, Action<Worksheet> Body) : IMethod
{
    public void Calculate(Worksheet sheet) => Body(sheet);
}

internal sealed record FakeRules(RuleSetCard Card, Action<Worksheet, Checklist> Body) : IRuleSet
{
    public void Check(Worksheet sheet, Checklist checks) => Body(sheet, checks);
}
