using System.Diagnostics;
using System.Runtime.InteropServices;
using Sweep.Numerics;

namespace Sweep.Benchmarks;

/// <summary>Our dense algebra beside OpenBLAS, on one thread. It fails if the answers differ or a factorisation is slow.</summary>
internal static class LinearAlgebraBenchmark
{
    private const double RequiredSpeed = 0.9, RankTolerance = 1e-15;
    private static readonly int[] Sizes = [256, 1024, 2048];

    /// <summary>Runs the groups that are named, or all. The word <c>avx2</c> holds both sides to 256-bit vectors.</summary>
    public static int Run(string[] arguments)
    {
        string[] groups = [.. arguments.Except(["avx2"])];
        bool narrow = arguments.Contains("avx2");
        string[] known = ["product", "lu", "complex-lu", "qr", "least-squares"];
        if (groups.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"There is no group '{unknown}'. Choose from {string.Join(", ", known)}.");
            return 2;
        }
        Dictionary<string, string?> wanted = new()
        {
            ["OPENBLAS_CORETYPE"] = narrow ? "Haswell" : null,
            ["OPENBLAS_L2_SIZE"] = null,
            ["DOTNET_EnableAVX512"] = narrow ? "0" : null,
        };
        if (wanted.Any(variable => Environment.GetEnvironmentVariable(variable.Key) != variable.Value))
        {
            return RunAgain(arguments, wanted);
        }
        if (OpenBlas.Load() is not { } peer)
        {
            Console.Error.WriteLine("OpenBLAS is not installed. On Debian: apt-get install libopenblas0.");
            return 2;
        }
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {64 * Lanes.Widest}-bit vectors; {peer}\n");
        Console.WriteLine("| Case | Sweep, ms | OpenBLAS, ms | Speed ratio | Check |\n|---|--:|--:|--:|---|");
        bool passed = true;
        foreach (string group in groups.Length > 0 ? groups : known)
        {
            bool[] results = group switch
            {
                "product" => [Product(256), Product(1024)],
                "lu" => [.. Sizes.Select(Lu)],
                "complex-lu" => [.. Sizes.Select(ComplexLu)],
                "qr" => [.. Sizes.Select(Qr)],
                _ => [Fit(33, 33, 2), Fit(256, 128, 2), Fit(1024, 512, 1.03), Fit(1024, 512, 1.2), Fit(1024, 512, 2)],
            };
            passed &= results.All(result => result);
        }
        return passed ? 0 : 1;
    }

    // Both sides choose their kernels from the environment that the process began with.
    private static int RunAgain(string[] arguments, Dictionary<string, string?> variables)
    {
        string[] command = [Environment.GetCommandLineArgs()[0], "linear-algebra", .. arguments];
        bool hosted = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        var start = new ProcessStartInfo(Environment.ProcessPath!, hosted ? command : command[1..]);
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }
        using var child = Process.Start(start)!;
        child.WaitForExit();
        return child.ExitCode;
    }

    private static bool Product(int n)
    {
        Matrix factor = new(RandomEntries(n), n, n);
        double[] entries = RandomEntries(n);
        return Square($"Product, n = {n}", n, 0,
            (result, workspace) => Products.Multiply(factor, factor, result, workspace),
            result => OpenBlas.Multiply(entries, entries, result, n));
    }

    private static bool Lu(int n) => Square($"LU, n = {n}", n, RequiredSpeed,
        (matrix, workspace) => LuFactorization.Factor(matrix, workspace), matrix => OpenBlas.FactorLu(matrix, n));

    private static bool ComplexLu(int n)
    {
        using var workspace = new Workspace();
        var random = new Random(n);
        double[] entries = [.. Enumerable.Range(0, 2 * n * n).Select(_ => random.NextDouble() - 0.5)], peer = new double[entries.Length];
        Matrix parts = workspace.NewMatrix(n, 2 * n);
        var matrix = new ComplexMatrix(parts.Block(0, 0, n, n), parts.From(0, n));
        int Interleaved(int i) => 2 * (i % (n * n)) + i / (n * n);
        var times = Race(
            [.. Enumerable.Range(0, entries.Length).Select(i => entries[Interleaved(i)])], parts, peer,
            scratch => ComplexLuFactorization.Factor(matrix, scratch), () => OpenBlas.FactorComplexLu(peer, n), entries);
        double difference = Enumerable.Range(0, peer.Length).Max(i => Math.Abs(parts[i % n, i / n] - peer[Interleaved(i)]));
        difference /= Vectors.LargestMagnitude(peer);
        return Report($"Complex LU, n = {n}", times, RequiredSpeed, difference < 1e-10, $"entries differ by {difference:0e0}");
    }

    private static bool Qr(int n) => Square($"QR, n = {n}", n, RequiredSpeed,
        (matrix, workspace) => QrFactorization.Factor(matrix, workspace), matrix => OpenBlas.FactorQr(matrix, n));

    /// <summary>Both sides overwrite a random matrix. They store factors alike, so every entry is compared.</summary>
    private static bool Square(string name, int n, double required, Action<Matrix, Workspace> ours, Action<double[]> theirs)
    {
        using var workspace = new Workspace();
        double[] entries = RandomEntries(n), peer = new double[n * n];
        Matrix matrix = workspace.NewMatrix(n, n);
        var times = Race(entries, matrix, peer, scratch => ours(matrix, scratch), () => theirs(peer));
        double difference = Enumerable.Range(0, n * n).Max(i => Math.Abs(matrix[i % n, i / n] - peer[i]));
        difference /= Vectors.LargestMagnitude(peer);
        return Report(name, times, required, difference < 1e-10, $"entries differ by {difference:0e0}");
    }

    /// <summary>The method of fundamental solutions on the unit disc, for the data exp(x) cos(y).</summary>
    private static bool Fit(int rows, int columns, double sourceRadius)
    {
        using var workspace = new Workspace();
        double[] entries = new double[rows * columns], data = new double[rows], peer = new double[entries.Length];
        for (int i = 0; i < rows; i++)
        {
            var (y, x) = double.SinCosPi(2.0 * i / rows);
            data[i] = Math.Exp(x) * Math.Cos(y);
            for (int j = 0; j < columns; j++)
            {
                var (sine, cosine) = double.SinCosPi(2.0 * j / columns);
                entries[j * rows + i] = Math.Log(double.Hypot(x - sourceRadius * cosine, y - sourceRadius * sine));
            }
        }
        Matrix matrix = workspace.NewMatrix(rows, columns);
        double[] solution = new double[columns], peerSolution = new double[rows];
        int rank = 0;
        var times = Race(entries, matrix, peer,
            scratch =>
            {
                var fit = LeastSquares.Factor(matrix, RankTolerance, scratch);
                fit.Solve(data, solution);
                rank = fit.Rank;
            },
            () =>
            {
                data.CopyTo(peerSolution, 0);
                OpenBlas.SolveLeastSquares(peer, rows, columns, peerSolution, RankTolerance);
            });
        double ours = Residual(solution), theirs = Residual(peerSolution[..columns]);
        return Report($"Least squares, {rows} x {columns}, rank {rank}", times, 0, ours < 2 * theirs + 1e-14,
            $"residual {ours:0.0e0} against {theirs:0.0e0}");

        double Residual(double[] coefficients)
        {
            double[] values = new double[rows];
            Products.Multiply(new Matrix(entries, rows, columns), coefficients, values);
            Vectors.Axpy(-1, data, values);
            return Vectors.LargestMagnitude(values);
        }
    }

    /// <summary>The best times in milliseconds. The sides take turns, so that a busy machine slows both alike.</summary>
    private static (double Ours, double Theirs) Race(
        double[] entries, Matrix matrix, double[] peer, Action<Workspace> ours, Action theirs, double[]? peerEntries = null)
    {
        double bestOurs = double.MaxValue, bestTheirs = double.MaxValue;
        var total = Stopwatch.StartNew();
        for (int round = 0; round < 7 || total.Elapsed.TotalSeconds < 2; round++)
        {
            using var scratch = new Workspace();
            new Matrix(entries, matrix.Rows, matrix.Columns).CopyTo(matrix);
            bestOurs = Math.Min(bestOurs, Time(() => ours(scratch)));
            (peerEntries ?? entries).CopyTo(peer, 0);
            bestTheirs = Math.Min(bestTheirs, Time(theirs));
        }
        return (bestOurs, bestTheirs);
    }

    private static double Time(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return (Stopwatch.GetTimestamp() - start) * 1000.0 / Stopwatch.Frequency;
    }

    private static bool Report(string name, (double Ours, double Theirs) times, double required, bool agrees, string check)
    {
        double ratio = times.Theirs / times.Ours;
        string verdict = !agrees ? "; ANSWERS DIFFER" : ratio < required ? $"; BELOW THE REQUIRED {required}" : "";
        Console.WriteLine($"| {name} | {times.Ours:G3} | {times.Theirs:G3} | {ratio:F2} | {check}{verdict} |");
        return verdict.Length == 0;
    }

    private static double[] RandomEntries(int n)
    {
        var random = new Random(n);
        return [.. Enumerable.Range(0, n * n).Select(_ => random.NextDouble() - 0.5)];
    }
}
