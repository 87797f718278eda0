using Microsoft.Playwright;

namespace DesignPipeline.Tests;

/// <summary>The machine's own Chromium, started when a test first needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright _driver;
    private IBrowser _browser;

    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("DESIGNPIPE_CHROMIUM") is { Length: > 0 } named
            ? named
            : (
                from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                from name in new[] { "chromium", "chromium-browser", "google-chrome" }
                select Path.Combine(folder, name)
            ).FirstOrDefault(File.Exists);

    public static string Missing =>
        Executable is null ? "No Chromium is on PATH. Install one, or name it in DESIGNPIPE_CHROMIUM." : null;

    /// <summary>Opens a file, and lists whatever it asks for or complains of.</summary>
    public async Task<(IPage Page, List<string> Events)> Open(string file, int width)
    {
        IPage page = await NewPage(width, isOffline: true);
        var events = new List<string>();
        page.Request += (_, request) => events.AddRange(request.IsNavigationRequest ? [] : [request.Url]);
        page.Console += (_, message) => events.Add(message.Text);
        await page.GotoAsync(new Uri(file).AbsoluteUri, new() { Timeout = 300_000 });
        return (page, events);
    }

    public async Task<IPage> NewPage(int width, bool isOffline)
    {
        _driver ??= await Playwright.CreateAsync();
        _browser ??= await _driver.Chromium.LaunchAsync(
            new() { ExecutablePath = Executable, Args = ["--disable-quic", "--disable-background-networking"] }
        );
        return await _browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                Offline = isOffline,
            }
        );
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        _driver?.Dispose();
    }
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.Missing;
}

public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.Missing;
}
