using System.Numerics;
using ComplexDense = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace Sweep.Numerics.Tests;

public class ComplexTests
{
    [Theory]
    [MemberData(nameof(Samples.Widths), MemberType = typeof(Samples))]
    public void Lu_SolvesAndEstimatesTheCondition(int lanes)
    {
        foreach (int size in Samples.Sizes.Where(size => size > 0))
        {
            using var workspace = Samples.WorkspaceWith(lanes);
            ComplexDense matrix = RandomMatrix(size, size, size), expected = RandomMatrix(size, 1, 7);
            var lu = ComplexLuFactorization.Factor(Split(matrix), workspace);
            ComplexMatrix plain = Split(matrix * expected), adjoint = Split(matrix.ConjugateTranspose() * expected);
            lu.Solve(plain.Column(0));
            lu.SolveAdjoint(adjoint.Column(0));

            double condition = matrix.L1Norm() * matrix.Inverse().L1Norm();
            Assert.InRange(Distance(expected, plain), 0, 2e-15 * condition);
            Assert.InRange(Distance(expected, adjoint), 0, 2e-15 * condition);
            Assert.InRange(lu.ConditionNumber / condition, 0.3, 1 + 1e-9);
        }
    }

    [Fact]
    public void Lu_OfAMatrixWithAZeroColumn_IsSingular()
    {
        using var workspace = new Workspace();
        var matrix = RandomMatrix(40, 40, 1);
        matrix.ClearColumn(30);
        var lu = ComplexLuFactorization.Factor(Split(matrix), workspace);
        Assert.Equal((true, double.PositiveInfinity), (lu.IsSingular, lu.ConditionNumber));
    }

    [Theory]
    [InlineData(30, 12, 12)]
    [InlineData(30, 12, 5)]
    [InlineData(9, 20, 9)]
    [InlineData(90, 50, 50)]
    [InlineData(90, 50, 41)]
    public void LeastSquares_GivesThePseudoInverseSolution(int rows, int columns, int rank)
    {
        // For factors of full rank, (B C)⁺ = C* (C C*)⁻¹ (B* B)⁻¹ B*.
        using var workspace = new Workspace();
        ComplexDense left = RandomMatrix(rows, rank, 1), right = RandomMatrix(rank, columns, 3), data = RandomMatrix(rows, 1, 5);
        var expected = right.ConjugateTranspose() * (right * right.ConjugateTranspose()).Solve(left.QR().Solve(data));
        var factors = ComplexLeastSquares.Factor(Split(left * right), 1e-12, workspace);
        var solution = ComplexMatrix.New(columns, 1, workspace);
        factors.Solve(Split(data).Column(0), solution.Column(0));

        Assert.Equal(rank, factors.Rank);
        Assert.InRange(Distance(expected, solution), 0, 1e-10);
        if (rank == columns)
        {
            Assert.InRange(factors.ConditionNumber / (left * right).ConditionNumber().Real, 0.5, 1 + 1e-9);
        }
    }

    private static ComplexDense RandomMatrix(int rows, int columns, int seed) => ComplexDense.Build.Dense(rows, columns,
        [.. Samples.Entries(2 * rows * columns, seed).Chunk(2).Select(parts => new Complex(parts[0], parts[1]))]);

    private static ComplexMatrix Split(ComplexDense matrix) =>
        new(new Island(matrix.Map(entry => entry.Real)).View, new Island(matrix.Map(entry => entry.Imaginary), margin: 5).View);

    private static double Distance(ComplexDense expected, ComplexMatrix actual) =>
        Enumerable.Range(0, actual.Rows).Select(row => (expected[row, 0] - actual[row, 0]).Magnitude).Aggregate(Math.Max);
}
