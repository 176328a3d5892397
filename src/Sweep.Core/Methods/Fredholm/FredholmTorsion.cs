using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Torsion;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Fredholm;

/// <summary>
/// Torsion of a solid, star-shaped bar. With z measured from the series' centre, the conjugate warping u = Re F is |z|²/2 on the
/// boundary. Then Prandtl's function is u - |z|²/2, and the warping -Im F.
/// </summary>
internal sealed class FredholmTorsion : IFieldSolution
{
    /// <summary>What it evaluates: the quantities of every torsion method, and two more.</summary>
    public static readonly FieldReport Fields = new(
    [
        .. TorsionEquation.Quantities,
        ("u", "The conjugate warping function, which is r²/2 on the boundary, with r from the series' centre"),
        ("phi", "Prandtl's stress function u - r²/2, per unit modulus and twist rate"),
    ]);

    private const int GapAngles = 3600;

    private readonly Point centre, axis;
    private readonly CircleSeries conjugate, warping;
    private readonly double stressUnit, meanWarping;

    public FredholmTorsion(TorsionProblem problem, EnclosingCircle circle, Workspace workspace)
    {
        var border = problem.Domain.Region.Borders[0];
        (centre, axis) = (circle.View.Centre, problem.Axis);
        var data = ScalarField.Of(place => HalfSquare(new Point(place.X, place.Y) - centre));
        (Series, Regularization) = circle.Solve(LaplaceProblem.Dirichlet(border.Curve, data), workspace);
        double[] c = Series.Coefficients[0];
        conjugate = new CircleSeries(default, circle.Radius, Inside: true, c);
        warping = conjugate with { Coefficients = [.. c.Select((_, mode) => mode == 0 ? 0 : mode % 2 == 1 ? c[mode + 1] : -c[mode - 1])] };

        // J = 2∬φ dA. Along a ray each power integrates exactly, which leaves ∮ [2 Re Σ g_k z^k/(k + 2) - |z|²/4] z·n ds.
        using var scope = workspace.Scope();
        Nodes nodes = border.Quadrature;
        var integrated = conjugate with { Coefficients = [.. c.Select((value, mode) => 2 * value / ((mode + 1) / 2 + 2))] };
        Matrix sums = Sum(integrated, nodes, 1, workspace);
        TorsionConstant = Enumerable.Range(0, nodes.Count).Sum(i =>
            (sums[i, 0] - HalfSquare(nodes[i] - centre) / 2) * (nodes[i] - centre).Dot(nodes.Normal(i)) * nodes.Weights.Span[i]);
        Rigidity = problem.ShearModulus * TorsionConstant;
        TwistRate = problem.TwistRateFor(Rigidity);
        stressUnit = problem.ShearModulus * TwistRate;

        Matrix values = workspace.NewUninitializedMatrix(nodes.Count, 1);
        Evaluate(nodes, values, workspace);
        meanWarping = Vectors.Dot(nodes.Weights.Span, values.Column(0)) / nodes.Weights.ToArray().Sum();
        MaxShearStress = Series.Field.Fit.FreshPoints.Append(border.Nodes(circle.FineNodes)).Max(fine => LargestStress(fine, workspace));
        MinimumGap = LeastOnCircle(circle.View.LeastRadius, workspace);
    }

    /// <summary>The solution for u.</summary>
    public SeriesSolution Series { get; }

    /// <summary>The α that was used.</summary>
    public double Regularization { get; }

    /// <summary>J, the rigidity per unit shear modulus.</summary>
    public double TorsionConstant { get; }

    public double Rigidity { get; }

    public double TwistRate { get; }

    public double MaxShearStress { get; }

    /// <summary>The least of Prandtl's function on the largest circle about the centre that fits. It is truly 0.</summary>
    public double MinimumGap { get; }

    public bool HasFreeLevel => true;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix u = Sum(conjugate, points, 3, workspace), w = Sum(warping, points, 1, workspace);
        for (int i = 0; i < points.Count; i++)
        {
            // Twisting about the bar's axis instead of the centre adds a plane to the warping, and changes no stress.
            Point z = points[i] - centre, stress = stressUnit * new Point(u[i, 2] - z.Y, z.X - u[i, 1]);
            double aboutAxis = w[i, 0] + z.Cross(centre - axis) - meanWarping;
            ReadOnlySpan<double> all = [aboutAxis, stress.X, stress.Y, stress.Length, u[i, 0], u[i, 0] - HalfSquare(z)];
            for (int quantity = 0; quantity < values.Columns; quantity++)
            {
                values[i, quantity] = all[quantity];
            }
        }
    }

    private static double HalfSquare(Point z) => z.Dot(z) / 2;

    private Matrix Sum(CircleSeries series, PointSet points, int columns, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        Matrix coordinates = workspace.NewUninitializedMatrix(points.Count, 2), sums = workspace.NewMatrix(points.Count, columns);
        points.X.Span.CopyTo(coordinates.Column(0));
        points.Y.Span.CopyTo(coordinates.Column(1));
        (series with { Centre = centre }).AddTo(coordinates, sums);
        return sums;
    }

    private double LargestStress(PointSet points, Workspace workspace)
    {
        Matrix values = workspace.NewUninitializedMatrix(points.Count, TorsionEquation.Quantities.Count);
        Evaluate(points, values, workspace);
        return Vectors.LargestMagnitude(values.Column(values.Columns - 1));
    }

    private double LeastOnCircle(double radius, Workspace workspace)
    {
        var directions = FourierCircle.Directions(GapAngles);
        var ring = PointSet.Of([.. Enumerable.Range(0, GapAngles).Select(i => centre + radius * directions[i])]);
        return Sum(conjugate, ring, 1, workspace).Column(0).ToArray().Min() - radius * radius / 2;
    }
}
