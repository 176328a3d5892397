using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Sweep.EndToEnd.Tests.Pages;

/// <summary>One headless Chromium for all the tests, started when the first asks for it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string? Chromium = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(StartAsync);

    /// <summary>Why browser tests are skipped; null if they run. In CI they always run, and fail if Chromium is missing.</summary>
    public static string? SkipReason => Chromium is not null || Environment.GetEnvironmentVariable("CI") is { Length: > 0 }
        ? null
        : "There is no chromium on PATH. tests/run installs it.";

    /// <summary>Opens a page. Its errors, and its requests for anything not below <paramref name="address"/>, become complaints.</summary>
    public async Task<(IPage Page, ConcurrentQueue<string> Complaints)> OpenAsync(string address)
    {
        var (page, complaints) = (await (await started.Value).Browser.NewPageAsync(), new ConcurrentQueue<string>());
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => complaints.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                complaints.Enqueue(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            if (!new[] { address, "data:", "blob:" }.Any(start => request.Url.StartsWith(start, StringComparison.Ordinal)))
            {
                complaints.Enqueue($"a request for {request.Url}");
            }
        };
        await page.GotoAsync(address);
        return (page, complaints);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        string program = Chromium ?? throw new CheckFailedException("There is no chromium on PATH.");
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        }));
    }
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.SkipReason;
}

public sealed class BrowserAndBrokerFactAttribute : FactAttribute
{
    public BrowserAndBrokerFactAttribute() => Skip = Browser.SkipReason ?? SharedBroker.SkipReason;
}
