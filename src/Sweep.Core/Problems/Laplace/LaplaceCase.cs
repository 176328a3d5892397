using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Laplace;

/// <summary>A Laplace problem of the plane or of space, with its survey. A method that asks for the wrong kind refuses it.</summary>
internal sealed class LaplaceCase(LaplaceProblem? plane, SpaceLaplaceProblem? space, Survey survey) : IDrawable
{
    public bool IsSpatial => space is not null;

    /// <exception cref="ProblemException">The problem is one of space, or has a floating body.</exception>
    public LaplaceProblem Problem
    {
        get
        {
            RequireFixed(WithFloatingBodies.Domain.Boundaries.SelectMany(boundary => boundary.Pieces).Select(piece => piece.Condition));
            return WithFloatingBodies;
        }
    }

    /// <exception cref="ProblemException">The problem is one of space.</exception>
    public LaplaceProblem WithFloatingBodies =>
        plane ?? throw Refusal("the plane, but these shapes are of space", "`mfs` or `desingularized-3d`");

    /// <exception cref="ProblemException">The problem is one of the plane, or has a floating body.</exception>
    public SpaceLaplaceProblem InSpace
    {
        get
        {
            var problem = space ?? throw Refusal("space, but these shapes are of the plane", "another, such as `mfs`");
            RequireFixed(problem.Domain.Boundaries.SelectMany(boundary => boundary.Conditions));
            return problem;
        }
    }

    public Survey Survey => survey;

    public void Deconstruct(out LaplaceProblem problem, out Survey surveyed) => (problem, surveyed) = (Problem, survey);

    public void Draw(Drawing drawing) => survey.Draw(drawing);

    private static void RequireFixed(IEnumerable<ScalarCondition> conditions)
    {
        if (conditions.Any(condition => condition.Floating is not null))
        {
            throw new ProblemException("this method takes no `floating` boundary", "Give it `dirichlet`, `neumann` or `robin`.")
            {
                Subject = "floating",
                DecidedBy = [],
            };
        }
    }

    private static ProblemException Refusal(string where, string others) =>
        new($"this method works only in {where}", $"Use {others}.") { Subject = "name", DecidedBy = [] };
}
