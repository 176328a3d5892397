using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.WaterWaves;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>Water waves at normal incidence by a <see cref="LumpedLayer"/> of complex strengths.</summary>
internal static class WaveMfs
{
    /// <exception cref="ProblemException">The wave is oblique, or there is a barrier.</exception>
    public static void Check(WaveProblem problem)
    {
        if (problem.Angle != 0)
        {
            throw new ProblemException("an oblique wave does not obey Laplace's equation in the section", "Use `dual-bem`.")
            {
                Subject = "angle",
                DecidedBy = ["angle"],
            };
        }

        if (problem.Channel.HasBarriers)
        {
            throw new ProblemException("the sources on the two faces of a barrier would coincide", "Make it a body, or use `dual-bem`.")
            {
                Subject = "barriers",
                DecidedBy = [],
            };
        }
    }

    /// <exception cref="ProblemException">The problem does not suit the method.</exception>
    /// <exception cref="MemoryLimitException">The matrices do not fit in the workspace.</exception>
    public static WaveSolution Solve(WaveProblem problem, WaveMesh mesh, Diagonal diagonal, Workspace workspace)
    {
        Check(problem);
        using var scope = workspace.Scope();
        int count = mesh.Count;
        workspace.Require(count + 1, 4L * (count + 1));
        OpenEnd[] ends = OpenEnd.Both(problem, mesh, evanescentModes: 0);

        // Each row is ∂u/∂n - γu = g, times the node's length: γ = ν on the surface, ik on the ends and 0 on solids.
        var rows = mesh.Elements.Select(element =>
        {
            OpenEnd? end = element.Part >= Part.LeftEnd ? ends[element.Part - Part.LeftEnd] : null;
            Complex factor = end?.Rates[0] ?? (element.Part == Part.Surface ? problem.SurfaceFactor : 0);
            Complex datum = -2 * factor * (end is null ? 0 : end.Incident * end.Shape(0, element.Middle.Y));
            return (A: -factor * element.Length, B: new Complex(element.Length, 0), Datum: datum * element.Length);
        }).ToArray();
        var layer = new LumpedLayer(mesh.Nodes, diagonal, isBounded: true, mesh.Bounds.Diagonal / 2, workspace);
        var solved = ComplexLayer.Solve(layer, rows, workspace);

        // The travelling mode's share of u on an end, by the nodes' own quadrature.
        Complex[] Project(OpenEnd end) =>
        [
            WaveSolution.Sum(end.Elements, i => solved.Values[i] * end.Shape(0, mesh.Nodes[i].Y))
                / end.Elements.Sum(i => Math.Pow(end.Shape(0, mesh.Nodes[i].Y), 2)),
        ];
        return new PlainSum(mesh, solved)
        {
            Values = solved.Values,
            Slopes = solved.Slopes,
            Ends = [.. ends.Select(end => (end, Project(end)))],
            Unknowns = count + 1,
            ConditionNumber = solved.ConditionNumber,
        };
    }

    private sealed class PlainSum(WaveMesh mesh, ComplexLayer layer) : WaveSolution(mesh)
    {
        protected override Complex[] Inside(PointSet points, Workspace workspace) => layer.Sum(points, workspace);

        protected override Complex[] OnBoundary(Workspace workspace) =>
        [
            .. Inside(Mesh.FreshPoints, workspace).Zip(Mesh.Fresh, (sum, place) => sum
                - Mesh.Interpolate(layer.Strengths, place.Element, place.Fraction)
                * LumpedLayer.Ripple(layer.Sources, Math.Abs(place.Fraction - 0.5))),
        ];
    }
}
