using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace SchemaGen.Integration.Tests.AspNetCore;

/// <summary>A real Kestrel on a free port of the loopback address, with a client for it.</summary>
public sealed class WebServer : IAsyncDisposable
{
    public const int BodyLimit = 20_000;

    private readonly WebApplication _app;

    private WebServer(WebApplication app) => (_app, Client) = (app, NewClient(app.Urls.Single()));

    public HttpClient Client { get; }

    /// <summary>It asks before it sends a body, so that an early 413 is not lost in a reset connection.</summary>
    public static HttpClient NewClient(string address) =>
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) })
        {
            BaseAddress = new Uri(address),
            DefaultRequestHeaders = { ExpectContinue = true },
        };

    public static async Task<WebServer> StartAsync(Action<WebApplication> map, Action<IServiceCollection> addServices = null)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(WebServer).Assembly.GetName().Name,
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        builder.WebHost.UseUrls("http://127.0.0.1:0").ConfigureKestrel(server => server.Limits.MaxRequestBodySize = BodyLimit);
        builder.Logging.ClearProviders();
        addServices?.Invoke(builder.Services);
        var app = builder.Build();
        map(app);
        await app.StartAsync();
        return new WebServer(app);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _app.DisposeAsync();
    }
}
