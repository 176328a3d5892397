using System.Globalization;
using Sweep.Testing;

namespace Sweep.Benchmarks;

/// <summary>Runs the peers in this folder with Debian's Python, whose NumPy is built on OpenBLAS.</summary>
internal static class Python
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Sweep.Benchmarks", "Peers");

    /// <summary>One thread, with no override that could hold OpenBLAS to a slower kernel.</summary>
    public static Launch In(TemporaryFolder scratch) => new Launch(scratch.Root)
        .WithoutInherited("OPENBLAS_")
        .With("OPENBLAS_NUM_THREADS", "1")
        .With("PYTHONPATH", Folder)
        .With("PYTHONDONTWRITEBYTECODE", "1");

    public static ChildProcess Start(Launch launch, string module, params object[] arguments) =>
        new("/usr/bin/python3", ["-m", module, .. arguments.Select(each => Convert.ToString(each, CultureInfo.InvariantCulture))], launch);

    /// <summary>Runs a module to its end, and returns the numbers that it prints.</summary>
    public static async Task<double[]> RunAsync(Launch launch, string module, params object[] arguments)
    {
        await using var process = Start(launch, module, arguments);
        await process.ExpectExitAsync(0, Patience);
        return [.. process.Output.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
    }
}
