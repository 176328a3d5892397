using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sweep.Numerics;

/// <summary>The elements that one step of an <see cref="ILaneKernel"/> works on. Every access checks its bounds.</summary>
internal readonly struct LaneCursor<T>(int index, int remaining)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The element in the first lane.</summary>
    public int Index => index;

    /// <summary>Reads the elements. Lanes past the end repeat the last one.</summary>
    [MethodImpl(Compile.Inline)]
    public T Load(ReadOnlySpan<double> source) => remaining >= T.Count
        ? T.Load(in MemoryMarshal.GetReference(source.Slice(index, T.Count)))
        : LaneTails.Load<T>(source.Slice(index, remaining));

    /// <summary>Writes the elements. Lanes past the end are dropped.</summary>
    [MethodImpl(Compile.Inline)]
    public void Store(Span<double> target, T value)
    {
        if (remaining >= T.Count)
        {
            T.Store(value, ref MemoryMarshal.GetReference(target.Slice(index, T.Count)));
        }
        else
        {
            LaneTails.Store(target.Slice(index, remaining), value);
        }
    }
}
