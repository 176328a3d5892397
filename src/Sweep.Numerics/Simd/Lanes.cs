using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Sweep.Numerics;

/// <summary>A formula over spans, written once for every vector width.</summary>
/// <example>
/// <code>
/// readonly ref struct LogDistance(ReadOnlySpan&lt;double&gt; x, double source, Span&lt;double&gt; result) : ILaneKernel
/// {
///     private readonly ReadOnlySpan&lt;double&gt; x = x;
///     private readonly Span&lt;double&gt; result = result;
///
///     [MethodImpl(Compile.Inline)]
///     public void Run&lt;T&gt;(LaneCursor&lt;T&gt; at) where T : unmanaged, ILanes&lt;T&gt; =>
///         at.Store(result, Elementary.Log(T.Abs(at.Load(x) - source)));
/// }
///
/// Lanes.Run(x.Length, new LogDistance(x, source, result));
/// </code>
/// </example>
internal interface ILaneKernel
{
    /// <summary>Computes the elements under the cursor. Mark it, and what it calls, <see cref="Compile.Inline"/>.</summary>
    void Run<T>(LaneCursor<T> at)
        where T : unmanaged, ILanes<T>;
}

/// <summary>Runs kernels over spans.</summary>
internal static class Lanes
{
    /// <summary>How many doubles the widest registers of this processor hold.</summary>
    public static int Widest
    {
        // The runtime calls 512 bits unaccelerated on processors that lower their clock for them; dense algebra still gains.
        [MethodImpl(Compile.Inline)]
        get => Avx512F.IsSupported ? 8 : Vector256.IsHardwareAccelerated ? 4 : Vector128.IsHardwareAccelerated ? 2 : 1;
    }

    /// <summary>Runs the kernel on elements 0 to length - 1, at the widest width.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Run<TKernel>(int length, TKernel kernel)
        where TKernel : ILaneKernel, allows ref struct
    {
        switch (Widest)
        {
            case 8: Run<Lanes512, TKernel>(length, kernel); break;
            case 4: Run<Lanes256, TKernel>(length, kernel); break;
            case 2: Run<Lanes128, TKernel>(length, kernel); break;
            default: Run<Lanes1, TKernel>(length, kernel); break;
        }
    }

    /// <summary>Runs the kernel at a given width. The tail takes the same instructions, so it gets the same bits.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Run<T, TKernel>(int length, TKernel kernel)
        where T : unmanaged, ILanes<T>
        where TKernel : ILaneKernel, allows ref struct
    {
        for (int index = 0; index < length; index += T.Count)
        {
            kernel.Run(new LaneCursor<T>(index, length - index));
        }
    }
}
