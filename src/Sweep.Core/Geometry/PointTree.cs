namespace Sweep.Core.Geometry;

/// <summary>A k-d tree over points of the plane, which lists them by their distance from any place. Immutable.</summary>
internal sealed class PointTree
{
    private const int LargestLeaf = 8;

    private readonly Point[] points;
    private readonly List<(Box Bounds, int[] Members, int Lower, int Upper)> branches = [];

    /// <param name="points">At least one. The tree keeps the array.</param>
    public PointTree(Point[] points)
    {
        this.points = points;
        Build([.. Enumerable.Range(0, points.Length)]);
    }

    /// <summary>
    /// The indices of the points, the nearest first. Distances are compared in single precision and ties go by index, so that the
    /// rounding of coordinates does not decide among the equal distances of a grid.
    /// </summary>
    public IEnumerable<int> Around(Point place)
    {
        // Branches are the negative items, so one opens before any point as far away is given out.
        var queue = new PriorityQueue<int, long>();
        double scale = Math.E / Math.Max(branches[^1].Bounds.Diagonal, double.Epsilon);
        void Add(int item, double distance) =>
            queue.Enqueue(item, ((long)BitConverter.SingleToInt32Bits((float)(distance * scale)) << 32) + item);
        Add(~(branches.Count - 1), 0);
        while (queue.TryDequeue(out int item, out _))
        {
            if (item >= 0)
            {
                yield return item;
                continue;
            }

            var (_, members, lower, upper) = branches[~item];
            foreach (int member in members)
            {
                Add(member, (points[member] - place).Length);
            }

            if (members.Length == 0)
            {
                Add(~lower, branches[lower].Bounds.DistanceTo(place));
                Add(~upper, branches[upper].Bounds.DistanceTo(place));
            }
        }
    }

    private int Build(int[] members)
    {
        Box bounds = members.Select(member => Box.Around(points[member])).Aggregate((all, box) => all.Union(box));
        if (members.Length <= LargestLeaf)
        {
            branches.Add((bounds, members, 0, 0));
        }
        else
        {
            bool isWide = bounds.Right - bounds.Left >= bounds.Top - bounds.Bottom;
            Array.Sort(Array.ConvertAll(members, member => isWide ? points[member].X : points[member].Y), members);
            branches.Add((bounds, [], Build(members[..(members.Length / 2)]), Build(members[(members.Length / 2)..])));
        }

        return branches.Count - 1;
    }
}
