using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace DesignPipeline.Live;

/// <summary>
/// Lets in only the page itself: not another site in the same browser, and nobody without the address.
/// </summary>
internal sealed class Gate
{
    public const int MostBodyBytes = 64 * 1024;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>The first part of every path. A cookie would also be sent to other programs' ports.</summary>
    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public static void Limit(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = MostBodyBytes;
        kestrel.Limits.MaxRequestLineSize = 2 * 1024;
        kestrel.Limits.MaxRequestHeadersTotalSize = 32 * 1024;
        kestrel.Limits.MaxConcurrentConnections = 100;
    }

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // A name that another site controls can be made to point at this machine.
        if (request.Host.Host is not ("127.0.0.1" or "localhost")
            || (request.Host.Port ?? 80) != context.Connection.LocalPort)
        {
            return Refuse(context, "This page is served to this machine only, at the address that was printed.");
        }

        if (request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{request.Host}")
            return Refuse(context, "Another site may not use this page.");
        if (request.Path.Value?.Split('/', 3) is not ["", var token, .. var rest] || !IsToken(token))
            return Refuse(context, "Open the whole address that 'designpipe watch' printed. It is new each time.");
        if (rest is not [var path])
            return Results.Redirect($"/{Token}/").ExecuteAsync(context);

        request.Path = new($"/{path}");
        return next(context);
    }

    private static Task Refuse(HttpContext context, string reason) =>
        Results.Text(reason, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(context);

    private bool IsToken(string text) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(Token));
}
