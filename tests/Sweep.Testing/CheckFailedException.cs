namespace Sweep.Testing;

/// <summary>A failed assertion. The benchmarks use the harness too, so it depends on no test framework.</summary>
public sealed class CheckFailedException(string message) : Exception(message);
