using static Sweep.Numerics.Tests.Samples;
using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Sweep.Numerics.Tests;

public class LuTests
{
    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void PositiveDefinite_IsSolved_AndIndefiniteIsDeclined(int lanes)
    {
        foreach (int n in Sizes.Where(size => size > 0).Append(263))
        {
            using var workspace = WorkspaceWith(lanes);
            Dense root = RandomMatrix(n, n, n), x = RandomMatrix(n, 1, 0);
            Dense matrix = root.TransposeThisAndMultiply(root) + Dense.Build.DenseIdentity(n);
            double[] b = (matrix * x).ToColumnMajorArray();
            LuFactorization.FactorPositiveDefinite(new Island(matrix).View, workspace).Solve(b);
            AssertClose(x.Enumerate(), b, 1e-11);

            matrix[n - 1, n - 1] = -1;
            Assert.Null(LuFactorization.FactorPositiveDefinite(new Island(matrix).View, workspace));
        }
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Factors_MatchMathNet(int lanes)
    {
        foreach (int n in Sizes.Where(size => size > 0).Append(263))
        {
            using var workspace = WorkspaceWith(lanes);
            Dense matrix = RandomMatrix(n, n, n), x = RandomMatrix(n, 1, 0);
            var factors = new Island(matrix);
            var lu = LuFactorization.Factor(factors.View, workspace);

            var oracle = matrix.LU();
            AssertClose((oracle.L.StrictlyLowerTriangle() + oracle.U).ToColumnMajorArray(), factors.Entries(), 1e-13 * n);
            double condition = matrix.L1Norm() * oracle.Inverse().L1Norm();
            Assert.InRange(lu.ConditionNumber / condition, 1.0 / 3, 1 + 1e-9);
            Assert.False(lu.IsSingular);

            double[] b = (matrix * x).ToColumnMajorArray(), c = (matrix.Transpose() * x).ToColumnMajorArray();
            lu.Solve(b);
            lu.SolveTransposed(c);
            AssertClose(x.Enumerate(), b, 1e-15 * condition);
            AssertClose(x.Enumerate(), c, 1e-15 * condition);
        }
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(70, 0)]
    [InlineData(70, double.NaN)]
    [InlineData(70, double.PositiveInfinity)]
    public void ColumnOfZerosOrNonNumbers_IsSingular(int n, double value)
    {
        using var workspace = new Workspace();
        Matrix matrix = new Island(RandomMatrix(n, n, 1)).View;
        matrix.Column(n / 2).Fill(value);
        var lu = LuFactorization.Factor(matrix, workspace);
        Assert.True(lu.IsSingular);
        Assert.Equal(double.PositiveInfinity, lu.ConditionNumber);
    }

    [Fact]
    public void IllConditionedMatrix_StillLeavesASmallResidual()
    {
        using var workspace = new Workspace();
        Dense matrix = FundamentalSolutions(150, 150, 2), b = matrix * RandomMatrix(150, 1, 1);
        double[] x = b.ToColumnMajorArray();
        var lu = LuFactorization.Factor(new Island(matrix).View, workspace);
        lu.Solve(x);
        Assert.InRange(lu.ConditionNumber, 1e16, double.MaxValue);
        AssertClose(b.Enumerate(), (matrix * Dense.Build.Dense(150, 1, x)).Enumerate(), 1e-15 * x.Sum(Math.Abs));
    }

    [Fact]
    public void EmptyMatrix_IsWellConditioned()
    {
        using var workspace = new Workspace();
        var lu = LuFactorization.Factor(workspace.NewMatrix(0, 0), workspace);
        lu.Solve([]);
        Assert.Equal(1, lu.ConditionNumber);
    }
}
