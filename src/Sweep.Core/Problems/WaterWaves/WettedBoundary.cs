using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>Cuts the lines of a cross-section at their corners and wherever they meet, and keeps the stretches beside water.</summary>
internal sealed class WettedBoundary
{
    // How far beside a line, in tolerances, to look for water.
    private const double Aside = 20;

    private readonly double tolerance;
    private readonly Dictionary<(int Line, int Segment), List<Point>> cuts = [];

    private WettedBoundary(double tolerance) => this.tolerance = tolerance;

    /// <exception cref="Modeling.ProblemException">Lines cross that may not, or a structure is dry or encloses water.</exception>
    public static Stretch[] Of(IReadOnlyList<Stretch> lines, Func<Point, bool> isWet, double tolerance)
    {
        var boundary = new WettedBoundary(tolerance);
        boundary.FindCuts(lines);
        Stretch[] wetted = [.. lines.SelectMany((line, index) => boundary.WetParts(line, boundary.Split(line, index), isWet))];
        if (lines.Any(line => line.Part is Part.Body or Part.Barrier))
        {
            boundary.RequireNoPocket(wetted);
        }

        return wetted;
    }

    private void FindCuts(IReadOnlyList<Stretch> lines)
    {
        Polyline[] paths = [.. lines.Select(line => new Polyline(line.Points))];
        for (int a = 0; a < lines.Count; a++)
        {
            for (int b = lines[a].Part == Part.Barrier ? a : a + 1; b < lines.Count; b++)
            {
                paths[a].FindPair(paths[b], tolerance, (i, j) =>
                {
                    var (one, other) = (paths[a][i], paths[b][j]);
                    if ((a != b || i < j) && one.DistanceTo(other) <= tolerance)
                    {
                        Point[] meetings = Meetings(lines[a], one, lines[b], other);
                        cuts[(a, i)] = [.. cuts.GetValueOrDefault((a, i), []), .. meetings];
                        cuts[(b, j)] = [.. cuts.GetValueOrDefault((b, j), []), .. meetings];
                    }

                    return false;
                });
            }
        }
    }

    private Point[] Meetings(Stretch first, Segment one, Stretch second, Segment other)
    {
        Point[] ends = Array.FindAll(
            [one.From, one.To, other.From, other.To], end => Math.Max(one.DistanceTo(end), other.DistanceTo(end)) <= tolerance);
        Point along = other.To - other.From;
        Point[] meetings = ends.Length > 0 ? ends : [one.At((other.From - one.From).Cross(along) / (one.To - one.From).Cross(along))];
        return first.Part == Part.Body && second.Part == Part.Body
            ? throw second.Fault($"meets {first.Name} at {meetings[0]}", "Move them apart, or write them as one shape.")
            : first.Part == Part.Barrier && second.Part == Part.Barrier && ends.Length == 0
            ? throw second.Fault($"crosses {first.Name} at {meetings[0]}", "Move it, or give it a vertex where they join.")
            : meetings;
    }

    private List<Stretch> Split(Stretch line, int index)
    {
        var marks = new List<(Point Point, bool Breaks)>();
        foreach (var (i, segment) in line.Segments.Index())
        {
            var meetings = cuts.GetValueOrDefault((index, i), []).OrderBy(segment.FractionNearest).Select(point => (point, true));
            foreach (var (point, breaks) in meetings.Prepend((segment.From, !line.IsSmooth)).Append((segment.To, !line.IsSmooth)))
            {
                if (marks.Count > 0 && (point - marks[^1].Point).Length <= 2 * tolerance)
                {
                    marks[^1] = (marks[^1].Point, breaks || marks[^1].Breaks);
                }
                else
                {
                    marks.Add((point, breaks));
                }
            }
        }

        // A closed curve starts afresh where it is first cut, so that its own start cuts it no further.
        if (line.Part == Part.Body && marks.FindIndex(mark => mark.Breaks) is > 0 and var start)
        {
            marks = [.. marks[start..], .. marks[1..(start + 1)]];
        }

        int[] ends = [.. Enumerable.Range(0, marks.Count).Where(i => marks[i].Breaks || i == 0 || i == marks.Count - 1)];
        return [.. ends.Zip(ends.Skip(1), (from, to) => line with { Points = [.. marks[from..(to + 1)].Select(mark => mark.Point)] })];
    }

    private List<Stretch> WetParts(Stretch line, List<Stretch> parts, Func<Point, bool> isWet)
    {
        var wet = parts.FindAll(part =>
        {
            var middle = part.Segments.ElementAt((part.Points.Length - 1) / 2);
            Point at = middle.At(0.5), right = Aside * tolerance / middle.Length * (middle.To - middle.From).TurnedRight;
            return line.Part != Part.Barrier ? isWet(at - right)
                : at.Y <= tolerance && (isWet(at - right) && isWet(at + right) ? true : throw line.Fault(
                    $"lies along a boundary, or beyond one, at {at}", "Keep it in the water; it may end on the seabed or on a body."));
        });
        return wet.Count == 0 && line.Part is Part.Body or Part.Barrier
            ? throw line.Fault("is not in the water", "Move it between the seabed and the surface, which is y = 0.")
            : wet.ConvertAll(part => part with { IsSubmerged = line.Part == Part.Body && wet.Count == parts.Count });
    }

    // Water with no surface and no open end has a potential of any level. A stretch closes it in if its ends are already joined.
    private void RequireNoPocket(Stretch[] wetted)
    {
        var (vertices, parents) = (new List<Point>(), new List<int>());
        int Root(Point point)
        {
            int vertex = vertices.FindLastIndex(known => (known - point).Length <= 4 * tolerance);
            if (vertex < 0)
            {
                vertices.Add(point);
                parents.Add(vertex = parents.Count);
            }

            while (parents[vertex] != vertex)
            {
                vertex = parents[vertex];
            }

            return vertex;
        }

        foreach (var stretch in wetted.Where(stretch => stretch.Part != Part.Surface).OrderBy(stretch => !stretch.IsSubmerged))
        {
            var (from, to) = (Root(stretch.Points[0]), Root(stretch.Points[^1]));
            parents[to] = from != to || stretch.IsSubmerged ? from : throw stretch.Fault(
                $"closes a loop at {stretch.Points[^1]}, and no wave can reach the water inside", "Leave a gap, or make it a solid body.");
        }
    }
}
