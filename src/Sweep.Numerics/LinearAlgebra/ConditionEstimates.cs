using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>Estimates of condition numbers from a factorisation, in O(n²) operations. All err on the low side.</summary>
internal static class ConditionEstimates
{
    /// <summary>
    /// The 1-norm of the inverse, by Hager's ascent over the unit vectors, with the safeguards of Higham, "FORTRAN Codes for
    /// Estimating the One-Norm of a Real or Complex Matrix".
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static double InverseOneNorm(LuFactorization lu, int size, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Kernels kernels = workspace.Kernels;
        Span<double> x = workspace.NewUninitializedVector(size).Span;
        x.Fill(1.0 / size);
        lu.Solve(x);
        double estimate = kernels.SumOfMagnitudes(x);
        for (int step = 0, previous = -1; step < 4; step++)
        {
            foreach (ref double entry in x)
            {
                entry = Math.CopySign(1, entry);
            }
            lu.SolveTransposed(x);
            int steepest = kernels.IndexOfLargestMagnitude(x);
            if (previous >= 0 && x[previous] >= 0.99 * Math.Abs(x[steepest]))
            {
                break;
            }
            x.Clear();
            x[previous = steepest] = 1;
            lu.Solve(x);
            estimate = Math.Max(estimate, kernels.SumOfMagnitudes(x));
        }

        // An alternating ramp catches the matrices on which the ascent stalls.
        for (int i = 0; i < size; i++)
        {
            x[i] = (i % 2 == 0 ? 1 : -1) * (1 + (double)i / size);
        }
        double length = kernels.SumOfMagnitudes(x);
        lu.Solve(x);
        estimate = Math.Max(estimate, kernels.SumOfMagnitudes(x) / length);
        return double.IsNaN(estimate) ? double.PositiveInfinity : estimate;
    }

    /// <summary>The same ascent for a complex matrix, where z/|z| stands for the sign.</summary>
    public static double InverseOneNorm(IComplexFactors lu, int size, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var x = ComplexVector.New(size, workspace);
        double Growth(ComplexVector start)
        {
            double length = workspace.Kernels.SumOfModuli(start);
            lu.Solve(start);
            return workspace.Kernels.SumOfModuli(start) / length;
        }

        x.Real.Fill(1);
        double estimate = Growth(x);
        for (int step = 0, previous = -1; step < 4; step++)
        {
            for (int i = 0; i < size; i++)
            {
                x[i] = x[i] == Complex.Zero ? 1 : x[i] / x[i].Magnitude;
            }
            lu.SolveAdjoint(x);
            for (int i = 0; i < size; i++)
            {
                x[i] = x[i].Magnitude;
            }
            int steepest = workspace.Kernels.IndexOfLargestMagnitude(x.Real);
            if (previous >= 0 && x.Real[previous] >= 0.99 * x.Real[steepest])
            {
                break;
            }
            x.Real.Clear();
            x[previous = steepest] = 1;
            estimate = Math.Max(estimate, Growth(x));
        }
        for (int i = 0; i < size; i++)
        {
            x[i] = (i % 2 == 0 ? 1 : -1) * (1 + (double)i / size);
        }
        estimate = Math.Max(estimate, Growth(x));
        return double.IsNaN(estimate) ? double.PositiveInfinity : estimate;
    }

    /// <summary>The 2-norm condition number of the upper triangle in the top left corner; infinite if it is singular.</summary>
    public static double OfUpperTriangle(Matrix upper, int size, Workspace workspace)
    {
        if (size == 0)
        {
            return 1;
        }
        using var scope = workspace.Scope();
        Span<double> x = workspace.NewUninitializedVector(size).Span;
        double norm = TwoNorm(upper, inverse: false, x, workspace.Kernels);
        double condition = norm * TwoNorm(upper, inverse: true, x, workspace.Kernels);
        return double.IsNaN(condition) ? double.PositiveInfinity : condition;
    }

    /// <summary>The largest and smallest singular values of that triangle, to about 1%. It takes some ten times as long.</summary>
    public static (double Largest, double Smallest) SingularRange(Matrix upper, int size, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Span<double> x = workspace.NewUninitializedVector(size).Span;
        double largest = TwoNorm(upper, inverse: false, x, workspace.Kernels, steps: 80, settled: 1 + 1e-6);
        double inverse = TwoNorm(upper, inverse: true, x, workspace.Kernels, steps: 80, settled: 1 + 1e-6);
        return (largest, double.IsNaN(inverse) ? 0 : 1 / inverse);
    }

    // The power method: U and U' (or their inverses) take turns, and the growth rises to the largest singular value.
    [MethodImpl(Compile.Hot)]
    private static double TwoNorm(Matrix upper, bool inverse, Span<double> x, Kernels kernels, int steps = 12, double settled = 1.02)
    {
        // A fixed, irregular start: a smooth one can be orthogonal to the singular vectors of a symmetric geometry.
        uint state = 1;
        foreach (ref double entry in x)
        {
            state = state * 1664525 + 1013904223;
            entry = (int)state;
        }
        double growth = kernels.Norm(x), previous = 0;
        for (int step = 0; step < steps; step++)
        {
            kernels.Divide(x, growth);
            switch (inverse, step % 2 == 0)
            {
                case (false, true): Triangular.MultiplyUpper(upper, x, kernels); break;
                case (false, false): Triangular.MultiplyUpperTransposed(upper, x, kernels); break;
                case (true, true): Triangular.SolveUpper(upper, x, kernels); break;
                case (true, false): Triangular.SolveUpperTransposed(upper, x, kernels); break;
            }
            growth = kernels.Norm(x);
            if (step >= 2 && !(growth > settled * previous))
            {
                break;
            }
            previous = growth;
        }
        return growth;
    }
}
