using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>
/// The factored <see cref="BlobEquations"/>, which live as long as the workspace's scope. Velocity conditions give a symmetric
/// matrix, positive definite unless the kernel length is short, and that halves the work. If a half turn also takes node i to
/// node i + N/2, as on a rectangle or a circle, the matrix is [A B; B A], and A + B and A - B take a quarter of the work.
/// </summary>
internal sealed class BlobFactors
{
    private readonly LuFactorization[] blocks;

    public BlobFactors(BlobEquations equations, BlobLayout layout, Workspace workspace)
    {
        if (equations.IsSymmetric && SurvivesHalfTurn(layout.Nodes))
        {
            int size = layout.Nodes.Count;
            Matrix sum = workspace.NewUninitializedMatrix(size, size), difference = workspace.NewUninitializedMatrix(size, size);
            AssembleHalves(layout, sum, difference, workspace);
            blocks =
            [
                Factor(sum, () => AssembleHalves(layout, sum, null, workspace), workspace),
                Factor(difference, () => AssembleHalves(layout, null, difference, workspace), workspace),
            ];
        }
        else
        {
            Matrix matrix = workspace.NewUninitializedMatrix(equations.Unknowns, equations.Unknowns);
            equations.Assemble(matrix, workspace);
            blocks = [equations.IsSymmetric
                ? Factor(matrix, () => equations.Assemble(matrix, workspace), workspace)
                : LuFactorization.Factor(matrix, workspace)];
        }

        if (Array.Exists(blocks, block => block.IsSingular))
        {
            throw new ProblemException(
                "the equations are singular", "Use narrower blobs, and check that the conditions determine the flow.");
        }
    }

    public double ConditionNumber => blocks.Max(block => block.Norm) * blocks.Max(block => block.ConditionNumber / block.Norm);

    /// <summary>Overwrites a right side with the solution, and returns it.</summary>
    public double[] Solve(double[] rows)
    {
        if (blocks is [var whole])
        {
            whole.Solve(rows);
            return rows;
        }

        int count = rows.Length / 2, half = count / 2;
        var (even, odd) = (new double[count], new double[count]);
        int Row(int i) => i < half ? i : i + half;
        for (int i = 0; i < count; i++)
        {
            (even[i], odd[i]) = (rows[Row(i)] + rows[Row(i) + half], rows[Row(i)] - rows[Row(i) + half]);
        }

        blocks[0].Solve(even);
        blocks[1].Solve(odd);
        for (int i = 0; i < count; i++)
        {
            (rows[Row(i)], rows[Row(i) + half]) = ((even[i] + odd[i]) / 2, (even[i] - odd[i]) / 2);
        }

        return rows;
    }

    private static LuFactorization Factor(Matrix symmetric, Action assembleAgain, Workspace workspace)
    {
        if (LuFactorization.FactorPositiveDefinite(symmetric, workspace) is { } factors)
        {
            return factors;
        }

        assembleAgain();
        return LuFactorization.Factor(symmetric, workspace);
    }

    private static bool SurvivesHalfTurn(Nodes nodes)
    {
        int half = nodes.Count / 2;
        Point twiceCentre = nodes[0] + nodes[half];
        double tolerance = 1e-11 * nodes.Weights.Span[0];
        return nodes.Count % 2 == 0
            && Enumerable.Range(0, half).All(i => (nodes[i] + nodes[half + i] - twiceCentre).Length <= tolerance);
    }

    private static void AssembleHalves(BlobLayout layout, Matrix? sum, Matrix? difference, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int half = layout.Nodes.Count / 2;
        var targets = layout.Nodes.Slice(0, half);
        Matrix near = workspace.NewUninitializedMatrix(2 * half, 2), opposite = workspace.NewUninitializedMatrix(2 * half, 2);
        for (int source = 0; source < half; source++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            layout.Stokeslets.WriteVelocities(source, targets, near.Column(0), near.Column(1));
            layout.Stokeslets.WriteVelocities(half + source, targets, opposite.Column(0), opposite.Column(1));
            Combine(sum, 1, source);
            Combine(difference, -1, source);
        }

        void Combine(Matrix? wanted, double sign, int source)
        {
            for (int direction = 0; direction < 2 && wanted is { } matrix; direction++)
            {
                Span<double> column = matrix.Column(direction * half + source);
                near.Column(direction).CopyTo(column);
                Vectors.Axpy(sign, opposite.Column(direction), column);
            }
        }
    }
}
