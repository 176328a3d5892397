using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sweep.Numerics;

/// <summary>4 doubles in a 256-bit register.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes256(double x) => new(Vector256.Create(x));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.value + b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.value - b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.value * b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.value / b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator -(Lanes256 a) => new(-a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.value & b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.value | b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator <<(Lanes256 a, int bits) => new(a.value << bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 operator >>>(Lanes256 a, int bits) => new(a.value >>> bits);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 LessThan(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Equal(Lanes256 a, Lanes256 b) => new(Vector256.Equals(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 a, Lanes256 b) =>
        new(Vector256.ConditionalSelect(mask.value, a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static bool All(Lanes256 mask) => Vector256.AllWhereAllBitsSet(mask.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Fma(Lanes256 a, Lanes256 b, Lanes256 c) =>
        new(Vector256.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Compile.Inline)]
    public static void Accumulate(ref Lanes256 sum, Lanes256 a, Lanes256 b) =>
        Unsafe.AsRef(in sum.value) = Vector256.MultiplyAddEstimate(a.value, b.value, sum.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes256 a) => Vector256.Sum(a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes256 Load(ref readonly double source) => new(Vector256.LoadUnsafe(in source));

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes256 a, ref double target) => a.value.StoreUnsafe(ref target);
}
