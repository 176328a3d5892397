using Sweep.Core.Geometry;

namespace Sweep.Core.Methods.NullField;

/// <summary>The modes 1, cos θ, sin θ, cos 2θ, sin 2θ... of data round a circle.</summary>
internal static class FourierModes
{
    /// <summary>How many samples of given data keep their higher modes from aliasing onto these.</summary>
    public static int SampleCount(int modes) => Math.Max(256, 4 * modes);

    /// <summary>The value of each mode at an angle.</summary>
    public static double[] At(double angle, int modes)
    {
        var waves = new double[modes];
        Point step = Point.Direction(angle), wave = step;
        waves[0] = 1;
        for (int n = 1; 2 * n < modes; n++, wave = wave.TurnedBy(step))
        {
            (waves[2 * n - 1], waves[2 * n]) = wave;
        }

        return waves;
    }

    /// <summary>The first Fourier coefficients of values at equal steps from the angle 0, by the trapezoid rule.</summary>
    public static double[] Coefficients(double[] values, int modes)
    {
        PointSet directions = FourierCircle.Directions(values.Length);
        ReadOnlySpan<double> cosines = directions.X.Span, sines = directions.Y.Span;
        var coefficients = new double[modes];

        // Without its mean, a constant leaves no rounding in the other modes, where a tiny hole would magnify it.
        double mean = coefficients[0] = values[0] + values.Average(value => value - values[0]);
        for (int n = 1; 2 * n < modes; n++)
        {
            double even = 0, odd = 0;
            for (int i = 0, turn = 0; i < values.Length; i++, turn += turn + n < values.Length ? n : n - values.Length)
            {
                even += (values[i] - mean) * cosines[turn];
                odd += (values[i] - mean) * sines[turn];
            }

            (coefficients[2 * n - 1], coefficients[2 * n]) = (2 * even / values.Length, 2 * odd / values.Length);
        }

        return coefficients;
    }
}
