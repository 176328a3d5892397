using System.Numerics;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>The right sides of the nodes' equations for one time, as functions of p. Immutable.</summary>
internal sealed class Forcing
{
    public const double DoubtfulMiss = 1e-3;
    private const double PoorMiss = 0.01;

    private readonly TimePolynomials boundary, source;

    // Each part of F, with h² times its Laplacian: that of u₀, and then that of each power of t in f.
    private readonly (double[] Values, double[] Curvatures)[] parts;

    /// <exception cref="ProblemException">The data are not finite, or polynomials cannot follow them.</exception>
    public Forcing(NodeData data, int degree, double time, Workspace workspace)
    {
        var (problem, cloud, samples) = (data.Problem, data.Cloud, data.Differences.Samples);
        int sourceDegree = problem.Source?.Uses("t") == true ? degree : 0;
        workspace.Require(samples.Count, 2 * sourceDegree + 4);

        // Only the interior nodes need finite values. Elsewhere they merely choose λ₂, for which 0 will do.
        var interior = cloud.Points.Slice(cloud.BoundaryCount, cloud.Count - cloud.BoundaryCount);
        double[] Sample(Problems.ScalarField field, double at)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            field.Values(interior, at);
            var values = new double[samples.Count];
            field.Compute(samples, values, at);
            return values;
        }

        double[] OnBoundary(double at) => [.. cloud.OnBorders.SelectMany((nodes, border) => problem.Rows(border, nodes, at).Data)];
        boundary = new TimePolynomials(OnBoundary, problem.Conditions.Any(condition => condition.Value.Uses("t")) ? degree : 0, time);
        source = new TimePolynomials(at => Sample(problem.Source ?? 0, at), sourceDegree, time);
        double[] stored = Sample(problem.Initial, 0);
        Vectors.Multiply(data.Capacities, stored);
        parts = [.. source.Coefficients.Prepend(stored).Select(part =>
        {
            double[] right = [.. part.Zip(data.Roots, (value, root) => -value / root)];
            return (right[..cloud.Count], data.Radii.Select((h, node) => h * h * data.Differences.Laplacian(right, node)).ToArray());
        })];

        var (miss, size) = boundary.Compare(OnBoundary, 0);
        Miss = Judge("the boundary data", miss, Math.Max(size, Vectors.LargestMagnitude(problem.Initial.Values(interior))));
        (miss, size) = problem.Source is { } given ? source.Compare(at => given.Values(interior, at), cloud.BoundaryCount) : default;
        Miss = Math.Max(Miss, Judge("the source", miss, size));

        double Judge(string what, double missed, double whole) => !(missed > PoorMiss * whole) ? missed / Math.Max(whole, double.Epsilon)
            : throw new ProblemException(
                $"up to t = {Prose.Number(time)}, polynomials of degree {degree} miss {what} by {100 * missed / whole:0}%",
                "Raise `time_degree` and `talbot_terms`, or use `mfs` with `time_steps` for switched or periodic data.");
    }

    /// <summary>How far the polynomials in t are from the data, as a part of their size.</summary>
    public double Miss { get; }

    /// <summary>Writes F and λ₂ = h²ΔF/F, which need not be finite on the boundary, and the transform of the boundary data.</summary>
    public void Transform(Complex p, ComplexVector rightSide, ComplexVector curvature, ComplexVector given)
    {
        static void Add(Complex factor, double[] values, ComplexVector sum)
        {
            Vectors.Axpy(factor.Real, values, sum.Real[..values.Length]);
            Vectors.Axpy(factor.Imaginary, values, sum.Imaginary[..values.Length]);
        }

        rightSide.Clear();
        curvature.Clear();
        foreach (var (factor, (values, curvatures)) in source.Transforms(p).Prepend(1).Zip(parts))
        {
            Add(factor, values, rightSide);
            Add(factor, curvatures, curvature);
        }

        for (int node = 0; node < curvature.Length; node++)
        {
            curvature[node] /= rightSide[node];
        }

        given.Clear();
        foreach (var (factor, values) in boundary.Transforms(p).Zip(boundary.Coefficients))
        {
            Add(factor, values, given);
        }
    }
}
