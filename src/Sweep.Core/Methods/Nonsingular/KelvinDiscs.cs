using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>
/// Kelvin's point forces at some nodes, each with its displacement smoothed within a disc of radius R. A strength is a force over the
/// shear modulus μ, and stresses are over μ too. A vector over the nodes holds all x components and then all y components.
/// </summary>
/// <param name="nodes">Where the forces are.</param>
/// <param name="ratio">Poisson's ratio, as for plane strain.</param>
/// <param name="radiusFactor">R over the length that a node stands for.</param>
/// <param name="kernelLength">L, the unit of length in the logarithm.</param>
internal sealed class KelvinDiscs(Nodes nodes, double ratio, double radiusFactor, double kernelLength)
{
    private readonly Disc[] discs = [.. nodes.Weights.ToArray().Select((weight, i) =>
        new Disc(nodes[i].X, nodes[i].Y, 1 / (radiusFactor * weight), Math.Log(kernelLength / (radiusFactor * weight)), ratio))];

    /// <summary>
    /// Four vectors over the nodes: the displacements from unit strengths along x and y at one source, and then their tractions, which are
    /// 0 at the source itself.
    /// </summary>
    public void WriteInfluence(int source, Matrix columns) => Lanes.Run(nodes.Count, new Influence(discs[source], nodes, columns));

    /// <summary>
    /// What a disc lacks, at its own node, of the displacement from a continuous layer of forces. For spacing h and tangent t, the
    /// trapezoid rule needs the term (3 - 4ν) ln(2πL/h) δ + t t there.
    /// </summary>
    public Point Shortfall(int source, Point strength)
    {
        Point tangent = nodes.Normal(source).TurnedRight;
        double even = (3 - 4 * ratio) * Math.Log(Math.Tau * radiusFactor) - 2 * (1 - ratio);
        return (even * strength + tangent.Dot(strength) * tangent) / (8 * Math.PI * (1 - ratio));
    }

    /// <summary>A row for each point: ux and uy, and if there are more columns, σxx, σyy and σxy.</summary>
    public void WriteFields(ReadOnlySpan<double> strengths, PointSet points, Matrix values) =>
        Lanes.Run(points.Count, new Fields(discs, strengths, points, values));

    /// <summary>A disc's centre, 1/R, ln(L/R) and ν. Offsets d are in units of R, and q = |d|².</summary>
    private readonly record struct Disc(double X, double Y, double Sharpness, double Level, double Ratio)
    {
        private readonly double scale = 1 / (8 * Math.PI * (1 - Ratio));

        /// <summary>U_ij = even δ_ij + radial d_i d_j.</summary>
        [MethodImpl(Compile.Inline)]
        public (T Even, T Radial) Displacement<T>(T q)
            where T : unmanaged, ILanes<T>
        {
            T beyond = T.Max(q, 1), within = T.Min(q, 1);
            T even = (3 - 4 * Ratio) * (Level - 0.5 * Elementary.LogOfPositive(beyond)) + (1 - within) * (2 - 2 * Ratio - 0.5 * q * q);
            return (scale * even, scale * within * (3 - 2 * within) / beyond);
        }

        /// <summary>σ_ik = even (f_i d_k + f_k d_i - δ_ik f·d) + radial d_i d_k f·d.</summary>
        [MethodImpl(Compile.Inline)]
        public (T Even, T Radial) Stress<T>(T q)
            where T : unmanaged, ILanes<T>
        {
            T inverse = 1 / T.Max(q, 1e-30), common = -2 * scale * Sharpness * inverse;
            return ((1 - 2 * Ratio) * common, 2 * common * inverse);
        }
    }

    private readonly ref struct Influence(Disc disc, Nodes nodes, Matrix columns) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> xs = nodes.X.Span, ys = nodes.Y.Span, nxs = nodes.NormalX.Span, nys = nodes.NormalY.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T x = (at.Load(xs) - disc.X) * disc.Sharpness, y = (at.Load(ys) - disc.Y) * disc.Sharpness, q = x * x + y * y;
            var (even, radial) = disc.Displacement(q);
            Store(at, 0, even + radial * x * x, radial * x * y);
            Store(at, 1, radial * x * y, even + radial * y * y);

            (even, radial) = disc.Stress(q);
            T nx = at.Load(nxs), ny = at.Load(nys), across = x * nx + y * ny, twist = even * (x * ny - y * nx);
            Store(at, 2, across * (even + radial * x * x), across * radial * x * y - twist);
            Store(at, 3, across * radial * x * y + twist, across * (even + radial * y * y));
        }

        [MethodImpl(Compile.Inline)]
        private void Store<T>(LaneCursor<T> at, int column, T x, T y)
            where T : unmanaged, ILanes<T>
        {
            at.Store(columns.Column(column), x);
            at.Store(columns.Column(column)[xs.Length..], y);
        }
    }

    private readonly ref struct Fields(Disc[] discs, ReadOnlySpan<double> strengths, PointSet points, Matrix values) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> strengths = strengths, xs = points.X.Span, ys = points.Y.Span;

        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T atX = at.Load(xs), atY = at.Load(ys), ux = 0, uy = 0, xx = 0, yy = 0, xy = 0;
            bool withStresses = values.Columns > 2;
            for (int m = 0; m < discs.Length; m++)
            {
                ref readonly Disc disc = ref discs[m];
                T x = (atX - disc.X) * disc.Sharpness, y = (atY - disc.Y) * disc.Sharpness, q = x * x + y * y;
                T fx = strengths[m], fy = strengths[discs.Length + m], along = fx * x + fy * y;
                var (even, radial) = disc.Displacement(q);
                ux += even * fx + radial * along * x;
                uy += even * fy + radial * along * y;
                if (withStresses)
                {
                    (even, radial) = disc.Stress(q);
                    xx += even * (fx * x - fy * y) + radial * along * x * x;
                    yy += even * (fy * y - fx * x) + radial * along * y * y;
                    xy += even * (fx * y + fy * x) + radial * along * x * y;
                }
            }

            at.Store(values.Column(0), ux);
            at.Store(values.Column(1), uy);
            if (withStresses)
            {
                at.Store(values.Column(2), xx);
                at.Store(values.Column(3), yy);
                at.Store(values.Column(4), xy);
            }
        }
    }
}
