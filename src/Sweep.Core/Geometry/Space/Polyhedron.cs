using Sweep.Modeling;

namespace Sweep.Core.Geometry.Space;

/// <summary>A user's closed mesh of quadrilaterals and triangles.</summary>
internal sealed class Polyhedron : Surface
{
    private const int QuadraturePoints = 4000, Rays = 32;

    private readonly Lazy<(Point3, double)> inball;

    /// <param name="vertices">The vertices.</param>
    /// <param name="faces">Three or four vertex numbers each, from 1. All run the same way round, seen from outside.</param>
    /// <exception cref="ProblemException">The faces do not close, or one has no area.</exception>
    public Polyhedron(IReadOnlyList<Point3> vertices, IReadOnlyList<IReadOnlyList<int>> faces)
    {
        RequireClosed(vertices.Count, faces);
        Point3 low = Point3.Of(axis => vertices.Min(at => at[axis])), high = Point3.Of(axis => vertices.Max(at => at[axis]));
        (Centre, HalfSides) = ((low + high) / 2, (high - low) / 2);
        RequireSoundSize();
        Panel[] panels = [.. faces.Select(
            face => new Panel(vertices[face[0] - 1], vertices[face[1] - 1], vertices[face[2] - 1], vertices[face[^1] - 1]))];
        if (Array.FindIndex(panels, panel => !(panel.VectorArea.Length > Tolerance * Size)) is var flat and >= 0)
        {
            throw Fault($"face {flat + 1} of the mesh has no area", "List its vertices in order round it.");
        }

        bool isInverted = panels.Sum(panel => panel.VectorArea.Dot(panel.Centre - Centre)) < 0;
        Mesh = new(isInverted ? Array.ConvertAll(panels, panel => new Panel(panel.B, panel.A, panel.D, panel.C)) : panels);
        Area = panels.Sum(panel => panel.VectorArea.Length);
        inball = new(FindInball);
    }

    public QuadMesh Mesh { get; }

    public override string Kind => "mesh";

    public override Point3 Centre { get; }

    public override Point3 HalfSides { get; }

    public override double Area { get; }

    public override (Point3 Centre, double Radius) Inball => inball.Value;

    /// <summary>How many times to cut each face each way, for at most this many panels; at least once.</summary>
    public int Cuts(int count) => Math.Max(1, (int)Math.Sqrt((double)count / Mesh.Panels.Length));

    /// <summary>The faces, cut at most this many times each way. Triangles first become three quadrilaterals, to avoid slivers.</summary>
    public Panel[] Refined(int cuts)
    {
        if (cuts == 1 || !Array.Exists(Mesh.Panels, panel => panel.C == panel.D))
        {
            return [.. Mesh.Panels.SelectMany(panel => panel.Cut(cuts, cuts))];
        }

        static Panel Kite(Point3 corner, Point3 next, Point3 last) =>
            new(corner, (corner + next) / 2, (corner + next + last) / 3, (corner + last) / 2);
        return [.. Mesh.Panels
            .SelectMany(face => face.C != face.D ? face.Cut(2, 2)
                : [Kite(face.A, face.B, face.C), Kite(face.B, face.C, face.A), Kite(face.C, face.A, face.B)])
            .SelectMany(panel => panel.Cut(cuts / 2, cuts / 2))];
    }

    public override double Depth(Point3 point)
    {
        var (index, u, v, distance) = Mesh.Nearest(point);

        // Beside an edge one panel's normal says too little, so the solid angle decides: 4π inside, 0 outside.
        bool isInside = u is > 0 and < 1 && v is > 0 and < 1
            ? Mesh.Panels[index].VectorArea.Dot(point - Mesh.Panels[index].At(u, v)) < 0
            : Mesh.Panels.Sum(panel => SolidAngle(panel.A - point, panel.B - point, panel.C - point)
                + SolidAngle(panel.A - point, panel.C - point, panel.D - point)) > Math.Tau;
        return isInside ? distance : -distance;
    }

    public override Point3 Onto(Point3 point)
    {
        var (index, u, v, _) = Mesh.Nearest(point);
        return Mesh.Panels[index].At(u, v);
    }

    public override Patch[] Divide(int count) => Array.ConvertAll(Refined(Cuts(count)), panel => panel.Patch(0.5, 0.5, 1));

    public override Patch[] Between(int count) =>
        [.. Refined(Cuts(count)).SelectMany(panel => panel.Cut(2, 2)).Select(part => part.Patch(0.5, 0.5, 1))];

    public override Patch[] Quadrature()
    {
        var rule = Panel.Rule(Math.Max(2, Cuts(QuadraturePoints)));
        return [.. from panel in Mesh.Panels from at in rule select panel.Patch(at.U, at.V, at.Weight)];
    }

    // Van Oosterom and Strackee's formula for a triangle seen from the origin.
    private static double SolidAngle(Point3 a, Point3 b, Point3 c) => 2 * Math.Atan2(
        a.Dot(b.Cross(c)), a.Length * b.Length * c.Length + a.Dot(b) * c.Length + b.Dot(c) * a.Length + c.Dot(a) * b.Length);

    private void RequireClosed(int vertices, IReadOnlyList<IReadOnlyList<int>> faces)
    {
        if (faces.SelectMany(face => face).Max() is var highest && highest > vertices)
        {
            throw Fault($"the mesh has no vertex {highest}", $"Its vertices are numbered from 1 to {vertices}.");
        }

        var edges = faces.SelectMany(face => face.Select((from, k) => (From: from, To: face[(k + 1) % face.Count])))
            .Where(edge => edge.From != edge.To).CountBy(edge => edge).ToDictionary();
        foreach (var ((from, to), uses) in edges)
        {
            if (uses > 1 || !edges.ContainsKey((to, from)))
            {
                throw Fault(
                    $"the mesh is open or turns over at the edge from vertex {from} to vertex {to}",
                    "Give every edge two faces, and list all faces the same way round, seen from outside.");
            }
        }
    }

    private (Point3, double) FindInball()
    {
        var trials = from panel in Mesh.Panels.Where((_, index) => index % (1 + Mesh.Panels.Length / Rays) == 0)
                     from halvings in Enumerable.Range(0, 7)
                     select panel.Centre - Math.ScaleB(HalfSides.Least, -halvings) * panel.VectorArea.Unit;
        return trials.Prepend(Centre).Select(point => (point, Radius: Depth(point))).MaxBy(ball => ball.Radius);
    }
}
