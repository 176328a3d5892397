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

/// <summary>What stands on each node.</summary>
internal enum LayerKind
{
    /// <summary>A single layer.</summary>
    Sources,

    /// <summary>A double layer, whose diagonals make a constant layer exact. First order where ∂u/∂n is concerned.</summary>
    Dipoles,
}

/// <summary><see cref="ModifiedMfsMethod"/> explains each setting.</summary>
internal sealed record LayerSettings(int? Points = null, Diagonal Diagonal = Diagonal.Corrected, LayerKind Kind = LayerKind.Sources);

/// <summary>
/// A layer lumped into one source G = ln(r/ℓ)/2π or one dipole on each node, and the two matrices that turn its strengths into u and
/// ∂u/∂n at the nodes. They know no boundary condition, and live as long as the workspace's current scope.
/// </summary>
internal sealed class LumpedLayer
{
    /// <summary>A single layer.</summary>
    /// <param name="nodes">The nodes of all boundaries.</param>
    /// <param name="diagonal">The diagonal.</param>
    /// <param name="isBounded">Whether the region is bounded.</param>
    /// <param name="length">ℓ.</param>
    /// <param name="workspace">Holds the matrices.</param>
    public LumpedLayer(Nodes nodes, Diagonal diagonal, bool isBounded, double length, Workspace workspace)
        : this(new LogSources(nodes, length), [.. Enumerable.Repeat(1.0, nodes.Count)], workspace)
    {
        Fill(nodes, Sources.Apply, workspace);
        var lengths = nodes.Weights.Span;
        for (int i = 0; i < nodes.Count; i++)
        {
            // Corrected: a source's flux through all the nodes is what Gauss's theorem says, 0 inside and -1 outside bodies.
            Slopes[i, i] = 0;
            (Values[i, i], Slopes[i, i]) = diagonal == Diagonal.Paper
                ? ((Math.Log(lengths[i] / (2 * length)) - 1) / Math.Tau, -0.5 / lengths[i])
                : (Math.Log(lengths[i] / (Math.Tau * length)) / Math.Tau,
                    -((isBounded ? 0 : 1) + Vectors.Dot(lengths, Slopes.Column(i))) / lengths[i]);
        }
    }

    private LumpedLayer(DoubleLayer dipoles, int outerNodes, Workspace workspace)
        : this(dipoles, [.. dipoles.Shares.Select((share, j) => outerNodes == 0 || j < outerNodes ? share : 0)], workspace)
    {
        Fill(dipoles.Nodes, dipoles.ApplyDipoles, workspace);
        double[] ones = [.. Enumerable.Repeat(1.0, dipoles.Count)], sums = new double[dipoles.Count];

        // Dipoles of strength 1 give u = 1 inside and 0 outside bodies, and so no slope.
        foreach (var (matrix, total) in new[] { (Values, outerNodes > 0 ? 1 : 0), (Slopes, 0) })
        {
            for (int i = 0; i < sums.Length; i++)
            {
                matrix[i, i] = 0;
            }

            Products.Multiply(matrix, ones, sums);
            for (int i = 0; i < sums.Length; i++)
            {
                matrix[i, i] = total - sums[i];
            }
        }

        Fill(dipoles.Nodes, dipoles.AddSources, workspace);
    }

    private LumpedLayer(Basis sources, double[] closure, Workspace workspace)
    {
        (Sources, Closure) = (sources, closure);
        Values = workspace.NewUninitializedMatrix(sources.Count, sources.Count);
        Slopes = workspace.NewUninitializedMatrix(sources.Count, sources.Count);
    }

    /// <summary>The plain sum, which holds from about <see cref="Reach"/> spacings off the boundary.</summary>
    public Basis Sources { get; }

    public int Reach => Sources is DoubleLayer ? 2 : 1;

    /// <summary>The weights of the sum of strengths that is 0: the net flux, or the mean of the dipoles on an outer boundary.</summary>
    public double[] Closure { get; }

    /// <summary>u at node i, from a unit source on node j.</summary>
    public Matrix Values { get; }

    /// <summary>∂u/∂n at node i, from a unit source on node j.</summary>
    public Matrix Slopes { get; }

    /// <summary>The layer that some settings ask for, on the nodes of each border.</summary>
    public static LumpedLayer Of(Region region, IReadOnlyList<Nodes> borders, LayerSettings settings, double length, Workspace workspace) =>
        settings.Kind == LayerKind.Sources
            ? new(Nodes.Join(borders), settings.Diagonal, region.IsBounded, length, workspace)
            : new(new DoubleLayer(region, borders, length), region.IsBounded ? borders[0].Count : 0, workspace);

    /// <summary>
    /// What a plain sum of unit strengths adds to the layer's field, at a part t of the way between two nodes: ln(2 sin πt)/2π for
    /// sources, while dipoles miss half their jump.
    /// </summary>
    public static double Ripple(Basis sources, double part) =>
        sources is DoubleLayer ? -0.5 : Math.Log(2 * Math.Sin(Math.PI * part)) / Math.Tau;

    /// <summary>The midpoints of equal steps of s, or of equal pieces of each side.</summary>
    public static Nodes NodesOf(Border border, int count) =>
        Nodes.At(border.Curve, border.Curve.Midpoints(count), border.Curve.Divide(count).Steps, border.Role == Role.Outer);

    private void Fill(Nodes nodes, Action<BoundaryOperator, Matrix, Workspace> apply, Workspace workspace)
    {
        apply(BoundaryOperator.Selecting(0, nodes), Values, workspace);
        apply(new BoundaryOperator(nodes, new double[nodes.Count], nodes.NormalX.ToArray(), nodes.NormalY.ToArray()), Slopes, workspace);
    }
}
