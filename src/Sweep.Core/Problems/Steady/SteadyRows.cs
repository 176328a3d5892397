using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Steady;

/// <summary>The conditions of all boundaries at some of their points, scaled as <see cref="BoundaryRows"/> are. Immutable.</summary>
/// <param name="Nodes">The points.</param>
/// <param name="Operator">The left sides: the real part, and the imaginary part unless it is zero.</param>
/// <param name="Data">The right sides less what the incident field contributes, with a column for each part of u.</param>
/// <param name="Scales">What turns a misfit back into the user's terms.</param>
/// <param name="Size">The largest right side, with or without the incident field.</param>
internal sealed record SteadyRows(Nodes Nodes, BoundaryOperator[] Operator, Matrix Data, double[] Scales, double Size)
{
    /// <param name="problem">The problem.</param>
    /// <param name="nodes">The points of each of its boundaries.</param>
    /// <exception cref="ProblemException">The data are not finite, or a condition says nothing about u.</exception>
    public static SteadyRows Of(SteadyProblem problem, IReadOnlyList<Nodes> nodes)
    {
        Row[] rows = [.. nodes.SelectMany((points, border) => problem.Domain.Runs(border, points)
            .SelectMany(run => Rows(problem.Borders[border], run.Nodes, run.Condition)))];
        var all = Nodes.Join(nodes);
        BoundaryOperator Part(Func<Complex, double> part)
        {
            double[] Along(int axis) => Array.ConvertAll(rows, row => part(row.B) * row.Along[axis]);
            return new(all, Array.ConvertAll(rows, row => part(row.A)), Along(0), Along(1), all.Dimensions == 3 ? Along(2) : null);
        }

        var (real, imaginary) = (Part(z => z.Real), Part(z => z.Imaginary));
        Complex[] data = Array.ConvertAll(rows, row => row.Value);
        double size = data.Max(value => value.Magnitude);
        foreach (var (part, known) in problem.Incident.Index())
        {
            Matrix table = known.Tabulate(all);
            for (int i = 0; i < data.Length; i++)
            {
                data[i] -= new Complex(real.Of(table, i), imaginary.Of(table, i)) * (part == 0 ? 1 : Complex.ImaginaryOne);
            }
        }

        return new(
            all,
            imaginary.UsesValue || imaginary.UsesGradient ? [real, imaginary] : [real],
            new Matrix([.. data.Select(z => z.Real), .. data.Select(z => z.Imaginary)], data.Length, problem.Operator.Parts),
            Array.ConvertAll(rows, row => row.Scale),
            Math.Max(size, data.Max(value => value.Magnitude)));
    }

    // The real condition |a|·u + |b|·∂u/∂n = 1 has the same scale, and the same faults.
    private static IEnumerable<Row> Rows(IBorder border, Nodes nodes, ComplexCondition condition)
    {
        Complex[] a = condition.A.Values(nodes), b = condition.B.Values(nodes), value = condition.Value.Values(nodes);
        var moduli = ScalarCondition.Oblique(new Moduli(a), new Moduli(b), 1, condition.Direction);
        var real = BoundaryRows.Of(border, [(0, nodes, moduli)], nodes, known: null);
        return real.Data.Select((weight, i) =>
            new Row(a[i] * weight, b[i] == 0 ? 0 : b[i] / b[i].Magnitude, real.Operator.Along(i), value[i] * weight, real.Scales[i]));
    }

    /// <summary>A·u + B·(Along·∇u) = Value.</summary>
    private readonly record struct Row(Complex A, Complex B, Point3 Along, Complex Value, double Scale);

    private sealed class Moduli(Complex[] values) : ScalarField
    {
        internal override void Compute(PointSet points, Span<double> result, double time) =>
            Array.ConvertAll(values, value => value.Magnitude).CopyTo(result);
    }
}
