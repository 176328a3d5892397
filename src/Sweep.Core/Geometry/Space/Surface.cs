using Sweep.Modeling;

namespace Sweep.Core.Geometry.Space;

/// <summary>A point of a surface, with the unit normal out of the solid, the area that it stands for, and its face.</summary>
internal readonly record struct Patch(Point3 Point, Point3 Normal, double Area, int Side = 0);

/// <summary>The surface of a solid. Immutable, and shared by threads.</summary>
internal abstract class Surface
{
    /// <summary>The key that writes it in a study, such as <c>sphere</c>.</summary>
    public abstract string Kind { get; }

    /// <summary>The middle of the box around it.</summary>
    public abstract Point3 Centre { get; }

    /// <summary>Half the sides of the box around it.</summary>
    public abstract Point3 HalfSides { get; }

    public abstract double Area { get; }

    /// <summary>The length that tolerances are measured against: the diagonal of its box.</summary>
    public double Size => 2 * HalfSides.Length;

    /// <summary>Points this close count as one. It allows for the rounding of coordinates far from the origin.</summary>
    public double Tolerance => 1e-11 * Size + 2e-15 * Centre.Length;

    /// <summary>The distance from the centre to its furthest point.</summary>
    public virtual double Reach => HalfSides.Length;

    /// <summary>A ball inside, about as large as any.</summary>
    public virtual (Point3 Centre, double Radius) Inball => (Centre, HalfSides.Least);

    /// <summary>The names of its faces, in the order of their numbers; none if it is smooth.</summary>
    public virtual IReadOnlyList<string> Sides => [];

    /// <summary>A closed line that shows it, seen along z.</summary>
    public virtual PointSet Outline => PointSet.Of(
        [.. new Point[] { new(-1, -1), new(1, -1), new(1, 1), new(-1, 1), new(-1, -1) }
            .Select(corner => new Point(Centre.X + corner.X * HalfSides.X, Centre.Y + corner.Y * HalfSides.Y))]);

    /// <summary>How far a point lies within the solid; negative outside. Away from the surface only the sign need be exact.</summary>
    public abstract double Depth(Point3 point);

    /// <summary>A point of the surface that is close to a point near it.</summary>
    public abstract Point3 Onto(Point3 point);

    /// <summary>Evenly spread nodes: this many, or on flat faces as many as fill their rows without exceeding it.</summary>
    public abstract Patch[] Divide(int count);

    /// <summary>Four points for each of those nodes, and none at a node.</summary>
    public abstract Patch[] Between(int count);

    /// <summary>A Gauss rule of a few thousand points.</summary>
    public abstract Patch[] Quadrature();

    /// <summary>Points spread as by <see cref="Divide"/>, a distance outside the surface, or inside if it is negative.</summary>
    public virtual Point3[] Offset(int count, double distance) =>
        Array.ConvertAll(Divide(count), patch => patch.Point + distance * patch.Normal);

    protected ProblemException Fault(string cause, string mend) => new(cause, mend) { Subject = Kind, DecidedBy = [Kind] };

    /// <summary>Refuses a solid that is flat, whose cubed lengths overflow or vanish, or whose shape is lost in rounding.</summary>
    protected void RequireSoundSize()
    {
        if (!(Size is > 1e-60 and < 1e60 && HalfSides.Least > 100 * Tolerance))
        {
            throw Fault(
                $"the {Kind} measures {2 * HalfSides} at {Centre}, which is flat or beyond double precision",
                "Give it a size along each axis, change the unit of length, or move it nearer to the origin.");
        }
    }
}
