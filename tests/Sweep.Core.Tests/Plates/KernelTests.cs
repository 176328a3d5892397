using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Plates;

public class KernelTests
{
    // The values are mpmath's numerical derivatives, in 40 digits, of each kernel's last part.
    [Theory]
    [InlineData("J", 0.05, 0.148000514106455, 0.638996215790011)]
    [InlineData("J", 1.2, 1.82125620798278, 0.294917998642998)]
    [InlineData("J", 5, 0.935198574381357, 0.0034035221116835)]
    [InlineData("I", 0.05, 0.148258643218255, 0.639272275261144)]
    [InlineData("I", 1.2, 5.22169013113005, 0.223523815418245)]
    [InlineData("I", 5, 1689.75164636041, -150.987703018169)]
    [InlineData("K", 0.05, 1202.67061447724, 243467.471240572)]
    [InlineData("K", 1.2, -0.58589182126926, 0.130076667253435)]
    [InlineData("K", 5, -0.000429120813119944, -4.28361610806162e-5)]
    [InlineData("Hankel", 0.05, -820.684451144509, -155584.252433149)]
    [InlineData("Hankel", 1.2, -0.0683073500550876, -0.570231668355891)]
    [InlineData("Hankel", 5, -0.0273111139522078, -0.0357066171523465)]
    [InlineData("Kelvin", 0.05, -43.1134059409367, -461.349930782106)]
    [InlineData("Kelvin", 1.2, -0.238796625690621, -0.247761737147886)]
    [InlineData("Kelvin", 5, -0.00389102663584114, -0.000212745551964293)]
    [InlineData("Spline", 1.2, 1.58029671654255, -0.0251012207551618)]
    public void EffectiveShear_OfSourceAndDipole(string name, double x, double ofSource, double ofDipole)
    {
        RadialKernel kernel = name == "Spline" ? PowerLogKernel.Spline(2, 2) : new BesselKernel(Enum.Parse<BesselKind>(name), 1.5);
        var shear = new PlateOperator(PointSet.Of(new Point(x, x / 2)), 1);
        shear.AddEdge(0, EdgeQuantity.Shear, 1, new(0.6, 0.8), curvature: 0.7, poissonRatio: 0.3);
        using var workspace = new Workspace();
        Matrix[] parts = [workspace.NewMatrix(1, 1), workspace.NewMatrix(1, 1)];
        kernel.Apply(shear, PointSet.Of(default(Point)), parts, workspace);
        Assert.Equal(1, parts[kernel.Parts - 1][0, 0] / ofSource, 1e-12);
        kernel.Apply(shear, PointSet.Of(default(Point)), parts, workspace, dipoles: PointSet.Of(new Point(0.3, -0.5)));
        Assert.Equal(1, parts[kernel.Parts - 1][0, 0] / ofDipole, 1e-12);
    }
}
