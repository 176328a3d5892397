using CsCheck;
using static Sweep.Numerics.Tests.Samples;
using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Sweep.Numerics.Tests;

public class LeastSquaresTests
{
    [Theory]
    [InlineData(20, 20)]
    [InlineData(20, 12)]
    [InlineData(90, 90)]
    [InlineData(90, 70)]
    public void RemoveRange_LeavesWhatNoColumnCanFit(int columns, int rank)
    {
        using var workspace = new Workspace();
        Dense range = RandomMatrix(150, rank, 1), b = RandomMatrix(150, 1, 2);
        double[] rest = b.ToColumnMajorArray();
        LeastSquares.Factor(new Island(range * RandomMatrix(rank, columns, 3)).View, 1e-12, workspace).RemoveRange(rest);
        AssertClose((b - range * range.QR().Solve(b)).Enumerate(), rest, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Qr_MatchesMathNet(int lanes)
    {
        Gen.Select(Samples.Size.Where(size => size > 0), Samples.Size).ForAll(20, sizes => Check(sizes.Item1, sizes.Item2));
        Check(5, 1000);
        Check(89, 0);
        Check(307, 6);

        void Check(int columns, int extraRows)
        {
            using var workspace = WorkspaceWith(lanes);
            Dense matrix = RandomMatrix(columns + extraRows, columns, 1), b = RandomMatrix(matrix.RowCount, 1, 2);
            var factors = new Island(matrix);
            var qr = QrFactorization.Factor(factors.View, workspace);
            var x = new double[columns];
            qr.Solve(b.ToColumnMajorArray(), x);

            // R is unique up to the signs of its rows.
            var oracle = matrix.QR();
            Dense r = Dense.Build.Dense(matrix.RowCount, columns, factors.Entries()).SubMatrix(0, columns, 0, columns);
            AssertClose(oracle.R.PointwiseAbs().Enumerate(), r.UpperTriangle().PointwiseAbs().Enumerate(), 1e-12);
            AssertClose(oracle.Solve(b).Enumerate(), x, 1e-14 * qr.ConditionNumber * Vectors.Norm(x));
        }
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void AnyShapeAndRank_GivesThePseudoInverseSolution(int lanes)
    {
        Gen<int> size = Samples.Size.Where(n => n > 0);
        Gen.Select(size, size, size).ForAll(30, sizes => Check(sizes.Item1, sizes.Item2, sizes.Item3));
        Check(150, 97, 97);
        Check(150, 97, 96);
        Check(97, 97, 40);
        Check(70, 130, 70);

        // A = U S V' with orthonormal U and V has the pseudo-inverse V inverse(S) U'.
        void Check(int rows, int columns, int rank)
        {
            using var workspace = WorkspaceWith(lanes);
            rank = Math.Min(rank, Math.Min(rows, columns));
            Dense u = RandomMatrix(rows, rank, 1).QR().Q, v = RandomMatrix(columns, rank, 2).QR().Q;
            Dense s = Dense.Build.DenseDiagonal(rank, rank, k => Math.Pow(1e-3, (double)k / rank));
            var factors = new Island(u * s * v.Transpose());
            var fit = LeastSquares.Factor(factors.View, 1e-12, workspace);

            Assert.Equal(rank, fit.Rank);
            Assert.All(factors.Entries(), entry => Assert.True(double.IsFinite(entry)));
            double condition = s[0, 0] / s[rank - 1, rank - 1];
            bool full = rank == Math.Min(rows, columns);
            Assert.InRange(fit.ConditionNumber, full ? condition / 2 : 1e13, full ? condition * 1.001 : double.PositiveInfinity);
            for (int seed = 3; seed < 5; seed++)
            {
                Dense b = RandomMatrix(rows, 1, seed);
                double[] x = Entries(columns, 0);
                fit.Solve(b.ToColumnMajorArray(), x);
                AssertClose((v * (s.Inverse() * (u.Transpose() * b))).Enumerate(), x, 1e-14 * condition * condition);
            }
        }
    }

    [Theory]
    [InlineData(33, 33, 3)]
    [InlineData(64, 64, 5)]
    [InlineData(256, 128, 2)]
    [InlineData(200, 200, 4)]
    public void FundamentalSolutions_FitAsWellAsATruncatedSvd(int rows, int columns, double radius)
    {
        using var workspace = new Workspace();
        Dense matrix = FundamentalSolutions(rows, columns, radius);
        var b = Dense.Build.Dense(rows, 1,
            (i, _) => Math.Exp(double.CosPi(2.0 * i / rows)) * Math.Cos(double.SinPi(2.0 * i / rows)));
        var x = new double[columns];
        LeastSquares.Factor(new Island(matrix).View, 1e-14, workspace).Solve(b.ToColumnMajorArray(), x);

        var svd = matrix.Svd();
        Dense inverse = Dense.Build.Dense(columns, rows, (i, j) => i == j && svd.S[i] > 1e-14 * svd.S[0] ? 1 / svd.S[i] : 0);
        Dense oracle = svd.VT.Transpose() * (inverse * (svd.U.Transpose() * b));
        Assert.InRange((matrix * Dense.Build.Dense(columns, 1, x) - b).L1Norm(), 0, 2 * (matrix * oracle - b).L1Norm());
        Assert.InRange(Vectors.Norm(x), 0, 2 * oracle.FrobeniusNorm());
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 3)]
    [InlineData(3, 0)]
    [InlineData(5, 4)]
    [InlineData(90, 80)]
    public void ZeroOrEmptyMatrix_HasRankZeroAndSolutionZero(int rows, int columns)
    {
        using var workspace = new Workspace();
        var fit = LeastSquares.Factor(workspace.NewMatrix(rows, columns), 0, workspace);
        double[] x = Entries(columns, 1);
        fit.Solve(Entries(rows, 2), x);
        Assert.Equal(0, fit.Rank);
        Assert.Equal(new double[columns], x);
    }

    [Theory]
    [InlineData(40, 1e-300)]
    [InlineData(40, 1e300)]
    [InlineData(100, 1)]
    [InlineData(100, 1e-300)]
    public void EqualEntriesOfAnyScale_ShareTheSolutionEvenly(int n, double entry)
    {
        using var workspace = new Workspace();
        var fit = LeastSquares.Factor(new Island(Dense.Build.Dense(n, n, entry)).View, 1e-12, workspace);
        var x = new double[n];
        fit.Solve([.. Enumerable.Repeat(n * entry, n)], x);
        Assert.Equal(1, fit.Rank);
        AssertClose(Enumerable.Repeat(1.0, n), x, 1e-13);
    }

    [Theory]
    [InlineData(9, double.NaN)]
    [InlineData(9, double.NegativeInfinity)]
    [InlineData(90, double.PositiveInfinity)]
    public void EntryThatIsNotFinite_NeverGivesAPlausibleSolution(int n, double entry)
    {
        using var workspace = new Workspace();
        Matrix matrix = new Island(RandomMatrix(2 * n, n, 1)).View;
        matrix[3, 4] = entry;
        var x = new double[n];
        LeastSquares.Factor(matrix, 1e-14, workspace).Solve(Entries(2 * n, 2), x);
        Assert.Contains(double.NaN, x);
    }

    [Fact]
    public void VeryWideBlocks_SolveTheSystem()
    {
        const int Order = 1213;
        using var workspace = new Workspace();
        Matrix matrix = new(Entries(Order * Order, 1), Order, Order);
        double[] expected = Entries(Order, 2), b = new double[Order], x = new double[Order];
        Products.Multiply(matrix, expected, b);
        QrFactorization.Factor(matrix, workspace).Solve(b, x);
        AssertClose(expected, x, 1e-10);
    }
}
