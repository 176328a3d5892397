using Sweep.Core.Geometry;
using Sweep.Core.Problems.Seepage;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>
/// What a long dam with little tailwater needs. Its table is nearly Dupuit's parabola, whose root lies just beyond the toe. Polynomials
/// in x cannot follow that, and their fit would leak a tenth of the discharge through the table.
/// </summary>
/// <param name="Taper">The exit's height over the reservoir's, for <see cref="WaterTable"/>; 1 for a dam that needs no help.</param>
/// <param name="Poles">Further poles beyond the toe, along the root's branch cut.</param>
internal sealed record LowExit(double Taper, IReadOnlyList<Pole> Poles)
{
    private const int MostPoles = 8;

    // The seepage face of a long, upright dam is 0.742 times its discharge high.
    private const double Low = 0.15, Lowest = 0.005, FaceForDischarge = 0.742, Ratio = 3;

    /// <summary>Judges by the levels at the start and at the end.</summary>
    public static LowExit Of(SeepageProblem problem)
    {
        var dam = problem.Dam;
        var (taper, exit) = problem.Times.TakeLast(1).Append(0).Select(time => Estimate(dam, time)).Min();
        if (taper >= Low)
        {
            return new(1, []);
        }

        double width = dam.WidthAt(dam.Base), nearest = Math.Max(2 * exit, width / Math.Pow(Ratio, MostPoles));
        var gaps = Enumerable.Range(0, MostPoles).Select(step => nearest * Math.Pow(Ratio, step)).Where(gap => gap < width / 2);
        return new(Math.Max(taper, Lowest), [.. gaps.Select(gap => new Pole(dam.At(1, dam.Base) + new Point(gap, 0), gap, 1, true))]);
    }

    private static (double Taper, double Exit) Estimate(Dam dam, double time)
    {
        double depth = dam.Upstream.LevelAt(time) - dam.Base, tail = Math.Max(dam.Downstream.LevelAt(time) - dam.Base, 0);
        double run = -dam.Downstream.SlopeAt(dam.Base);

        // A face that overhangs would reach over the poles.
        if (dam.Downstream.Level is null || !(depth > tail && run >= 0 && dam.WidthAt(dam.Base + depth) > 0))
        {
            return (1, 0);
        }

        double discharge = (depth * depth - tail * tail) / (2 * dam.WidthAt(dam.Base + depth / 2));
        double exit = Math.Max(tail, (FaceForDischarge + run) * discharge);
        return (exit / depth, exit);
    }
}
