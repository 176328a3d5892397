using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>A stretch of time that one fit covers. Its length is negative in a run backward.</summary>
internal readonly record struct Slab(double Start, double Length)
{
    public double End => At(1);

    /// <summary>The fractions at which conditions are met. The two ends lie just inside, since data may jump there.</summary>
    public static double[] Levels(int count) =>
        Array.ConvertAll(ChebyshevSeries.LobattoNodes(count), part => Math.Clamp(part, 1e-9, 1 - 1e-9));

    public double At(double fraction) => Start + fraction * Length;

    public double FractionOf(double time) => (time - Start) / Length;

    /// <summary>Whether a time has come by the slab's end, give or take rounding.</summary>
    public bool Reaches(double time) => (time - End) * Math.Sign(Length) <= 1e-12 * Math.Max(Math.Abs(Start), Math.Abs(End));
}

/// <summary>
/// Cuts time into slabs that end at τ, 2τ, 4τ..., as suits a decaying start. A slab is halved until its data are nearly polynomials of
/// the degree that its exponentials can stand in for, and the doubling then begins again.
/// </summary>
/// <param name="start">Where the run starts.</param>
/// <param name="end">Where it ends.</param>
/// <param name="first">τ.</param>
/// <param name="shortest">No slab is halved to less than this.</param>
internal sealed class SlabPlan(double start, double end, double first, double shortest)
{
    private const int Samples = 128;

    private readonly List<Func<Slab, bool>> tests = [];

    /// <summary>Asks that every slab pass a test.</summary>
    public void Require(Func<Slab, bool> test) => tests.Add(test);

    /// <summary>Asks that some values, all of one unit, be polynomials in time to within a part of their whole range.</summary>
    public void Follow(Func<double, double[]> signal, int degree, double tolerance, CancellationToken cancellation)
    {
        double[] nodes = ChebyshevSeries.GaussNodes(Samples);
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        tests.Add(slab =>
        {
            double[][] samples = Array.ConvertAll(nodes, node => signal(slab.At(node)));
            double worst = 0;
            for (int i = 0; i < samples[0].Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                double[] values = Array.ConvertAll(samples, sample => sample[i]);
                var fit = ChebyshevSeries.Fit(values, degree);
                worst = Math.Max(worst, Vectors.LargestMagnitude([.. values.Select((value, j) => value - fit.At(nodes[j]).Value)]));
                (low, high) = (Math.Min(low, values.Min()), Math.Max(high, values.Max()));
            }

            return worst <= tolerance * (high - low) + 1e-12 * Math.Max(-low, high);
        });
    }

    /// <summary>The slab that follows another, or the first; null at the end.</summary>
    public Slab? After(Slab? last)
    {
        if (last?.Reaches(end) == true)
        {
            return null;
        }

        double from = last?.End ?? start, left = Math.Abs(end - from), sign = Math.Sign(end - start);
        double length = last is { } before ? Math.Abs(before.Length) * (before.Start == start ? 1 : 2) : first;
        while (length / 2 >= shortest && !Passes(new(from, sign * Math.Min(length, left))))
        {
            length /= 2;
        }

        // A length that differs from the last only by rounding is kept, so that its factors serve again.
        var slab = new Slab(from, sign * length);
        return slab.Reaches(end) && Math.Abs(length - left) > 1e-11 * length ? new(from, end - from) : slab;
    }

    // Data that fail late in a long slab should not cost the run its earlier times.
    private bool Passes(Slab slab)
    {
        try
        {
            return tests.TrueForAll(test => test(slab));
        }
        catch (Modeling.ProblemException)
        {
            return false;
        }
    }
}
