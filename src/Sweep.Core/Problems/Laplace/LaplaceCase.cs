using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Laplace;

/// <summary>A Laplace problem of the plane or of space, with its survey. A method that asks for the wrong kind refuses it.</summary>
internal sealed class LaplaceCase(LaplaceProblem? plane, SpaceLaplaceProblem? space, Survey survey) : IDrawable
{
    public bool IsSpatial => space is not null;

    /// <summary>Whether a condition of the plane has <c>i</c>, even one that others override everywhere.</summary>
    public bool IsComplex { get; } = plane is not null && HasComplexConditions(plane.Domain);

    /// <exception cref="ProblemException">The problem is one of space, is complex, or has a floating body.</exception>
    public LaplaceProblem Problem => IsComplex ? throw ComplexValued.Refusal : RealOrComplex;

    /// <exception cref="ProblemException">The problem is one of space, or has a floating body.</exception>
    public LaplaceProblem RealOrComplex
    {
        get
        {
            RequireFixed(InPlane.Domain.Boundaries.SelectMany(boundary => boundary.Pieces).Select(piece => piece.Condition));
            return InPlane;
        }
    }

    /// <exception cref="ProblemException">The problem is one of space, or is complex.</exception>
    public LaplaceProblem WithFloatingBodies => IsComplex ? throw ComplexValued.Refusal : InPlane;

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

    /// <summary>The problem, whichever its kind.</summary>
    public HarmonicProblem Either => plane ?? (HarmonicProblem)space!;

    public Survey Survey => survey;

    private LaplaceProblem InPlane => plane ?? throw Refusal("the plane, but these shapes are of space", "`mfs` or `desingularized-3d`");

    public static bool HasComplexConditions(Domain<Boundary<ScalarCondition>> domain) =>
        domain.Boundaries.Any(boundary => boundary.Given.Any(condition => condition.IsComplex));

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
