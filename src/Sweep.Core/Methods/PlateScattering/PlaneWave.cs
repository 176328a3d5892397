using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>The complex function a exp(i k·x).</summary>
internal sealed class PlaneWave(Point waveVector, double amplitude = 1) : PlateBasis
{
    public override int Count => 2;

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var derivatives = ComplexMatrix.New(rows.Points.Count, PlateOperator.Terms, workspace);
        for (int i = 0; i < derivatives.Rows; i++)
        {
            Complex alongX = Complex.FromPolarCoordinates(amplitude, waveVector.Dot(rows.Points[i]));
            for (int inX = 0; inX <= rows.Order; inX++, alongX *= new Complex(0, waveVector.X))
            {
                Complex value = alongX;
                for (int inY = 0; inX + inY <= rows.Order; inY++, value *= new Complex(0, waveVector.Y))
                {
                    derivatives[i, PlateOperator.Term(inX, inY)] = value;
                }
            }
        }

        result.Clear();
        rows.Accumulate(derivatives.Real, result.Column(0));
        rows.Accumulate(derivatives.Imaginary, result.Column(1));
    }
}
