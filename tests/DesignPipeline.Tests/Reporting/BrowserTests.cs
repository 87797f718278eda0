using System.Text;
using System.Text.RegularExpressions;
using DesignPipeline.Reporting;
using Microsoft.Playwright;

namespace DesignPipeline.Tests;

public sealed class BrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const int Phone = 360;

    // A4 less its margins of 15 mm, at 96 pixels to the inch.
    private const int Paper = 680,
        PaperHeight = 1009;

    private const string Overflow = "() => document.documentElement.scrollWidth - document.documentElement.clientWidth";

    private const string CutLabels = """
        () => [...document.querySelectorAll('svg text')].filter(text => {
            const box = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
            return box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
        }).map(text => text.textContent)
        """;

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Pipelines => [.. Places.Pipelines];

    public void Dispose() => _scratch.Dispose();

    [BrowserTheory]
    [MemberData(nameof(Pipelines))]
    public async Task Every_pipelines_report_stands_alone_and_fits_a_phone_and_a_page(string pipeline)
    {
        (Document document, RunLog log) = new ScriptBench(_scratch).Bundled(pipeline);
        (IPage page, List<string> events) = await browser.Open(
            _scratch.Write("r.html", Bench.Report(document, ".html", log)),
            Phone
        );

        Assert.Equal("Findings", await page.Locator("h2").First.TextContentAsync());
        Assert.Equal(0, await page.EvaluateAsync<int>(Overflow));
        Assert.Empty(await page.EvaluateAsync<string[]>(CutLabels));
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                "() => [...document.links].map(a => a.getAttribute('href')).filter(href => !document.querySelector(href))"
            )
        );

        await page.SetViewportSizeAsync(Paper, 1000);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                $"() => [...document.querySelectorAll('table, math, figure')].filter(each => each.getBoundingClientRect().right > {Paper + 1}).map(each => each.textContent.slice(0, 80))"
            )
        );
        Assert.InRange(
            await page.EvaluateAsync<double>("() => document.querySelector('.results').getBoundingClientRect().top"),
            0,
            PaperHeight
        );
        Assert.Empty(events);
        await page.CloseAsync();
    }

    [BrowserFact]
    public async Task A_fraction_is_typeset_and_the_page_prints_on_a4()
    {
        Document document = new([CalculationSection.Of(Bench.Bundled.Calculate("durgun-simple", Bench.Seiner))]);
        (IPage page, _) = await browser.Open(_scratch.Write("r.html", Bench.Report(document, ".html")), 1000);
        ILocator parts = page.Locator("mfrac").First.Locator("> *");
        LocatorBoundingBoxResult top = await parts.First.BoundingBoxAsync(),
            bottom = await parts.Last.BoundingBoxAsync();

        Assert.Equal("0.24", await parts.First.TextContentAsync());
        Assert.True(top.Y + top.Height <= bottom.Y + 1);
        Assert.Matches(
            new Regex(@"/MediaBox \[0 0 59[45]\.?\d* 84[12]"),
            Encoding.Latin1.GetString(await page.PdfAsync(new() { PreferCSSPageSize = true }))
        );
    }

    [BrowserFact]
    public async Task Names_stay_text_in_the_page_its_formulas_and_its_charts()
    {
        (IPage page, List<string> events) = await browser.Open(
            _scratch.Write("r.html", Bench.Report(ReportTests.WithMarkup(), ".html")),
            Phone
        );

        Assert.Equal(0, await page.Locator("script, img, b").CountAsync());
        foreach (string place in new[] { "h1", "svg", "math", "td" })
        {
            Assert.Contains(await page.Locator(place).AllTextContentsAsync(), text =>
                text.Replace("\u200B", "").Contains(ReportTests.Markup, StringComparison.Ordinal)
            );
        }

        Assert.Empty(events);
    }
}
