using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>Short names for the instructions that numerical code gives the just-in-time compiler.</summary>
internal static class Compile
{
    /// <summary>A small piece of a hot loop. Where it is not inlined, it is still optimised.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>
    /// A hot loop: compiled once, optimised from the first call. Unoptimised vector code is tens of times slower than
    /// scalar code, and a short study ends before tiered compilation would replace it.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
