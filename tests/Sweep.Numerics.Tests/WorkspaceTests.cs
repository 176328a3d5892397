using static Sweep.Numerics.Tests.Samples;

namespace Sweep.Numerics.Tests;

public class WorkspaceTests
{
    [Fact]
    public void Require_NamesTheSizeTheBytesAndTheLimit()
    {
        using var workspace = new Workspace(1 << 20);
        var error = Assert.Throws<MemoryLimitException>(() => workspace.Require(2000, 1000));
        Assert.Equal(
            "A 2000 x 1000 matrix needs 16,000,000 bytes (15.3 MiB), but the memory limit is 1,048,576 bytes (1.0 MiB). "
            + "Use fewer points or raise the limit.",
            error.Message);
    }

    [Theory]
    [InlineData(long.MaxValue, long.MaxValue)]
    [InlineData(1L << 32, 1L << 32)]
    [InlineData(50_000, 50_000)]
    public void Require_RefusesWhatNoArrayHoldsEvenWithoutALimit(long rows, long columns)
    {
        using var workspace = new Workspace();
        Assert.Throws<MemoryLimitException>(() => workspace.Require(rows, columns));
    }

    [Fact]
    public void Limit_CountsTheRunningTotalBeforeAllocating()
    {
        using var workspace = new Workspace(80_000_000);
        workspace.NewVector(1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Assert.Throws<MemoryLimitException>(() => workspace.NewMatrix(10_000, 1000));
        Assert.Contains("beside the 8 bytes in use", error.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void Scope_ReturnsItsMemoryAndWhatIsReusedIsZeroed()
    {
        using var workspace = new Workspace(8 * 101);
        Memory<double> kept = workspace.NewVector(1);
        kept.Span[0] = 7;
        for (int round = 0; round < 3; round++)
        {
            using var scope = workspace.Scope();
            Span<double> column = round == 1 ? workspace.NewVector(100).Span : workspace.NewMatrix(100, 1).Column(0);
            Assert.Equal(new double[100], column.ToArray());
            column.Fill(1);
        }
        Assert.Equal(7, kept.Span[0]);
        workspace.Dispose();
        Assert.Equal(0, workspace.BytesInUse);
        Assert.Throws<ObjectDisposedException>(() => workspace.NewVector(1));
    }

    [Theory]
    [InlineData(100_000, true)]
    [InlineData(3_000_000, false)]
    public void Pool_KeepsOnlyBuffersOfModestSize(int length, bool reused)
    {
        long allocated = 0;
        for (int round = 0; round < 2; round++)
        {
            using var workspace = new Workspace();
            long before = GC.GetAllocatedBytesForCurrentThread();
            workspace.NewVector(length);
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Assert.Equal(reused, allocated < length);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(200)]
    public void Cancellation_StopsEveryLongComputation(int n)
    {
        using var workspace = new Workspace(cancellation: new CancellationToken(canceled: true));
        Matrix matrix = new(Entries(n * n, 1), n, n);
        Assert.Throws<OperationCanceledException>(() => Products.Multiply(matrix, matrix, workspace.NewMatrix(n, n), workspace));
        Assert.Throws<OperationCanceledException>(() => LuFactorization.Factor(matrix, workspace));
        Assert.Throws<OperationCanceledException>(() => QrFactorization.Factor(matrix, workspace));
        Assert.Throws<OperationCanceledException>(() => LeastSquares.Factor(matrix, 1e-14, workspace));
    }

    [Fact]
    public async Task Results_HaveTheSameBitsOnAnyThreadAtAnyAlignment()
    {
        long[][] results = await Task.WhenAll(Enumerable.Range(0, 9).Select(margin => Task.Run(() =>
        {
            using var workspace = new Workspace();
            double[] x = Entries(131, 1), y = new double[101];
            var lu = LuFactorization.Factor(new Island(FundamentalSolutions(131, 131, 2), margin).View, workspace);
            lu.Solve(x);
            var fit = LeastSquares.Factor(new Island(FundamentalSolutions(131, 101, 3), margin).View, 1e-14, workspace);
            fit.Solve(x, y);
            double[] all = [.. x, .. y, lu.ConditionNumber, fit.ConditionNumber];
            return all.Select(BitConverter.DoubleToInt64Bits).ToArray();
        })));
        Assert.All(results, result => Assert.Equal(results[0], result));
    }
}
