namespace Sweep.Core.Geometry.Space;

/// <summary>Panels that share vertices. Across a crease each side keeps its own vertex, with its own normal. Immutable.</summary>
internal sealed class QuadMesh
{
    // Panels that meet at more than about 40° form a crease.
    private const double CreaseCosine = 0.75;

    private readonly (Point3 Centre, double Reach)[] balls;

    /// <param name="panels">The panels. Corners that coincide become one vertex.</param>
    /// <param name="isSmooth">True if they follow a smooth surface, so that no angle between them is a crease.</param>
    public QuadMesh(Panel[] panels, bool isSmooth = false)
    {
        Panels = panels;
        balls = Array.ConvertAll(panels, panel => (panel.Centre, Enumerable.Range(0, 4).Max(k => (panel[k] - panel.Centre).Length)));
        var (places, users) = (new Dictionary<Point3, List<int>>(), new List<List<Panel>>());
        var points = new List<Point3>();
        double grain = 1e-4 * panels.Min(panel => panel.VectorArea.Length / panel.Width);
        Corners = [.. panels.Select(panel => Enumerable.Range(0, 4).Select(corner => Share(panel, panel[corner])).ToArray())];
        Vertices = [.. users.Select((around, vertex) => new Patch(
            points[vertex],
            around.Distinct().Aggregate(default(Point3), (sum, panel) => sum + panel.VectorArea.Unit).Unit,
            around.Sum(panel => panel.VectorArea.Length) / 4,
            around[0].Side))];
        Sizes = [.. users.Select(around => Math.Sqrt(around.Average(panel => panel.VectorArea.Length)))];
        var creased = places.Values.Where(shared => shared.Count > 1).SelectMany(shared => shared).ToHashSet();
        HasCreases = creased.Count > 0;
        Anchors = [.. users.Select((around, vertex) => !creased.Contains(vertex) ? points[vertex]
            : (points[vertex] + around.Aggregate(default(Point3), (sum, panel) => sum + panel.Centre) / around.Count) / 2)];

        int Share(Panel panel, Point3 point)
        {
            // The odd offset keeps round coordinates away from the edges of the cells.
            var cell = Point3.Of(axis => Math.Floor((point[axis] - panels[0].A[axis]) / grain + 1 / Math.E));
            var shared = places.TryGetValue(cell, out var known) ? known : places[cell] = [];
            int found = shared.FindIndex(vertex => isSmooth || users[vertex][0].VectorArea.Unit.Dot(panel.VectorArea.Unit) > CreaseCosine);
            if (found < 0)
            {
                found = shared.Count;
                shared.Add(points.Count);
                points.Add(point);
                users.Add([]);
            }

            users[shared[found]].Add(panel);
            return shared[found];
        }
    }

    public Panel[] Panels { get; }

    /// <summary>The four vertices of each panel.</summary>
    public int[][] Corners { get; }

    /// <summary>Each normal is the normalised sum of the adjoining panels' unit normals.</summary>
    public Patch[] Vertices { get; }

    /// <summary>At each vertex, the root of the mean area of the adjoining panels.</summary>
    public double[] Sizes { get; }

    /// <summary>The vertices, with those on a crease drawn a little way on to their own side of it.</summary>
    public Point3[] Anchors { get; }

    public bool HasCreases { get; }

    /// <summary>The centres of the parts of every panel, when each is cut this many times each way.</summary>
    public Patch[] Centres(int cuts) =>
        [.. Panels.SelectMany(panel => panel.Cut(cuts, cuts)).Select(part => part.Patch(0.5, 0.5, 1))];

    /// <summary>The nearest place to a point.</summary>
    public (int Panel, double U, double V, double Distance) Nearest(Point3 point)
    {
        double bound = double.PositiveInfinity;
        foreach (var (centre, _) in balls)
        {
            bound = Math.Min(bound, (centre - point).Length);
        }

        (int Panel, double U, double V, double Distance) best = (0, 0, 0, double.PositiveInfinity);
        for (int index = 0; index < Panels.Length; index++)
        {
            if ((balls[index].Centre - point).Length - balls[index].Reach <= Math.Min(bound, best.Distance))
            {
                var (u, v) = Panels[index].Nearest(point);
                double distance = (Panels[index].At(u, v) - point).Length;
                best = distance < best.Distance ? (index, u, v, distance) : best;
            }
        }

        return best;
    }
}
