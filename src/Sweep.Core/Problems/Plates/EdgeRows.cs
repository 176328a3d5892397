using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Plates;

/// <summary>The conditions of one edge at some of its points, as equations: a layer of first conditions, then one of second.</summary>
/// <param name="Operator">The left sides, weighted.</param>
/// <param name="Real">The right sides, weighted.</param>
/// <param name="Imaginary">Their imaginary parts.</param>
/// <param name="Weights">What each equation was multiplied by, to leave it in the units of u.</param>
internal sealed record EdgeRows(PlateOperator Operator, double[] Real, double[] Imaginary, double[] Weights)
{
    /// <param name="boundary">The edge.</param>
    /// <param name="nodes">The points.</param>
    /// <param name="material">The plate.</param>
    /// <param name="length">
    /// The length ℓ over which u varies. An equation of order k has the weight ℓ^k. At a distance r below ℓ from a corner where sources
    /// cluster it has ℓ r^(k-1), under which a misfit is small only if its energy is: r^k would admit singularities of infinite energy.
    /// </param>
    /// <exception cref="ProblemException">The data, or the curvature of an edge with a shear condition, are not finite.</exception>
    public static EdgeRows Of(Boundary<EdgeCondition> boundary, Nodes nodes, PlateMaterial material, double length)
    {
        var left = new PlateOperator(nodes, 2);
        var rows = new EdgeRows(left, new double[left.Rows], new double[left.Rows], new double[left.Rows]);
        foreach (var (start, run, condition) in boundary.Runs(nodes))
        {
            for (int layer = 0; layer < 2; layer++)
            {
                var (value, first) = (condition[layer], layer * nodes.Count + start);
                value.Given?.Real.Evaluate(run, rows.Real.AsSpan(first));
                value.Given?.Imaginary?.Evaluate(run, rows.Imaginary.AsSpan(first));
                for (int i = 0, row = first; i < run.Count; i++, row++)
                {
                    double near = run.CornerDistance.IsEmpty ? length : Math.Min(length, run.CornerDistance.Span[i]);
                    double weight = rows.Weights[row] = length * Math.Pow(near, (int)value.Quantity - 1);
                    double curvature = value.Quantity == EdgeQuantity.Shear ? Curvature(run, i) : 0;
                    left.AddEdge(row, value.Quantity, weight, run.Normal(i), curvature, material.PoissonRatio);
                    rows.Real[row] *= weight * value.Factor(material);
                    rows.Imaginary[row] *= weight * value.Factor(material);
                }
            }
        }

        return rows;
    }

    private static double Curvature(Nodes nodes, int index) => double.IsFinite(nodes.Curvature.Span[index])
        ? nodes.Curvature.Span[index]
        : throw new ProblemException(
            $"the edge has no finite curvature at {nodes[index]}, which its shear condition needs", "Use a smoother curve, or a polygon.");
}
