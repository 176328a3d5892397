namespace Sweep.Numerics;

/// <summary>Roots of functions that are cheap to evaluate.</summary>
internal static class Bisection
{
    /// <summary>Where a function rises through 0, to the last bit. It is never evaluated at the ends, which may be poles.</summary>
    public static double Root(Func<double, double> rising, double low, double high)
    {
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }
}
