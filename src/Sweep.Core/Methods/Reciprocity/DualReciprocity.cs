using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The radial function φ that interpolates a source term.</summary>
internal enum Rbf
{
    /// <summary>The thin-plate spline, r² ln r in the plane and r in space, with a linear polynomial.</summary>
    Tps,

    /// <summary>The multiquadric √(r² + c²), with a constant.</summary>
    Mq,

    /// <summary>r, with a constant.</summary>
    Linear,
}

/// <summary>
/// A particular solution of (Δ + σ)u = f. It interpolates f = Σ b_j φ(|x - c_j|) + p(x) at centres c_j, and replaces each function by
/// one that Δ + σ turns into it. Lengths are measured in the region's size, so no unit matters. The factors serve any number of
/// sources while the workspace's current scope lives.
/// </summary>
internal sealed class DualReciprocity
{
    private readonly LuFactorization factors;
    private readonly double size;
    private readonly Func<double, SplitBasis> solutionsFor;

    /// <param name="centres">The c_j.</param>
    /// <param name="region">A bounded region.</param>
    /// <param name="shift">σ.</param>
    /// <param name="rbf">φ.</param>
    /// <param name="shape">The c of a multiquadric; null for a quarter of the region's size.</param>
    /// <param name="workspace">Holds the factors.</param>
    /// <exception cref="ProblemException">The centres cannot determine an interpolant, or φ does not suit the equation.</exception>
    public DualReciprocity(PointSet centres, IRegion region, double shift, Rbf rbf, double? shape, Workspace workspace)
    {
        if (rbf != Rbf.Tps && shift != 0)
        {
            throw new ProblemException($"`rbf: {rbf.ToString().ToLowerInvariant()}` serves only Poisson's equation", "Use `tps`.")
            {
                Subject = "rbf",
                DecidedBy = ["rbf"],
            };
        }

        var (low, high, dimensions) = (region.ViewCorners.Low.InSpace, region.ViewCorners.High.InSpace, region.Dimensions);
        (Centres, size) = (centres, (high - low).Length);
        Point3 mean = (low + high) / 2;
        Coordinates middle = dimensions == 3 ? mean : new Coordinates(mean.X, mean.Y);
        Basis Around<TRadial>(TRadial radial)
            where TRadial : struct, IRadial => new RadialBasis<TRadial>(centres, size, radial);
        Basis[] Polynomials(Func<int, RadialSeries> factor) =>
        [
            new RadialBasis<RadialSeries>(PointSet.Written([middle]), size, factor(dimensions)),

            // Δ acts on x_i h(r) as it does on h(r) in two more dimensions.
            .. rbf == Rbf.Tps ? [new LinearBasis(middle, size, factor(dimensions + 2))] : Array.Empty<Basis>(),
        ];

        var spline = rbf == Rbf.Tps && dimensions == 2 ? RadialSeries.Term(2, timesLog: true) : RadialSeries.Term(1);
        double c = shape / size ?? 0.25;
        Interpolants = SplitBasis.Of(
            [rbf == Rbf.Mq ? Around(new Multiquadric(c)) : Around(spline), .. Polynomials(_ => RadialSeries.Term(0))]);
        solutionsFor = scaled =>
        {
            // For small k the closed forms hold terms of order 1/k⁴ that the fit would have to cancel; the series hold none.
            bool bySeries = Math.Abs(scaled) < 1;
            return SplitBasis.Of(
            [
                rbf == Rbf.Mq ? Around(new IntegratedMultiquadric(c, dimensions))
                    : bySeries ? Around(spline.Integrated(dimensions, scaled))
                    : Around(new ShiftedSpline(spline, dimensions, scaled)),
                .. Polynomials(d => bySeries ? RadialSeries.Term(0).Integrated(d, scaled) : RadialSeries.Term(0, factor: 1 / scaled)),
            ]);
        };
        Solutions = SolutionsFor(shift);
        factors = Factor(workspace);
    }

    public PointSet Centres { get; }

    /// <summary>The functions whose sum, with the coefficients of <see cref="Interpolate"/>, is the particular solution.</summary>
    public SplitBasis Solutions { get; }

    private SplitBasis Interpolants { get; }

    /// <summary>The <see cref="Solutions"/> for another σ. The same coefficients serve them.</summary>
    public SplitBasis SolutionsFor(double shift) => solutionsFor(shift * (size * size));

    /// <summary>The coefficients for a source with these values at the centres.</summary>
    public Matrix Interpolate(Matrix source)
    {
        Matrix coefficients = Split.Vector(Solutions.Count, source.Columns);
        Split.Add(size * size, source, coefficients.Block(0, 0, source.Rows, source.Columns));
        for (int part = 0; part < source.Columns; part++)
        {
            factors.Solve(coefficients.Column(part));
        }

        return coefficients;
    }

    /// <summary>The largest difference between the interpolant and the source's values at some other points.</summary>
    public double Error(Matrix coefficients, PointSet points, Matrix source, Workspace workspace)
    {
        Matrix misfit = Split.Vector(points.Count, source.Columns);
        Split.Add(-size * size, source, misfit);
        Interpolants.Accumulate([BoundaryOperator.Selecting(0, points)], coefficients, misfit, workspace);
        return Split.Largest(misfit) / (size * size);
    }

    private static ProblemException Fault(string cause, string mend) =>
        new(cause, mend) { Subject = "centres", DecidedBy = ["centres", "rbf", .. Region.ShapeKeys] };

    // [Φ P; P' 0] is indefinite, so it needs pivoting.
    private LuFactorization Factor(Workspace workspace)
    {
        int count = Centres.Count, all = Interpolants.Count;
        Matrix system = workspace.NewMatrix(all, all);
        RequireDistinct(workspace);
        using (workspace.Scope())
        {
            Matrix table = Interpolants.Assemble([BoundaryOperator.Selecting(0, Centres)], workspace)[0];
            table.CopyTo(system.Block(0, 0, count, all));
            for (int row = count; row < all; row++)
            {
                for (int j = 0; j < count; j++)
                {
                    system[row, j] = table[j, row];
                }
            }

            if (LeastSquares.Factor(table.From(0, count), 1e-9, workspace).Rank < all - count)
            {
                string flat = Centres.Dimensions == 3 ? "in a plane" : "on a line";
                throw Fault($"the centres all lie {flat}", "Spread them over the region.");
            }
        }

        var lu = LuFactorization.Factor(system, workspace);
        return !lu.IsSingular ? lu : throw new ProblemException(
            "the interpolation of the source is singular to working precision", "Use a smaller `shape_parameter`, or fewer `centres`.");
    }

    private void RequireDistinct(Workspace workspace)
    {
        if (Centres.Count <= Centres.Dimensions + 1)
        {
            throw Fault($"the region holds only {Prose.Count(Centres.Count, "centre")}", $"Use at least {Centres.Dimensions + 2}.");
        }

        Point3[] points = [.. Enumerable.Range(0, Centres.Count).Select(j => Centres.At(j).InSpace)];
        for (int j = 1; j < points.Length; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < j; i++)
            {
                if ((points[i] - points[j]).Length < 1e-10 * size)
                {
                    throw Fault($"the centre {Centres.At(j)} is repeated", "List each once.");
                }
            }
        }
    }
}
