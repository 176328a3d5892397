using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Serilog;

namespace Sweep.Cli.Web;

/// <summary>The answer to a request.</summary>
internal sealed record Reply(HttpStatusCode Status, string Body, string ContentType = "text/plain; charset=utf-8")
{
    /// <summary>A file to send in place of the body.</summary>
    public string? File { get; init; }
}

/// <summary>A read-only HTTP server on Kestrel. It takes no setting from the environment, and leaves signals to the command.</summary>
internal sealed class WebServer(WebApplication application) : IAsyncDisposable
{
    /// <param name="wanted">Where to listen; null for the usual port, or any free one if that is taken.</param>
    /// <param name="pages">The reply for a path.</param>
    /// <param name="log">Is told the URL.</param>
    /// <exception cref="UsageException">The address that was asked for cannot be had.</exception>
    public static async Task<WebServer> StartAsync(IPEndPoint? wanted, Func<string, Reply> pages, ILogger log)
    {
        var address = wanted ?? ListenAddress.Usual;
        var application = Build(address, pages);
        try
        {
            await application.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await application.DisposeAsync();
            if (wanted is not null)
            {
                string cause = error.GetBaseException().Message.TrimEnd('.');
                throw new UsageException($"cannot listen on {wanted}: {cause}. Give --listen another address, or port 0 for a free one.");
            }

            log.Warning("Port {Port} is taken, so a free one is used. Choose one with --listen", address.Port);
            return await StartAsync(new IPEndPoint(address.Address, 0), pages, log);
        }

        log.Information("Serving the live page, /healthz and /metrics on {Url:l}", application.Urls.First());
        return new WebServer(application);
    }

    public async ValueTask DisposeAsync()
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        await application.StopAsync(limit.Token);
        await application.DisposeAsync();
    }

    private static WebApplication Build(IPEndPoint address, Func<string, Reply> pages)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(address);
        });
        var application = builder.Build();
        application.Run(context => AnswerAsync(context.Request, context.Response, pages));
        return application;
    }

    private static async Task AnswerAsync(HttpRequest request, HttpResponse response, Func<string, Reply> pages)
    {
        var reply = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)
            ? pages(request.Path.Value ?? "/")
            : new Reply(HttpStatusCode.MethodNotAllowed, "Only GET and HEAD are served.\n");
        await using Stream body = reply.File is null ? new MemoryStream(Encoding.UTF8.GetBytes(reply.Body))
            : new FileStream(reply.File, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        (response.StatusCode, response.ContentType, response.ContentLength) = ((int)reply.Status, reply.ContentType, body.Length);
        (response.Headers.Allow, response.Headers.CacheControl) = ("GET, HEAD", "no-store");
        response.Headers.XContentTypeOptions = "nosniff";
        if (!HttpMethods.IsHead(request.Method))
        {
            await body.CopyToAsync(response.Body, request.HttpContext.RequestAborted);
        }
    }

    /// <summary>Stands in for the console lifetime, which would take Ctrl-C and SIGTERM.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
