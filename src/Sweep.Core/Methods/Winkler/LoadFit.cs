using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Winkler;

/// <summary>How a load is interpolated. With neither a grid nor points, the grid is refined until it fits.</summary>
internal sealed record LoadSettings(int Order = LoadSettings.UsualOrder, int? Grid = null, PointPattern? Points = null)
{
    public const int UsualOrder = 2;
}

/// <summary>A load q as Σ β_j ρ_j^(2n) ln ρ_j and a polynomial of degree n, with a deflection that carries it.</summary>
/// <param name="Nodes">Where it is interpolated; none for a uniform load.</param>
/// <param name="Deflection">A particular solution of DΔ²u + ku = q.</param>
/// <param name="Error">The largest misfit of the load between the nodes.</param>
/// <param name="Size">The largest load.</param>
internal sealed record LoadFit(PointSet Nodes, PlateBasis Deflection, double Error, double Size)
{
    private const double GoodMisfit = 3e-4, SoftSplinesBelow = 3, SoftPolynomialsBelow = 1;
    private static readonly int[] UsualGrids = [11, 21, 41];

    /// <exception cref="ProblemException">The load is not finite, or the nodes cannot fix the interpolant.</exception>
    public static LoadFit Of(PlateProblem problem, Survey survey, LoadSettings settings, Workspace workspace)
    {
        var (load, region) = (problem.Load ?? 0, problem.Region);
        if (load.IsUniform)
        {
            double value = load.Values(PointSet.Of(region.Bounds.Centre))[0];
            return new(PointSet.Of(), Carry(problem, 0, [value]), 0, Math.Abs(value));
        }

        var checks = LoadNodes.Scattered(region);
        if (GivenNodes(problem, survey, settings, workspace) is { } given)
        {
            return Interpolate(problem, given, checks, settings.Order, workspace);
        }

        LoadFit? fit = null;
        foreach (int count in UsualGrids.TakeWhile(_ => !(fit?.Error <= GoodMisfit * fit?.Size)))
        {
            fit = Interpolate(problem, LoadNodes.Even(region, count, workspace), checks, settings.Order, workspace);
        }

        return fit!;
    }

    /// <summary>The nodes that the user chose, if any.</summary>
    /// <exception cref="ProblemException">They are off the plate, repeated or too few.</exception>
    public static PointSet? GivenNodes(PlateProblem problem, Survey survey, LoadSettings settings, Workspace workspace)
    {
        var (region, key) = (problem.Region, settings.Points is null ? WinklerMethod.GridKey : (Modeling.Forms.Key)WinklerMethod.NodesKey);
        region.RequireFitting(settings.Points, "the load point", key);
        var nodes = settings.Points is { } pattern ? survey.Place(pattern, workspace).Inside
            : settings.Grid is { } grid ? LoadNodes.Grid(region, grid, grid, workspace)
            : null;
        if (nodes is null)
        {
            return null;
        }

        ProblemException Fault(string cause, string mend) =>
            new(cause, mend) { Subject = key.Name, DecidedBy = [key.Name, "order", .. Region.ShapeKeys] };
        workspace.Require(nodes.Count, nodes.Count);
        double tolerance = region.Borders[0].Curve.Tolerance;
        for (int later = 1; later < nodes.Count; later++)
        {
            if (Enumerable.Range(0, later).Any(earlier => (nodes[earlier] - nodes[later]).Length <= tolerance))
            {
                throw Fault($"the load point {nodes[later]} is repeated", "Keep one.");
            }
        }

        using var scope = workspace.Scope();
        Matrix monomials = Monomials(region, nodes, settings.Order, workspace);
        return nodes.Count >= monomials.Columns && LeastSquares.Factor(monomials, 1e-12, workspace).Rank == monomials.Columns ? nodes
            : throw Fault(
                $"the {Prose.Count(nodes.Count, "load point")} cannot fix a polynomial of degree {settings.Order}",
                "Use more, spread over the plate and not along lines, or lower `order`.");
    }

    private static double Length(Region region) => region.Bounds.Diagonal / 2;

    private static LoadFit Interpolate(PlateProblem problem, PointSet nodes, PointSet checks, int order, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var (region, load, length) = (problem.Region, problem.Load!, Length(problem.Region));
        var splines = new KernelBasis(PowerLogKernel.Spline(order, length), nodes);
        Matrix monomials = Monomials(region, nodes, order, workspace);
        int count = nodes.Count, all = count + monomials.Columns;
        Matrix matrix = workspace.NewMatrix(all, all);
        splines.Apply(problem.Material.Fields(nodes, 1), matrix.Block(0, 0, count, count), workspace);
        for (int j = count; j < all; j++)
        {
            for (int i = 0; i < count; i++)
            {
                matrix[i, j] = matrix[j, i] = monomials[i, j - count];
            }
        }

        double[] solution = [.. load.Values(nodes), .. new double[all - count]], misfits = load.Values(checks);
        double size = Math.Max(Vectors.LargestMagnitude(solution), Vectors.LargestMagnitude(misfits));
        LuFactorization.Factor(matrix, workspace).Solve(solution);
        var polynomial = new Polynomial(region.Bounds.Centre, length, order, solution[count..]);
        Vectors.Axpy(-1, new PlateSums(splines, new Matrix(solution[..count], count, 1), polynomial).Values(checks, workspace), misfits);

        double lambda = WinklerPlate.Lambda(problem);
        var kernel = lambda * length < SoftSplinesBelow
            ? SplineDeflections.Soft(order, lambda, length)
            : SplineDeflections.Tempered(order, lambda, length);
        Vectors.Scale(Math.Pow(length, 4) / problem.Material.Rigidity, solution.AsSpan(0, count));
        var deflection = new PlateSums(
            new KernelBasis(kernel, nodes), new Matrix(solution[..count], count, 1), Carry(problem, order, solution[count..]));
        return new(nodes, deflection, Vectors.LargestMagnitude(misfits), size);
    }

    // A plate that only its foundation holds does sink by about q/k, so there the finite form cancels against nothing.
    private static Polynomial Carry(PlateProblem problem, int degree, double[] load)
    {
        double lambda = WinklerPlate.Lambda(problem), length = Length(problem.Region);
        Vectors.Scale(1 / problem.Material.Rigidity, load);
        var polynomial = new Polynomial(problem.Region.Bounds.Centre, length, degree, load);
        return problem.IsHeld && lambda * length < SoftPolynomialsBelow
            ? polynomial.SoftDeflection(lambda)
            : polynomial.FiniteDeflection(lambda);
    }

    private static Matrix Monomials(Region region, PointSet nodes, int degree, Workspace workspace)
    {
        Matrix table = workspace.NewMatrix(nodes.Count, PlateOperator.Term(0, degree) + 1);
        foreach (var (i, j) in Polynomial.Exponents(degree))
        {
            for (int node = 0; node < nodes.Count; node++)
            {
                var (xi, eta) = (nodes[node] - region.Bounds.Centre) / Length(region);
                table[node, PlateOperator.Term(i, j)] = Math.Pow(xi, i) * Math.Pow(eta, j);
            }
        }

        return table;
    }
}
