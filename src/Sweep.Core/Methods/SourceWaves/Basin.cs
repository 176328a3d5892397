using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>The meshed rectangle of the surface, at rest.</summary>
internal sealed class Basin
{
    private const int Samples = 256, CheapUnknowns = 800, MostUsualUnknowns = 2500;

    // In depths: the reach of a source's own hump, and the most room that is left for its waves.
    private const double NearField = 4, WidestMargin = 12;

    /// <exception cref="ProblemException">A source or a probe is off the mesh, or the symmetry is lacking.</exception>
    /// <exception cref="MemoryLimitException">The matrices would not fit.</exception>
    public Basin(FreeSurfaceProblem problem, WaveSettings settings, Workspace workspace)
    {
        double[] times = [.. Enumerable.Range(0, Samples + 1).Select(i => problem.EndTime * i / Samples)];
        Tracks = Track.Of(problem, times, workspace.Cancellation);
        Depth = Tracks.Min(track => track.LeastDepth);
        Point middle = Tracks.SelectMany(track => track.Places).Select(place => Box.Around(Above(place))).Aggregate(Union).Centre;
        Box box = settings.Extent?.Invoke(middle) ?? UsualExtent(problem, middle);
        double reach = Math.Max(box.Top, -box.Bottom);
        Box = settings.Symmetry ? box with { Bottom = -reach, Top = reach } : box;
        RequireCover(problem);

        bool isEven = IsEven(Tracks);
        if (settings.Symmetry && !isEven)
        {
            throw Fault("the sources are not symmetric about y = 0", "List those on both sides, or leave out `symmetry`.", "symmetry");
        }

        double width = Box.Right - Box.Left, breadth = Box.Top - Box.Bottom;
        int halves = settings.Symmetry ? 2 : 1;
        var (alongX, alongY) = settings.Points switch
        {
            [var nodes] => SurfaceNodes.Squares(halves * width / breadth, nodes),
            [var x, var y] => (x, y),
            _ => UsualPanels(Tracks.Min(track => Spacing(track, track.LeastDepth, problem.Gravity)), settings, isEven),
        };
        alongY *= halves;
        long unknowns = (alongX + 1L) * (isEven && alongY % 2 == 0 ? alongY / 2 + 1 : alongY + 1);
        workspace.Require(unknowns, unknowns);
        X = [.. Enumerable.Range(0, alongX + 1).Select(i => Box.Left + width * i / alongX)];
        Y = Array.ConvertAll(Sheet.Edges(alongY, settings.MeshGrowth), edge => Box.Centre.Y + edge * breadth / 2);
        if (!(Y.Zip(Y.Skip(1), (low, high) => high - low).Min() > 1e-6 * breadth))
        {
            throw Fault("the middle panels are under a millionth of the mesh's breadth", "Use a smaller `mesh_growth`.", "mesh_growth");
        }

        Coarseness = Tracks.Max(track => track.Places.Max(place => WidthAt(place.Y) / Spacing(track, -place.Z, problem.Gravity)));
    }

    public Track[] Tracks { get; }

    /// <summary>The least depth of any source.</summary>
    public double Depth { get; }

    public Box Box { get; }

    /// <summary>The lines of the mesh.</summary>
    public double[] X { get; }

    public double[] Y { get; }

    /// <summary>The largest ratio of a panel's width to what a source under it needs.</summary>
    public double Coarseness { get; }

    /// <summary>The wavenumber of the shortest wave that the mesh carries.</summary>
    public double HighestWavenumber => Math.PI * double.Hypot(1 / (X[1] - X[0]), 1 / (Y[(Y.Length - 1) / 2 + 1] - Y[(Y.Length - 1) / 2]));

    public static Point Above(Point3 place) => new(place.X, place.Y);

    /// <summary>Whether the sources are even about the middle line of the mesh.</summary>
    public bool IsEven(Track[] tracks) => tracks.All(track =>
        tracks.Count(other => track.Mirrors(other, Box.Centre.Y))
        == tracks.Count(other => other.Places.SequenceEqual(track.Places) && other.Strengths.SequenceEqual(track.Strengths)));

    private static Box Union(Box first, Box second) => first.Union(second);

    private static ProblemException Fault(string cause, string mend, string subject) =>
        new(cause, mend) { Subject = subject, DecidedBy = [subject, "sources", "end_time", "gravity", "extent", "symmetry", "points"] };

    /// <summary>
    /// Half the depth d, or a tenth of the wavelength 2πU²/g. Waves of wavenumber k are as weak as exp(-kd), so the short ones of a slow
    /// source need no more than d/3, and the shortest nothing.
    /// </summary>
    private static double Spacing(Track track, double depth, double gravity) =>
        Math.Tau * track.Speed * track.Speed / gravity is var wavelength && wavelength < depth
            ? depth / 2
            : Math.Clamp(wavelength / 10, depth / 3, depth / 2);

    /// <summary>The highest waves are about 2π depths long, and their groups spread at about √(g d)/2.</summary>
    private Box UsualExtent(FreeSurfaceProblem problem, Point middle)
    {
        double Margin(double depth, double time) =>
            Math.Min(NearField * depth + Math.Sqrt(problem.Gravity * depth) / 2 * (problem.EndTime - time), WidestMargin * depth);
        Box box = Tracks
            .SelectMany(track => track.Places.Zip(track.Times, (place, time) => Box.Around(Above(place)).Widened(Margin(-place.Z, time))))
            .Concat(problem.Probes.Select(probe => Box.Around(probe.Point.InPlane).Widened(NearField / 2 * Depth)))
            .Aggregate(Union);

        // A probe on one side must not spoil the symmetry.
        double reach = Math.Max(box.Top - middle.Y, middle.Y - box.Bottom);
        return box with { Bottom = middle.Y - reach, Top = middle.Y + reach };
    }

    /// <summary>As <c>points</c> would give them: finer than is needed while that is cheap, for crests between the nodes.</summary>
    private (int AlongX, int AlongY) UsualPanels(double needed, WaveSettings settings, bool isEven)
    {
        static double Whole(double panels) => Math.Max(3, Math.Ceiling(panels - 1e-6));
        for (double growth = settings.MeshGrowth, spacing = Depth / 3; ; spacing *= 1.02)
        {
            double alongX = Whole((Box.Right - Box.Left) / spacing), uniform = (Box.Top - Box.Bottom) / 2 / spacing;
            double half = Whole(growth == 1 ? uniform : Math.Log(1 + uniform * (growth - 1)) / Math.Log(growth));
            if ((alongX + 1) * ((isEven ? half : 2 * half) + 1) <= (1.02 * spacing <= needed ? CheapUnknowns : MostUsualUnknowns))
            {
                return ((int)alongX, (int)(settings.Symmetry ? half : 2 * half));
            }
        }
    }

    private double WidthAt(double y)
    {
        int row = Math.Clamp(Array.FindIndex(Y, line => line >= y), 1, Y.Length - 1);
        return Math.Max(X[1] - X[0], Y[row] - Y[row - 1]);
    }

    private void RequireCover(FreeSurfaceProblem problem)
    {
        string mesh = $"the mesh, which spans {new Point(Box.Left, Box.Bottom)} to {new Point(Box.Right, Box.Top)}";
        if (!(Box.Left < Box.Right && Box.Bottom < Box.Top && double.IsFinite(Box.Diagonal)))
        {
            throw Fault($"there is no sound area in {mesh}", "Give `extent` two ranges, each with different ends.", "extent");
        }

        foreach (var (index, track) in Tracks.Index())
        {
            if (Array.FindIndex(track.Places, place => Box.DistanceTo(Above(place)) > 0) is >= 0 and var first)
            {
                throw Fault(
                    $"at t = {Prose.Number(track.Times[first])} source {index + 1} is not under {mesh}",
                    "Widen `extent` or leave it out, or stop earlier.",
                    "extent");
            }
        }

        foreach (var (name, point) in problem.Probes.Where(probe => Box.DistanceTo(probe.Point.InPlane) > 0))
        {
            throw Fault($"probe `{name}` at {point} is outside {mesh}", "Move it, or widen `extent`.", "probes");
        }
    }
}
