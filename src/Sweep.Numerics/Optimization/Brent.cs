namespace Sweep.Numerics;

/// <summary>A local minimum by parabolas and golden sections: Brent, "Algorithms for Minimization without Derivatives".</summary>
internal static class Brent
{
    private const double Golden = 0.3819660112501051;
    private const int MostSteps = 100;

    /// <summary>Returns the lowest point found between two ends, given a point between them that is below both.</summary>
    /// <param name="function">The function.</param>
    /// <param name="left">The left end, with the function's value.</param>
    /// <param name="best">The point between.</param>
    /// <param name="right">The right end.</param>
    /// <param name="tolerance">The distance within which to place the minimum, given the lowest value so far.</param>
    public static double Minimum(
        Func<double, double> function,
        (double X, double Value) left,
        (double X, double Value) best,
        (double X, double Value) right,
        Func<double, double> tolerance)
    {
        var (second, third) = left.Value < right.Value ? (left, right) : (right, left);
        double low = left.X, high = right.X, last = high - low, beforeLast = last;
        for (int count = 0; count < MostSteps; count++)
        {
            double least = tolerance(best.Value), room = best.X < (low + high) / 2 ? high - best.X : low - best.X;
            if (Math.Abs(room) <= 2 * least)
            {
                break;
            }

            double r = (best.X - second.X) * (best.Value - third.Value), q = (best.X - third.X) * (best.Value - second.Value);
            double step = ((best.X - third.X) * q - (best.X - second.X) * r) / (2 * (r - q));
            bool trusted = Math.Abs(step) < Math.Abs(beforeLast) / 2 && best.X + step > low && best.X + step < high;
            (beforeLast, last) = trusted ? (last, step) : (room, Golden * room);
            double x = best.X + (Math.Abs(last) < least ? Math.CopySign(least, room) : last);
            (double X, double Value) next = (x, function(x));
            if (next.Value < best.Value)
            {
                (low, high) = x < best.X ? (low, best.X) : (best.X, high);
                (best, second, third) = (next, best, second);
            }
            else
            {
                (low, high) = x < best.X ? (x, high) : (low, x);
                (second, third) = next.Value < second.Value ? (next, second) : (second, next.Value < third.Value ? next : third);
            }
        }

        return best.X;
    }
}
