using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace DesignPipeline.Live;

/// <summary>
/// All that can be asked for. The browser sends numbers and the keys of figures, and nothing that names a file.
/// </summary>
internal static class Routes
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Strict)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
    };

    public static void Map(WebApplication app)
    {
        Runs runs = app.Services.GetRequiredService<Runs>();
        Board board = app.Services.GetRequiredService<Board>();
        void Get(string route, Func<HttpContext, Task<IResult>> answer) =>
            app.MapGet(route, async context => await (await answer(context)).ExecuteAsync(context));
        Task<IResult> Json(Question question) =>
            Ask(runs, question, answer => Results.Text(answer.GetRawText(), "application/json"));

        foreach (string name in typeof(Routes).Assembly.GetManifestResourceNames())
            Get(name == "index.html" ? "/" : $"/{name}", _ => Task.FromResult(Resource(name)));
        Get("/annexes", _ => Json(new("annexes")));
        Get("/working/{figure:length(16)}", context => Json(new("working") { Figure = Value(context, "figure") }));
        Get("/hull/{condition:range(0,9999)}", context =>
            Json(new("hull") { Condition = int.Parse(Value(context, "condition"), provider: null) })
        );
        foreach (string kind in (string[])["vessel", "report", "record"])
            Get($"/download/{kind}", _ => Ask(runs, new(kind), Download));

        app.MapGet("/events", context => Stream(board, context, app.Lifetime.ApplicationStopping));
        app.MapPost("/changes", async context => await (await Change(runs, context.Request)).ExecuteAsync(context));
    }

    private static string Value(HttpContext context, string name) => (string)context.Request.RouteValues[name]!;

    private static IResult Resource(string name) =>
        Results.Stream(
            typeof(Routes).Assembly.GetManifestResourceStream(name)!,
            $"{MediaTypes[Path.GetExtension(name)]}; charset=utf-8"
        );

    private static IResult Download(JsonElement file) =>
        Results.File(
            Encoding.UTF8.GetBytes(file.GetProperty("text").GetString()!),
            fileDownloadName: file.GetProperty("name").GetString()
        );

    private static async Task<IResult> Ask(Runs runs, Question question, Func<JsonElement, IResult> show) =>
        await runs.Ask(question) is var reply && reply.Error is { } error
            ? Results.Text(error, statusCode: StatusCodes.Status409Conflict)
            : show(reply.Answer);

    private static async Task<IResult> Change(Runs runs, HttpRequest request)
    {
        try
        {
            var changes = await JsonSerializer.DeserializeAsync<Dictionary<string, Change?>>(request.Body, Strict);
            if (changes is not null && changes.Values.All(change => change is { IsFinite: true }))
                return Results.Text($"{runs.Try(changes!)}", "application/json");
        }
        catch (BadHttpRequestException error)
        {
            return Results.Text(
                $"Changes may take {Gate.MostBodyBytes / 1024} kB in all.",
                statusCode: error.StatusCode
            );
        }
        catch (JsonException)
        {
            // Refused below, like any other body that is not of numbers.
        }

        return Results.Text(
            "Each change takes two numbers: value and saved.",
            statusCode: StatusCodes.Status400BadRequest
        );
    }

    // A page that is slow to read gets the latest view when it is ready, and never a queue of old ones.
    private static async Task Stream(Board board, HttpContext context, CancellationToken stopping)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        context.Response.ContentType = "text/event-stream";
        try
        {
            for (View? sent = null; ;)
            {
                View view = await board.After(sent, ended.Token);
                await context.Response.WriteAsync("data: ", ended.Token);
                await JsonSerializer.SerializeAsync(context.Response.Body, view.Since(sent), Worker.Json, ended.Token);
                await context.Response.WriteAsync("\n\n", ended.Token);
                sent = view;
            }
        }
        catch (OperationCanceledException)
        {
            // The page was closed, or the server is ending.
        }
    }
}
