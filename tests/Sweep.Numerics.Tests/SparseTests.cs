using System.Numerics;

namespace Sweep.Numerics.Tests;

public sealed class SparseTests
{
    [Theory]
    [InlineData(1, 1, 3)]
    [InlineData(2, 30, 3)]
    [InlineData(3, 500, 0.1)]
    [InlineData(4, 300, 0.02)]
    public void RandomSystemsAgreeWithDenseFactors(int seed, int size, double reach)
    {
        var random = new Random(seed);
        double[] Draw() => [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())];
        double[] x = Draw(), y = Draw();
        bool Touches(int i, int j) => i == j || (double.Hypot(x[i] - x[j], y[i] - y[j]) < reach && random.Next(4) > 0);
        int[][] pattern = [.. x.Select((_, i) => Enumerable.Range(0, size).Where(j => Touches(i, j)).ToArray())];
        using var workspace = new Workspace();
        var (sparse, dense) = (new SparseLu(new Dissection(pattern, x, y, default), workspace), ComplexMatrix.New(size, size, workspace));
        ComplexMatrix entries = sparse.Entries, sides = ComplexMatrix.New(size, 4, workspace);
        for (int row = 0; row < size; row++)
        {
            sides[row, 0] = sides[row, 2] = sides[row, 3] = new Complex(x[row], y[row]);
            foreach (var (slot, column) in pattern[row].Index())
            {
                dense[row, column] = entries[slot, row] = new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
            }
        }

        sparse.Factor();
        var peer = ComplexLuFactorization.Factor(dense, workspace);
        Assert.InRange(sparse.SolveRefined(sides.Column(0), sides.Column(1)), 0, 1e-14);
        peer.Solve(sides.Column(0));
        sparse.SolveAdjoint(sides.Column(2));
        peer.SolveAdjoint(sides.Column(3));
        for (int row = 0; row < size; row++)
        {
            Assert.InRange((sides[row, 0] - sides[row, 1]).Magnitude, 0, 1e-12 * peer.ConditionNumber);
            Assert.InRange((sides[row, 2] - sides[row, 3]).Magnitude, 0, 1e-10 * peer.ConditionNumber);
        }

        Assert.Equal(1, sparse.ConditionNumber() / peer.ConditionNumber, 1e-6);
    }

    [Fact]
    public void TransformRulesMeetClosedForms()
    {
        Assert.Equal([1, -49, 366, -858, 810, -270], LaplaceTransform.Stehfest(6, Math.Log(2)).Select(term => term.Weight));
        Assert.Equal(Math.Exp(-2), LaplaceTransform.Talbot(20, 2).Sum(term => (term.Weight / (term.P + 1)).Real), 1e-11);
        Assert.Equal(0.5, LaplaceTransform.Forward.Sum(term => term.Weight * Math.Cos(term.Node)), 1e-12);
    }
}
