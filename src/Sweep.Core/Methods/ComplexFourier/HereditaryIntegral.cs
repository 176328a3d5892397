using Sweep.Core.Problems.Viscoelastic;
using Sweep.Modeling;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>What multiplies the elastic fields of a load pattern at one time.</summary>
/// <param name="Load">f(t), for the stresses.</param>
/// <param name="Shear">The response of 1/G to f.</param>
/// <param name="Kolosov">The response of κ/G to f.</param>
internal readonly record struct TimeFactors(double Load, double Shear, double Kolosov);

/// <summary>
/// X(t) = J(0) f(t) + ∫ J′(t - τ) f(τ) dτ, marched through time. The load is followed by parabolas on panels that halve until they fit,
/// and each exponential of J′ is integrated exactly against them. So no rate is too fast and no time too long.
/// </summary>
internal sealed class HereditaryIntegral
{
    // Relative to the largest load so far. The halves of an accepted panel are used, and their errors mostly cancel in the integral.
    private const double Tolerance = 1e-7;
    private const double Golden = 0.6180339887498949;
    private const int FirstPanels = 256, EarlyPanels = 40, MostHalvings = 40, MostPanels = 20_000_000;

    private readonly LoadHistory history;
    private readonly CancellationToken cancellation;
    private readonly double[] rates, memories;
    private double scale;
    private int panels;

    private HereditaryIntegral(LoadHistory history, double[] rates, CancellationToken cancellation) =>
        (this.history, this.rates, this.cancellation, memories) = (history, rates, cancellation, new double[rates.Length]);

    /// <summary>The factors at some rising times.</summary>
    /// <exception cref="ProblemException">The load is not finite, or cannot be followed.</exception>
    public static TimeFactors[] Evaluate(Creep creep, LoadHistory history, double[] times, CancellationToken cancellation)
    {
        double[] rates = [.. creep.Shear.Terms.Concat(creep.Kolosov.Terms).Select(term => term.Rate).Distinct()];
        var integral = new HereditaryIntegral(history, rates, cancellation);
        double[] ends = rates.Length == 0 ? times : PanelEnds(history, times, cancellation), loads = Array.ConvertAll(ends, history.At);
        integral.scale = loads.Max(Math.Abs);
        var factors = new List<TimeFactors>();
        for (int i = 0; i < ends.Length; i++)
        {
            if (i > 0 && rates.Length > 0)
            {
                integral.Advance(ends[i - 1], ends[i], loads[i - 1], history.At((ends[i - 1] + ends[i]) / 2), loads[i], MostHalvings);
            }

            if (ends[i] == times[factors.Count])
            {
                factors.Add(new(loads[i], integral.Response(creep.Shear, loads[i]), integral.Response(creep.Kolosov, loads[i])));
            }
        }

        return [.. factors];
    }

    private static double[] PanelEnds(LoadHistory history, double[] times, CancellationToken cancellation)
    {
        // The first panels are spread over the whole history, and the halvings catch what happens early in a long one.
        SortedSet<double> ends = [0, .. times];
        if (history != LoadHistory.Step)
        {
            ends.UnionWith(Enumerable.Range(1, FirstPanels).Select(i => i * Golden % 1 * times[^1]));
            ends.UnionWith(Enumerable.Range(1, EarlyPanels).Select(i => Math.ScaleB(times[^1], -i)));
            history.AddBreaks(ends, cancellation);
        }

        return [.. ends];
    }

    /// <summary>∫ exp(-z(1 - u)) uᵏ du from 0 to 1, for k = 0, 1 and 2. The recurrence runs in its stable direction.</summary>
    private static (double, double, double) Moments(double z)
    {
        if (z > 1)
        {
            double level = (1 - Math.Exp(-z)) / z, slope = (1 - level) / z;
            return (level, slope, (1 - 2 * slope) / z);
        }

        double square = 0;
        for (var (n, term) = (4, 1.0 / 3); Math.Abs(term) > 1e-18; term *= -z / n++)
        {
            square += term;
        }

        double linear = (1 - z * square) / 2;
        return (1 - z * linear, linear, square);
    }

    private double Response(Compliance compliance, double load) =>
        compliance.Instant * load + compliance.Terms.Sum(term => term.Slope * memories[Array.IndexOf(rates, term.Rate)]);

    private void Advance(double from, double to, double first, double centre, double last, int halvings)
    {
        cancellation.ThrowIfCancellationRequested();
        if (++panels > MostPanels)
        {
            throw new ProblemException(
                $"a load varies too fast to be followed beyond t = {Prose.Number(from)}", "Shorten `time`, or use the load's mean.");
        }

        double middle = (from + to) / 2, early = history.At((from + middle) / 2), late = history.At((middle + to) / 2);
        scale = Math.Max(scale, Math.Max(Math.Abs(centre), Math.Max(Math.Abs(early), Math.Abs(late))));
        double Misfit(double u, double value) =>
            Math.Abs(value - (first * (1 - u) * (1 - 2 * u) + 4 * centre * u * (1 - u) + last * u * (2 * u - 1)));

        // A periodic load can look flat at equal steps, but not at the golden section too.
        double misfit = Misfit(0.25, early) + Misfit(0.75, late) + Misfit(Golden, history.At(from + Golden * (to - from)));
        if (misfit > 2 * Tolerance * scale && halvings > 0 && to - from > 1e-15 * to)
        {
            Advance(from, middle, first, early, centre, halvings - 1);
            Advance(middle, to, centre, late, last, halvings - 1);
            return;
        }

        double width = (to - from) / 2;
        for (int r = 0; r < rates.Length; r++)
        {
            var (level, slope, square) = Moments(rates[r] * width);
            double start = level - 3 * slope + 2 * square, inner = 4 * (slope - square), end = 2 * square - slope;
            double decay = Math.Exp(-rates[r] * width);
            memories[r] = decay * memories[r] + width * (start * first + inner * early + end * centre);
            memories[r] = decay * memories[r] + width * (start * centre + inner * late + end * last);
        }
    }
}
