using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Winkler;

/// <summary>A plate on a foundation: a deflection that carries the load, and sources ker λr and kei λr that mend its edges.</summary>
internal sealed record WinklerPlate(PlateProblem Problem, LoadFit Load, PlateFit Fit) : IFieldSolution
{
    public const int UsualSources = 80;

    /// <summary>λ = (k/D)^(1/4).</summary>
    /// <exception cref="ProblemException">There is no foundation.</exception>
    public static double Lambda(PlateProblem problem) => problem.FoundationStiffness > 0
        ? Math.Pow(problem.FoundationStiffness / problem.Material.Rigidity, 0.25)
        : throw new ProblemException(
            "`mfs` solves only plates on a foundation",
            "Give a `foundation_stiffness` above 0; 1e-8 D/size⁴ is as good as none. For circles there is also `null-field`.")
        {
            Subject = PlateEquation.FoundationStiffness.Name,
            DecidedBy = [PlateEquation.FoundationStiffness.Name],
        };

    public static WinklerPlate Solve(PlateProblem problem, LoadFit load, PlateLayouts layouts, double rankTolerance, Workspace workspace)
    {
        double lambda = Lambda(problem);

        // Where only the foundation resists, a stray force on the edge moves the plate (λℓ)⁻⁴ times as far as it bends it.
        double firmness = problem.IsHeld ? 1 : Math.Min(1, Math.Pow(lambda * problem.Region.Borders[0].Radius, 4));
        return new(problem, load, layouts.Refine(laid =>
        {
            using var scope = workspace.Scope();
            var equations = new PlateEquations(problem.Domain, problem.Material, problem.FreeCorners, laid, lambda);
            var basis = new KernelBasis(new BesselKernel(BesselKind.Kelvin, lambda), equations.Sources);
            var system = new ScaledSystem(equations.Left(basis, workspace), rankTolerance, workspace);
            double[] strengths = system.Solve(equations.Right(load.Deflection, workspace).Column(0));
            var total = new PlateSums(basis, new Matrix(strengths, basis.Count, 1), load.Deflection);
            return new(equations, basis, total, firmness * PlateFit.SizeOf(total, problem.Region, workspace), workspace)
            {
                ConditionNumber = system.ConditionNumber,
            };
        }));
    }

    /// <summary>Writes <see cref="PlateMaterial.Quantities"/>, and then the foundation's pressure ku.</summary>
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        int count = Math.Min(values.Columns, PlateMaterial.Quantities.Count);
        Fit.Total.Evaluate(Problem.Material, points, values.Block(0, 0, values.Rows, count), workspace);
        if (values.Columns > count)
        {
            values.Column(0).CopyTo(values.Column(count));
            Vectors.Scale(Problem.FoundationStiffness, values.Column(count));
        }
    }

    /// <summary>The deflection that is furthest from 0, and its place.</summary>
    public (double Deflection, Point Place) Peak(Workspace workspace)
    {
        var (region, length) = (Problem.Region, 1 / Lambda(Problem));
        Nodes[] edges = [.. Fit.Layouts.Select(layout => layout.Laid.Nodes)];

        // Under a stiff foundation the deflection overshoots at about 4/λ from a held edge.
        var inset = edges.SelectMany(nodes => Enumerable.Range(0, nodes.Count).Select(i => nodes[i] - 4 * length * nodes.Normal(i)));
        PointSet[] inside = [region.InteriorPoints, Load.Nodes, PointSet.Of([.. inset.Where(region.Contains)])];
        return new PeakSearch(Problem.Domain, edges, inside, Math.Min(region.Bounds.Diagonal / 16, length)).Find(Fit.Total, workspace);
    }
}
