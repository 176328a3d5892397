namespace Sweep.Runner.Tests;

internal static class Sequences
{
    /// <summary>With a literal list, <c>Assert.Equal</c> picks its overload for spans, which cannot stand beside an <c>await</c>.</summary>
    public static void AssertSame<T>(T[] expected, T[] actual) => Assert.Equal(expected, actual);
}
