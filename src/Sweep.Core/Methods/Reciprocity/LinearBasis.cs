using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The functions ξ_i h(|ξ|) for each axis i, where ξ = (x - middle)/ℓ. With h = 1 they are the coordinates.</summary>
internal sealed class LinearBasis(Coordinates middle, double length, RadialSeries factor) : Basis
{
    public override int Count => middle.Dimensions;

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        for (int i = 0; i < result.Rows; i++)
        {
            Point3 offset = (rows.Points.At(i).InSpace - middle.InSpace) / length, along = rows.Along(i) / length;
            factor.At<Lanes1>(Math.Max(offset.Length, 1e-30), out var value, out var slope);
            double h = Lanes1.Sum(value), operated = rows.Value[i] * h + along.Dot(offset) * Lanes1.Sum(slope);
            for (int axis = 0; axis < Count; axis++)
            {
                result[i, axis] = offset[axis] * operated + along[axis] * h;
            }
        }
    }
}
