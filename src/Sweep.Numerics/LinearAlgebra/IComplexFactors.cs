namespace Sweep.Numerics;

/// <summary>The factors of a square complex matrix A, dense or sparse.</summary>
internal interface IComplexFactors
{
    /// <summary>Overwrites the right side b with the solution of A x = b.</summary>
    void Solve(ComplexVector x);

    /// <summary>Overwrites the right side b with the solution of A* x = b, where A* is the conjugate transpose.</summary>
    void SolveAdjoint(ComplexVector x);
}
