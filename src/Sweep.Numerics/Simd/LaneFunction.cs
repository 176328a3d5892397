using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>A function of one variable, written once for every vector width.</summary>
internal interface ILaneFunction
{
    static abstract T Of<T>(T x)
        where T : unmanaged, ILanes<T>;
}

/// <summary>Applies an <see cref="ILaneFunction"/> to a span.</summary>
internal static class LaneFunction
{
    public static void Map<TFunction>(ReadOnlySpan<double> x, Span<double> result)
        where TFunction : struct, ILaneFunction => Lanes.Run(x.Length, new Kernel<TFunction>(x, result));

    internal readonly ref struct Kernel<TFunction>(ReadOnlySpan<double> x, Span<double> result) : ILaneKernel
        where TFunction : struct, ILaneFunction
    {
        private readonly ReadOnlySpan<double> x = x;
        private readonly Span<double> result = result;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T> => at.Store(result, TFunction.Of(at.Load(x)));
    }
}
