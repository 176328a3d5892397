using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>Stokes flow by the method of regularized sources. It evaluates <see cref="StokesEquation.Fields"/>.</summary>
internal sealed class BlobFlow : IFieldSolution
{
    // Points evaluated between two looks at the cancellation token.
    private const int Batch = 256;

    // A uniform stream takes a total strength of 4π / ln(L/L₀), where L₀ is the kernel length that makes the matrix singular.
    private const double DegenerateStrength = 4 * Math.PI / 0.05;

    private readonly StokesProblem problem;
    private readonly Point[] strengths;
    private readonly Spring[] springs;

    private BlobFlow(StokesProblem problem, BlobSettings settings, Workspace workspace)
    {
        long nodes = problem.Domain.Boundaries.Sum(boundary => (long)(boundary.Own.Points ?? settings.Points));
        workspace.Require(Math.Max(nodes, 0), Math.Max(2 * nodes, 0));
        (this.problem, Layout) = (problem, new BlobLayout(problem, settings, workspace));
        var equations = new BlobEquations(problem, Layout);
        double[] rightSide = equations.RightSide();
        using var scope = workspace.Scope();
        var factors = new BlobFactors(equations, Layout, workspace);
        (strengths, springs) = equations.Unpack(factors.Solve(rightSide));
        (Unknowns, ConditionNumber) = (equations.Unknowns, factors.ConditionNumber);
        IsNearDegenerateScale = settings.KernelLength is not null && Array.Exists<Point>([new(1, 0), new(0, 1)], stream =>
            equations.Unpack(factors.Solve(equations.RightSide(stream))).Strengths.Aggregate((a, b) =>
                a + b).Length > DegenerateStrength);
    }

    public BlobLayout Layout { get; }

    public int Unknowns { get; }

    public double ConditionNumber { get; }

    /// <summary>Whether the kernel length is within about 5% of one at which the equations have no unique solution.</summary>
    public bool IsNearDegenerateScale { get; }

    /// <summary>The points between the nodes of each boundary.</summary>
    public IReadOnlyList<Nodes> FreshPoints =>
        [.. problem.Region.Borders.Zip(Layout.Parts, (border, nodes) => border.FreshPoints(nodes.Count))];

    /// <summary>What the fluid exerts on each hole: the opposite of the forces on its nodes.</summary>
    public IReadOnlyList<HoleLoad> HoleLoads => [.. Enumerable.Range(1, Layout.Parts.Count - 1).Select(LoadOn)];

    /// <exception cref="Modeling.ProblemException">A setting is out of its range, or the equations are singular.</exception>
    public static BlobFlow Solve(StokesProblem problem, BlobSettings settings, Workspace workspace) =>
        new(problem, settings, workspace);

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        double level = 0;
        if (values.Columns > 2 && problem.PressureOrigin is { } origin)
        {
            Visit(PointSet.Of(origin), withStresses: true, workspace, (_, flow) => level = flow.PressureOverViscosity);
        }

        Visit(points, values.Columns > 2, workspace, (row, flow) =>
            StokesEquation.Tabulate(
                flow with { PressureOverViscosity = flow.PressureOverViscosity - level }, problem.Viscosity, values, row));
    }

    /// <summary>The largest misfit of a condition, in its own unit, at the <see cref="FreshPoints"/>.</summary>
    public double Residual(Workspace workspace)
    {
        double largest = 0;
        foreach (var (part, fresh) in FreshPoints.Index())
        {
            int first = Layout.StartOf(part);
            foreach (var (_, run, condition) in problem.Domain.Boundaries[part].Runs(fresh))
            {
                double[] x = condition.X.Data.Values(run), y = condition.Y.Data.Values(run);
                Visit(run, !condition.GivesVelocity, workspace, (i, flow) =>
                {
                    Point normal = run.Normal(i);
                    if (!condition.GivesVelocity)
                    {
                        flow += BlobEquations.Jump(DensityAt(run.S.Span[i], Layout.Parts[part], first), normal);
                    }

                    largest = Math.Max(largest, Math.Abs(flow.Measure(condition.X.Kind, 0, normal, problem.Viscosity) - x[i]));
                    largest = Math.Max(largest, Math.Abs(flow.Measure(condition.Y.Kind, 1, normal, problem.Viscosity) - y[i]));
                });
            }
        }

        return largest;
    }

    /// <summary>The strength per unit length, interpolated between the two nodes on either side of s.</summary>
    private Point DensityAt(double s, Nodes nodes, int first)
    {
        ReadOnlySpan<double> at = nodes.S.Span, weights = nodes.Weights.Span;
        int found = at.BinarySearch(s), after = (found < 0 ? ~found : found) % at.Length;
        int before = (after + at.Length - 1) % at.Length;
        double share = Angle.Wrap(s - at[before]) / Angle.Wrap(at[after] - at[before]);
        return (1 - share) / weights[before] * strengths[first + before] + share / weights[after] * strengths[first + after];
    }

    private HoleLoad LoadOn(int part)
    {
        var (nodes, first, centre) = (Layout.Parts[part], Layout.StartOf(part), problem.Region.Borders[part].Curve.Centroid);
        var load = default(HoleLoad);
        for (int i = 0; i < nodes.Count; i++)
        {
            load = load.Plus(-problem.Viscosity * strengths[first + i], nodes[i] - centre);
        }

        return load;
    }

    private void Visit(PointSet points, bool withStresses, Workspace workspace, Action<int, Flow> take)
    {
        using var scope = workspace.Scope();
        Matrix flows = workspace.NewMatrix(Batch, Stokeslets.FlowColumns);
        for (int start = 0; start < points.Count; start += Batch)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            PointSet some = points.Slice(start, Math.Min(Batch, points.Count - start));
            Layout.Stokeslets.WriteFlows(0, strengths, some, withStresses ? flows : flows.Block(0, 0, Batch, 2));
            for (int i = 0; i < some.Count; i++)
            {
                Flow flow = Stokeslets.FlowIn(flows, i);
                foreach (var spring in springs)
                {
                    flow += spring.At(some[i]);
                }

                take(start + i, flow);
            }
        }
    }
}
