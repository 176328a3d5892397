using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Stokes;
using Sweep.Numerics;

namespace Sweep.Core.Methods.RegularizedSources;

/// <summary>
/// The collocation equations. The unknowns are the strengths along x, those along y, and the unknown rates of springs; the rows
/// are the conditions on x, those on y, and one for each such spring. Every row has the unit of a velocity.
/// </summary>
internal sealed class BlobEquations
{
    private readonly BlobLayout layout;
    private readonly Nodes nodes;
    private readonly double viscosity;
    private readonly (int Start, Nodes Nodes, StokesCondition Condition)[] runs;

    public BlobEquations(StokesProblem problem, BlobLayout layout)
    {
        (this.layout, nodes, viscosity, Springs) = (layout, layout.Nodes, problem.Viscosity, Spring.Of(problem));
        runs = [.. problem.Domain.Boundaries.SelectMany((boundary, part) =>
            boundary.Runs(layout.Parts[part]).Select(run => (layout.StartOf(part) + run.Start, run.Nodes, run.Condition)))];
        Unknowns = 2 * nodes.Count + Springs.Count(spring => spring.Rate is null);
    }

    public Spring[] Springs { get; }

    public int Unknowns { get; }

    public bool IsSymmetric => layout.HasOneWidth && Unknowns == 2 * nodes.Count && runs.All(run => run.Condition.GivesVelocity);

    /// <summary>
    /// On the boundary a sum over the sources gives the mean of the flows on its two sides. The fluid's side has this much more,
    /// for a strength per unit length.
    /// </summary>
    public static Flow Jump(Point density, Point normal)
    {
        double across = density.Dot(normal);
        Point shear = (density - across * normal) / 2;
        return new Flow(default, -across / 2, normal.X * shear, normal.Y * shear);
    }

    /// <summary>The data of the conditions, less the flow of the springs whose rates are known.</summary>
    public double[] RightSide()
    {
        var (rows, known) = (new double[Unknowns], new double[Unknowns]);
        foreach (var (start, run, condition) in runs)
        {
            for (int component = 0; component < 2; component++)
            {
                Span<double> data = rows.AsSpan(component * nodes.Count + start, run.Count);
                condition[component].Data.Evaluate(run, data);
                for (int i = 0; i < data.Length; i++)
                {
                    data[i] *= Scale(condition[component].Kind, run.Weights.Span[i]);
                }
            }
        }

        foreach (var spring in Springs.Where(spring => spring.Rate is not null))
        {
            WriteColumn(spring.At, known);
            Vectors.Axpy(-1, known, rows);
        }

        return rows;
    }

    /// <summary>The right side of a flow that is the same everywhere.</summary>
    public double[] RightSide(Point velocity)
    {
        var rows = new double[Unknowns];
        WriteColumn(_ => new Flow(velocity, 0, default, default), rows);
        return rows;
    }

    public void Assemble(Matrix matrix, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int count = nodes.Count, extra = 2 * count;
        Matrix flows = workspace.NewUninitializedMatrix(count, Stokeslets.FlowColumns);
        var stressed = Array.FindAll(runs, run => !run.Condition.GivesVelocity);
        for (int source = 0; source < count; source++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            layout.Stokeslets.WriteVelocities(source, nodes, matrix.Column(source), matrix.Column(count + source));
            foreach (var (start, run, condition) in stressed)
            {
                WriteRun(source, new Point(1, 0), start, run, condition, flows, matrix.Column(source));
                WriteRun(source, new Point(0, 1), start, run, condition, flows, matrix.Column(count + source));
            }
        }

        matrix.From(extra, 0).Clear();
        foreach (var spring in Springs.Where(spring => spring.Rate is null))
        {
            // Forces along a hole's normal only change the pressure inside it. A row sets their mean to 0.
            var (start, hole) = (layout.StartOf(spring.Part), layout.Parts[spring.Part]);
            WriteColumn((spring with { Rate = RateUnit(spring) }).At, matrix.Column(extra));
            for (int i = 0; i < hole.Count; i++)
            {
                (matrix[extra, start + i], matrix[extra, count + start + i]) = hole.Normal(i);
            }

            extra++;
        }
    }

    /// <summary>The strengths, and the springs with all their rates, in a solution of the equations.</summary>
    public (Point[] Strengths, Spring[] Springs) Unpack(double[] solution)
    {
        int extra = 2 * nodes.Count;
        return (
            [.. Enumerable.Range(0, nodes.Count).Select(i => new Point(solution[i], solution[nodes.Count + i]))],
            [.. Springs.Select(spring => spring with { Rate = spring.Rate ?? RateUnit(spring) * solution[extra++] })]);
    }

    private double RateUnit(Spring spring) => (layout.Parts[spring.Part][0] - spring.Centre).Length;

    [MethodImpl(Compile.Inline)]
    private double Scale(Given kind, double spacing) =>
        kind switch { Given.Velocity => 1, Given.Traction => spacing / viscosity, _ => spacing };

    [MethodImpl(Compile.Hot)]
    private void WriteRun(
        int source, Point strength, int start, Nodes run, StokesCondition condition, Matrix flows, Span<double> column)
    {
        layout.Stokeslets.WriteFlows(source, [strength], run, flows);
        for (int i = 0; i < run.Count; i++)
        {
            Flow flow = Stokeslets.FlowIn(flows, i);
            WriteNode(start + i == source ? flow + Jump(strength / run.Weights.Span[i], run.Normal(i)) : flow, start + i,
                condition, column);
        }
    }

    private void WriteColumn(Func<Point, Flow> flowAt, Span<double> column)
    {
        foreach (var (start, run, condition) in runs)
        {
            for (int i = 0; i < run.Count; i++)
            {
                WriteNode(flowAt(run[i]), start + i, condition, column);
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private void WriteNode(in Flow flow, int node, StokesCondition condition, Span<double> column)
    {
        var (normal, spacing) = (nodes.Normal(node), nodes.Weights.Span[node]);
        column[node] = Scale(condition.X.Kind, spacing) * flow.Measure(condition.X.Kind, 0, normal, viscosity);
        column[nodes.Count + node] = Scale(condition.Y.Kind, spacing) * flow.Measure(condition.Y.Kind, 1, normal, viscosity);
    }
}
