using System.Text;
using Sweep.Results.Files;

namespace Sweep.Results;

/// <summary>Stores <c>report.html</c>. A closing comment holds its checksum, which tells it from a page of the user's.</summary>
internal static class ReportFile
{
    private const string Label = "<!-- sweep.checksum ";
    private const int MostBytes = 256 << 20;

    /// <summary>It needs no lock.</summary>
    public static async Task WriteAsync(ResultsFolder folder, Func<Stream, Task> write, Action<string> warn)
    {
        using var page = new MemoryStream();
        await write(page);
        page.Write(Encoding.ASCII.GetBytes($"{Label}{Checksum.Blank} -->\n"));
        var bytes = page.GetBuffer().AsMemory(0, (int)page.Length);
        Checksum.Seal(bytes.Span, Encoding.ASCII.GetBytes(Label));
        if (DurableFile.Exists(folder.Report) && !IsOurs(folder) && DurableFile.Exists(folder.Report))
        {
            UserFiles.KeepAside(folder.Report, warn);
        }

        // Not in the scratch folder, which a writer clears as it starts.
        await DurableFile.WriteAsync(
            folder.Report, Directory.Exists(folder.Private) ? folder.Private : folder.Root, stream => stream.WriteAsync(bytes).AsTask());
    }

    public static bool IsOurs(ResultsFolder folder)
    {
        try
        {
            byte[] page = new FileInfo(folder.Report) is { Exists: true, Length: <= MostBytes } ? File.ReadAllBytes(folder.Report) : [];

            // The first release wrote no checksum.
            return Checksum.IsIntact(page, Encoding.ASCII.GetBytes(Label)) ?? page.AsSpan().IndexOf(">Made by Sweep "u8) >= 0;
        }
        catch (FileNotFoundException)
        {
            // A writer has just retired it.
            return false;
        }
    }
}
