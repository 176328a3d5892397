using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Laplace;

/// <summary>A Laplace problem of the plane or of space, with its survey. A method that asks for the wrong kind refuses it.</summary>
internal sealed class LaplaceCase(LaplaceProblem? plane, SpaceLaplaceProblem? space, Survey survey) : IDrawable
{
    public bool IsSpatial => space is not null;

    /// <exception cref="ProblemException">The problem is one of space.</exception>
    public LaplaceProblem Problem => plane ?? throw Refusal("the plane, but these shapes are of space", "`mfs` or `desingularized-3d`");

    /// <exception cref="ProblemException">The problem is one of the plane.</exception>
    public SpaceLaplaceProblem InSpace => space ?? throw Refusal("space, but these shapes are of the plane", "another, such as `mfs`");

    public Survey Survey => survey;

    public void Deconstruct(out LaplaceProblem problem, out Survey surveyed) => (problem, surveyed) = (Problem, survey);

    public void Draw(Drawing drawing) => survey.Draw(drawing);

    private static ProblemException Refusal(string where, string others) =>
        new($"this method works only in {where}", $"Use {others}.") { Subject = "name", DecidedBy = [] };
}
