using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sweep.Numerics;

/// <summary>2 doubles in a 128-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    private readonly Vector128<double> value = value;

    public static int Count => 2;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes128(double x) => new(Vector128.Create(x));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.value + b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.value - b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.value * b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.value / b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator -(Lanes128 a) => new(-a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.value & b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.value | b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator <<(Lanes128 a, int bits) => new(a.value << bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 operator >>>(Lanes128 a, int bits) => new(a.value >>> bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 LessThan(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Equal(Lanes128 a, Lanes128 b) => new(Vector128.Equals(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 a, Lanes128 b) =>
        new(Vector128.ConditionalSelect(mask.value, a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static bool All(Lanes128 mask) => Vector128.AllWhereAllBitsSet(mask.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Fma(Lanes128 a, Lanes128 b, Lanes128 c) =>
        new(Vector128.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Compile.Inline)]
    public static void Accumulate(ref Lanes128 sum, Lanes128 a, Lanes128 b) =>
        Unsafe.AsRef(in sum.value) = Vector128.MultiplyAddEstimate(a.value, b.value, sum.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes128 a) => Vector128.Sum(a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes128 Load(ref readonly double source) => new(Vector128.LoadUnsafe(in source));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes128 a, ref double target) => a.value.StoreUnsafe(ref target);
}
