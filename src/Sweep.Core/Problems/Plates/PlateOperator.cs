using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>
/// Linear differential operators of up to third order, in layers that each have one for every point of a set. Row
/// layer × points + i belongs to point i. It starts as zero, and is built by adding terms.
/// </summary>
internal sealed class PlateOperator(PointSet points, int layers)
{
    /// <summary>The number of derivatives up to third order: u; u_x, u_y; u_xx, u_xy, u_yy; u_xxx, u_xxy, u_xyy, u_yyy.</summary>
    public const int Terms = 10;

    public PointSet Points { get; } = points;

    public int Layers { get; } = layers;

    public int Rows => Factors.Rows;

    /// <summary>A column for each of the <see cref="Terms"/>.</summary>
    public Matrix Factors { get; } = new(new double[Terms * layers * points.Count], layers * points.Count, Terms);

    /// <summary>The highest order of any row, so that a kernel can skip the rest.</summary>
    public int Order { get; private set; }

    /// <summary>The place among the <see cref="Terms"/> of the derivative of these orders in x and y.</summary>
    public static int Term(int inX, int inY) => (inX + inY) * (inX + inY + 1) / 2 + inY;

    /// <summary>Adds a multiple of the derivative along some fixed vectors; with none, of u itself.</summary>
    public void Add(int row, double factor, params ReadOnlySpan<Point> along)
    {
        // The product of the a_x ∂x + a_y ∂y, by powers of ∂y.
        Span<double> product = [factor, 0, 0, 0];
        foreach (var vector in along)
        {
            for (int power = 3; power >= 0; power--)
            {
                product[power] = product[power] * vector.X + (power > 0 ? product[power - 1] * vector.Y : 0);
            }
        }

        for (int power = 0; power <= along.Length; power++)
        {
            Factors[row, Term(along.Length - power, power)] += product[power];
        }

        Order = Math.Max(Order, along.Length);
    }

    /// <summary>Adds a multiple of an edge quantity.</summary>
    /// <param name="row">The row.</param>
    /// <param name="quantity">The quantity.</param>
    /// <param name="factor">Its factor.</param>
    /// <param name="normal">The unit normal out of the plate.</param>
    /// <param name="curvature">As in <see cref="Nodes.Curvature"/>.</param>
    /// <param name="poissonRatio">ν.</param>
    public void AddEdge(int row, EdgeQuantity quantity, double factor, Point normal, double curvature, double poissonRatio)
    {
        Point n = normal, t = normal.TurnedRight;
        switch (quantity)
        {
            case EdgeQuantity.Deflection:
                Add(row, factor);
                break;
            case EdgeQuantity.Slope:
                Add(row, factor, n);
                break;
            case EdgeQuantity.Moment:
                Add(row, factor, n, n);
                Add(row, factor * poissonRatio, t, t);
                break;
            default:
                Add(row, factor, n, n, n);
                Add(row, factor * (2 - poissonRatio), n, t, t);
                Add(row, factor * (1 - poissonRatio) * curvature, t, t);
                Add(row, -factor * (1 - poissonRatio) * curvature, n, n);
                break;
        }
    }

    /// <summary>
    /// Adds a multiple of the force that acts on a corner along the load, over D: the fall of (1 - ν) u_nt from the side before it
    /// to the side after, with t = n turned left.
    /// </summary>
    public void AddCornerForce(int row, double factor, Corner corner, double poissonRatio)
    {
        foreach (int side in (ReadOnlySpan<int>)[-1, 1])
        {
            Point normal = corner.Outward.TurnedBy(Point.Direction(side * (Math.PI - corner.Opening) / 2));
            Add(row, side * factor * (1 - poissonRatio), normal, normal.TurnedRight);
        }
    }

    /// <summary>Adds each row's operator, applied to a function, to the result.</summary>
    /// <param name="derivatives">The function's <see cref="Terms"/> at each point, at least up to the <see cref="Order"/>.</param>
    /// <param name="result">One for each row.</param>
    public void Accumulate(Matrix derivatives, Span<double> result)
    {
        for (int term = 0; term <= Term(0, Order); term++)
        {
            ReadOnlySpan<double> factors = Factors.Column(term), values = derivatives.Column(term);
            for (int row = 0; row < Rows; row += values.Length)
            {
                for (int i = 0; i < values.Length; i++)
                {
                    result[row + i] += factors[row + i] * values[i];
                }
            }
        }
    }
}
