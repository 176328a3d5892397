using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sweep.Numerics;

/// <summary>8 doubles in a 512-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes512(double x) => new(Vector512.Create(x));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.value + b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.value - b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.value * b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.value / b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator -(Lanes512 a) => new(-a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.value & b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.value | b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator <<(Lanes512 a, int bits) => new(a.value << bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 operator >>>(Lanes512 a, int bits) => new(a.value >>> bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 LessThan(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Equal(Lanes512 a, Lanes512 b) => new(Vector512.Equals(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 a, Lanes512 b) =>
        new(Vector512.ConditionalSelect(mask.value, a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static bool All(Lanes512 mask) => Vector512.AllWhereAllBitsSet(mask.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Fma(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Compile.Inline)]
    public static void Accumulate(ref Lanes512 sum, Lanes512 a, Lanes512 b) =>
        Unsafe.AsRef(in sum.value) = Vector512.MultiplyAddEstimate(a.value, b.value, sum.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes512 a) => Vector512.Sum(a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes512 Load(ref readonly double source) => new(Vector512.LoadUnsafe(in source));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes512 a, ref double target) => a.value.StoreUnsafe(ref target);
}
