namespace Sweep.Core.Fitting;

/// <summary>
/// What a condition a·u + b·q = g leaves open at a node, for methods that solve for u and q = ∂u/∂n there:
/// u = Value + ValueRate·t and q = Slope + SlopeRate·t, with one unknown t in the units of u.
/// </summary>
internal readonly record struct Freedom(double Value, double ValueRate, double Slope, double SlopeRate)
{
    /// <param name="rows">The conditions, none of them oblique.</param>
    /// <param name="node">The node.</param>
    /// <param name="length">A size of the boundary: t is u where b outweighs a·length, and otherwise q·length.</param>
    public static Freedom Of(BoundaryRows rows, int node, double length)
    {
        double a = rows.Operator.Value[node], b = rows.SlopeFactor(node), g = rows.Data[node];
        return Math.Abs(b) > Math.Abs(a) * length ? new(0, 1, g / b, -a / b) : new(g / a, -b / a / length, 0, 1 / length);
    }

    public double ValueAt(double unknown) => Value + ValueRate * unknown;

    public double SlopeAt(double unknown) => Slope + SlopeRate * unknown;
}
