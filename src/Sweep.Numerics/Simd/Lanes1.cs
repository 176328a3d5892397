using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>One double, for processors without vector instructions.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private readonly double value = value;

    public static int Count => 1;

    private ulong Bits => BitConverter.DoubleToUInt64Bits(value);

    [MethodImpl(Compile.Inline)]
    public static implicit operator Lanes1(double x) => new(x);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.value + b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.value - b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.value * b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.value / b.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator -(Lanes1 a) => new(-a.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator &(Lanes1 a, Lanes1 b) => new(BitConverter.UInt64BitsToDouble(a.Bits & b.Bits));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator |(Lanes1 a, Lanes1 b) => new(BitConverter.UInt64BitsToDouble(a.Bits | b.Bits));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator <<(Lanes1 a, int bits) => new(BitConverter.UInt64BitsToDouble(a.Bits << bits));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 operator >>>(Lanes1 a, int bits) => new(BitConverter.UInt64BitsToDouble(a.Bits >>> bits));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 LessThan(Lanes1 a, Lanes1 b) => new(BitConverter.UInt64BitsToDouble(a.value < b.value ? ~0UL : 0));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Equal(Lanes1 a, Lanes1 b) => new(BitConverter.UInt64BitsToDouble(a.value == b.value ? ~0UL : 0));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Select(Lanes1 mask, Lanes1 a, Lanes1 b) => mask.Bits != 0 ? a : b;

    [MethodImpl(Compile.Inline)]
    public static bool All(Lanes1 mask) => mask.Bits != 0;

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Fma(Lanes1 a, Lanes1 b, Lanes1 c) => new(double.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Compile.Inline)]
    public static void Accumulate(ref Lanes1 sum, Lanes1 a, Lanes1 b) =>
        Unsafe.AsRef(in sum.value) = double.MultiplyAddEstimate(a.value, b.value, sum.value);

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Sqrt(Lanes1 a) => new(double.Sqrt(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Abs(Lanes1 a) => new(double.Abs(a.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Min(Lanes1 a, Lanes1 b) => new(double.MinNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Max(Lanes1 a, Lanes1 b) => new(double.MaxNative(a.value, b.value));

    [MethodImpl(Compile.Inline)]
    public static double Sum(Lanes1 a) => a.value;

    [MethodImpl(Compile.Inline)]
    public static Lanes1 Load(ref readonly double source) => new(source);

    [MethodImpl(Compile.Inline)]
    public static void Store(Lanes1 a, ref double target) => target = a.value;
}
