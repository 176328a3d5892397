using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Sweep.Numerics;

/// <summary>
/// Reads and writes fewer doubles than a register holds. Masked instructions do it without a call. A call, even one that is never
/// made, has a kernel keep its registers on the stack.
/// </summary>
internal static unsafe class LaneTails
{
    /// <summary>The lanes past the end repeat the last element.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Load<T>(ReadOnlySpan<double> source)
        where T : unmanaged, ILanes<T>
    {
        fixed (double* first = &source[0])
        {
            double last = first[source.Length - 1];
            if (typeof(T) == typeof(Lanes512) && Avx512F.IsSupported)
            {
                return Unsafe.BitCast<Vector512<double>, T>(Avx512F.MaskLoad(first, Mask512(source.Length), Vector512.Create(last)));
            }
            if (typeof(T) == typeof(Lanes256) && Avx.IsSupported)
            {
                var mask = Mask256(source.Length);
                return Unsafe.BitCast<Vector256<double>, T>(Avx.BlendVariable(Vector256.Create(last), Avx.MaskLoad(first, mask), mask));
            }
            return T.Count <= 2 ? last : LoadSingly<T>(source);
        }
    }

    /// <summary>The lanes past the end are dropped.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Store<T>(Span<double> target, T value)
        where T : unmanaged, ILanes<T>
    {
        fixed (double* first = &target[0])
        {
            if (typeof(T) == typeof(Lanes512) && Avx512F.IsSupported)
            {
                Avx512F.MaskStore(first, Mask512(target.Length), Unsafe.BitCast<T, Vector512<double>>(value));
            }
            else if (typeof(T) == typeof(Lanes256) && Avx.IsSupported)
            {
                Avx.MaskStore(first, Mask256(target.Length), Unsafe.BitCast<T, Vector256<double>>(value));
            }
            else
            {
                StoreSingly(target, value);
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Vector512<double> Mask512(long count) => Vector512.LessThan(Vector512<long>.Indices, Vector512.Create(count)).AsDouble();

    [MethodImpl(Compile.Inline)]
    private static Vector256<double> Mask256(long count) => Vector256.LessThan(Vector256<long>.Indices, Vector256.Create(count)).AsDouble();

    [MethodImpl(Compile.Hot)]
    private static T LoadSingly<T>(ReadOnlySpan<double> source)
        where T : unmanaged, ILanes<T>
    {
        T value = source[^1];
        source.CopyTo(new Span<double>(&value, T.Count));
        return value;
    }

    [MethodImpl(Compile.Hot)]
    private static void StoreSingly<T>(Span<double> target, T value)
        where T : unmanaged, ILanes<T> => new Span<double>(&value, T.Count)[..target.Length].CopyTo(target);
}
