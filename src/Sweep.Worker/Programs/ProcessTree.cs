using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Sweep.Worker.Programs;

/// <summary>Ends a job's program with all that it started, even children whose parent is gone.</summary>
internal static class ProcessTree
{
    private const int Kill = 9;

    /// <summary>
    /// It starts a program as the leader of a new process group, which also keeps a terminal's Ctrl-C from failing the job.
    /// </summary>
    public static string? GroupStarter { get; } = Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists);

    /// <param name="process">The program.</param>
    /// <param name="mark">A <c>NAME=value</c> in the environment of this job's processes, and of no others.</param>
    /// <param name="search">Whether to look through all processes for those that left the group.</param>
    public static void End(Process process, string mark, bool search)
    {
        try
        {
            if (!process.HasExited)
            {
                process.Kill(entireProcessTree: true);
            }
        }
        catch (Exception error) when (error is InvalidOperationException or AggregateException or Win32Exception)
        {
            // It has ended meanwhile, or a child changed its user.
        }

        if (GroupStarter is not null)
        {
            _ = Signal(-process.Id, Kill);
        }

        foreach (string folder in search && OperatingSystem.IsLinux() ? Directory.GetDirectories("/proc") : [])
        {
            if (int.TryParse(Path.GetFileName(folder), out int id) && Carries(folder, mark))
            {
                _ = Signal(id, Kill);
            }
        }
    }

    private static bool Carries(string process, string mark)
    {
        try
        {
            return File.ReadAllBytes(Path.Combine(process, "environ")).AsSpan().IndexOf(Encoding.UTF8.GetBytes(mark + '\0')) >= 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);
}
