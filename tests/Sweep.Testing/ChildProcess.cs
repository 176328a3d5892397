using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Sweep.Testing;

/// <summary>A real process with its output captured. Disposal ends it and its children, whatever state it is in.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    /// <summary>Reached only by a hang, so it can be generous to a loaded machine.</summary>
    private static readonly TimeSpan DefaultPatience = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    private readonly Process process;
    private readonly string commandLine;
    private readonly StringBuilder output = new(), error = new();

    /// <summary>Completes when the process has ended and all its output is read.</summary>
    private readonly Task ended;

    private bool isDisposed;

    public ChildProcess(string program, IReadOnlyList<string> arguments, Launch launch)
    {
        // A shell starts background jobs with SIGINT ignored, and their children inherit that. `env` undoes it and then
        // becomes the program, under the same id.
        var start = OperatingSystem.IsLinux()
            ? new ProcessStartInfo("env", ["--default-signal=INT,QUIT", program, .. arguments])
            : new ProcessStartInfo(program, arguments);
        start.WorkingDirectory = launch.Folder;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        foreach (var (name, value) in launch.Variables)
        {
            start.Environment.Remove(name);
            if (value is not null)
            {
                start.Environment[name] = value;
            }
        }

        commandLine = string.Join(' ', [Path.GetFileName(program), .. arguments]);
        process = Process.Start(start)!;
        Id = process.Id;
        ended = Task.WhenAll(
            Capture(process.StandardOutput, output), Capture(process.StandardError, error), process.WaitForExitAsync());
    }

    public int Id { get; }

    public bool HasExited => ended.IsCompleted;

    /// <summary>Standard output so far.</summary>
    public string Output => Snapshot(output);

    /// <summary>Standard error so far.</summary>
    public string Error => Snapshot(error);

    /// <summary>Sends a signal to this process alone.</summary>
    public void Send(Signal signal)
    {
        int number = signal switch
        {
            Signal.Interrupt => 2,
            Signal.Kill => 9,
            Signal.Terminate => 15,
            Signal.Stop => OperatingSystem.IsLinux() ? 19 : 17,
            _ => OperatingSystem.IsLinux() ? 18 : 19,
        };

        // Once the process has ended, its id may be someone else's.
        if (process.HasExited || Kill(Id, number) != 0)
        {
            throw Failure($"ended before it could be sent {signal}");
        }
    }

    /// <summary>Waits for a line with this text on either stream, and returns the first.</summary>
    public async Task<string> WaitForLineAsync(string text, TimeSpan? patience = null)
    {
        string? Find() => new[] { Output, Error }.SelectMany(stream => stream.Split('\n').SkipLast(1))
            .FirstOrDefault(line => line.Contains(text, StringComparison.Ordinal));
        await WaitUntilAsync(() => Find() is not null, $"a line with \"{text}\"", patience);
        return Find()!;
    }

    /// <summary>Waits for something that the process should bring about, and fails at once if it ends first.</summary>
    public async Task WaitUntilAsync(Func<bool> condition, string what, TimeSpan? patience = null)
    {
        var clock = Stopwatch.StartNew();
        for (bool hadEnded = HasExited; !condition(); hadEnded = HasExited)
        {
            if (hadEnded || clock.Elapsed > (patience ?? DefaultPatience))
            {
                throw Failure(hadEnded ? $"ended without {what}" : $"ran for {clock.Elapsed.TotalSeconds:0} s without {what}");
            }

            await Task.WhenAny(ended, Task.Delay(Poll));
        }
    }

    /// <summary>Returns the exit code, which is 128 plus the signal's number if a signal ended the process.</summary>
    public async Task<int> WaitForExitAsync(TimeSpan? patience = null)
    {
        await WaitUntilAsync(() => HasExited, "an exit", patience);
        return process.ExitCode;
    }

    public async Task ExpectExitAsync(int code, TimeSpan? patience = null)
    {
        if (await WaitForExitAsync(patience) is var actual && actual != code)
        {
            throw Failure($"exited with {actual}, not {code}");
        }
    }

    /// <summary>Requires each text on standard output.</summary>
    public void ExpectOutput(params string[] texts) => Expect(Output, "standard output", texts);

    /// <summary>Requires each text on standard error.</summary>
    public void ExpectError(params string[] texts) => Expect(Error, "standard error", texts);

    public override string ToString() =>
        $"`{commandLine}` (process {Id})\n--- standard output\n{Tail(Output)}\n--- standard error\n{Tail(Error)}";

    public async ValueTask DisposeAsync()
    {
        if (isDisposed)
        {
            return;
        }

        isDisposed = true;
        process.Kill(entireProcessTree: true);
        await ended.WaitAsync(DefaultPatience);
        process.Dispose();
    }

    /// <summary>Each pipe has its own thread, since a read blocks and a few processes would starve the pool.</summary>
    private static Task Capture(StreamReader stream, StringBuilder text) => Task.Factory.StartNew(
        () =>
        {
            char[] buffer = new char[4096];
            using var reader = new StreamReader(stream.BaseStream, Encoding.UTF8);
            for (int count; (count = reader.Read(buffer)) > 0;)
            {
                lock (text)
                {
                    text.Append(buffer, 0, count);
                }
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private static string Snapshot(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private static string Tail(string text) => text.Length <= 20_000 ? text : "..." + text[^20_000..];

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private CheckFailedException Failure(string what) => new($"The process {what}: {this}");

    private void Expect(string stream, string name, string[] texts)
    {
        if (texts.FirstOrDefault(text => !stream.Contains(text, StringComparison.Ordinal)) is { } missing)
        {
            throw Failure($"did not write \"{missing}\" to {name}");
        }
    }
}
