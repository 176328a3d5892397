using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary>
/// A dipole -l (y·n)/2πr² on each node, where y leads from the node and l is its length. Dipoles have no net flux, so each hole or
/// body also has a source inside it, whose strength is the mean of its dipoles'.
/// </summary>
/// <param name="region">The region.</param>
/// <param name="borders">The nodes of each of its borders.</param>
/// <param name="length">ℓ of the sources.</param>
internal sealed class DoubleLayer(Region region, IReadOnlyList<Nodes> borders, double length) : Basis
{
    public Nodes Nodes { get; } = Nodes.Join(borders);

    public override int Count => Nodes.Count;

    /// <summary>Each node's part of the length of its border.</summary>
    public double[] Shares { get; } = [.. borders.Select(nodes => nodes.Weights.ToArray()).SelectMany(Normalized)];

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        ApplyDipoles(rows, result, workspace);
        AddSources(rows, result, workspace);
    }

    public void ApplyDipoles(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int j = 0; j < Count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Point moment = Nodes.Weights.Span[j] / Math.Tau * Nodes.Normal(j);
            Lanes.Run(result.Rows, new ColumnKernel(rows, Nodes[j], moment, result.Column(j)));
        }
    }

    public void AddSources(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix source = workspace.NewUninitializedMatrix(result.Rows, 1);
        foreach (var (index, border) in region.Borders.Index().Where(pair => pair.Item.Role != Role.Outer))
        {
            new LogSources(PointSet.Of(border.Curve.Incircle.Centre), length).Apply(rows, source, workspace);
            foreach (int j in Enumerable.Range(borders.Take(index).Sum(nodes => nodes.Count), borders[index].Count))
            {
                Vectors.Axpy(Shares[j], source.Column(0), result.Column(j));
            }
        }
    }

    private static double[] Normalized(double[] lengths)
    {
        Vectors.Scale(1 / lengths.Sum(), lengths);
        return lengths;
    }

    private readonly ref struct ColumnKernel(BoundaryOperator rows, Point node, Point moment, Span<double> column) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = rows.Points.X.Span, y = rows.Points.Y.Span;
        private readonly Span<double> column = column;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - node.X, dy = at.Load(y) - node.Y, inverse = 1 / T.Fma(dx, dx, dy * dy);
            T potential = -(dx * moment.X + dy * moment.Y) * inverse, alongX = at.Load(rows.AlongX), alongY = at.Load(rows.AlongY);
            T slope = -(2 * potential * (dx * alongX + dy * alongY) + alongX * moment.X + alongY * moment.Y) * inverse;
            at.Store(column, T.Fma(potential, at.Load(rows.Value), slope));
        }
    }
}
