using Microsoft.Playwright;

namespace DesignPipeline.Tests;

/// <summary>The page in Chromium, used as a person would use it.</summary>
public sealed class WatchPageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const int Laptop = 1280;
    private const string Name = "<img src=x onerror=alert(1)> & Tern";
    private const string Boat = $"name: '{Name}'\nhull_material: steel\nlength_overall: 20 m # over all\nbreadth: 6\n";

    private const string Method = """
        public sealed class Mine : IMethod
        {
            public void Calculate(Worksheet sheet) => sheet.Give(SteelWeight, 2.1 * sheet[LengthOverall]);

            public MethodCard Card { get; } = new("mine", "Mine")
                { Source = new("Test", 2000, "None"), Needs = [LengthOverall], Gives = [SteelWeight] };
        }
        """;

    private readonly Scratch _scratch = new();
    private readonly List<string> _complaints = [];

    public void Dispose() => _scratch.Dispose();

    [BrowserFact]
    public async Task A_field_a_saved_method_and_a_mended_file_each_update_the_page()
    {
        string boat = _scratch.Write("boat.yaml", Boat);
        _scratch.Write("methods/mine.cs", Method);
        using Watch watch = await Watch.Start(_scratch, "boat.yaml", "--plugins", "methods");
        IPage page = await Open(watch);
        await Shows(page, "#report button.figure", "42.0");
        Assert.Equal(Name, await page.TextContentAsync("h1"));

        await page.GetByLabel("Length overall, m", new() { Exact = true }).FillAsync("25");
        await Shows(page, "#report td:has(del:text('42.0')) mark", "52.5");
        await Shows(page, "#moved", "Length overall 20 m → 25 m");

        await page.Locator("button.figure", new() { HasText = "52.5" }).First.PressAsync("Enter");
        await Shows(page, "#working math", "2.1");
        await Shows(page, "#working tr:has-text('length_overall')", "given");

        // Some editors write a new file, and move it over the old one. The open working follows.
        File.Move(
            _scratch.Write("methods/mine.tmp", Method.Replace("2.1", "2.3")),
            _scratch.PathOf("methods/mine.cs"), true
        );
        await Shows(page, "#report td:has(del:text('46.0')) mark", "57.5");
        await Shows(page, "#working math", "2.3");
        await page.Keyboard.PressAsync("Escape");
        Assert.Equal("57.5", await page.EvaluateAsync<string>("document.activeElement.textContent"));

        Assert.Equal(Boat.Replace("20 m", "25 m"), File.ReadAllText(await Download(page, "Vessel")));
        Assert.Contains("57.5", File.ReadAllText(await Download(page, "Report")));
        Assert.Equal(
            0,
            Watch.ToolIn(_scratch).Run("replay", await Download(page, "Record"), "--plugins", "methods").ExitCode
        );
        Assert.Equal(Boat, File.ReadAllText(boat));

        File.WriteAllText(boat, Boat.Replace("breadth", "bredth"));
        await Shows(page, "#problems", "boat.yaml:4: unknown key 'bredth'");
        await Shows(page, ".stale #report", "57.5");
        await Shows(page, "#status", "Stale");

        // Others delete the file first. Its new length ends the one that was tried.
        File.Delete(boat);
        await Shows(page, "#problems", "there is no file");
        File.WriteAllText(boat, Boat.Replace("20 m", "30 m"));
        await Shows(page, "body:not(.stale) #report", "69.0");
        await Shows(page, "#status", "Up to date");

        _scratch.Write("methods/mine.cs", Method.Replace("2.1 *", "2.1 * *"));
        await Shows(page, "#problems", "mine.cs:3");
        Assert.Equal(0, await page.Locator("img").CountAsync());
        Assert.Empty(_complaints);
    }

    [BrowserFact]
    public async Task A_looping_or_slow_run_gives_way_to_the_next()
    {
        _scratch.Write("boat.yaml", Boat);
        _scratch.Write("word.csx", "string word = \"Round\";");
        _scratch.Write("study.csx", """
            #load "word.csx"
            double n = Param("n", 1);
            Console.Write("A script may print.");
            if (n == 2)
                System.IO.File.WriteAllText("looping", "");
            while (n == 2) { }
            System.Threading.Thread.Sleep(n == 3 ? 500 : 0);
            Report.Note($"{word} {n} of {Vessel[LengthOverall]}.");
            """);
        using Watch watch = await Watch.Start(_scratch, "study.csx", "boat.yaml");
        IPage page = await Open(watch);
        ILocator n = page.GetByLabel("n", new() { Exact = true });
        await Shows(page, "#report", "Round 1 of 20.");
        await page.EvaluateAsync("""
            window.seen = [];
            const report = document.querySelector('#report');
            new MutationObserver(() => seen.push(+report.textContent.match(/(\d) of/)[1]))
                .observe(report, { childList: true });
            """);

        await n.FillAsync("2");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(_scratch.PathOf("looping")), Watch.Patience));
        await Shows(page, "#status", "Working");
        await n.FillAsync("3");
        await Shows(page, "#report", "Round 3 of 20.");
        foreach (string value in new[] { "4", "5", "6" })
            await n.FillAsync(value);
        _scratch.Write("word.csx", "string word = \"Lap\";");
        await Shows(page, "#report", "Lap 6 of 20.");

        int[] seen = await page.EvaluateAsync<int[]>("seen");
        Assert.Equal(seen.Order(), seen);
        await page.ReloadAsync();
        await Shows(page, "#moved", "n 1 → 6");
        Assert.Equal("6", await n.InputValueAsync());
    }

    [BrowserFact]
    public async Task The_hull_heels_and_turns_by_keyboard_at_a_laptops_width()
    {
        File.Copy(Places.Sample("stability/box.txt"), _scratch.PathOf("box.txt"));
        _scratch.Write("barge.yaml", """
            hull: box.txt
            length_overall: 30
            conditions:
              - {name: Low, items: [{name: All, weight: 553.5, lcg: 15, vcg: 2}]}
              - {name: <b>High</b>, items: [{name: All, weight: 553.5, lcg: 15, vcg: 3}]}
            """);
        using Watch watch = await Watch.Start(_scratch, "barge.yaml");
        IPage page = await Open(watch);
        await Shows(page, "#hull-notes", "KG 2.000 m");

        await page.Locator("#condition").PressAsync("ArrowDown");
        await page.Locator("#heel").FocusAsync();
        for (int i = 0; i < 15; i++)
            await page.Keyboard.PressAsync("ArrowRight");

        // Wall-sided: sin 15° (GM + BM tan² 15° / 2), with BM 3.375 m and GM 1.375 m.
        await Shows(page, "#pose", "15° to starboard: GZ 0.387 m");
        await Shows(page, "#condition", "<b>High</b>");

        // Seen from astern, B has moved to starboard, and lies that arm to the right of G on a hull of known breadth.
        await page.GetByRole(AriaRole.Button, new() { Name = "Astern" }).PressAsync("Enter");
        await page.WaitForFunctionAsync("""
            () => {
                const [b, g] = [...document.querySelectorAll('#scene circle')].map(mark => mark.cx.baseVal.value);
                const faces = [...document.querySelectorAll('#scene > g:first-child > path[stroke]')]
                    .map(face => face.getBBox());
                const width = Math.max(...faces.map(box => box.x + box.width)) - Math.min(...faces.map(box => box.x));
                const heel = Math.PI / 12;
                return Math.abs((b - g) / width * (9 * Math.cos(heel) + 3.6 * Math.sin(heel)) - 0.387) < 0.01;
            }
            """);

        string before = await page.InnerHTMLAsync("#scene");
        await page.Locator("#scene").PressAsync("ArrowLeft");
        await page.WaitForFunctionAsync("before => document.querySelector('#scene').innerHTML != before", before);
        await page.Locator("#annexes > summary").PressAsync("Enter");
        await Shows(page, "#annexes", "righting-arms");
        Assert.True(await page.EvaluateAsync<bool>(
            "[...document.querySelectorAll('html, main, #inputs')].every(part => part.scrollWidth <= part.clientWidth)"
        ));
        Assert.Empty(_complaints);
    }

    private static Task Shows(IPage page, string selector, string text) =>
        page.Locator(selector, new() { HasText = text }).First.WaitForAsync();

    private async Task<string> Download(IPage page, string what)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Button, new() { Name = what, Exact = true }).ClickAsync()
        );
        string path = _scratch.PathOf(download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    private async Task<IPage> Open(Watch watch)
    {
        IPage page = await browser.NewPage(Laptop, isOffline: false);
        page.SetDefaultTimeout((float)Watch.Patience.TotalMilliseconds);
        string own = watch.Address.GetLeftPart(UriPartial.Authority);
        page.PageError += (_, error) => _complaints.Add(error);
        page.Request += (_, request) => _complaints.AddRange(request.Url.Contains(own) ? [] : [request.Url]);
        await page.GotoAsync(watch.Address.ToString());
        return page;
    }
}
