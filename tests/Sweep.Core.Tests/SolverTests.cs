using Sweep.Core.Solvers;
using Sweep.Modeling;

namespace Sweep.Core.Tests;

/// <summary>The public entry points.</summary>
public sealed class SolverTests
{
    [Fact]
    public void TypedCall_TakesEveryShapeAndCondition()
    {
        // u = x² - y² + y, so on the circle, with n = -(x, y)/0.2, ∂u/∂n = -(2x² - 2y² + y)/0.2.
        static double Exact(double x, double y) => x * x - y * y + y;
        var solution = Solvers.Laplace.Inside(
            Contour.Polygon((-2, -1), (2, -1), (2, 1), (-2, 1)).Dirichlet(Exact),
            Contour.Circle(0.2).Robin(3, 1, (x, y) => 3 * Exact(x, y) - (2 * x * x - 2 * y * y + y) / 0.2),
            Contour.Ellipse(0.3, 0.2, (1, 0), angle: 1).Dirichlet(Exact)).Solve(new Mfs());

        Assert.Equal(Exact(-1, 0.5), solution.ValueAt(-1, 0.5), 1e-7);
        Assert.Equal(-2, solution.GradientAt(-1, 0.5).X, 1e-6);
        Assert.True(double.IsNaN(solution.ValueAt(0, 0)));
        Assert.Null(solution.Warning);
    }

    [Fact]
    public void TypedCall_SolvesOutsideBodies() =>
        Assert.Equal(0.5, Solvers.Laplace.Outside(Contour.Circle(1).Neumann((x, y) => x)).Solve(new Mfs()).ValueAt(2, 0), 1e-9);

    [Fact]
    public void AnyMethod_GivesColumnsAndSeries()
    {
        var along = new { line = new { from = new[] { 0, 0 }, to = new[] { 2, 0 }, count = 3 } };
        var bar = Solver.Solve(
            new { equation = "torsion", outer = new { circle = new { radius = 2 } }, fields = new { along } },
            new { name = "null-field", order = 10 });

        Assert.Equal(8 * Math.PI, bar.Outputs["torsional_rigidity"].Number, 1e-12);
        Assert.Equal([0, 1, 2], bar.Series["along"]["tau"], (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void MisspeltKey_IsRefusedWithItsMend()
    {
        var fault = Assert.Throws<ProblemException>(() => Solver.Solve(
            new { equation = "torsion", outer = new { circle = new { radius = 2 } } }, new { name = "null-field", oder = 10 }));
        Assert.Contains("Did you mean `order`?", fault.Message, StringComparison.Ordinal);
    }
}
