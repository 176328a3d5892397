using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>The field that boundary values give outside the bodies. It evaluates u, ∂u/∂x and ∂u/∂y, right up to the boundary.</summary>
internal sealed class BieSolution : IFieldSolution
{
    // The trapezoid rule's error at d spacings from a boundary is about exp(-2πd).
    private const double CloseSpacings = 5;
    private const int PathPoints = 8;

    private readonly LaplaceProblem problem;
    private readonly Nodes nodes;
    private readonly double[] disturbance;
    private readonly CauchyGradient gradient;

    public BieSolution(LaplaceProblem problem, BoundaryValues boundary, Workspace workspace)
    {
        (this.problem, Boundary) = (problem, boundary);
        nodes = Nodes.Join([.. boundary.Bodies.Select(on => on.Body.Nodes)]);
        Gradients = [.. boundary.Bodies.Select(SurfaceGradients)];
        Matrix incident = problem.Incident?.Tabulate(nodes) ?? new Matrix(new double[3 * nodes.Count], nodes.Count, 3);
        disturbance = [.. boundary.Bodies.SelectMany(on => on.Values).Select((value, j) => value - incident[j, 0])];
        gradient = new(
            nodes, [.. Gradients.SelectMany(all => all).Select((total, j) => total - new Point(incident[j, 1], incident[j, 2]))]);
        FreshPoints = [.. boundary.Bodies.Select(on => on.Body.Border.FreshPoints(on.Values.Length))];
        GreatestSpeed = Gradients.Max(all => all.Max(total => total.Length));

        double misfit = 0, size = 0;
        foreach (var ((border, given), on, fresh) in problem.Domain.Parts.Zip(boundary.Bodies, FreshPoints))
        {
            var (rows, table) = (BoundaryRows.Of(border, given, fresh, null), new Matrix(new double[3 * fresh.Count], fresh.Count, 3));
            double floating = given.Pieces[0].Condition.Floating is null ? 0 : on.Values[0];
            Evaluate(fresh, table, workspace);
            for (int i = 0; i < fresh.Count; i++)
            {
                double here = Math.Abs(rows.Operator.Of(table, i) - rows.Data[i] - floating);
                (Residual, misfit) = (Math.Max(Residual, here * rows.Scales[i]), Math.Max(misfit, here));
                GreatestSpeed = Math.Max(GreatestSpeed, double.Hypot(table[i, 1], table[i, 2]));
            }

            // A level far from 0, as in a stream far from the origin, must not hide a misfit.
            size = Math.Max(size, Math.Max(on.Values.Max() - on.Values.Min(), border.Radius * on.Slopes.Average(Math.Abs)));
            size = Math.Max(size, 1e-6 * Vectors.LargestMagnitude(on.Values));
        }

        RelativeResidual = size > 0 ? misfit / size : 0;
        if (boundary.Constant is null && problem.Reference is { } reference)
        {
            var value = new Matrix(new double[1], 1, 1);
            Evaluate(PointSet.Of(reference.Point), value, workspace);
            Level = reference.Value - value[0, 0];
        }
    }

    public BoundaryValues Boundary { get; }

    /// <summary>∇u at the nodes of each body.</summary>
    public IReadOnlyList<Point[]> Gradients { get; }

    public IReadOnlyList<Nodes> FreshPoints { get; }

    /// <summary>The constant that was added to the <see cref="Boundary"/> values to meet a reference value.</summary>
    public double Level { get; }

    /// <summary>The largest |∇u| at the nodes and the fresh points.</summary>
    public double GreatestSpeed { get; }

    /// <inheritdoc cref="Fit.Residual"/>
    public double Residual { get; }

    /// <summary>The largest misfit as a fraction of how much u varies at a body, both in the units of u.</summary>
    public double RelativeResidual { get; }

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        const int Chunk = 256;
        values.Clear();
        for (int start = 0; start < points.Count; start += Chunk)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            PointSet chunk = points.Slice(start, Math.Min(Chunk, points.Count - start));
            Disturbance(chunk, values.Column(0).Slice(start, chunk.Count), workspace);
            foreach (var (i, slope) in (values.Columns > 1 ? gradient.At(chunk) : []).Index())
            {
                (values[start + i, 1], values[start + i, 2]) = slope;
            }
        }

        problem.Incident?.AddTo(points, values, workspace);
    }

    /// <summary>q along the normal, and along the tangent the derivative of the trigonometric polynomial through u.</summary>
    private static Point[] SurfaceGradients(BodyValues on)
    {
        var (nodes, count) = (on.Body.Nodes, on.Values.Length);
        double[] stencil = [.. Enumerable.Range(0, count).Select(k => k == 0 ? 0
            : (k % 2 - 0.5) * (count % 2 == 0 ? double.CosPi((double)k / count) : 1) / double.SinPi((double)k / count))];
        double[] twice = [.. on.Values.Concat(on.Values).Select(value => value - on.Values[0])];
        return [.. on.Slopes.Select((slope, i) => slope * nodes.Normal(i) + on.Body.Border.Curve.Orientation
            * Vectors.Dot(stencil, twice.AsSpan(i, count)) * Math.Tau / count / nodes.Weights.Span[i] * nodes.Normal(i).TurnedRight)];
    }

    /// <summary>By Green's formula, c - Σ (K u + S q); close to a body, by integrating the gradient from the nearest node.</summary>
    private void Disturbance(PointSet points, Span<double> result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix pair = workspace.NewUninitializedMatrix(points.Count, 2);
        result.Fill(Level + (Boundary.Constant ?? 0));
        foreach (var on in Boundary.Bodies)
        {
            for (int j = 0; j < on.Values.Length; j++)
            {
                // A constant has no double layer outside its body.
                on.Body.Kernels(j, points, pair);
                Vectors.Axpy(on.Values[0] - on.Values[j], pair.Column(0), result);
                Vectors.Axpy(-on.Slopes[j], pair.Column(1), result);
            }
        }

        var rule = GaussLegendre.Rule(PathPoints);
        for (int i = 0; i < points.Count; i++)
        {
            int node = gradient.Nearest(points[i]);
            Point from = nodes[node], half = (points[i] - from) / 2;
            if (2 * half.Length < CloseSpacings * nodes.Weights.Span[node])
            {
                Point[] slopes = gradient.At(PointSet.Of([.. rule.Nodes.ToArray().Select(at => from + (1 + at) * half)]));
                result[i] = Level + disturbance[node] + slopes.Select((slope, k) => rule.Weights[k] * slope.Dot(half)).Sum();
            }
        }
    }
}
