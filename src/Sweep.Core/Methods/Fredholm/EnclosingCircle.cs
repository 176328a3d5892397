using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Fredholm;

/// <summary>
/// The Dirichlet problem in a star-shaped region, as an equation of the first kind for u on a circle around it, with Lavrentiev's
/// regularisation. After Liu, "Elastic torsion bar with arbitrary cross-section using the Fredholm integral equations".
/// </summary>
internal sealed class EnclosingCircle
{
    /// <summary>Above this fraction of the data, a misfit makes the gradient near the boundary unreliable.</summary>
    public const double DoubtfulMisfit = 1e-3;

    // A greatest radius that was typed to seven digits is meant to enclose the boundary.
    private const double RadiusTolerance = 1e-6;

    private static readonly double[] SmallerRegularizations = [1e-8, 1e-10, 1e-12, 1e-14];

    private readonly Border border;
    private readonly FredholmSettings settings;

    /// <exception cref="ProblemException">The region is not star-shaped, or the settings do not suit it.</exception>
    public EnclosingCircle(Region region, FredholmSettings settings)
    {
        (border, this.settings) = (region.Borders[0], settings);
        if (region.Borders.FirstOrDefault(other => other.Role != Role.Outer) is { } inner)
        {
            throw new ProblemException(
                $"the fredholm method solves inside one curve, with no {inner.Key}", "Choose another method; `sweep methods` lists them.")
            {
                Subject = inner.Key,
                DecidedBy = ["count"],
            };
        }

        if (border.Curve is FormulaCurve { HasCusp: true })
        {
            throw new ProblemException("the fredholm method takes no curve with a cusp", "Round the cusp, or choose another method.")
            {
                Subject = border.Curve.Kind,
                DecidedBy = [border.Curve.Kind],
            };
        }

        SeriesCollocation.RequireSound(border, settings.Order, settings.Points, 1, FredholmSettings.HighestOrder);
        View = new PolarView(border.Curve, settings.Centre ?? PolarView.WrittenCentre(border.Curve) ?? border.Curve.Centroid);
        if (View.FindHiddenPoint() is { } hidden)
        {
            throw new ProblemException(
                $"the boundary is not star-shaped about {View.Centre}, which cannot see it near {hidden}",
                "Give a `centre` inside that sees the whole boundary, or choose another method.")
            {
                Subject = settings.Centre is null ? border.Curve.Kind : "centre",
                DecidedBy = ["centre", .. Region.ShapeKeys],
            };
        }

        double reach = View.GreatestRadius;
        Radius = settings.Radius ?? reach;
        if (Radius < reach * (1 - RadiusTolerance))
        {
            throw new ProblemException(
                $"a circle of `radius` {Prose.Number(Radius)} does not enclose the boundary",
                $"Use more than {Prose.Number(reach)}, or leave it out.")
            {
                Subject = "radius",
                DecidedBy = ["radius", "centre", .. Region.ShapeKeys],
            };
        }
    }

    public PolarView View { get; }

    public double Radius { get; }

    /// <summary>How many nodes, with their fresh points, make the fine grid on which the boundary is examined.</summary>
    public int FineNodes => Math.Max(Math.Max(FredholmSettings.UsualPoints, settings.Points), border.Curve.FewestNodes);

    /// <summary>Where the rays at the quadrature's angles meet the boundary. Their weights mean nothing.</summary>
    public Nodes Rays(Workspace workspace)
    {
        Collocation.Require(settings.Points, 2 * (2 * settings.Order + 1), workspace);
        double[] s = View.Cast(FourierCircle.Directions(settings.Points));
        return Nodes.At(border.Curve, s, new double[s.Length], regionIsInside: true);
    }

    /// <summary>The conditions on the fine grid.</summary>
    /// <exception cref="ProblemException">One of them involves a derivative.</exception>
    public CollocatedBoundary Collocate(LaplaceProblem problem, Workspace workspace)
    {
        Collocation.Require(FineNodes, 2 * (2 * settings.Order + 1), workspace);
        var fine = problem.Collocate(0, FineNodes);
        return !fine.AtNodes.Operator.UsesGradient && !fine.Between.Operator.UsesGradient ? fine : throw new ProblemException(
            "the fredholm method takes only `dirichlet` conditions", "Use `trefftz` or `mfs` where a derivative is given.")
        {
            Subject = "outer",
            DecidedBy = ["b"],
        };
    }

    /// <summary>
    /// Solves (αI + ∫ Q P′ dθ) c = ∫ h Q dθ, where P holds the series' functions on the boundary, Q = (½, cos θ, sin θ...)/π, and h
    /// is the data. The coefficients c are the Fourier coefficients of u on the circle.
    /// </summary>
    public (SeriesSolution Series, double Regularization) Solve(LaplaceProblem problem, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var fine = Collocate(problem, workspace);
        var rows = BoundaryRows.Of(border, problem.Domain.Boundaries[0], Rays(workspace), problem.Incident);
        var basis = CircleBasis.Harmonics(border, View.Centre, Radius, settings.Order);
        var (count, modes) = (settings.Points, basis.Count);
        Matrix p = workspace.NewUninitializedMatrix(count, modes + 1), q = workspace.NewUninitializedMatrix(count, modes);
        basis.Apply(BoundaryOperator.Selecting(0, rows.Nodes), p, workspace);
        for (int i = 0; i < count; i++)
        {
            p[i, modes] = rows.Data[i] / rows.Operator.Value[i];
        }

        var weighted = new CircleSeries(default, 1, Inside: true, [1.0 / count, .. Enumerable.Repeat(2.0 / count, modes - 1)]);
        new CircleBasis(weighted, border).Apply(BoundaryOperator.Selecting(0, FourierCircle.Directions(count)), q, workspace);
        Matrix integrals = workspace.NewUninitializedMatrix(modes, modes + 1);
        Products.MultiplyTransposed(q, p, integrals, workspace);
        Matrix matrix = workspace.NewUninitializedMatrix(modes, modes + 1);
        (SeriesSolution Series, double Regularization) With(double alpha)
        {
            integrals.CopyTo(matrix);
            for (int mode = 0; mode < modes; mode++)
            {
                matrix[mode, mode] += alpha;
            }

            var system = new SeriesSystem(matrix.Block(0, 0, modes, modes), matrix.Column(modes), workspace);
            return (SeriesSolution.Of(problem, [basis], system.Solution, [fine], system, workspace), alpha);
        }

        // A larger α can lower the misfit too, on shapes with bays, but it biases u everywhere.
        var usual = With(settings.Regularization ?? FredholmSettings.UsualRegularization);
        double misfit = usual.Series.Field.Fit.RelativeResidual;
        if (settings.Regularization is not null || misfit <= DoubtfulMisfit)
        {
            return usual;
        }

        var best = SmallerRegularizations.Select(With).MinBy(trial => trial.Series.Field.Fit.RelativeResidual);
        return best.Series.Field.Fit.RelativeResidual < misfit / 2 ? best : usual;
    }
}
