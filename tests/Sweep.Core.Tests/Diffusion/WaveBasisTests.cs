using MathNet.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Spacetime;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Diffusion;

public class WaveBasisTests
{
    private const int Order = 30, Family = 2 * Order + 1;

    [Theory]
    [InlineData(0.01)]
    [InlineData(2.404825557695773)]
    [InlineData(25)]
    [InlineData(300)]
    public void Functions_AreBesselFunctionsOfEveryOrder(double k)
    {
        using var workspace = new Workspace();
        var basis = new WaveBasis([new(default, 1, Order), new(default, 1, Order, IsInHole: true)], 1, k);
        Matrix row = workspace.NewMatrix(1, basis.Count);
        basis.Apply(BoundaryOperator.Selecting(0, PointSet.Of(new Point(1, 0))), row, workspace);
        for (int q = 1; q <= Order; q++)
        {
            double power = Math.Pow(k / 2, q), regular = SpecialFunctions.Factorial(q) / power;
            void Check(int family, double expected) => Assert.Equal(1, row[0, family * Family + 2 * q - 1] / expected, 1e-10);
            Check(0, regular * SpecialFunctions.BesselJ(q, k));
            Check(2, regular * SpecialFunctions.BesselI(q, k));
            Check(3, power * SpecialFunctions.BesselY(q, k));
            Check(5, power * SpecialFunctions.BesselK(q, k));
        }
    }
}
