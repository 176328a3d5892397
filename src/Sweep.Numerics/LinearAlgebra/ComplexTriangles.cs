using System.Numerics;

namespace Sweep.Numerics;

/// <summary>
/// Substitution with the factors of <see cref="ComplexLuFactorization.Eliminate"/>. A vector holds the eliminated unknowns, and then
/// any others: going up, their right sides are updated; coming down, they are known.
/// </summary>
/// <param name="Columns">The leading columns: L, and U above the diagonal.</param>
/// <param name="Rows">The rest of U; empty if all unknowns were eliminated.</param>
/// <param name="Swaps">The row that each pivot came from.</param>
internal readonly record struct ComplexTriangles(ComplexMatrix Columns, ComplexMatrix Rows, int[] Swaps)
{
    public void SolveLower(ComplexVector x, Kernels kernels)
    {
        for (int k = 0; k < Swaps.Length; k++)
        {
            (x[k], x[Swaps[k]]) = (x[Swaps[k]], x[k]);
        }
        for (int k = 0; k < Swaps.Length; k++)
        {
            x[(k + 1)..].Add(-x[k], Columns.Column(k)[(k + 1)..], kernels);
        }
    }

    public void SolveUpper(ComplexVector x, Kernels kernels)
    {
        for (int k = 0; k < Rows.Columns; k++)
        {
            x[..Swaps.Length].Add(-x[Swaps.Length + k], Rows.Column(k), kernels);
        }
        for (int k = Swaps.Length - 1; k >= 0; k--)
        {
            x[k] /= Columns[k, k];
            x[..k].Add(-x[k], Columns.Column(k)[..k], kernels);
        }
    }

    public void SolveUpperAdjoint(ComplexVector x, Kernels kernels)
    {
        for (int k = 0; k < Swaps.Length; k++)
        {
            x[k] = (x[k] - Columns.Column(k)[..k].ConjugateDot(x[..k], kernels)) / Complex.Conjugate(Columns[k, k]);
        }
        for (int k = 0; k < Rows.Columns; k++)
        {
            x[Swaps.Length + k] -= Rows.Column(k).ConjugateDot(x[..Swaps.Length], kernels);
        }
    }

    public void SolveLowerAdjoint(ComplexVector x, Kernels kernels)
    {
        for (int k = Swaps.Length - 1; k >= 0; k--)
        {
            x[k] -= Columns.Column(k)[(k + 1)..].ConjugateDot(x[(k + 1)..], kernels);
        }
        for (int k = Swaps.Length - 1; k >= 0; k--)
        {
            (x[k], x[Swaps[k]]) = (x[Swaps[k]], x[k]);
        }
    }
}
