using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Space;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>
/// A solution by the methods of Cao, Schultz and Beck, "Three-dimensional desingularized boundary integral methods for potential
/// problems".
/// </summary>
/// <param name="Field">u and its gradient anywhere.</param>
/// <param name="Partners">The nodes and their partners.</param>
/// <param name="Values">u at every node.</param>
/// <param name="Slopes">∂u/∂n at every node.</param>
/// <param name="ConditionNumber">An estimate in the 2-norm, with the columns scaled.</param>
/// <param name="Residual">The largest misfit between the nodes.</param>
/// <param name="RelativeResidual">The same as a fraction of the largest datum, both in the units of u.</param>
internal sealed record Desingularized3dSolution(
    HarmonicField Field,
    Partners Partners,
    double[] Values,
    double[] Slopes,
    double ConditionNumber,
    double Residual,
    double RelativeResidual)
{
    /// <param name="problem">The problem, with any plane already <see cref="Truncated"/>.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <exception cref="ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    public static Desingularized3dSolution Of(SpaceLaplaceProblem problem, Desingularized3dSettings settings, Workspace workspace)
    {
        var partners = new Partners(problem.Domain, settings, workspace);
        return settings.Formulation == Formulation.Direct
            ? DirectMethod.Solve(problem, partners, settings, workspace)
            : IndirectMethod.Solve(problem, partners, settings, workspace);
    }

    /// <summary>The problem with its plane, if it has one, cut to the extent in the settings.</summary>
    /// <exception cref="ProblemException">There is a plane, but no extent.</exception>
    public static SpaceLaplaceProblem Truncated(SpaceLaplaceProblem problem, Desingularized3dSettings settings)
    {
        var boundaries = problem.Domain.Boundaries;
        if (boundaries[0] is not { Surface: Sheet sheet } plane)
        {
            return problem;
        }

        var reach = settings.Extent ?? throw new ProblemException(
            "the plane has no `extent`", "Give the method one: six or seven times the depth of the disturbance.")
        {
            Subject = "plane",
            DecidedBy = [],
        };
        var cut = new SurfaceBoundary<Problems.ScalarCondition>(new Sheet(sheet.Middle, reach), plane.Conditions[0]) { Own = plane.Own };
        return new(new([cut, .. boundaries.Skip(1)], areBodies: false), problem.Incident, problem.Reference);
    }
}
