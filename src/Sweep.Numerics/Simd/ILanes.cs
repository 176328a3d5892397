namespace Sweep.Numerics;

/// <summary>
/// A few doubles that are computed together, so that a formula is written once for every vector width. A double converts to
/// the same value in every lane. A comparison gives a mask, for <see cref="Select"/> and <see cref="All"/>.
/// Logarithm and exponential are in <see cref="Elementary"/>.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double x);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    // These four act on the 64 bits of each lane.
    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    static abstract T LessThan(T a, T b);

    static abstract T Equal(T a, T b);

    /// <summary>Lane by lane, mask ? a : b.</summary>
    static abstract T Select(T mask, T a, T b);

    static abstract bool All(T mask);

    /// <summary>a b + c, rounded once where the processor can and twice elsewhere.</summary>
    static abstract T Fma(T a, T b, T c);

    /// <summary>sum = Fma(a, b, sum), in a form that the compiler keeps in one register, with no move after it.</summary>
    static abstract void Accumulate(ref T sum, T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Abs(T a);

    /// <summary>The smaller. What a NaN gives depends on the processor.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The larger. What a NaN gives depends on the processor.</summary>
    static abstract T Max(T a, T b);

    static abstract double Sum(T a);

    /// <summary>Reads <see cref="Count"/> doubles, with no check of bounds.</summary>
    static abstract T Load(ref readonly double source);

    /// <summary>Writes <see cref="Count"/> doubles, with no check of bounds.</summary>
    static abstract void Store(T a, ref double target);
}
