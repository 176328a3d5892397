using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.Stokes;

/// <summary>The flow out of the region through the parts of a closed boundary on which the normal velocity is given.</summary>
/// <param name="Net">∫ v·n over those parts.</param>
/// <param name="Uncertainty">A bound on the error of its quadrature, and of data typed to six digits.</param>
/// <param name="IsWhole">Whether those parts are the whole boundary.</param>
/// <param name="FeelsPressure">Whether a traction across some other part fixes the level of the pressure.</param>
internal sealed record GivenFlux(double Net, double Uncertainty, bool IsWhole, bool FeelsPressure)
{
    private const int Samples = 1024, FewestPerPiece = 16;

    public static GivenFlux Through(Border border, Boundary<StokesCondition> boundary)
    {
        var (net, uncertainty, isWhole, feelsPressure) = (0.0, 0.0, true, false);
        foreach (var (from, to, condition) in boundary.Pieces)
        {
            int count = Math.Max(FewestPerPiece, (int)(Samples * Math.Max(1.0 / boundary.Pieces.Count, (to - from) / Math.Tau)));
            double step = (to - from) / count;
            double[] s = [.. Enumerable.Range(0, count).Select(i => from + (i + 0.5) * step)];
            var nodes = Nodes.At(border.Curve, s, [.. Enumerable.Repeat(step, count)], border.Role == Role.Outer);
            bool Anywhere(Func<Given, bool> test) =>
                Enumerable.Range(0, count).Any(i => condition.HasAcross(nodes.Normal(i), test));
            if (!condition.GivesVelocity && Anywhere(kind => kind != Given.Velocity))
            {
                (isWhole, feelsPressure) = (false, feelsPressure || Anywhere(kind => kind == Given.Traction));
                continue;
            }

            double[] Speeds(ComponentCondition given) =>
                given.Kind == Given.Velocity ? given.Data.Values(nodes) : new double[count];
            double[] x = Speeds(condition.X), y = Speeds(condition.Y), flux = new double[count];
            for (int i = 0; i < count; i++)
            {
                // Second differences bound the error of the midpoint rule, also where a formula jumps.
                Point carried = nodes.Weights.Span[i] * new Point(x[i], y[i]);
                net += flux[i] = carried.Dot(nodes.Normal(i));
                uncertainty += 1e-5 * carried.Length + (i < 2 ? 0 : Math.Abs(flux[i] - 2 * flux[i - 1] + flux[i - 2]));
            }
        }

        return new(net, uncertainty, isWhole, feelsPressure);
    }
}
