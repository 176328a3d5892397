namespace Sweep.Core.Geometry.Space;

/// <summary>One surface of a region, as a <see cref="Border"/> is one curve. It knows on which side the region lies.</summary>
/// <param name="surface">The surface.</param>
/// <param name="role">What it is to the region.</param>
/// <param name="number">Its place, from 1, among the surfaces of that role.</param>
internal sealed class Shell(Surface surface, Role role, int number = 1) : IBorder
{
    private readonly RecentValues<int, Nodes> nodes = new(), fresh = new();

    public Surface Surface { get; } = surface;

    public Role Role { get; } = role;

    public int Number { get; } = number;

    public string Name => Role.Name(Number);

    public double Radius => Math.Sqrt(Surface.Area / (4 * Math.PI));

    /// <summary>1 if the way out of the region is the way out of the solid; -1 for a hole or a body.</summary>
    public int Outward => Role == Role.Outer ? 1 : -1;

    public Nodes Quadrature => field ??= NodesAt(Surface.Quadrature());

    /// <summary>Its nodes. Call <c>Workspace.Require(count, Nodes.Footprint)</c> first if the user chose the count.</summary>
    public Nodes Nodes(int count) => nodes.Get(count, _ => NodesAt(Surface.Divide(count)));

    /// <summary>The points at which a fit is judged: four for each of the <see cref="Nodes"/>.</summary>
    public Nodes FreshPoints(int count) => fresh.Get(count, _ => NodesAt(Surface.Between(count)));

    /// <summary>About how far a point lies beyond this surface; negative on the region's side.</summary>
    public double Beyond(Point3 point) => -Outward * Surface.Depth(point);

    /// <summary>Patches as nodes. Their normals point out of the region, and s is the azimuth about the centre.</summary>
    public Nodes NodesAt(Patch[] patches)
    {
        double[] Each(Converter<Patch, double> part) => Array.ConvertAll(patches, part);
        Point3 centre = Surface.Centre;
        return new Nodes(Each(patch => patch.Point.X), Each(patch => patch.Point.Y))
        {
            Z = Each(patch => patch.Point.Z),
            NormalX = Each(patch => Outward * patch.Normal.X),
            NormalY = Each(patch => Outward * patch.Normal.Y),
            NormalZ = Each(patch => Outward * patch.Normal.Z),
            Weights = Each(patch => patch.Area),
            Curvature = default,
            S = Each(patch => Angle.Wrap(Math.Atan2(patch.Point.Y - centre.Y, patch.Point.X - centre.X))),
            Side = Array.ConvertAll(patches, patch => patch.Side),
        };
    }
}
