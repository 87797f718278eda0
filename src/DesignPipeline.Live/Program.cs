using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using DesignPipeline.Live;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

const int BadInput = 2;

Settings settings = JsonSerializer.Deserialize<Settings>(args[0], JsonSerializerOptions.Web)!;

// The empty builder reads no settings from the current folder or the environment, so nothing can add an address.
WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
{
    kestrel.Listen(IPAddress.Loopback, settings.Port);
    Gate.Limit(kestrel);
});
builder
    .Services.AddRoutingCore()
    .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2))
    .AddSingleton(settings)
    .AddSingleton<Board>()
    .AddSingleton<FollowedFiles>()
    .AddSingleton<Runs>()
    .AddHostedService(services => services.GetRequiredService<Runs>());

await using WebApplication app = builder.Build();
var gate = new Gate();
app.Use(gate.Admit);
app.UseRouting();
Routes.Map(app);

try
{
    await app.StartAsync();
}
catch (Exception error) when (error is IOException or SocketException)
{
    string problem =
        error.InnerException is AddressInUseException ? "is in use" : $"cannot be opened ({error.Message})";
    Console.Error.WriteLine(
        $"error: port {settings.Port} {problem}. Name another, or leave out --port to take a free one."
    );
    return BadInput;
}

string address = $"http://{IPAddress.Loopback}:{new Uri(app.Urls.Single()).Port}/{gate.Token}/";
Console.WriteLine(address);
Console.Error.WriteLine("Open this address in a browser. Ctrl+C ends it.");
if (settings.OpensBrowser)
    Desktop.Open(address);

new Thread(() =>
{
    Console.OpenStandardInput().CopyTo(Stream.Null);
    app.Lifetime.StopApplication();
})
{
    IsBackground = true,
}.Start();
await app.WaitForShutdownAsync();
return 0;
