using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// Minimises ‖Bq - b‖² + Σ (penalty_k ‖B_k‖ q_k)², where B_k is a column, by Householder QR of [D; B] with D the diagonal of
/// weights. That is the penalised fit with columns scaled to equal norm, as QR is blind to the scale of a column.
/// </summary>
/// <remarks>
/// With D on top, reflector k touches only B and row k of D, so the penalty rows cost nothing: 2mn² operations for an m × n
/// matrix, and no allocation. A run spends most of its time here, and at the default size this is 2.5 times as fast as
/// <see cref="QrFactorization"/> of the stacked matrix.
/// </remarks>
internal sealed class PenalizedQr
{
    /// <summary>The rows must be a multiple of this, the widest vector; pad with zeros.</summary>
    public const int RowMultiple = 8;

    private const int Group = 4;

    private readonly double[] penalties, weights, squares, scales;
    private readonly Matrix reflectors;

    /// <summary>Entry (j, k), j ≥ k, is reflector k dotted with column j: R_kj R_kk, for j > k.</summary>
    private readonly Matrix dots;

    public PenalizedQr(int rows, double[] penalties, Workspace workspace)
    {
        Shape.Require(rows % RowMultiple == 0);
        int columns = penalties.Length;

        // Spare columns of zeros let the last group be whole.
        reflectors = workspace.NewMatrix(rows, columns + Group);
        dots = workspace.NewMatrix(columns + Group, columns);
        (this.penalties, weights, squares, scales) = (penalties, new double[columns], new double[columns], new double[columns]);
    }

    [MethodImpl(Compile.Hot)]
    public void Factor(Matrix matrix)
    {
        Shape.Require(matrix.Rows == reflectors.Rows && matrix.Columns == penalties.Length);
        for (int k = 0; k < penalties.Length; k++)
        {
            Span<double> column = matrix.Column(k);
            column.CopyTo(reflectors.Column(k));
            weights[k] = penalties[k] * Math.Sqrt(Vectors.Dot(column, column));
            dots[k, 0] = Vectors.Dot(matrix.Column(0), column);
        }

        for (int k = 0; k < penalties.Length; k++)
        {
            // R_kk = √(d² + ‖x‖²), and the reflector is I - v vᵀ/(R_kk (R_kk + d)) with v = (R_kk + d, x).
            squares[k] = weights[k] * weights[k] + dots[k, k];
            scales[k] = 1 / (squares[k] + weights[k] * Math.Sqrt(squares[k]));
            switch (k + 1 < penalties.Length ? Lanes.Widest : 0)
            {
                case 8: Reflect<Lanes512>(k); break;
                case 4: Reflect<Lanes256>(k); break;
                case 2: Reflect<Lanes128>(k); break;
                case 1: Reflect<Lanes1>(k); break;
            }
        }
    }

    /// <summary>Overwrites <paramref name="rightSide"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public void Solve(Span<double> rightSide, Span<double> solution)
    {
        for (int k = 0; k < solution.Length; k++)
        {
            solution[k] = Vectors.Dot(reflectors.Column(k), rightSide);
            Vectors.Axpy(-scales[k] * solution[k], reflectors.Column(k), rightSide);
        }

        for (int k = solution.Length - 1; k >= 0; k--)
        {
            solution[k] = (solution[k] - Vectors.Dot(dots.Column(k)[(k + 1)..solution.Length], solution[(k + 1)..])) / squares[k];
        }
    }

    /// <summary>Applies reflector k to the later columns and, in the same pass, dots them with reflector k + 1.</summary>
    [MethodImpl(Compile.Hot)]
    private void Reflect<T>(int k)
        where T : unmanaged, ILanes<T>
    {
        nint rows = reflectors.Rows, stride = reflectors.Stride;
        ref double current = ref reflectors[0, k], next = ref reflectors[0, k + 1];
        Span<double> known = dots.Column(k), wanted = dots.Column(k + 1);
        double scale = -scales[k];
        for (int j = k + 1; j < penalties.Length; j += Group)
        {
            ref double a = ref reflectors[0, j], b = ref Unsafe.Add(ref a, stride);
            ref double c = ref Unsafe.Add(ref b, stride), d = ref Unsafe.Add(ref c, stride);
            T byA = scale * known[j], byB = scale * known[j + 1], byC = scale * known[j + 2], byD = scale * known[j + 3];
            T dotA = 0, dotB = 0, dotC = 0, dotD = 0;
            for (nint i = 0; i < rows; i += T.Count)
            {
                // In the first group, column a is the next reflector, so it is updated before that is read.
                T x = T.Load(in Unsafe.Add(ref current, i));
                T newA = Update(ref Unsafe.Add(ref a, i), byA, x);
                T y = T.Load(in Unsafe.Add(ref next, i));
                dotA = T.Fma(newA, y, dotA);
                dotB = T.Fma(Update(ref Unsafe.Add(ref b, i), byB, x), y, dotB);
                dotC = T.Fma(Update(ref Unsafe.Add(ref c, i), byC, x), y, dotC);
                dotD = T.Fma(Update(ref Unsafe.Add(ref d, i), byD, x), y, dotD);
            }

            (wanted[j], wanted[j + 1], wanted[j + 2], wanted[j + 3]) = (T.Sum(dotA), T.Sum(dotB), T.Sum(dotC), T.Sum(dotD));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static T Update<T>(ref double entries, T factor, T x)
        where T : unmanaged, ILanes<T>
    {
        T updated = T.Fma(factor, x, T.Load(in entries));
        T.Store(updated, ref entries);
        return updated;
    }
}
