using Sweep.Benchmarks;

// Each benchmark takes the arguments after its name and returns the exit code.
Dictionary<string, Func<string[], int>> benchmarks = new()
{
    ["linear-algebra"] = LinearAlgebraBenchmark.Run,
    ["throughput"] = ThroughputBenchmark.Run,
};

if (args.Length > 0 && benchmarks.TryGetValue(args[0], out var run))
{
    return run(args[1..]);
}
Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
return 2;
