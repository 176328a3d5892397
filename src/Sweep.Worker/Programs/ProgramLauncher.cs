using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Worker.Programs;

/// <summary>Runs a user's program in a scratch folder of its own.</summary>
/// <param name="password">The broker's password, to keep out of the program's environment and out of the results.</param>
internal sealed class ProgramLauncher(string? password)
{
    private const string ScratchVariable = "SWEEP_SCRATCH";
    private const int ErrorKept = 2000;

    /// <summary>A program that prints more than this is taken to be in a loop.</summary>
    private const long MostPrinted = 1L << 30;

    private static readonly string[] ThreadCounts = ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"];

    /// <summary>Returns the last value that it printed for each of some names.</summary>
    /// <exception cref="ProblemException">It is missing, or it failed.</exception>
    public Dictionary<string, string> Run(IReadOnlyList<ProgramArgument> arguments, string input, IEnumerable<string> names, Job job)
    {
        using var files = new JobFiles();
        string[] command = files.Prepare(arguments, job.StudyFolder);
        using var process = Process.Start(Describe([Locate(command[0]), .. command[1..]], files.Scratch, job.StudyFolder))!;
        var printed = new PrintedValues(names, text => Hide(files.WithRealPaths(text)));
        Watch(process, input, printed, files, job.Cancellation);
        var values = printed.Finish(job.Warn);
        files.Warnings().Select(Hide).ToList().ForEach(job.Warn);
        return values;
    }

    private static string Locate(string program)
    {
        static bool IsRunnable(string path) =>
            File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & (UnixFileMode)0b001_001_001) != 0);

        string[] folders = Path.GetFileName(program) == program
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            : [""];
        var candidates = folders.Select(folder => Path.Combine(folder, program)).SelectMany(path => new[] { path, path + ".exe" });
        return candidates.FirstOrDefault(IsRunnable) is { } found
            ? Path.GetFullPath(found)
            : throw new ProblemException(
                $"the program {Prose.Quote(program)} {(File.Exists(program) ? "is not executable" : "is not found")} "
                + $"on {Environment.MachineName}",
                "Put it beside the study or on the PATH of each worker, make it executable, and list its arguments one by one.");
    }

    /// <summary>Reads a stream to its end, so that the program never blocks.</summary>
    private static async Task DrainAsync(Stream stream, Action<ReadOnlySpan<byte>> take, StrongBox<long> total)
    {
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = await stream.ReadAsync(buffer)) > 0;)
        {
            take(buffer.AsSpan(0, read));
            Interlocked.Add(ref total.Value, read);
        }
    }

    private static void Feed(Process process, string input)
    {
        try
        {
            using var stream = process.StandardInput.BaseStream;
            stream.Write(Encoding.UTF8.GetBytes(input));
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or InvalidOperationException)
        {
            // The program does not read its input.
        }
    }

    private ProcessStartInfo Describe(string[] command, string scratch, string studyFolder)
    {
        command = ProcessTree.GroupStarter is { } starter ? [starter, .. command] : command;
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = scratch,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, _) in start.Environment.Where(variable => IsSecret(variable.Key, variable.Value ?? "")).ToList())
        {
            start.Environment.Remove(name);
        }

        // One job uses one thread, unless the user has said otherwise.
        Array.ForEach(ThreadCounts, name => start.Environment.TryAdd(name, "1"));
        start.Environment[ScratchVariable] = scratch;
        start.Environment["PWD"] = scratch;
        start.Environment["SWEEP_STUDY_DIR"] = studyFolder;
        return start;
    }

    /// <summary>A short password such as "guest" is also part of honest paths, so only a longer one is looked for inside a value.</summary>
    private bool IsSecret(string name, string value) =>
        name is "SWEEP_BROKER" or "SWEEP_PASSWORD_FILE"
        || value.Contains("amqp://", StringComparison.OrdinalIgnoreCase) || value.Contains("amqps://", StringComparison.OrdinalIgnoreCase)
        || value == password || Hide(value) != value;

    private string Hide(string text) => password is not { Length: > 5 } ? text
        : text.Replace(password, "***", StringComparison.Ordinal).Replace(Uri.EscapeDataString(password), "***", StringComparison.Ordinal);

    private void Watch(Process process, string input, PrintedValues printed, JobFiles files, CancellationToken cancel)
    {
        var (error, length, mark) = (new OutputTail(ErrorKept), new StrongBox<long>(), $"{ScratchVariable}={files.Scratch}");
        var drained = Task.Run(
            () => Task.WhenAll(
                DrainAsync(process.StandardError.BaseStream, error.Append, length),
                DrainAsync(process.StandardOutput.BaseStream, printed.Append, length)),
            CancellationToken.None);
        _ = Task.Run(() => Feed(process, input), CancellationToken.None);
        bool ended;
        while (!(ended = process.WaitForExit(50)) && !cancel.IsCancellationRequested && length.Value < MostPrinted)
        {
        }

        ProcessTree.End(process, mark, search: !ended);
        if (Task.WaitAny([drained], 500, CancellationToken.None) < 0)
        {
            // Something that left the group still holds the pipes.
            ProcessTree.End(process, mark, search: true);
            Task.WaitAny([drained], ended ? 10_000 : 0, CancellationToken.None);
        }

        // A batch system signals the program together with the worker. That job is to be handed back, not failed.
        const int ByInterrupt = 130, ByTermination = 143;
        cancel.WaitHandle.WaitOne(ended && process.ExitCode is ByInterrupt or ByTermination ? 1000 : 0);
        if (ended && process.ExitCode == 0)
        {
            // A fault in reading the output must not leave an early value standing as the last.
            if (drained.IsFaulted)
            {
                drained.GetAwaiter().GetResult();
            }

            return;
        }

        cancel.ThrowIfCancellationRequested();
        throw new ProblemException(
            ended ? $"the program exited with code {process.ExitCode}" : "the program was stopped after it had printed more than 1 GB",
            error.Text is "" ? "" : $"Its standard error ends: {Hide(files.WithRealPaths(error.Text))}");
    }
}
