namespace Sweep.Core.Geometry;

/// <summary>
/// A chain of segments, closed if it ends where it starts. A binary tree of boxes over runs of segments answers each
/// question about a point in logarithmic time.
/// </summary>
internal sealed class Polyline
{
    private readonly Point[] points;
    private readonly Box[] boxes;

    /// <param name="points">At least two. The polyline keeps the array.</param>
    public Polyline(Point[] points)
    {
        this.points = points;
        boxes = new Box[2 * Count - 1];
        Build(Root);
    }

    /// <summary>The number of segments.</summary>
    public int Count => points.Length - 1;

    public Box Bounds => boxes[0];

    /// <summary>The area inside a closed chain, positive if it runs counter-clockwise.</summary>
    public double SignedArea
    {
        get
        {
            double twice = 0;
            for (int i = 1; i < Count; i++)
            {
                twice += (points[i] - points[0]).Cross(points[i + 1] - points[0]);
            }

            return twice / 2;
        }
    }

    private Run Root => new(0, 0, Count);

    public Segment this[int index] => new(points[index], points[index + 1]);

    /// <summary>The nearest segment and its distance; the segment is -1 if none is within <paramref name="reach"/>.</summary>
    public (int Segment, double Distance) Nearest(Point point, double reach = double.PositiveInfinity)
    {
        var best = (-1, reach);
        Approach(Root, point, ref best);
        return best;
    }

    /// <summary>Whether a closed chain surrounds the point: a ray to the right crosses it an odd number of times.</summary>
    public bool Surrounds(Point point) => CrossesOddly(Root, point);

    /// <summary>The first pair of segments, one of each chain, that come within reach and satisfy a test.</summary>
    public (int Own, int Other)? FindPair(Polyline other, double reach, Func<int, int, bool> test) =>
        FindPair(Root, other, other.Root, reach, test);

    /// <summary>Two segments of a closed chain that are not neighbours, yet come within reach of each other.</summary>
    public (int First, int Second)? FindSelfContact(double reach) => FindPair(
        this, reach, (i, j) => j > i + 1 && j - i < Count - 1 && this[i].DistanceTo(this[j]) <= reach);

    /// <summary>Shares nodes among the segments by length. There must be enough for each to have one.</summary>
    public int[] Share(int count) => Share(count, [.. Enumerable.Range(0, Count).Select(index => this[index].Length)]);

    /// <summary>The same for any lengths.</summary>
    public static int[] Share(int count, double[] lengths)
    {
        double total = lengths.Sum();
        var shares = new int[lengths.Length];
        var claims = new PriorityQueue<int, (float, int)>();

        // Sainte-Laguë's rule: each further node goes to the least (nodes + 1/2)/length. In single precision equal segments
        // tie however the chain is turned, and the earlier wins; the factor e keeps simple ratios off the edges of rounding.
        void Claim(int index) => claims.Enqueue(index, ((float)((shares[index] + 0.5) * total / lengths[index] * Math.E), index));
        for (int index = 0; index < lengths.Length; index++)
        {
            shares[index] = Math.Max(1, (int)((count - lengths.Length) * (lengths[index] / total)) - 1);
            Claim(index);
        }

        for (int left = count - shares.Sum(); left > 0; left--)
        {
            int index = claims.Dequeue();
            shares[index]++;
            Claim(index);
        }

        return shares;
    }

    private Box Build(Run run) => boxes[run.Node] = run.Length == 1
        ? Box.Around(points[run.First]).Union(Box.Around(points[run.First + 1]))
        : Build(run.Lower).Union(Build(run.Upper));

    private void Approach(Run run, Point point, ref (int Segment, double Distance) best)
    {
        if (run.Length == 1)
        {
            double distance = this[run.First].DistanceTo(point);
            best = distance <= best.Distance ? (run.First, distance) : best;
            return;
        }

        double lower = boxes[run.Lower.Node].DistanceTo(point), upper = boxes[run.Upper.Node].DistanceTo(point);
        if (Math.Min(lower, upper) <= best.Distance)
        {
            Approach(lower <= upper ? run.Lower : run.Upper, point, ref best);
        }

        if (Math.Max(lower, upper) <= best.Distance)
        {
            Approach(lower <= upper ? run.Upper : run.Lower, point, ref best);
        }
    }

    private bool CrossesOddly(Run run, Point point)
    {
        Box box = boxes[run.Node];
        if (point.Y < box.Bottom || point.Y >= box.Top || point.X > box.Right)
        {
            return false;
        }

        if (run.Length > 1)
        {
            return CrossesOddly(run.Lower, point) ^ CrossesOddly(run.Upper, point);
        }

        var (from, to) = this[run.First];
        return (to - from).Cross(point - from) > 0 == to.Y > from.Y;
    }

    private (int, int)? FindPair(Run own, Polyline other, Run theirs, double reach, Func<int, int, bool> test)
    {
        if (!boxes[own.Node].IsNear(other.boxes[theirs.Node], reach))
        {
            return null;
        }

        if (own.Length == 1 && theirs.Length == 1)
        {
            return test(own.First, theirs.First) ? (own.First, theirs.First) : null;
        }

        return own.Length >= theirs.Length
            ? FindPair(own.Lower, other, theirs, reach, test) ?? FindPair(own.Upper, other, theirs, reach, test)
            : FindPair(own, other, theirs.Lower, reach, test) ?? FindPair(own, other, theirs.Upper, reach, test);
    }

    /// <summary>Consecutive segments, and the place of their box. The tree is stored in pre-order.</summary>
    private readonly record struct Run(int Node, int First, int Length)
    {
        public Run Lower => new(Node + 1, First, Length / 2);

        public Run Upper => new(Node + Length / 2 * 2, First + Length / 2, Length - Length / 2);
    }
}
