using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>
/// Localized Trefftz collocation, after Fu, Yang, Xi and Xu, "Localized collocation Trefftz method in conjunction with the generalized
/// reciprocity method for transient heat conduction analysis in heterogeneous materials". With s = √k, the Laplace transform of s·u obeys
/// Δv - (c·p/k + Δs/s)v = F = -(c·u₀ + the transform of f)/s. Each node's <see cref="LocalFit"/> turns that, or a boundary condition, into
/// one sparse row, and Talbot's rule inverts. It lives as long as the workspace's current scope.
/// </summary>
internal sealed class LocalizedSolver
{
    private const double LargestCurvature = 4, LargestBackwardError = 1e-9;

    private readonly LocalizedSettings settings;
    private readonly Workspace workspace;
    private readonly NodeData data;
    private readonly LocalFit fit;
    private readonly SparseLu system;
    private readonly int[][] pattern;

    public LocalizedSolver(NodeData data, LocalizedSettings settings, Workspace workspace)
    {
        (this.data, this.settings, this.workspace) = (data, settings, workspace);
        Point[] places = data.Cloud.Places;
        pattern = [.. data.Stencils.Select((stencil, node) => data.GivesValue(node) ? [node] : stencil)];
        var order = new Dissection(pattern, [.. places.Select(at => at.X)], [.. places.Select(at => at.Y)], workspace.Cancellation);
        (fit, system) = (new LocalFit(settings.Order, settings.StencilSize, workspace), new SparseLu(order, workspace));
    }

    /// <summary>The solution at one time, which lives as long as the workspace's current scope.</summary>
    /// <exception cref="ProblemException">The data are faulty or change too fast, or the equations are singular.</exception>
    public LocalizedSolution Solve(double time)
    {
        var forcing = new Forcing(data, settings.Degree, time, workspace);
        var rule = LaplaceTransform.Talbot(settings.TalbotTerms, time);
        int count = data.Cloud.Count;
        var values = ComplexMatrix.New(count, rule.Length, workspace);
        var curvatures = ComplexMatrix.New(count, rule.Length, workspace);
        var rightSide = ComplexVector.New(count, workspace);
        var given = ComplexVector.New(count, workspace);
        double conditionNumber = 0;
        foreach (var (term, (p, _)) in rule.Index())
        {
            ComplexVector curvature = curvatures.Column(term);
            forcing.Transform(p, rightSide, curvature, given);
            for (int node = 0; node < count; node++)
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                bool follows = settings.Reciprocity == ReciprocityKind.Grm && curvature[node].Magnitude <= LargestCurvature;
                curvature[node] = follows ? curvature[node] : 0;
                rightSide[node] = WriteRow(node, p, curvature[node], rightSide[node], given[node]);
            }

            system.Factor();
            if (!(system.SolveRefined(rightSide, values.Column(term)) < LargestBackwardError))
            {
                throw new ProblemException(
                    $"the equations for t = {Prose.Number(time)} are singular", "Try a smaller `spacing`, or more `neighbours`.");
            }

            // The first p is the nearest to 0, and so makes the worst matrix.
            conditionNumber = term == 0 ? system.ConditionNumber() : conditionNumber;
        }

        return new LocalizedSolution(data, fit, rule, values, curvatures) { ConditionNumber = conditionNumber, DataMiss = forcing.Miss };
    }

    /// <summary>Writes a node's equation with a largest entry of 1, and returns its right side, given F and any boundary datum.</summary>
    private Complex WriteRow(int node, Complex p, Complex curvature, Complex source, Complex datum)
    {
        ComplexVector row = system.Entries.Column(node)[..pattern[node].Length];
        if (data.GivesValue(node))
        {
            row[0] = 1;
            return datum / data.Conditions[node].Value;
        }

        double radius = data.Radii[node];
        Complex rightSide = radius * radius * source;
        fit.Factor(data.Cloud.Places, data.Stencils[node], radius, data.Decay(node, p), curvature);
        if (node < data.Conditions.Length)
        {
            var (value, along) = data.Conditions[node];
            Complex share = fit.DerivativeRow(along / radius, Complex.IsFinite(source), row);
            rightSide = share == 0 ? datum : datum - share * rightSide;
            row[0] += value;
        }
        else
        {
            fit.EquationRow(row);
        }

        double scale = 1 / Math.Max(Vectors.LargestMagnitude(row.Real), Vectors.LargestMagnitude(row.Imaginary));
        workspace.Kernels.Scale(scale, row);
        return scale * rightSide;
    }
}
