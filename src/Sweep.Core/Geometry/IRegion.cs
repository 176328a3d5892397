namespace Sweep.Core.Geometry;

/// <summary>What probes, fields and errors need to know of a region, in the plane or in space.</summary>
internal interface IRegion
{
    /// <summary>2 or 3.</summary>
    int Dimensions { get; }

    bool IsBounded { get; }

    /// <summary>Opposite corners of the part worth looking at.</summary>
    (Coordinates Low, Coordinates High) ViewCorners { get; }

    /// <summary>The distance between those corners.</summary>
    double ViewSize => (ViewCorners.High.InSpace - ViewCorners.Low.InSpace).Length;

    /// <summary>100 fixed points of the region, off its boundary.</summary>
    PointSet InteriorPoints { get; }

    /// <summary>Closed lines that show its boundaries, seen along z.</summary>
    IEnumerable<(Role Role, PointSet Line)> Outlines { get; }

    /// <summary>The boundary that keeps a point out, or null if the point is in the region or on its boundary.</summary>
    IBorder? Excluder(Coordinates point);
}

/// <summary>One curve or surface of a region.</summary>
internal interface IBorder
{
    Role Role { get; }

    /// <summary>Its place, from 1, among those of its role.</summary>
    int Number { get; }

    /// <summary>For messages: "the outer boundary", "hole 2".</summary>
    string Name { get; }

    /// <summary>The radius of a circle as long, or of a sphere as large.</summary>
    double Radius { get; }

    /// <summary>A fine rule, for integrals of given functions that should not depend on a method's nodes.</summary>
    Nodes Quadrature { get; }
}

/// <summary>The words for a <see cref="Role"/>.</summary>
internal static class Roles
{
    public static string Name(this Role role, int number) =>
        role == Role.Outer ? "the outer boundary" : $"{role.ToString().ToLowerInvariant()} {number}";

    /// <summary>The key under which a study lists such a boundary.</summary>
    public static string Key(this Role role) =>
        role switch { Role.Outer => "outer", Role.Hole => "holes", Role.Inclusion => "inclusions", _ => "bodies" };
}
