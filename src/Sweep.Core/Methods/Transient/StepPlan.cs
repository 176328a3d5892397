using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>The time steps, and the centres that carry u from one to the next.</summary>
/// <param name="Steps">How many steps reach the end.</param>
/// <param name="Centres">The centres. Those on the boundaries come last, in the order of <paramref name="OnBorders"/>.</param>
/// <param name="Checks">Other points of the region.</param>
/// <param name="OnBorders">The centres that lie on each boundary.</param>
/// <param name="MostSteps">The most steps that the centres suit: κΔt ≥ h²/2, for the spacing h.</param>
internal sealed record StepPlan(int Steps, PointSet Centres, PointSet Checks, Nodes[] OnBorders, double MostSteps)
{
    private const int UsualSteps = 20, MostUsualSteps = 640, StepsToFirstTime = 4, FewestUsualCentres = 400, MostUsualCentres = 1200;
    private const double SmoothData = 1e-3;

    public static StepPlan Of(DiffusionProblem problem, DiffusionMfsSettings settings, Workspace workspace)
    {
        var (region, given) = (problem.Region, settings.Centres);
        double spread = 2 * problem.Medium.RequireUniform("mfs", region).Diffusivity * problem.EndTime, volume = Volume(problem);
        double Spacing(double count) => Math.Pow(volume / count, 1.0 / region.Dimensions);
        double MostSteps(double count) => spread / (Spacing(count) * Spacing(count));

        int? asked = given.Pattern is null ? given.Count : problem.Survey.Place(given.Pattern, workspace).Inside.Count;
        int steps = settings.TimeSteps ?? Usual(problem, Math.Min(MostUsualSteps, MostSteps(asked ?? MostUsualCentres)));
        int least = region.Dimensions == 3 ? ReciprocitySettings.UsualInSpace : FewestUsualCentres;
        double ample = 2 * volume / Math.Pow(spread / steps, region.Dimensions / 2.0);
        int count = asked ?? (int)Math.Clamp(ample, least, MostUsualCentres);
        var (centres, checks) = Reciprocity.Centres.Of(problem.Survey, given with { Count = count }, workspace);
        var inside = Enumerable.Range(0, centres.Count).Select(centres.At).ToList();
        double spacing = Spacing(count);
        Nodes[] onBorders = [.. problem.Borders.Select(border => given.Pattern is null ? Cover(border, spacing) : Find(border, inside))];

        // Added centres displace those next to them. Given ones only move to the end of the list.
        Coordinates[] last = [.. onBorders.SelectMany(nodes => Enumerable.Range(0, nodes.Count).Select(nodes.At))];
        inside.RemoveAll(point => given.Pattern is null && last.Any(other => (other.InSpace - point.InSpace).Length < 0.4 * spacing));
        return new StepPlan(steps, PointSet.Written([.. inside, .. last]), checks, onBorders, MostSteps(count));
    }

    // The divergence theorem.
    private static double Volume(DiffusionProblem problem) => problem.Borders.Select(border => border.Quadrature).Sum(rule =>
        Enumerable.Range(0, rule.Count).Sum(i => rule.Weights.Span[i] * rule.NormalInSpace(i).Dot(rule.At(i).InSpace - rule.At(0).InSpace)))
        / problem.Region.Dimensions;

    private static Nodes Cover(IBorder border, double spacing) => border switch
    {
        Border { Curve: var curve } plane => plane.Nodes(Math.Max(Math.Max(8, curve.FewestNodes), (int)(curve.Length / spacing))),
        _ => ((Shell)border).Nodes(Math.Max(24, (int)(((Shell)border).Surface.Area / (spacing * spacing)))),
    };

    /// <summary>Takes the points that lie on a boundary out of a list.</summary>
    private static Nodes Find(IBorder border, List<Coordinates> points)
    {
        Predicate<Coordinates> isOn = border is Border { Curve: var curve }
            ? point => curve.Locate(point.InPlane, Region.TypingTolerance * curve.Size) == Position.On
            : point => Math.Abs(((Shell)border).Beyond(point.InSpace)) <= Region.TypingTolerance * ((Shell)border).Surface.Size;
        var found = points.FindAll(isOn);
        points.RemoveAll(isOn);
        if (border is Border plane)
        {
            return plane.NodesAt(found.Select(point => plane.Curve.ParameterNear(point.InPlane)));
        }

        var surface = ((Shell)border).Surface;
        Patch[] rule = surface.Quadrature();
        Patch At(Point3 point) => surface is Ellipsoid { HalfSides: var axes }
            ? new Patch(point, Point3.Of(k => (point - surface.Centre)[k] / (axes[k] * axes[k])).Unit, 0)
            : rule.MinBy(patch => (patch.Point - point).Length) with { Point = point };
        return ((Shell)border).NodesAt([.. found.Select(point => At(point.InSpace))]);
    }

    /// <summary>Doubles the steps until they follow the data and reach the first time in several, or would be too many.</summary>
    private static int Usual(DiffusionProblem problem, double most)
    {
        int steps = UsualSteps;
        double forFirstTime = StepsToFirstTime * problem.EndTime / problem.Times[0] * (1 - 1e-9);
        while (2 * steps <= most && (steps < forFirstTime || !Follows(problem, steps)))
        {
            steps *= 2;
        }

        return steps;
    }

    /// <summary>Whether straight lines between the steps give the data on average, at an irrational part of each step.</summary>
    private static bool Follows(DiffusionProblem problem, int steps)
    {
        const double Part = 0.381966;
        bool Smooth(Func<double, double[]> data)
        {
            double step = problem.EndTime / steps, missed = 0, size = 0;
            double[] before = data(step);
            for (int n = 1; n < steps; n++)
            {
                double[] between = data((n + Part) * step), after = data((n + 1) * step);
                missed += DiffusionMfs.Distance(between, [.. before.Zip(after, (a, b) => double.Lerp(a, b, Part))]) / steps;
                (before, size) = (after, Math.Max(size, Vectors.LargestMagnitude(between)));
            }

            return missed <= SmoothData * size;
        }

        try
        {
            Nodes[] samples = [.. problem.Borders.Select(border => Cover(border, border.Radius / (border is Shell ? 3 : 10)))];
            return Smooth(time => [.. samples.SelectMany((nodes, border) => problem.Rows(border, nodes, time).Data)])
                && Smooth(time => problem.Source?.Values(problem.Region.InteriorPoints, time) ?? []);
        }
        catch (ProblemException)
        {
            // The steps will meet this fault in their turn, and keep what came before it.
            return true;
        }
    }
}
