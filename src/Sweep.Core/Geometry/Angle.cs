namespace Sweep.Core.Geometry;

/// <summary>Arithmetic on angles and on the parameter s, which both come round after 2π.</summary>
internal static class Angle
{
    /// <summary>
    /// Values of s this close count as one, so that a node at the start of a piece belongs to it despite rounding.
    /// </summary>
    public const double Tolerance = 1e-12;

    /// <summary>The same angle from 0 up to, but not including, 2π.</summary>
    public static double Wrap(double angle)
    {
        double wrapped = angle - Math.Tau * Math.Floor(angle / Math.Tau);
        return wrapped is >= 0 and < Math.Tau ? wrapped : 0;
    }

    /// <summary>The index of the range that holds s, among ranges with these rising starts, of which the first is 0.</summary>
    public static int RangeOf(double s, ReadOnlySpan<double> starts)
    {
        int index = starts.BinarySearch(Wrap(s + Tolerance));
        return index >= 0 ? index : ~index - 1;
    }
}
