using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>
/// One body's nodes, and the matrices that they give. As everywhere in Sweep, n points into the body, so q = ∂u/∂n has the opposite
/// sign to the paper's. With r = |x_j - x_i|: K_ij = (x_i - x_j)·n_j w_j/(2πr²), K′_ij = (x_j - x_i)·n_i w_j/(2πr²) and
/// S_ij = w_j ln r/2π, all 0 on the diagonal; and k_i = Σ_j K_ij.
/// </summary>
internal sealed class BieBody
{
    private readonly double[] rowSums;

    public BieBody(Border border, int points, Workspace workspace)
    {
        (Border, Nodes) = (border, border.Nodes(points));
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewMatrix(points + 1, points + 1), pair = workspace.NewUninitializedMatrix(points, 2);
        rowSums = new double[points];
        for (int j = 0; j < points; j++)
        {
            Kernels(j, Nodes, pair);
            Vectors.Axpy(1, pair.Column(0), rowSums);
        }

        // The equilibrium density spans the null space of k - K′, and its single layer is constant within the body.
        AddAdjoint(-1, AdjointKernel.Correct, matrix, workspace);
        Density = Bordered(matrix, Nodes.Weights.ToArray(), new double[points], 1, workspace).Solution;
        Point deep = border.Curve.Incircle.Centre;
        Potential = Density.Select((density, j) => density * Nodes.Weights.Span[j] * Math.Log((Nodes[j] - deep).Length)).Sum() / Math.Tau;

        // That fixes the singular entries: B_ii = (φ_e - Σ_j S_ij σ_j)/σ_i.
        var layer = new double[points];
        for (int j = 0; j < points; j++)
        {
            Kernels(j, Nodes, pair);
            Vectors.Axpy(Density[j], pair.Column(1), layer);
        }

        Diagonal = [.. layer.Select((sum, i) => (Potential - sum) / Density[i])];
    }

    public Border Border { get; }

    public Nodes Nodes { get; }

    /// <summary>σ, the density of a unit charge in equilibrium on this body alone.</summary>
    public double[] Density { get; }

    /// <summary>φ_e, the potential of that charge on the body.</summary>
    public double Potential { get; }

    private double[] Diagonal { get; }

    /// <summary>Solves M x + λ = data with Σ weights·x = total. M is singular, and stands in a matrix one larger.</summary>
    public static (double[] Solution, double ConditionNumber) Bordered(
        Matrix matrix, double[] weights, double[] data, double total, Workspace workspace)
    {
        int count = data.Length;
        double scale = weights.Sum();
        for (int i = 0; i < count; i++)
        {
            (matrix[i, count], matrix[count, i]) = (1.0 / count, weights[i] / scale);
        }

        double[] solution = [.. data, total / scale];
        var factors = LuFactorization.Factor(matrix, workspace);
        factors.Solve(solution);
        return (solution[..count], factors.ConditionNumber);
    }

    /// <summary>Writes column j of K and of B, at the nodes of some body. At this body's own, K has -k on its diagonal.</summary>
    public void Columns(int j, BieBody target, Matrix pair)
    {
        Kernels(j, target.Nodes, pair);
        if (target == this)
        {
            (pair[j, 0], pair[j, 1]) = (-rowSums[j], Diagonal[j]);
        }
    }

    /// <summary>Adds factor·(K′ - k) to a matrix.</summary>
    public void AddAdjoint(double factor, AdjointKernel kernel, Matrix matrix, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix pair = workspace.NewUninitializedMatrix(Nodes.Count, 2);
        var weights = Nodes.Weights.Span;
        for (int j = 0; j < Nodes.Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Kernels(j, Nodes, pair);
            for (int i = 0; i < Nodes.Count; i++)
            {
                // K′_ji = K_ij w_i/w_j.
                if (kernel == AdjointKernel.Correct)
                {
                    matrix[j, i] += factor * pair[i, 0] * weights[i] / weights[j];
                }
                else
                {
                    matrix[i, j] -= factor * pair[i, 0];
                }
            }

            matrix[j, j] -= factor * rowSums[j];
        }
    }

    /// <summary>Writes what node j gives to K and to S at any points.</summary>
    public void Kernels(int j, PointSet points, Matrix pair)
    {
        Lanes.Run(points.Count, new Kernel(points, Nodes[j], Nodes.Normal(j), Nodes.Weights.Span[j] / Math.Tau, pair));
        if (points == Nodes)
        {
            (pair[j, 0], pair[j, 1]) = (0, 0);
        }
    }

    private readonly ref struct Kernel(PointSet points, Point node, Point normal, double weight, Matrix pair) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - node.X, dy = at.Load(y) - node.Y, square = T.Fma(dx, dx, dy * dy);
            at.Store(pair.Column(0), T.Fma(dx, normal.X, dy * normal.Y) / square * weight);
            at.Store(pair.Column(1), Elementary.Log(square) * (weight / 2));
        }
    }
}
