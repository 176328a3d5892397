using Sweep.Benchmarks;

// Each benchmark takes the arguments after its name and returns the exit code.
Dictionary<string, Func<string[], Task<int>>> benchmarks = new()
{
    ["numpy"] = NumPyBenchmark.RunAsync,
    ["linear-algebra"] = arguments => Task.FromResult(LinearAlgebraBenchmark.Run(arguments)),
    ["linear-algebra-avx2"] = arguments => Task.FromResult(LinearAlgebraBenchmark.Run(["avx2", .. arguments])),
    ["sparse"] = _ => Task.FromResult(SparseBenchmark.Run()),
    ["celery"] = _ => CeleryBenchmark.RunAsync(),
    ["scaling"] = _ => ScalingBenchmark.RunAsync(),
    ["start"] = _ => StartBenchmark.RunAsync(),
    ["throughput"] = arguments => arguments is [var peer] ? ThroughputBenchmark.CompareAsync(peer) : ThroughputBenchmark.RunAsync(),
    ["memory"] = MemoryBenchmark.RunAsync,
    ["balance"] = _ => BalanceBenchmark.RunAsync(),
    ["message-rate"] = _ => MessageRateBenchmark.RunAsync(),
};

if (args is ["all"])
{
    int worst = 0;
    foreach (var (name, benchmark) in benchmarks)
    {
        Console.WriteLine($"\n## {name}\n");
        worst = Math.Max(worst, await benchmark([]));
    }

    return worst;
}

if (args.Length > 0 && benchmarks.TryGetValue(args[0], out var run))
{
    return await run(args[1..]);
}

Console.Error.WriteLine($"Name a benchmark: all, {string.Join(", ", benchmarks.Keys)}.");
return 2;
