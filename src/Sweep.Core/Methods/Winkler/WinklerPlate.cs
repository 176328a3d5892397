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

    private const int Zooms = 14;
    private const double Shrink = 0.4;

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

    /// <summary>The largest |u| and its place: the best of many points inside and along each edge, each followed uphill.</summary>
    public (double Deflection, Point Place) Peak(Workspace workspace)
    {
        var region = Problem.Region;
        (double Deflection, Point Place, T At) Best<T>(T[] candidates, Func<T[], Point[]> place)
        {
            Point[] points = place(candidates);
            double[] values = Fit.Total.Values(PointSet.Of(points), workspace);
            int best = workspace.Kernels.IndexOfLargestMagnitude(values);
            return (Math.Abs(values[best]), points[best], candidates[best]);
        }

        (double, Point) Climb<T>(T[] starts, Func<T[], Point[]> place, double step, Func<T, double, IEnumerable<T>> around)
        {
            var best = Best(starts, place);
            for (int zoom = 0; zoom < Zooms; zoom++, step *= Shrink)
            {
                best = Best([best.At, .. around(best.At, step)], place);
            }

            return (best.Deflection, best.Place);
        }

        static IEnumerable<Point> All(PointSet set) => Enumerable.Range(0, set.Count).Select(i => set[i]);
        int[] steps = [-2, -1, 0, 1, 2];
        var peaks = Problem.Domain.Parts.Zip(Fit.Layouts, (part, layout) => Climb(
            [.. FreeCorner.CornersOf(part.Boundary), .. layout.Laid.Nodes.S.Span],
            s => part.Border.Curve.Trace(s),
            Math.Tau / layout.Laid.Nodes.Count,
            (s, step) => steps.Select(k => Angle.Wrap(s + k * step))));

        // Under a stiff foundation the deflection overshoots at about 4/λ from a held edge.
        var inset = Fit.Layouts.Select(layout => layout.Laid.Nodes)
            .SelectMany(nodes => Enumerable.Range(0, nodes.Count).Select(i => nodes[i] - 4 / Lambda(Problem) * nodes.Normal(i)));
        var inside = Climb(
            [.. All(region.InteriorPoints), .. All(Load.Nodes), .. inset.Where(region.Contains)],
            points => points,
            Math.Min(region.Bounds.Diagonal / 16, 1 / Lambda(Problem)),
            (point, step) => steps.SelectMany(i => steps.Select(j => point + step * new Point(i, j))).Where(region.Contains));
        return peaks.Append(inside).MaxBy(peak => peak.Item1);
    }
}
