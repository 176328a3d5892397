using Sweep.Core.Geometry;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>Torsion of a bar of any section, by straight elements of constant stress. It chooses the elements and judges them.</summary>
internal sealed class ComplexBieSolver
{
    private const int UsualPoints = 200, FewestUsualPoints = 32, PointsPerCorner = 16, UsualUnknowns = 2400, MostUnknowns = 4000;
    private const double WantedError = 1e-3, WantedMisfit = 5e-3;

    private readonly TorsionProblem problem;
    private readonly Sides[] sides;
    private readonly int?[] given;
    private readonly int[] counts;
    private readonly Spacing spacing;

    /// <exception cref="ProblemException">A contour has too few elements.</exception>
    public ComplexBieSolver(TorsionProblem problem, ComplexBieSettings settings)
    {
        this.problem = problem;
        var materials = problem.Domain.Boundaries;
        sides = [.. materials.Select(material => new Sides(material.Curve))];
        given = [.. materials.Select(material => material.Own.Points ?? settings.Points)];
        long usual = Math.Clamp(UsualUnknowns / Unknowns([.. sides.Select(_ => 1)]) / 4 * 4, FewestUsualPoints, UsualPoints);
        counts = [.. sides.Select((side, k) => given[k] ?? Math.Max((int)usual, 2 * side.Count + PointsPerCorner * side.SharpCorners))];
        foreach (var (k, (border, material)) in problem.Domain.Parts.Index())
        {
            if (counts[k] < Fewest(k))
            {
                throw new ProblemException(
                    $"{Prose.Count(counts[k], "element")} cannot cover {border.Name}", $"Give it at least {Fewest(k)} `points`.")
                {
                    Subject = "points",
                    DecidedBy = ["points", "curve", "polar"],
                };
            }

            HasReentrantCorner |= sides[k].IsReentrant(k > 0 && material.ShearModulus == 0 ? Role.Hole : border.Role);
        }

        bool isPlain = !HasReentrantCorner && Array.TrueForAll(given, points => points is not null);
        Formulation = settings.Formulation ?? (isPlain ? Formulation.Constrained : Formulation.Integrated);
        spacing = settings.Spacing ?? (Formulation == Formulation.Integrated ? Spacing.Graded : Spacing.PerSide);
    }

    public Formulation Formulation { get; }

    public bool HasReentrantCorner { get; }

    /// <summary>The first elements that <see cref="Solve"/> tries.</summary>
    /// <exception cref="ProblemException">They cut across a wall.</exception>
    public Mesh FirstMesh(Workspace workspace)
    {
        for (int[]? trial = counts; ;)
        {
            var mesh = Lay(trial, spacing, Formulation, workspace);
            if (mesh.FindCrossing() is not { } fault)
            {
                return mesh;
            }

            trial = Doubled(trial) ?? throw fault;
        }
    }

    public ComplexBieSolution Solve(Workspace workspace)
    {
        for (var mesh = FirstMesh(workspace); ;)
        {
            int[] used = [.. mesh.Contours.Select(contour => contour.Count)];
            var stresses = Formulation switch
            {
                Formulation.Constrained => StressEquations.SolveConstrained(mesh, workspace),
                Formulation.Published => StressEquations.SolvePublished(mesh, workspace),
                _ => IntegratedEquations.Solve(mesh, workspace),
            };
            var solution = new ComplexBieSolution(problem, stresses, SecondOpinion(used, workspace), workspace);

            // Least squares converges too slowly for doubling to pay.
            bool isGood = solution.RigidityError <= WantedError && solution.MeanMisfit <= WantedMisfit;
            if (isGood || Formulation != Formulation.Integrated || Doubled(used) is not { } finer)
            {
                return solution;
            }

            mesh = Lay(finer, spacing, Formulation, workspace);
        }
    }

    /// <summary>J by the integrated formulation: on as many elements to judge another, and on half as many to judge itself.</summary>
    private double SecondOpinion(int[] used, Workspace workspace)
    {
        int[] first = Formulation == Formulation.Integrated ? Array.ConvertAll(used, count => count / 2) : used;
        bool fits = first.Index().All(contour => contour.Item >= Fewest(contour.Index));
        var mesh = fits ? Lay(first, Spacing.Graded, Formulation.Integrated, workspace) : null;
        if (mesh is null || mesh.FindCrossing() is not null)
        {
            mesh = Lay(Array.ConvertAll(used, count => 2 * count), Spacing.Graded, Formulation.Integrated, workspace);
        }

        return IntegratedEquations.Solve(mesh, workspace).TorsionConstant;
    }

    private Mesh Lay(int[] points, Spacing layout, Formulation formulation, Workspace workspace)
    {
        workspace.Require(Unknowns(points), Unknowns(points));
        return new(problem, [.. sides.Select((side, k) => side.Divide(points[k], layout))], formulation == Formulation.Published);
    }

    /// <summary>Twice the elements where the user left the choice; null if there is no such contour, or they would be too many.</summary>
    private int[]? Doubled(int[] points)
    {
        int[] finer = [.. points.Select((count, k) => given[k] ?? 2 * count)];
        return given.Contains(null) && Unknowns(finer) <= MostUnknowns ? finer : null;
    }

    private int Fewest(int contour) => Math.Max(3, sides[contour].Count);

    private long Unknowns(int[] points) =>
        points.Select((count, k) => (k > 0 && problem.Domain.Boundaries[k].ShearModulus > 0 ? 2L : 1) * count).Sum();
}
