using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>
/// The surface at one time. A particle's label is its place at rest. Between the nodes, its place and potential are polynomials of the
/// label, of degree 5 each way.
/// </summary>
internal sealed class MovedSurface(Basin basin)
{
    private const int Stencil = 6, MostIterations = 40, Candidates = 4;

    private readonly double[] linesX = basin.X, linesY = basin.Y;

    /// <summary>Every node, with x varying fastest.</summary>
    public Point3[] Places { get; } = [.. from y in basin.Y from x in basin.X select new Point3(x, y, 0)];

    public double[] Potentials { get; } = new double[basin.X.Length * basin.Y.Length];

    /// <summary>The largest distance from the still level along the truncated edges.</summary>
    public double EdgeHeight => Enumerable.Range(0, Places.Length)
        .Where(node => node < Across || node >= Places.Length - Across || node % Across == 0 || node % Across == Across - 1)
        .Max(node => Math.Abs(Places[node].Z));

    private int Across => linesX.Length;

    /// <summary>The panel whose first corner is a node.</summary>
    public Panel PanelAt(int node) => new(Places[node], Places[node + 1], Places[node + Across + 1], Places[node + Across]);

    /// <summary>The particle with a label.</summary>
    [MethodImpl(Compile.Hot)]
    public (Point3 Place, double Potential) At(Point label)
    {
        Span<double> alongX = stackalloc double[Math.Min(Stencil, Across)], alongY = stackalloc double[Math.Min(Stencil, linesY.Length)];
        int first = Weigh(linesX, label.X, alongX) + Across * Weigh(linesY, label.Y, alongY);
        (Point3 offset, double potential) = (default, 0);
        for (int j = 0; j < alongY.Length; j++)
        {
            for (int i = 0; i < alongX.Length; i++)
            {
                int node = first + j * Across + i;
                offset += alongX[i] * alongY[j] * (Places[node] - Places[first]);
                potential += alongX[i] * alongY[j] * Potentials[node];
            }
        }

        return (Places[first] + offset, potential);
    }

    /// <summary>The height of the surface over a point, by Newton's method for the label; NaN off the moved mesh.</summary>
    public double Elevation(Point point)
    {
        double nudge = 1e-4 * (linesX[1] - linesX[0]);
        Point label = OnMesh(point);
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Point3 place = At(label).Place;
            Point miss = point - Basin.Above(place);
            if (miss.Length <= 1e-3 * nudge)
            {
                return place.Z;
            }

            Point3 byX = At(label + new Point(nudge, 0)).Place - place, byY = At(label + new Point(0, nudge)).Place - place;
            Point move = nudge / byX.Cross(byY).Z * new Point(miss.X * byY.Y - miss.Y * byY.X, miss.Y * byX.X - miss.X * byX.Y);
            Point next = OnMesh(label + Math.Min(1, 2 * (linesX[1] - linesX[0]) / move.Length) * move);
            if (!((next - label).Length > 1e-4 * nudge))
            {
                break;
            }

            label = next;
        }

        return double.NaN;
    }

    /// <summary>The highest point, or with a sign of -1 the lowest, searched for round the best nodes from one on.</summary>
    public Point3 Extreme(int sign, int firstNode)
    {
        double Height(int node) => node >= 0 && node < Places.Length ? sign * Places[node].Z : double.NegativeInfinity;
        return Enumerable.Range(firstNode, Places.Length - firstNode)
            .Where(node => Height(node) >= Math.Max(Height(node - 1), Height(node + 1)))
            .OrderByDescending(Height).Take(Candidates)
            .Select(node => Climb(sign, new Point(linesX[node % Across], linesY[node / Across]), linesY[firstNode / Across], linesY[^1]))
            .MaxBy(place => sign * place.Z);
    }

    /// <summary>The same among the particles that started on the middle line.</summary>
    public Point3 ExtremeOfProfile(int sign)
    {
        double y = basin.Box.Centre.Y;
        return linesX.Select(x => new Point(x, y)).OrderByDescending(label => sign * At(label).Place.Z).Take(2 * Candidates)
            .Select(label => Climb(sign, label, y, y)).MaxBy(place => sign * place.Z);
    }

    /// <summary>Lagrange's weights for the lines round a value. Returns the first of those lines.</summary>
    [MethodImpl(Compile.Hot)]
    private static int Weigh(double[] lines, double value, Span<double> weights)
    {
        int found = Array.BinarySearch(lines, value);
        int first = Math.Clamp((found < 0 ? ~found : found) - weights.Length / 2, 0, lines.Length - weights.Length);
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = 1;
            for (int j = 0; j < weights.Length; j++)
            {
                weights[i] *= j == i ? 1 : (value - lines[first + j]) / (lines[first + i] - lines[first + j]);
            }
        }

        return first;
    }

    private Point OnMesh(Point label) => new(Math.Clamp(label.X, linesX[0], linesX[^1]), Math.Clamp(label.Y, linesY[0], linesY[^1]));

    /// <summary>A compass search.</summary>
    private Point3 Climb(int sign, Point label, double lowestY, double highestY)
    {
        Point3 best = At(label).Place;
        for (double reach = (linesX[1] - linesX[0]) / 2; reach > 1e-4 * (linesX[1] - linesX[0]);)
        {
            Point from = label;
            foreach (var move in (ReadOnlySpan<Point>)[new(reach, 0), new(-reach, 0), new(0, reach), new(0, -reach)])
            {
                Point next = OnMesh(from + move) with { Y = Math.Clamp(from.Y + move.Y, lowestY, highestY) };
                Point3 place = At(next).Place;
                (label, best) = sign * (place.Z - best.Z) > 1e-12 * Math.Abs(best.Z) ? (next, place) : (label, best);
            }

            reach /= label == from ? 2 : 1;
        }

        return best;
    }
}
