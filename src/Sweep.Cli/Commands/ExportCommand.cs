using System.CommandLine;
using Microsoft.Win32.SafeHandles;
using Sweep.Analysis.Rows;
using Sweep.Modeling;
using Sweep.Results;

namespace Sweep.Cli.Commands;

internal sealed class ExportCommand : SweepCommand
{
    /// <summary>EPIPE, on Linux and macOS.</summary>
    private const int BrokenPipe = 32;

    private readonly RowOptions rows = new(usualLimit: 0);

    private readonly Option<string> format = new("--format")
    {
        Description = "Default: csv, or json if --out ends in .json.",
        HelpName = "csv|json",
    };

    private readonly Option<string> file = new("--out")
    {
        Description = "A file to write, in place of standard output.",
        HelpName = "FILE",
    };

    public ExportCommand()
        : base("export", "Writes stored rows as CSV or JSON, with every digit.") => Add([.. rows.All, format, file]);

    protected override async Task<int> RunAsync(Call call)
    {
        string? path = call.Get(file), ending = Path.GetExtension(path)?.ToLowerInvariant();
        bool asJson = call.Get(format)?.ToLowerInvariant() switch
        {
            null => ending == ".json",
            "json" => true,
            "csv" => false,
            var other => throw new UsageException($"--format cannot be {Prose.Quote(other)}. Use `csv` or `json`."),
        };

        if (path is "" || ending is ResultsFolder.Extension or ".yaml" or ".yml" || Directory.Exists(path))
        {
            throw new UsageException($"--out cannot be {Prose.Quote(path!)}. Name a file that ends in .csv or .json.");
        }

        using var query = await rows.OpenAsync(call);
        async Task WriteAsync(Stream stream)
        {
            await using var output = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            await (asJson ? RowExport.WriteJsonAsync(output, query.Columns, query.ReadAsync())
                : RowExport.WriteCsvAsync(output, query.Columns, query.ReadAsync()));
        }

        try
        {
            if (path is null)
            {
                await using var output = StandardOutput();
                await WriteAsync(output);
            }
            else
            {
                await ExportTarget.CheckAsync(path, query.Stored);
                await OutputFile.WriteAsync(path, WriteAsync);
            }
        }
        catch (IOException closed) when (closed.HResult == BrokenPipe)
        {
            // The reader, such as `head`, has all that it wants.
        }

        return ExitCode.AllWell;
    }

    /// <summary>The console's own stream hides a closed pipe, and would have us format all the rows for nobody.</summary>
    private static Stream StandardOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardOutput();
        }

        var direct = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (!direct.CanSeek)
        {
            return direct;
        }

        // In a file it would keep an offset of its own, and the shell's next command would write over us.
        direct.Dispose();
        return Console.OpenStandardOutput();
    }
}
