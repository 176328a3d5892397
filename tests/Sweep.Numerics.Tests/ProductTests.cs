using CsCheck;
using static Sweep.Numerics.Tests.Samples;

namespace Sweep.Numerics.Tests;

public class ProductTests
{
    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Product_MatchesMathNet(int lanes)
    {
        Gen.Select(Samples.Size, Samples.Size, Samples.Size, Gen.Bool)
            .ForAll(40, sizes => Check(sizes.Item1, sizes.Item2, sizes.Item3, sizes.Item4));
        Check(241, 257, 9, transposed: false);
        Check(241, 513, 7, transposed: true);
        Check(1001, 3, 9, transposed: false);

        void Check(int rows, int inner, int columns, bool transposed)
        {
            using var workspace = WorkspaceWith(lanes);
            var (left, right) = (RandomMatrix(rows, inner, 1), RandomMatrix(inner, columns, 2));
            var result = new Island(RandomMatrix(rows, columns, 3));
            if (transposed)
            {
                Products.MultiplyTransposed(new Island(left.Transpose()).View, new Island(right).View, result.View, workspace);
            }
            else
            {
                Products.Multiply(new Island(left).View, new Island(right).View, result.View, workspace);
            }
            AssertClose((left * right).ToColumnMajorArray(), result.Entries(), 1e-15 * inner);
            Assert.Equal(0, workspace.BytesInUse);
        }
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void MatrixTimesVector_MatchesMathNet(int lanes) => Gen.Select(Samples.Size, Samples.Size).ForAll(60, sizes =>
    {
        var (matrix, vector) = (RandomMatrix(sizes.Item1, sizes.Item2, 1), RandomMatrix(sizes.Item2, 1, 2));
        var result = new Island(RandomMatrix(sizes.Item1, 1, 3));
        Kernels.WithLanes(lanes).AddProduct(-2, new Island(matrix).View, vector.ToColumnMajorArray(), result.View.Column(0));
        var expected = RandomMatrix(sizes.Item1, 1, 3) - 2 * (matrix * vector);
        AssertClose(expected.ToColumnMajorArray(), result.Entries(), 1e-15 * sizes.Item2);
    });

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void VectorOperations_MatchPlainLoops(int lanes)
    {
        Kernels kernels = Kernels.WithLanes(lanes);
        for (int length = 1; length < 70; length++)
        {
            double[] x = Entries(length, length), y = Entries(length, 100 + length);
            Assert.Equal(x.Zip(y, (a, b) => a * b).Sum(), kernels.Dot(x, y), 1e-14);
            Assert.Equal(x.Sum(Math.Abs), kernels.SumOfMagnitudes(x), 1e-13);
            Assert.Equal(x.Max(Math.Abs), kernels.LargestMagnitude(x));
            Assert.Equal(Array.IndexOf(x, x.MaxBy(Math.Abs)), kernels.IndexOfLargestMagnitude(x));
            double[] expected = [.. x.Zip(y, (a, b) => (2 * a + b) * 3 / 7)];
            kernels.Axpy(2, x, y);
            kernels.Scale(3, y);
            kernels.Divide(y, 7);
            Assert.Equal(expected, y);
            x[length / 2] = double.NaN;
            Assert.Equal(double.NaN, kernels.LargestMagnitude(x));
            Assert.Equal(double.NaN, kernels.Norm(x));
        }
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e-160)]
    [InlineData(1)]
    [InlineData(1e300)]
    public void Norm_SurvivesExtremeScales(double scale) =>
        Assert.Equal(13, Vectors.Norm([3 * scale, 0, 4 * scale, 0, -12 * scale]) / scale, 1e-14);

    [Fact]
    public void ColumnScaling_GivesUnitColumnsAndSparesZeroOnes()
    {
        double[] entries = [3, -4, 0, 0], factors = new double[2], solution = [8, 8];
        ColumnScaling.ByLargestEntry(new Matrix(entries, 2, 2), factors);
        Assert.Equal([0.75, -1, 0, 0], entries);
        ColumnScaling.Unscale(factors, solution);
        Assert.Equal([2, 8], solution);
        ColumnScaling.ByNorm(new Matrix(entries, 2, 2), factors);
        AssertClose([0.6, -0.8, 0, 0], entries, 2e-16);
    }

    [Fact]
    public void WrongShapes_AreRefused()
    {
        using var workspace = new Workspace();
        Matrix wide = workspace.NewMatrix(2, 3);
        Assert.Throws<ArgumentException>(() => Products.Multiply(wide, wide, workspace.NewMatrix(2, 3), workspace));
        Assert.Throws<ArgumentException>(() => LuFactorization.Factor(wide, workspace));
        Assert.Throws<ArgumentException>(() => QrFactorization.Factor(wide, workspace));
        Assert.Throws<ArgumentException>(() => wide[2, 0]);
        Assert.Throws<ArgumentException>(() => wide.Block(1, 1, 2, 1));
        Assert.Throws<ArgumentException>(() => new Matrix(new double[5], 2, 3));
    }
}
