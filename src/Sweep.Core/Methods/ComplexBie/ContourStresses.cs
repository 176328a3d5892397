namespace Sweep.Core.Methods.ComplexBie;

/// <summary>The stresses on the elements of a mesh, for a unit twist rate and a unit modulus of the matrix.</summary>
/// <param name="Mesh">The elements.</param>
/// <param name="Along">β, the counter-clockwise stress on the side of the matrix. In an inclusion it is κβ.</param>
/// <param name="Across">σ, the stress out of the contour, in its <see cref="Contour.AcrossUnit"/>; 0 on a free surface.</param>
/// <param name="Torque">The torque, in the mesh's unit of length.</param>
/// <param name="Unknowns">The number of stresses solved for.</param>
/// <param name="ConditionNumber">An estimate for the matrix.</param>
/// <param name="Residual">The root mean square of the integral rows; NaN for a square system.</param>
internal sealed record ContourStresses(
    Mesh Mesh, double[] Along, double[] Across, double Torque, int Unknowns, double ConditionNumber, double Residual)
{
    /// <summary>The rigidity over the modulus of the matrix, in the user's unit of length.</summary>
    public double TorsionConstant => Torque * Math.Pow(Mesh.Unit, 4);
}
