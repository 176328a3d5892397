using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Sloshing;

/// <summary>
/// A convex tank, filled to y = 0. Points are x + iy. The two side walls run straight on above the still level.
/// </summary>
internal sealed class Tank
{
    private readonly Complex[] corners;

    /// <param name="walls">The corners from one end of the waterline, round the bottom, to the other end.</param>
    /// <exception cref="ProblemException">They do not outline a convex tank filled to y = 0.</exception>
    public Tank(IEnumerable<Complex> walls)
    {
        corners = [.. walls];
        if (corners.Length < 3)
        {
            throw Fault("the tank has fewer than 3 corners", "List both ends of the waterline and the corners between them.");
        }

        if (corners[0].Real > corners[^1].Real)
        {
            Array.Reverse(corners);
        }

        Centre = new Complex(corners.Min(c => c.Real) + corners.Max(c => c.Real), corners.Min(c => c.Imaginary)) / 2;
        Radius = corners.Max(corner => (corner - Centre).Magnitude);
        RequireFilledToZero();
        (corners[0], corners[^1]) = (corners[0].Real, corners[^1].Real);
        RequireConvex();
    }

    /// <summary>From the left end of the waterline to the right end, and so anticlockwise.</summary>
    public IReadOnlyList<Complex> Corners => corners;

    /// <summary>The centre of the still liquid's bounding box.</summary>
    public Complex Centre { get; }

    /// <summary>The distance from the centre to the farthest corner.</summary>
    public double Radius { get; }

    /// <summary>Points nearer than this touch. It lets a point on a sloping wall be typed to six digits.</summary>
    public double Tolerance => 2e-6 * Radius;

    /// <summary>The length of the still waterline.</summary>
    public double Width => corners[^1].Real - corners[0].Real;

    /// <summary>dx/dy of the left wall.</summary>
    public double LeftLean => (corners[1].Real - corners[0].Real) / corners[1].Imaginary;

    /// <summary>dx/dy of the right wall.</summary>
    public double RightLean => (corners[^2].Real - corners[^1].Real) / corners[^2].Imaginary;

    /// <summary>Upright walls at x = 0 and x = <paramref name="width"/>.</summary>
    public static Tank Rectangle(double width, double depth) => new([0, new(0, -depth), new(width, -depth), width]);

    public static string Describe(Complex point) => new Point(point.Real, point.Imaginary).ToString();

    /// <summary>How far a point is from the nearest wall; negative outside the tank.</summary>
    public double Clearance(Complex point)
    {
        double least = double.PositiveInfinity;
        for (int wall = 1; wall < corners.Length; wall++)
        {
            Complex along = corners[wall] - corners[wall - 1], offset = point - corners[wall - 1];
            double length = Math.Sqrt(along.Real * along.Real + along.Imaginary * along.Imaginary);
            least = Math.Min(least, (along.Real * offset.Imaginary - along.Imaginary * offset.Real) / length);
        }

        return least;
    }

    private static ProblemException Fault(string cause, string mend) =>
        new(cause, mend) { Subject = "tank", DecidedBy = ["tank"] };

    private void RequireFilledToZero()
    {
        if (!(Math.Abs(corners[0].Imaginary) <= Tolerance && Math.Abs(corners[^1].Imaginary) <= Tolerance && Width > Tolerance))
        {
            throw Fault(
                $"the walls run from {Describe(corners[0])} to {Describe(corners[^1])}, which is not a waterline at y = 0",
                "Start and end them at the two ends of the still surface, y = 0, with the bottom at negative y.");
        }

        foreach (Complex corner in corners[1..^1].Where(corner => !(corner.Imaginary < -Tolerance)))
        {
            throw Fault($"the corner {Describe(corner)} is not under water", "Give the corners between the ends a negative y.");
        }
    }

    private void RequireConvex()
    {
        for (int i = 1; i < corners.Length; i++)
        {
            if ((corners[i] - corners[i - 1]).Magnitude <= Tolerance)
            {
                throw Fault($"the corner {Describe(corners[i])} is given twice", "Remove one.");
            }
        }

        foreach (Complex corner in corners.Where(corner => Clearance(corner) < -Tolerance))
        {
            throw Fault(
                $"the tank is not convex: the line of a wall cuts off the corner {Describe(corner)}",
                "List the corners in order and remove any dent. A thin obstacle can be a baffle.");
        }
    }
}
