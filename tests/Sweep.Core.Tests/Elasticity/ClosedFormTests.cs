using Sweep.Core.Geometry;
using Sweep.Core.Methods.Nonsingular;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Elasticity;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Numerics;
using static Sweep.Core.Tests.Elasticity.ElasticStudy;

namespace Sweep.Core.Tests.Elasticity;

public class ClosedFormTests
{
    private const string Balanced = "diagonal: balanced, points: 240";

    /// <summary>Lamé's tube, of steel, 20 to 40 mm in radius under 100 MPa, kilometres from the origin.</summary>
    [Theory]
    [InlineData("strain", "", 0.02)]
    [InlineData("stress", "diagonal: balanced", 1e-3)]
    public void SteelTube_HasItsHoopStress(string plane, string settings, double tolerance)
    {
        var job = Solve(
            $"plane: {plane}, " + """
            youngs_modulus: 210e9, outer: {circle: {radius: 0.04, centre: [5000, -3000]}, traction: [0, 0]},
            holes: [{circle: {radius: 0.02, centre: [5000, -3000]}, traction: [-1e8*nx, -1e8*ny]}],
            pins: [{at: [5000.04, -3000], uy: 0}, {at: [4999.96, -3000], uy: 0}, {at: [5000, -2999.96], ux: 0}],
            probes: {bore: [5000.02, -3000], near: [5000.0203, -3000], wall: [5000.03, -3000]}
            """,
            settings);
        foreach (var (probe, radius) in new[] { ("bore", 0.02), ("near", 0.0203), ("wall", 0.03) })
        {
            double ratio = 0.04 * 0.04 / (radius * radius), hoop = 1e8 / 3 * (1 + ratio), radial = 1e8 / 3 * (1 - ratio);
            double axial = plane == "strain" ? 0.3 * (hoop + radial) : 0;
            Assert.Equal(1, job.Number($"{probe}_sigma_yy") / hoop, tolerance);
            Assert.Equal(radial / hoop, job.Number($"{probe}_sigma_xx") / hoop, tolerance);
            Assert.Equal(1, job.Number($"{probe}_ux") / (radius * (hoop - 0.3 * (radial + axial)) / 210e9), tolerance);
            double mises = Math.Sqrt(hoop * hoop + radial * radial + axial * axial - hoop * radial - axial * (hoop + radial));
            Assert.Equal(1, job.Number($"{probe}_von_mises") / mises, tolerance);
        }

        Assert.Empty(job.Warnings);
    }

    /// <summary>Timoshenko's beam has a tip deflection of 4L³ + 3.12L here, and a stress of 6(L - x) in its outer fibre.</summary>
    [Fact]
    public void Cantilever_BendsUnderTheBalancedRuleAndIsFlaggedOtherwise()
    {
        const string Beam = """
            plane: stress, probes: {tip: [10, 0], top: [5, 0.5]}, outer: {rectangle: {x: [0, 10], y: [-0.5, 0.5]}, traction: [0, 0],
            sides: {left: {displacement: [0, 0]}, right: {traction: [0, 1]}}}
            """;
        var job = Solve(Beam, "diagonal: balanced");
        Assert.Equal(1, job.Number("tip_uy") / 4031.2, 0.01);
        Assert.Equal(-30, job.Number("top_sigma_xx"), 0.03);
        Assert.Equal(-1, job.Number("outer_left_force_y"), 1e-8);
        Assert.InRange(job.Number("max_von_mises"), 55, 75);
        Assert.Empty(job.Warnings);
        Solve(Beam).AssertWarns("`diagonal: balanced`");
    }

    /// <summary>With ν = 0 a layered bar under a uniform strain has the stress E times that strain in each layer.</summary>
    [Fact]
    public void Layers_ShareALoadByTheirStiffness()
    {
        var job = Solve(
            $"poisson_ratio: 0, outer: {{{Square}, " + """
            traction: [0, 0], sides: {left: {displacement: [0, 0]}, right: {displacement: [2, 0]}}},
            regions: [{rectangle: {x: [-9, 9], y: [-0.5, 9]}, youngs_modulus: 3},
              {rectangle: {x: [-1, 1], y: [0.2, 0.6]}, youngs_modulus: 10}],
            probes: {a: [0, -1], b: [0, 0], c: [0, 0.4], d: [0, 0.8]}
            """,
            Balanced);
        Assert.All("abcd".Zip([1, 3, 10, 3]), layer => Assert.Equal(1, job.Number($"{layer.First}_sigma_xx") / layer.Second, 5e-3));
        Assert.Equal(1, job.Number("outer_right_force_x") / (0.5 + 3 * 1.1 + 10 * 0.4), 5e-3);
    }

    /// <summary>With ν = 0, u = r in a core of radius 1 and modulus k, and u = ((1 + k) r + (1 - k)/r)/2 around it.</summary>
    [Theory]
    [InlineData("inclusions", 1e-3)]
    [InlineData("inclusions", 1e4)]
    [InlineData("regions", 5)]
    public void BondedCore_IsStrainedEvenly(string key, double k)
    {
        var job = Solve(
            $"poisson_ratio: 0, {key}: [{{circle: {{radius: 1}}, youngs_modulus: {k}}}], probes: {{a: [0.3, 0.4]}}, "
            + $"outer: {{circle: {{radius: 2}}, displacement: [{1 + k + (1 - k) / 4}*nx, {1 + k + (1 - k) / 4}*ny]}}",
            Balanced);
        Assert.Equal(0.4, job.Number("a_uy"), 1e-3);
        Assert.Equal(1, job.Number("a_sigma_xx") / k, 1e-3);
    }

    /// <summary>Regions of the body's own material change nothing, however they cross its curves and each other.</summary>
    [Fact]
    public void RegionsAcrossCurves_LeaveAUniformStressAlone()
    {
        var job = Solve(
            """
            plane: stress, exact: [x, -0.3*y], outer: {ellipse: {semi_axes: [2, 1.5]}, displacement: [x, -0.3*y]},
            holes: [{circle: {radius: 0.4}, traction: [nx, 0], points: 80}], probes: {a: [1, 0.5], b: [-1, -0.5]},
            regions: [{polygon: [[-3, -0.2], [3, 0.1], [0, 5]], youngs_modulus: 1},
              {circle: {radius: 1, centre: [1.2, 0]}, youngs_modulus: 1}]
            """,
            Balanced);
        Assert.InRange(job.Number("max_error"), 0, 0.01);
        Assert.All("ab", probe => Assert.Equal(1, job.Number($"{probe}_sigma_xx"), 5e-3));
    }

    /// <summary>The box around a turned shape differs, so the kernel length is given.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Body_MovesTurnsAndScalesWithItsShapes(bool isBalanced)
    {
        (Point Displacement, double VonMises) Solve(Similarity move)
        {
            double modulus = 1 / (move.Scale * move.Scale);
            Point load = modulus * new Point(0.3, 1).TurnedBy(Point.Direction(move.Angle));
            var outer = new Boundary<ElasticCondition>(
                move.Polygon(new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)),
                ElasticCondition.Traction(0, 0),
                [("1", ElasticCondition.Displacement(0, 0)), ("3", ElasticCondition.Traction(load.X, load.Y))]);
            var hole = new Boundary<ElasticCondition>(move.Ellipse(0.3, 0.2, new(0, -0.5)), ElasticCondition.Traction(0, 0));
            var layer = new MaterialPatch(move.Polygon(new(-1, 0), new(1, 0), new(1, 1), new(-1, 1)), 4 * modulus, 0.1);
            var settings = new NonsingularSettings
            {
                Points = 80,
                KernelLength = 6 * move.Scale,
                Diagonal = isBalanced ? Diagonal.Balanced : Diagonal.Equilibrium,
            };
            using var workspace = new Workspace();
            var values = new Matrix(new double[6], 1, 6);
            ElasticSolution.Solve(new(Domain.Inside<Boundary>(outer, [hole]), modulus, regions: [layer]), settings, workspace)
                .Evaluate(PointSet.Of(move.Of(new(0.42, 0.97))), values, workspace);
            return (new Point(values[0, 0], values[0, 1]).TurnedBy(Point.Direction(-move.Angle)) / move.Scale, values[0, 5] / modulus);
        }

        var home = Solve(Similarity.None);
        Similarity.Any.ForSeededCases(10, move =>
        {
            var moved = Solve(move);
            Assert.Equal(0, (moved.Displacement - home.Displacement).Length, 1e-7);
            Assert.Equal(home.VonMises, moved.VonMises, 1e-7);
        });
    }
}
