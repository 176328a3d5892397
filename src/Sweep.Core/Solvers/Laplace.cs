using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;

namespace Sweep.Core.Solvers;

/// <summary>Δu = 0 in a plane region. Immutable, so threads may share it.</summary>
public sealed class Laplace
{
    private readonly LaplaceProblem problem;

    private Laplace(Domain<Boundary<ScalarCondition>> domain) => problem = new LaplaceProblem(domain);

    /// <summary>The problem inside one curve and outside its holes.</summary>
    /// <exception cref="ProblemException">The curves touch, or the data admit no solution.</exception>
    public static Laplace Inside(ConditionedContour outer, params IEnumerable<ConditionedContour> holes) =>
        new(Domain.Inside(outer.Boundary, [.. holes.Select(hole => hole.Boundary)]));

    /// <summary>The problem outside some bodies.</summary>
    /// <exception cref="ProblemException">The curves touch.</exception>
    public static Laplace Outside(params IEnumerable<ConditionedContour> bodies) =>
        new(Domain.Outside([.. bodies.Select(body => body.Boundary)]));

    /// <summary>Solves by the method of fundamental solutions, on the calling thread.</summary>
    /// <exception cref="ProblemException">The settings do not suit the region, or the data are not finite.</exception>
    public Potential Solve(Mfs method) =>
        new(problem.Region, problem.Solve(new MfsSettings(method.Points, method.Sources, method.SourceDistance)));
}

/// <summary>The settings of the method of fundamental solutions. What is left null follows from the geometry.</summary>
public sealed class Mfs
{
    /// <summary>The nodes on each curve.</summary>
    public int? Points { get; init; }

    /// <summary>The sources for each curve.</summary>
    public int? Sources { get; init; }

    /// <summary>How far beyond its curve each source lies.</summary>
    public double? SourceDistance { get; init; }
}
