using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>
/// <see cref="ModifiedMfs"/> for conditions with complex factors or data. It evaluates the real and imaginary parts of u, its modulus,
/// and both parts of ∂u/∂x and of ∂u/∂y.
/// </summary>
internal sealed class ComplexModifiedMfs : IFieldSolution
{
    private readonly LaplaceProblem problem;
    private readonly Expansion[] parts;

    /// <exception cref="ProblemException">The counts or the conditions do not suit the method.</exception>
    /// <exception cref="MemoryLimitException">The matrices do not fit in the workspace.</exception>
    public ComplexModifiedMfs(LaplaceProblem problem, LayerSettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        this.problem = problem;
        var (borders, rows) = Collocate(problem, settings.Points, workspace);
        var layer = LumpedLayer.Of(problem.Region, borders, settings, problem.Region.Bounds.Diagonal / 2, workspace);
        Layer = ComplexLayer.Solve(layer, rows, workspace);
        Func<Complex, double>[] selectors = [value => value.Real, value => value.Imaginary];
        Traces = Array.ConvertAll(selectors, part => BoundaryTrace.Of(
            problem.Domain, borders, layer, [.. Layer.Strengths.Select(part)],
            [.. Layer.Values.Select(value => part(value - Layer.Constant))], [.. Layer.Slopes.Select(part)]));
        parts = [.. selectors.Zip(Traces, (part, traces) => new Expansion(
            [new LayerBasis(layer.Sources, traces), new ConstantBasis()], [.. Layer.Strengths.Append(Layer.Constant).Select(part)]))];
        FreshPoints = [.. problem.Region.Borders.Zip(borders, (border, nodes) => border.Between(nodes))];
        (Residual, Roughness) = Judge(rows.Max(row => row.Datum.Magnitude), workspace);
    }

    public ComplexLayer Layer { get; }

    /// <summary>The disturbance on each border: its real part, and then its imaginary part.</summary>
    public List<BoundaryTrace>[] Traces { get; }

    public Nodes[] FreshPoints { get; }

    /// <summary>The largest misfit between the nodes, as the conditions were written.</summary>
    public double Residual { get; }

    /// <summary>The same in the units of u, as a part of the largest datum.</summary>
    public double Roughness { get; }

    /// <summary>The nodes of each border, and the equations of the disturbance at all of them, in the units of u.</summary>
    /// <exception cref="ProblemException">The counts or the conditions do not suit the method.</exception>
    public static (Nodes[] Borders, (Complex A, Complex B, Complex Datum)[] Rows) Collocate(
        LaplaceProblem problem, int? points, Workspace workspace)
    {
        ModifiedMfs.RequireNormalDerivatives(problem);
        Nodes[] borders = LayerNodes.Of(problem.Domain, points, workspace);
        var rows = borders.SelectMany((nodes, border) => Rows(problem, border, nodes)).Select(row => (row.A, row.B, row.Datum)).ToArray();
        return Array.Exists(rows, row => row.A != 0) ? (borders, rows) : throw new ProblemException(
            "with only derivatives given, the real and imaginary parts of u are separate problems", "Solve each with real data.");
    }

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var table = Disturbance(points, workspace);
        problem.Incident?.AddTo(points, table.Real, workspace);
        for (int i = 0; i < points.Count; i++)
        {
            var (u, alongX, alongY) = (table[i, 0], table[i, 1], table[i, 2]);
            ReadOnlySpan<double> all = [u.Real, u.Imaginary, u.Magnitude, alongX.Real, alongX.Imaginary, alongY.Real, alongY.Imaginary];
            for (int column = 0; column < values.Columns; column++)
            {
                values[i, column] = all[column];
            }
        }
    }

    private static IEnumerable<(Complex A, Complex B, Complex Datum, double Scale)> Rows(LaplaceProblem problem, int index, Nodes nodes)
    {
        Border border = problem.Region.Borders[index];
        foreach (var (_, run, condition) in problem.Domain.Boundaries[index].Runs(nodes))
        {
            Complex[] Values(ScalarField field) => ComplexValued.Split(field).Values(run);
            var (a, b, data, known) = (Values(condition.A), Values(condition.B), Values(condition.Value), problem.Incident?.Tabulate(run));
            for (int i = 0; i < run.Count; i++)
            {
                double scale = double.Hypot(a[i].Magnitude, b[i].Magnitude / border.Radius);
                Complex given = known is { } u ? a[i] * u[i, 0] + b[i] * run.NormalSlope(u, i) : 0;
                yield return scale > 0 ? (a[i] / scale, b[i] / scale, (data[i] - given) / scale, scale)
                    : throw BoundaryRows.SaysNothing(border, run.At(i));
            }
        }
    }

    private ComplexMatrix Disturbance(PointSet points, Workspace workspace)
    {
        var table = ComplexMatrix.New(points.Count, 3, workspace);
        parts[0].Evaluate(points, table.Real, workspace);
        parts[1].Evaluate(points, table.Imaginary, workspace);
        return table;
    }

    private (double Residual, double Roughness) Judge(double size, Workspace workspace)
    {
        double residual = 0, largest = 0;
        foreach (var (border, fresh) in FreshPoints.Index())
        {
            var (table, sums) = (Disturbance(fresh, workspace), Layer.Sum(fresh, workspace));
            foreach (var (i, row) in Rows(problem, border, fresh).Index())
            {
                var (s, normal, sum) = (fresh.S.Span[i], fresh.Normal(i), sums[i] - Layer.Constant);
                double stray = double.Hypot(Traces[0][border].Discrepancy(s, sum.Real), Traces[1][border].Discrepancy(s, sum.Imaginary));
                double misfit = (row.A * table[i, 0] + row.B * (normal.X * table[i, 1] + normal.Y * table[i, 2]) - row.Datum).Magnitude;
                residual = Math.Max(residual, Math.Max(misfit, stray * row.A.Magnitude) * row.Scale);
                largest = Math.Max(largest, Math.Max(misfit, stray));
            }
        }

        return (residual, size > 0 ? largest / size : 0);
    }
}
