using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>A circle's boundary condition, in terms of the Fourier modes of u and t = ∂u/∂n.</summary>
/// <param name="Circle">The circle, with what is given.</param>
/// <param name="Unknowns">What each set of its unknowns, one for each mode, adds to u and t.</param>
/// <param name="Rows">The condition at its nodes, if it couples the modes. Then u and t are both unknown.</param>
internal sealed record CircleCondition(FourierCircle Circle, IReadOnlyList<CircleData> Unknowns, BoundaryRows? Rows)
{
    public int Columns => Unknowns.Count * Circle.Modes;

    public static CircleCondition Of(LaplaceProblem problem, int index, int modes)
    {
        var border = problem.Region.Borders[index];
        var circle = (Circle)border.Curve;
        var samples = problem.Collocate(index, FourierModes.SampleCount(modes)).AtNodes;
        CircleData Each(double u, double t) => new([.. Enumerable.Repeat(u, modes)], [.. Enumerable.Repeat(t, modes)]);
        var fourier = new FourierCircle(circle.Centre, circle.Radius, border.Role == Role.Outer, Each(0, 0), Each(1, 0));
        var (a, b, _) = Factors(samples, 0);
        if (Enumerable.Range(0, samples.Nodes.Count).Select(i => Factors(samples, i))
            .Any(other => Math.Abs(other.U - a) + (Math.Abs(other.T - b) + Math.Abs(other.Along)) / circle.Radius > 1e-14))
        {
            return new(fourier, [Each(1, 0), Each(0, 1)], problem.Collocate(index, modes).AtNodes);
        }

        // Each mode obeys a·u + b·t = g, scaled so that a² + (b/radius)² = 1. The unknown moves (u, t) along that line.
        double[] g = FourierModes.Coefficients(samples.Data, modes);
        var given = new CircleData([.. g.Select(each => a * each)], [.. g.Select(each => b / circle.Radius * each / circle.Radius)]);
        fourier = fourier with { Given = given, PerUnknown = Each(-b, a) };
        return new(fourier, [fourier.PerUnknown], null);
    }

    /// <summary>Writes the left sides of <see cref="Rows"/>: a row for each node, and columns for the modes of u and then of t.</summary>
    public void WriteRows(Matrix block)
    {
        int modes = Circle.Modes;
        PointSet directions = FourierCircle.Directions(modes);
        for (int i = 0; i < modes; i++)
        {
            var (u, t, along) = Factors(Rows!, i);
            (block[i, 0], block[i, modes]) = (u, t);
            for (int n = 1; 2 * n < modes; n++)
            {
                var (cosine, sine) = directions[n * i % modes];
                double slope = along * n / Circle.Radius;
                (block[i, 2 * n - 1], block[i, 2 * n]) = (u * cosine - slope * sine, u * sine + slope * cosine);
                (block[i, modes + 2 * n - 1], block[i, modes + 2 * n]) = (t * cosine, t * sine);
            }
        }
    }

    /// <summary>The factors of u, of t and of the counter-clockwise slope of u, in the condition at one node.</summary>
    private static (double U, double T, double Along) Factors(BoundaryRows rows, int i)
    {
        var (left, normal) = (rows.Operator, rows.Nodes.Normal(i));
        var direction = new Point(left.AlongX[i], left.AlongY[i]);
        return (left.Value[i], direction.Dot(normal), Math.Sign(rows.Nodes.Curvature.Span[i]) * normal.Cross(direction));
    }
}
