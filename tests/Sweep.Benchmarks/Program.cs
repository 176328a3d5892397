using Sweep.Benchmarks;

// Each benchmark takes the arguments after its name and returns the exit code.
Dictionary<string, Func<string[], Task<int>>> benchmarks = new()
{
    ["linear-algebra"] = arguments => Task.FromResult(LinearAlgebraBenchmark.Run(arguments)),
    ["throughput"] = _ => ThroughputBenchmark.RunAsync(),
    ["memory"] = _ => MemoryBenchmark.RunAsync(),
    ["balance"] = _ => BalanceBenchmark.RunAsync(),
    ["message-rate"] = _ => MessageRateBenchmark.RunAsync(),
};

if (args.Length > 0 && benchmarks.TryGetValue(args[0], out var run))
{
    return await run(args[1..]);
}
Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
return 2;
