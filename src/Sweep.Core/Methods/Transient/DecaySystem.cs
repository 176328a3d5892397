using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>p·U - κΔU = S with boundary conditions, factored for any data and S while the workspace's current scope lives.</summary>
internal sealed class DecaySystem
{
    private readonly double diffusivity;
    private readonly BoundaryOperator[] left;
    private readonly DualReciprocity reciprocity;
    private readonly SplitBasis particular;
    private readonly Workspace workspace;
    private ReciprocitySystem? tables;

    public DecaySystem(
        IReadOnlyList<SourceLayout> layouts,
        BoundaryRows[] rows,
        double p,
        double diffusivity,
        DualReciprocity reciprocity,
        double rankTolerance,
        Workspace workspace)
    {
        (this.diffusivity, this.reciprocity, this.workspace) = (diffusivity, reciprocity, workspace);
        var nodes = Nodes.Join([.. rows.Select(part => part.Nodes)]);
        double[] Join(Func<BoundaryOperator, double[]> factors) => [.. rows.SelectMany(part => factors(part.Operator))];
        double[]? alongZ = nodes.Dimensions == 3 ? Join(part => [.. part.AlongZ]) : null;
        left = [new(nodes, Join(part => [.. part.Value]), Join(part => [.. part.AlongX]), Join(part => [.. part.AlongY]), alongZ)];
        var sources = SplitBasis.Of(DecayKernel.Sources(SteadyLayouts.AllSources(layouts), Math.Sqrt(p / diffusivity)));
        Fit = new SplitSystem(sources, left, rankTolerance, workspace);
        particular = reciprocity.SolutionsFor(-p / diffusivity);
    }

    public SplitSystem Fit { get; }

    /// <summary>U, for these data at the nodes and S at the centres.</summary>
    public Blend Solve(double[] data, double[] source)
    {
        Matrix weights = reciprocity.Interpolate(Scaled(source)), rest = Split.Vector(data.Length, 1);
        particular.Accumulate(left, weights, rest, workspace);
        Vectors.Scale(-1, rest.Column(0));
        Vectors.Axpy(1, data, rest.Column(0));
        return Blend.Of((Fit.Sources, Fit.Solve(rest)), (particular, weights));
    }

    /// <summary>The same with U at the centres, by tables that the first call puts in the workspace's scope of that moment.</summary>
    public (Blend Solution, double[] AtCentres) Step(double[] data, double[] source)
    {
        tables ??= new ReciprocitySystem(Fit, left, reciprocity, workspace, particular);
        var (strengths, weights) = tables.Solve(DiffusionMfs.AsColumn(data), Scaled(source));
        return (Blend.Of((Fit.Sources, strengths), (particular, weights)), tables.AtCentresOf(strengths, weights).Column(0).ToArray());
    }

    private Matrix Scaled(double[] source) => DiffusionMfs.AsColumn(Array.ConvertAll(source, value => -value / diffusivity));
}
