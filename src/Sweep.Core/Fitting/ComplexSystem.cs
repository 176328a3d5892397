using System.Numerics;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>Square systems in complex unknowns.</summary>
internal static class ComplexSystem
{
    /// <summary>Solves by LU, which overwrites both the matrix and the right side.</summary>
    /// <exception cref="ProblemException">The matrix is singular.</exception>
    public static (Complex[] Unknowns, double ConditionNumber) Solve(ComplexMatrix matrix, ComplexVector right, Workspace workspace)
    {
        var factors = ComplexLuFactorization.Factor(matrix, workspace);
        if (factors.IsSingular)
        {
            throw new ProblemException("the equations do not determine the solution", "Check the geometry, or use more `points`.");
        }

        factors.Solve(right);
        return ([.. right.Real.ToArray().Zip(right.Imaginary.ToArray(), (x, y) => new Complex(x, y))], factors.ConditionNumber);
    }
}
