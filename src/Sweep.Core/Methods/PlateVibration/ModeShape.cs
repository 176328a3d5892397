using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>A mode as a field: a sum of the layout's functions at one λ.</summary>
internal sealed class ModeShape(VibrationLayout layout, double lambda, double[] coefficients) : PlateDeflection(layout.Problem.Material)
{
    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewUninitializedMatrix(rows.Rows, layout.Unknowns);
        layout.Assemble(rows, lambda, matrix, workspace);
        Products.Multiply(matrix, coefficients, result.Column(0));
    }

    /// <summary>
    /// The misfits of the edge conditions between the nodes: the largest over the largest deflection at the interior points, and the
    /// same for their root mean squares.
    /// </summary>
    public (double Largest, double Mean) Misfit(Workspace workspace)
    {
        Nodes fresh = layout.Problem.Border.FreshPoints(layout.Nodes.Count);
        double[] edge = Under(layout.Conditions(fresh, lambda), workspace), inside = Under(layout.Interior, workspace);
        return (
            Vectors.LargestMagnitude(edge) / Vectors.LargestMagnitude(inside),
            Vectors.Norm(edge) / Vectors.Norm(inside) * Math.Sqrt((double)inside.Length / fresh.Count));
    }

    /// <summary>The multiple whose largest deflection, anywhere on the plate, is +1.</summary>
    public ModeShape Normalized(Workspace workspace)
    {
        var domain = layout.Problem.Domain;
        Nodes edge = layout.Problem.Border.Nodes(4 * layout.Centres.Count);
        var search = new PeakSearch(domain, [edge], [domain.Region.Scatter(8 * layout.Interior.Rows)], 0.5 / lambda);
        double peak = (search with { Lobes = 6, Zooms = 10 }).Find(this, workspace).Deflection;
        return new(layout, lambda, Array.ConvertAll(coefficients, coefficient => coefficient / peak));
    }

    /// <summary>The combination of the modes of one root that is nearest to a given field.</summary>
    public static ModeShape Nearest(VibrationLayout layout, Root root, ScalarField field)
    {
        double[] wanted = field.Values(layout.Interior.Points), sum = new double[layout.Unknowns];
        foreach (var mode in root.Modes)
        {
            Vectors.Axpy(Vectors.Dot(mode.Pattern, wanted) / Vectors.Dot(mode.Pattern, mode.Pattern), mode.Coefficients, sum);
        }

        return new(layout, root.Modes[0].Lambda, sum);
    }
}
