using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>The deflection q r⁴/64D about the plate's centre, which carries a uniform load.</summary>
internal sealed class UniformLoad : PlateDeflection
{
    private readonly Circle outer;

    /// <exception cref="ProblemException">The load is not uniform.</exception>
    public UniformLoad(PlateProblem problem)
        : base(problem.Material)
    {
        outer = (Circle)problem.Region.Borders[0].Curve;
        double[] samples = problem.Load is not { } load ? [0] : load.ConstantValue is { } value ? [value]
            : [.. load.Values(problem.Region.Scatter(2000)), .. problem.Region.Borders.SelectMany(border => load.Values(border.Nodes(64)))];
        if (samples.Any(sample => Math.Abs(sample - samples[0]) > 1e-13 * Math.Abs(samples[0])))
        {
            throw new ProblemException("the null-field method takes only a uniform `load`", "Use the method `mfs`.")
            {
                Subject = PlateEquation.Load.Name,
                DecidedBy = [PlateEquation.Load.Name],
            };
        }

        AtRim = samples[0] * Math.Pow(outer.Radius, 4) / (64 * problem.Material.Rigidity);
    }

    /// <summary>Its value on the outer circle.</summary>
    public double AtRim { get; }

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        result.Clear();
        if (AtRim != 0)
        {
            new PowerLogKernel(outer.Radius, [0, 0, AtRim], [0, 0, 0]).Apply(rows, PointSet.Of(outer.Centre), [result], workspace);
        }
    }
}
