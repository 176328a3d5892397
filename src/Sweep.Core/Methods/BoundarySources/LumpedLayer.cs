using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>What stands for a source's influence on its own node.</summary>
internal enum Diagonal
{
    /// <summary>The values that make the sums over all nodes exact for a smooth layer. Third order.</summary>
    Corrected,

    /// <summary>The mean of the kernel over a straight element. First order.</summary>
    Paper,
}

/// <summary>
/// A single layer lumped into one source G = ln(r/ℓ)/2π on each node, and the two matrices that turn its strengths into u and ∂u/∂n
/// at the nodes. They know no boundary condition, and live as long as the workspace's current scope.
/// </summary>
internal sealed class LumpedLayer
{
    /// <param name="nodes">The nodes of all boundaries.</param>
    /// <param name="diagonal">The diagonal.</param>
    /// <param name="isBounded">Whether the region is bounded.</param>
    /// <param name="length">ℓ.</param>
    /// <param name="workspace">Holds the matrices.</param>
    public LumpedLayer(Nodes nodes, Diagonal diagonal, bool isBounded, double length, Workspace workspace)
    {
        int count = nodes.Count;
        Sources = new LogSources(nodes, length);
        (Values, Slopes) = (workspace.NewUninitializedMatrix(count, count), workspace.NewUninitializedMatrix(count, count));
        Sources.Apply(BoundaryOperator.Selecting(0, nodes), Values, workspace);
        Sources.Apply(new BoundaryOperator(nodes, new double[count], nodes.NormalX.ToArray(), nodes.NormalY.ToArray()), Slopes, workspace);
        var lengths = nodes.Weights.Span;
        for (int i = 0; i < count; i++)
        {
            // Corrected: a source's flux through all the nodes is what Gauss's theorem says, 0 inside and -1 outside bodies.
            Slopes[i, i] = 0;
            (Values[i, i], Slopes[i, i]) = diagonal == Diagonal.Paper
                ? ((Math.Log(lengths[i] / (2 * length)) - 1) / Math.Tau, -0.5 / lengths[i])
                : (Math.Log(lengths[i] / (Math.Tau * length)) / Math.Tau,
                    -((isBounded ? 0 : 1) + Vectors.Dot(lengths, Slopes.Column(i))) / lengths[i]);
        }
    }

    /// <summary>The plain sum, which holds from about one spacing off the boundary.</summary>
    public LogSources Sources { get; }

    /// <summary>u at node i, from a unit source on node j.</summary>
    public Matrix Values { get; }

    /// <summary>∂u/∂n at node i, from a unit source on node j.</summary>
    public Matrix Slopes { get; }

    /// <summary>What the plain sum of unit sources adds to the layer's field, at a part t of the way between two nodes.</summary>
    public static double Ripple(double part) => Math.Log(2 * Math.Sin(Math.PI * part)) / Math.Tau;

    /// <summary>The midpoints of equal steps of s, or of equal pieces of each side.</summary>
    public static Nodes NodesOf(Border border, int count) =>
        Nodes.At(border.Curve, border.Curve.Midpoints(count), border.Curve.Divide(count).Steps, border.Role == Role.Outer);
}
