namespace Sweep.Core.Geometry;

/// <summary>Finds a deep point of any shape, convex or not.</summary>
internal static class InscribedCircle
{
    private const int Rays = 32;
    private const double NearlyAsDeep = 0.9;

    /// <summary>
    /// Rolls a circle round the inside: at each of some nodes, the largest one that touches there, by bisection.
    /// </summary>
    public static Circle Of(Curve curve)
    {
        var nodes = Nodes.On(curve, Math.Max(Rays, curve.FewestNodes), regionIsInside: true);
        var (centre, radius) = (curve.Centroid, 0.0);
        for (int i = 0; i < nodes.Count; i += Math.Max(1, nodes.Count / (4 * Rays)))
        {
            double fits = 0, fails = curve.Size;
            for (int halving = 0; halving < 40 && fails > radius && fails > 1.01 * fits; halving++)
            {
                double trial = (fits + fails) / 2;
                Point point = nodes[i] - trial * nodes.Normal(i);
                double depth = Depth(curve, point);
                (centre, radius) = depth > radius * (1 + 1e-6) ? (point, depth) : (centre, radius);
                (fits, fails) = depth > 0.98 * trial ? (trial, fails) : (fits, trial);
            }
        }

        double central = Depth(curve, curve.Centroid);
        return central >= NearlyAsDeep * radius ? new Circle(central, curve.Centroid) : new Circle(radius, centre);
    }

    private static double Depth(Curve curve, Point point) => curve.Chords.Line.Surrounds(point) ? curve.DistanceTo(point) : 0;
}
