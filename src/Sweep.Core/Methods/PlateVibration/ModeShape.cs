using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>A mode as a field: a sum of the layout's functions at one λ.</summary>
internal sealed record ModeShape(VibrationLayout Layout, double Lambda, double[] Coefficients) : IFieldSolution
{
    private const int Batch = 128, Lobes = 6, Halvings = 12;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        for (int start = 0; start < points.Count; start += Batch)
        {
            int count = Math.Min(Batch, points.Count - start);
            double[] layers = Apply(Layout.Problem.Material.Fields(points.Slice(start, count), values.Columns), workspace);
            new Matrix(layers, count, values.Columns).CopyTo(values.Block(start, 0, count, values.Columns));
        }
    }

    /// <summary>
    /// The misfits of the edge conditions between the nodes: the largest over the largest deflection at the interior points, and the
    /// same for their root mean squares.
    /// </summary>
    public (double Largest, double Mean) Misfit(Workspace workspace)
    {
        Nodes fresh = Layout.Problem.Border.FreshPoints(Layout.Nodes.Count);
        double[] edge = Apply(Layout.Conditions(fresh, Lambda), workspace), inside = Apply(Layout.Interior, workspace);
        return (
            Vectors.LargestMagnitude(edge) / Vectors.LargestMagnitude(inside),
            Vectors.Norm(edge) / Vectors.Norm(inside) * Math.Sqrt((double)inside.Length / fresh.Count));
    }

    /// <summary>The multiple whose largest deflection, anywhere on the plate, is +1.</summary>
    public ModeShape Normalized(Workspace workspace)
    {
        var (region, curve) = (Layout.Problem.Domain.Region, Layout.Problem.Border.Curve);
        Point[] neighbours = [.. Enumerable.Range(0, 25).Select(i => new Point(i % 5 - 2, i / 5 - 2) / 2)];
        PointSet scattered = region.Scatter(8 * Layout.Interior.Rows);
        double[] s = [.. curve.Divide(4 * Layout.Centres.Count).S, .. Layout.Problem.Edge.Corners];
        double inside = Peak(
            [.. Enumerable.Range(0, scattered.Count).Select(i => scattered[i])],
            point => point,
            (point, width) => neighbours.Select(offset => point + 2 * width / Lambda * offset).Where(region.Contains),
            workspace);
        double onEdge = Peak(
            s,
            at => curve.At(at),
            (at, width) => Enumerable.Range(-2, 5).Select(i => Angle.Wrap(at + i * width * Math.Tau / s.Length)),
            workspace);
        double peak = double.MaxMagnitude(inside, onEdge);
        return this with { Coefficients = Array.ConvertAll(Coefficients, coefficient => coefficient / peak) };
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

    /// <summary>Climbs from the highest samples of several lobes, on ever finer grids, and returns the deflection at the top.</summary>
    private double Peak<T>(T[] samples, Func<T, Point> place, Func<T, double, IEnumerable<T>> around, Workspace workspace)
    {
        IEnumerable<(T At, double Value)> Ranked(T[] at) =>
            at.Zip(Apply(Layout.Values(PointSet.Of(Array.ConvertAll(at, each => place(each)))), workspace))
                .OrderByDescending(sample => Math.Abs(sample.Second));
        List<(T At, double Value)> tops = [];
        foreach (var sample in Ranked(samples).TakeWhile(_ => tops.Count < Lobes))
        {
            if (tops.TrueForAll(top => (place(top.At) - place(sample.At)).Length * Lambda > 2))
            {
                tops.Add(sample);
            }
        }

        return tops.Select(top => Enumerable.Range(1, Halvings)
            .Aggregate(top, (best, level) => Ranked([.. around(best.At, Math.ScaleB(1, -level))]).First()).Value).MaxBy(Math.Abs);
    }

    private double[] Apply(PlateOperator rows, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewUninitializedMatrix(rows.Rows, Layout.Unknowns);
        Layout.Assemble(rows, Lambda, matrix, workspace);
        var result = new double[rows.Rows];
        Products.Multiply(matrix, Coefficients, result);
        return result;
    }
}
