using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Viscoelastic;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>The Kolosov-Muskhelishvili potentials of one load pattern, as a series in g = R/(z - centre) for each hole.</summary>
/// <param name="loads">The pattern.</param>
/// <param name="holes">The holes.</param>
/// <param name="coefficients">For each hole, in the order of <see cref="HoleEquations"/>.</param>
internal sealed class Potentials(LoadPattern loads, IReadOnlyList<Circle> holes, double[][] coefficients)
{
    /// <summary>The columns of <see cref="Tabulate"/>. φ and W = conj(z) φ′ + ψ take two each, and σxx, σyy, σxy three.</summary>
    public const int Phi = 0, W = 2, Stress = 4, Columns = 7;

    public LoadPattern Loads => loads;

    /// <summary>Adds a row of the table to the displacements and stresses: 2(u_x + i u_y) = X_κ φ - X_G conj(W).</summary>
    [MethodImpl(Compile.Inline)]
    public static void Add(Matrix table, int row, TimeFactors factors, Matrix values, int target)
    {
        values[target, 0] += (factors.Kolosov * table[row, Phi] - factors.Shear * table[row, W]) / 2;
        values[target, 1] += (factors.Kolosov * table[row, Phi + 1] + factors.Shear * table[row, W + 1]) / 2;
        for (int column = 2; column < values.Columns; column++)
        {
            values[target, column] += factors.Load * table[row, Stress + column - 2];
        }
    }

    /// <summary>A row for each point, in the workspace's current scope.</summary>
    public Matrix Tabulate(PointSet points, Workspace workspace)
    {
        Matrix table = workspace.NewMatrix(points.Count, Columns);
        ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        // Far away, φ = Γz and W = Γ conj(z) + Γ′z.
        double mean = (loads.Xx + loads.Yy) / 4, deviator = (loads.Yy - loads.Xx) / 2;
        Vectors.Axpy(mean, x, table.Column(Phi));
        Vectors.Axpy(mean, y, table.Column(Phi + 1));
        Vectors.Axpy(mean + deviator, x, table.Column(W));
        Vectors.Axpy(-loads.Xy, y, table.Column(W));
        Vectors.Axpy(deviator - mean, y, table.Column(W + 1));
        Vectors.Axpy(loads.Xy, x, table.Column(W + 1));
        table.Column(Stress).Fill(loads.Xx);
        table.Column(Stress + 1).Fill(loads.Yy);
        table.Column(Stress + 2).Fill(loads.Xy);
        foreach (var (hole, series) in holes.Zip(coefficients))
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Lanes.Run(points.Count, new Kernel(points, hole, series, table));
        }

        return table;
    }

    private readonly ref struct Kernel(PointSet points, Circle hole, double[] series, Matrix table) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;

        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            // e = conj(z - centre)/R, so that g = e/|e|². Then Horner's rule for the sums of a, m a, m(m + 1) a, b and m b, times gᵐ.
            double inverse = 1 / hole.Radius;
            var e = new Pair<T>((at.Load(x) - hole.Centre.X) * inverse, (hole.Centre.Y - at.Load(y)) * inverse);
            T square = T.Fma(e.Re, e.Re, e.Im * e.Im);
            Pair<T> g = new(e.Re / square, e.Im / square), a = default, a1 = default, a2 = default, b = default, b1 = default;
            for (int m = series.Length / HoleEquations.PerMode; m >= 1; m--)
            {
                var mode = series.AsSpan(HoleEquations.PerMode * (m - 1), HoleEquations.PerMode);
                a = a.Step(mode[0], mode[1], g);
                a1 = a1.Step(m * mode[0], m * mode[1], g);
                a2 = a2.Step(m * (m + 1) * mode[0], m * (m + 1) * mode[1], g);
                b = b.Step(mode[2], mode[3], g);
                b1 = b1.Step(m * mode[2], m * mode[3], g);
            }

            // -R φ′, W, and R V with V = conj(z) φ″ + ψ′. Then σxx and σyy are 2 Re φ′ ∓ Re V, and σxy is Im V.
            Pair<T> slope = a1 * g, w = slope * (g - e) - b, v = (b1 - (a2 * (g - e) + slope) * g) * g;
            Add(at, Phi, a.Re);
            Add(at, Phi + 1, a.Im);
            Add(at, W, w.Re);
            Add(at, W + 1, w.Im);
            Add(at, Stress, T.Fma(slope.Re, 2, v.Re) * -inverse);
            Add(at, Stress + 1, T.Fma(slope.Re, -2, v.Re) * inverse);
            Add(at, Stress + 2, v.Im * inverse);
        }

        [MethodImpl(Compile.Inline)]
        private void Add<T>(LaneCursor<T> at, int column, T value)
            where T : unmanaged, ILanes<T> => at.Store(table.Column(column), at.Load(table.Column(column)) + value);
    }

    /// <summary>A complex number in each lane.</summary>
    private readonly struct Pair<T>(T re, T im)
        where T : unmanaged, ILanes<T>
    {
        public T Re { get; } = re;

        public T Im { get; } = im;

        [MethodImpl(Compile.Inline)]
        public static Pair<T> operator -(Pair<T> a, Pair<T> b) => new(a.Re - b.Re, a.Im - b.Im);

        [MethodImpl(Compile.Inline)]
        public static Pair<T> operator +(Pair<T> a, Pair<T> b) => new(a.Re + b.Re, a.Im + b.Im);

        [MethodImpl(Compile.Inline)]
        public static Pair<T> operator *(Pair<T> a, Pair<T> b) => new(a.Re * b.Re - a.Im * b.Im, T.Fma(a.Re, b.Im, a.Im * b.Re));

        [MethodImpl(Compile.Inline)]
        public Pair<T> Step(double re, double im, Pair<T> g) => new Pair<T>(Re + re, Im + im) * g;
    }
}
