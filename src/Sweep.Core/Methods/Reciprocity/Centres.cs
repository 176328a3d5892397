using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>How a given number of centres covers a region.</summary>
internal enum CentrePlacement
{
    /// <summary>Evenly, and out to the edge: the most widely spaced among many Halton points.</summary>
    Even,

    /// <summary>The first Halton points that are inside.</summary>
    Halton,
}

/// <summary>Lays the points at which a source term is interpolated, and those at which the interpolant is judged.</summary>
internal static class Centres
{
    private const int CandidatesPerCentre = 8, Checks = 200, PeakSamples = 4000;

    /// <summary>The centres, and other points of the region.</summary>
    public static (PointSet Centres, PointSet Checks) Of(Survey survey, ReciprocitySettings settings, Workspace workspace)
    {
        var region = survey.Region;
        region.RequireFitting(settings.Pattern, "the centre", ReciprocitySettings.CentresKey);
        PointSet? given = settings.Pattern is null ? null : survey.Place(settings.Pattern, workspace).Inside;
        int usual = region.Dimensions == 3 ? ReciprocitySettings.UsualInSpace : ReciprocitySettings.Usual;
        int count = given?.Count ?? settings.Count ?? usual;
        workspace.Require(count, 2L * count);
        int candidates = given is not null ? 0 : settings.Placement == CentrePlacement.Halton ? count : CandidatesPerCentre * count;
        Coordinates[] inside = [.. Halton(region).Take(candidates + Checks)];
        int first = Math.Max(inside.Length - Checks, inside.Length * candidates / (candidates + Checks));
        return (
            given ?? PointSet.Written(first <= count ? inside[..first] : Spread(inside[..first], count, workspace)),
            PointSet.Written(inside[first..]));
    }

    /// <summary>Adds the places where a source is least and greatest, since a small patch can lie between all the other points.</summary>
    public static PointSet WithPeaks(PointSet checks, IRegion region, SourceTerm source, int parts)
    {
        if (source.DependsOnSolution)
        {
            return checks;
        }

        Coordinates[] samples = [.. Halton(region).Take(PeakSamples)];
        Matrix values = source.At(PointSet.Written(samples))(Split.Vector(samples.Length, parts));
        List<Coordinates> all = [.. Enumerable.Range(0, checks.Count).Select(checks.At)];
        for (int part = 0; part < parts; part++)
        {
            var finite = values.Column(part).ToArray().Index().Where(sample => double.IsFinite(sample.Item)).ToList();
            if (finite.Count > 0)
            {
                all.Add(samples[finite.MinBy(sample => sample.Item).Index]);
                all.Add(samples[finite.MaxBy(sample => sample.Item).Index]);
            }
        }

        return PointSet.Written([.. all]);
    }

    private static IEnumerable<Coordinates> Halton(IRegion region)
    {
        var (low, high) = region.ViewCorners;
        return Enumerable.Range(1, Region.MostTries)
            .Select(i => new Coordinates(
                double.Lerp(low.X, high.X, Region.RadicalInverse(i, 2)),
                double.Lerp(low.Y, high.Y, Region.RadicalInverse(i, 3)),
                low.Z + (high.Z - low.Z) * Region.RadicalInverse(i, 5)))
            .Where(point => region.Excluder(point) is null);
    }

    /// <summary>Takes the candidate that is furthest from those already taken, again and again.</summary>
    private static Coordinates[] Spread(Coordinates[] all, int count, Workspace workspace)
    {
        var taken = new Coordinates[count];
        Point3[] points = Array.ConvertAll(all, point => point.InSpace);
        double[] squares = Array.ConvertAll(all, _ => double.PositiveInfinity);
        for (int k = 0, next = 0; k < taken.Length; k++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            taken[k] = all[next];
            var (last, best) = (points[next], 0.0);
            for (int i = 0; i < points.Length; i++)
            {
                Point3 gap = points[i] - last;
                squares[i] = Math.Min(squares[i], gap.Dot(gap));

                // The margin keeps rounding from deciding between equal distances, of which Halton points have many.
                (next, best) = squares[i] > best ? (i, squares[i] * (1 + 1e-6)) : (next, best);
            }
        }

        return taken;
    }
}
