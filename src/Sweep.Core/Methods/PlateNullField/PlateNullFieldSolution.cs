using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>
/// A plate bounded by circles. Its integral identity vanishes off the plate; that is imposed, with its radial derivative, just
/// beyond 2M + 1 points of each circle.
/// </summary>
internal sealed class PlateNullFieldSolution : PlateDeflection
{
    private readonly PlateProblem problem;
    private readonly UniformLoad load;

    /// <summary>Solves the equations, given the order of each circle.</summary>
    public PlateNullFieldSolution(PlateProblem problem, UniformLoad load, IReadOnlyList<int> orders, Workspace workspace)
        : base(problem.Material)
    {
        (this.problem, this.load) = (problem, load);
        Circles = [.. orders.Select((order, index) => new PlateCircle(problem, index, order, load, workspace))];
        Unknowns = Circles.Sum(circle => circle.Columns);
        ConditionNumber = Solve(workspace);
        double size = 0;
        foreach (var circle in Circles)
        {
            var rows = circle.Conditions(circle.Border.FreshPoints(circle.Modes));
            double[] misfit = Under(rows.Operator, workspace);
            Vectors.Axpy(-1, rows.Real, misfit);
            Residual = Math.Max(Residual, Vectors.LargestMagnitude(misfit));
            size = Math.Max(size, Vectors.LargestMagnitude(rows.Real));
        }

        size = Math.Max(size, Vectors.LargestMagnitude(Values(problem.Region.InteriorPoints, workspace)));
        RelativeResidual = Residual == 0 ? 0 : Residual / size;
    }

    public IReadOnlyList<PlateCircle> Circles { get; }

    public int Unknowns { get; }

    public double ConditionNumber { get; }

    /// <summary>The largest misfit of the conditions between the nodes. One of order k is multiplied by its circle's radius^k.</summary>
    public double Residual { get; }

    /// <summary>The same, over the size of the deflection and the data.</summary>
    public double RelativeResidual { get; }

    /// <summary>The deflection that is furthest from 0, and its place.</summary>
    public (double Deflection, Point Place) Peak(Workspace workspace)
    {
        Nodes[] edges = [.. Circles.Select(circle => circle.Border.Nodes(circle.Modes))];
        var search = new PeakSearch(problem.Domain, edges, [problem.Region.InteriorPoints], problem.Region.Bounds.Diagonal / 32);
        return (search with { Lobes = 3 }).Find(this, workspace);
    }

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix derivatives = workspace.NewMatrix(rows.Points.Count, PlateOperator.Terms);
        foreach (var circle in Circles)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            circle.Integral.AddTo(circle.Traces, rows.Points, rows.Order, derivatives);
        }

        load.Apply(rows, result, workspace);
        rows.Accumulate(derivatives, result.Column(0));
    }

    /// <summary>Fills in the unknown traces, and returns the condition number.</summary>
    private double Solve(Workspace workspace)
    {
        // Each equation is written as a column, so that its entries are contiguous.
        using var scope = workspace.Scope();
        Matrix equations = workspace.NewMatrix(Unknowns, Unknowns);
        Span<double> solution = workspace.NewVector(Unknowns).Span, scales = workspace.NewVector(Unknowns).Span;
        int start = 0;
        foreach (var circle in Circles)
        {
            int count = 2 * circle.Modes;
            WriteNullField(circle, equations.Block(0, start, Unknowns, count), solution[start..], workspace);
            if (circle.Columns > count)
            {
                circle.WriteConditions(equations.Block(start, start + count, circle.Columns, count), solution[(start + count)..]);
            }

            start += circle.Columns;
        }

        ColumnScaling.ByLargestEntry(equations, scales);
        Vectors.Multiply(scales, solution);
        var factors = NullFieldSystem.Factor(equations, workspace);
        factors.SolveTransposed(solution);
        foreach (var (circle, quantity) in Circles.SelectMany(circle => circle.Unknown.Select(quantity => (circle, quantity))))
        {
            solution[..circle.Modes].CopyTo(circle.Traces.Column(quantity));
            solution = solution[circle.Modes..];
        }

        return factors.ConditionNumber;
    }

    private void WriteNullField(PlateCircle at, Matrix equations, Span<double> rightSides, Workspace workspace)
    {
        Nodes nodes = at.Border.Nodes(at.Modes);
        int start = 0;
        foreach (var source in Circles)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            var integral = source == at ? new CircleIntegral(at.Border, at.Order, plateSide: false, problem) : source.Integral;
            Matrix[] tables = [source.NewTable(), source.NewTable()];
            for (int i = 0; i < nodes.Count; i++)
            {
                integral.Influence(nodes[i], at.Border.Radius * nodes.Normal(i), tables[0], tables[1]);
                for (int row = 2 * i; row < 2 * i + 2; row++)
                {
                    for (int k = 0; k < PlateCircle.Quantities; k++)
                    {
                        rightSides[row] -= Vectors.Dot(tables[row % 2].Column(k), source.Traces.Column(k));
                    }

                    for (int j = 0; j < source.Unknown.Length; j++)
                    {
                        tables[row % 2].Column(source.Unknown[j]).CopyTo(equations.Column(row)[(start + j * source.Modes)..]);
                    }
                }
            }

            start += source.Columns;
        }
    }
}
