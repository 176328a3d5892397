using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>
/// φ = Σ c (1/r′ - 1/r) over the submerged sources and their images in z = 0, plus a point source at each partner, as strong as gives
/// the nodes their potentials.
/// </summary>
/// <param name="sources">The submerged sources.</param>
/// <param name="count">The number of nodes that are solved for.</param>
/// <param name="mirrorY">The plane, if any, in which each partner has an image of the same strength.</param>
/// <param name="workspace">It holds the matrices.</param>
internal sealed class WavePotential(IReadOnlyList<MovingSource> sources, int count, double? mirrorY, Workspace workspace)
{
    // The velocity on the surface is as accurate as the residual, however ill-conditioned the strengths are.
    private const double Tolerance = 1e-8;
    private const int Block = 256;

    private readonly Matrix matrix = workspace.NewUninitializedMatrix(count, count), data = workspace.NewUninitializedMatrix(count, 1);
    private readonly double[] strengths = new double[count];
    private readonly List<(PointSources Basis, double[] Strengths)> terms = [];

    public DriftingSystem System { get; } = new(count, Tolerance, workspace);

    public void Fit(double time, PointSet nodes, ReadOnlySpan<double> potentials, ReadOnlySpan<Point3> partners)
    {
        Point3[] places = [.. sources.Select(source => source.Position(time))];
        double[] fluxes = [.. sources.Select(source => 4 * Math.PI * source.Strength(time))];
        terms.Clear();
        Add(places, fluxes);
        Add(Array.ConvertAll(places, place => place with { Z = -place.Z }), Array.ConvertAll(fluxes, flux => -flux));
        Evaluate(nodes, data);
        Vectors.Scale(-1, data.Column(0));
        Vectors.Axpy(1, potentials, data.Column(0));

        Point3[] images = mirrorY is { } y ? Array.ConvertAll(partners.ToArray(), place => place with { Y = 2 * y - place.Y }) : [];
        for (int j = 0; j < count; j++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            matrix.Column(j).Clear();
            Lanes.Run(count, new SourceKernel(nodes, partners[j], matrix.Column(j)));
            if (mirrorY is not null)
            {
                Lanes.Run(count, new SourceKernel(nodes, images[j], matrix.Column(j)));
            }
        }

        System.Solve(matrix, data.Column(0), strengths);
        Add([.. partners, .. images], mirrorY is null ? strengths : [.. strengths, .. strengths]);
    }

    /// <summary>φ and, if there are columns for it, ∇φ.</summary>
    public void Evaluate(PointSet points, Matrix values)
    {
        values.Clear();
        for (int start = 0; start < points.Count; start += Block)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int rows = Math.Min(Block, points.Count - start);
            foreach (var term in terms)
            {
                term.Basis.Accumulate(points.Slice(start, rows), term.Strengths, values.Block(start, 0, rows, values.Columns), workspace);
            }
        }
    }

    /// <summary>φ and ∇φ, as four columns.</summary>
    public Matrix Tabulate(Point3[] points)
    {
        var values = new Matrix(new double[4 * points.Length], points.Length, 4);
        Evaluate(PointSet.InSpace(points), values);
        return values;
    }

    private void Add(Point3[] places, double[] fluxes) => terms.Add((new PointSources(PointSet.InSpace(places)), fluxes));

    /// <summary>Adds -1/(4πr), the potential of one of <see cref="PointSources"/>.</summary>
    private readonly ref struct SourceKernel(PointSet nodes, Point3 source, Span<double> column) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = nodes.X.Span, y = nodes.Y.Span, z = nodes.Z.Span;
        private readonly Span<double> column = column;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - source.X, dy = at.Load(y) - source.Y, dz = at.Load(z) - source.Z;
            at.Store(column, at.Load(column) - (T)(1 / (4 * Math.PI)) / T.Sqrt(T.Fma(dx, dx, T.Fma(dy, dy, dz * dz))));
        }
    }
}
