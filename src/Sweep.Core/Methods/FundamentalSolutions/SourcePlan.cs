using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>The counts for one boundary, and the distance of its sources if the user chose it.</summary>
internal sealed record SourcePlan(Border Border, int Points, int Sources, double? Distance, bool HasOwnDistance)
{
    private const int UsualPoints = 128, MostPointsUnasked = 1024, MostUnknownsUnasked = 2048, MostAtCornersUnasked = 1200;
    private const int UsualRing = 50, NodesPerSource = 3;

    // The ripple between sources a distance d away and h apart is about exp(-2πd/h): 1e-11 at 4 spacings, 3e-6 at 2.
    private const double UsualSpacings = 4, FewestSpacings = 2, FewestRingSpacings = 3;

    /// <summary>The values of s at which sources cluster; empty for the other placements.</summary>
    public IReadOnlyList<double> Corners { get; private init; } = [];

    /// <summary>The sources, or pairs of them, at each corner.</summary>
    public int PerCorner { get; private init; }

    /// <summary>The clustered nodes on each side of each corner.</summary>
    public int NodesPerSide { get; private init; }

    /// <summary>Whether <see cref="MfsSettings.UsualCornerSources"/> decided the counts, so that raising it refines them.</summary>
    public bool CanRefine { get; private init; }

    /// <param name="parts">Each border, with its own settings and the values of s at its corners.</param>
    /// <param name="settings">The method's settings.</param>
    /// <exception cref="ProblemException">There are too few points or sources.</exception>
    public static List<SourcePlan> For(List<(Border Border, OwnSettings Own, IReadOnlyList<double> Corners)> parts, MfsSettings settings)
    {
        int mostPoints = Math.Min(MostPointsUnasked, 2 * MostUnknownsUnasked / parts.Count);
        int mostPerCorner = MostAtCornersUnasked / Math.Max(1, settings.SourcesPerPlace * parts.Sum(part => part.Corners.Count));
        return parts.ConvertAll(part =>
        {
            var (border, own, corners) = part;
            var (points, sources) = (own.Points ?? settings.Points, own.Sources ?? settings.Sources);
            double? distance = own.SourceDistance ?? settings.SourceDistance;
            var plan = new SourcePlan(border, 0, 0, distance, own.SourceDistance is not null);
            plan = corners.Count > 0 && settings.Clusters(distance)
                ? (plan with { Corners = corners }).Clustered(points, sources, settings, mostPoints, mostPerCorner)
                : plan.Even(points, sources, settings, mostPoints);
            plan.RequireEnough();
            return plan;
        });
    }

    public double UsualDistance(int sources) => OffsetSources.Fitting(Border, sources, UsualSpacings * Border.Curve.Length / sources);

    private static int Limited(long count) => (int)Math.Min(count, int.MaxValue);

    private SourcePlan Even(int? asked, int? sources, MfsSettings settings, int mostPoints)
    {
        int usual = Math.Max(UsualPoints, Math.Min(mostPoints, Limited((long)settings.UsualPointsPerSide * Border.Curve.FewestNodes)));
        int points = asked ?? Math.Max(usual, Limited(2L * Math.Max(sources ?? Resolving(settings, mostPoints), Border.Curve.FewestNodes)));
        bool isFree = asked is null && sources is null && Distance is null && !settings.OnCircles;
        while (isFree && 2L * points <= mostPoints && AreTooClose(points / 2, FewestSpacings))
        {
            points *= 2;
        }

        return this with { Points = points, Sources = sources ?? Math.Max(MfsSettings.FewestSources, points / 2) };
    }

    private SourcePlan Clustered(int? points, int? sources, MfsSettings settings, int mostPoints, int mostPerCorner)
    {
        long places = (long)Corners.Count * settings.SourcesPerPlace;
        bool isFree = points is null && sources is null;
        int perCorner, ring;
        if (isFree)
        {
            perCorner = settings.CornerSources ?? Math.Min(settings.UsualCornerSources, mostPerCorner);
            ring = Math.Max(UsualRing, Limited(5L * (settings.CornerSources ?? settings.UsualCornerSources) / 2));
            ring = Math.Max(ring, Resolving(settings, mostPoints));
            while (Distance is null && 4L * ring <= mostPoints && AreTooClose(ring, FewestRingSpacings))
            {
                ring *= 2;
            }
        }
        else
        {
            // The ring carries all that is smooth, so it is served first: most of a few sources, and 30% of many.
            int all = sources ?? Math.Max(MfsSettings.FewestSources, points!.Value / 2);
            double forRing = Math.Max(Math.Max(0.29 * all, MfsSettings.FewestSources), Math.Min(0.7 * all, UsualRing));
            perCorner = settings.CornerSources ?? (int)Math.Max(0, (all - forRing) / places);
            ring = (int)Math.Max(0, all - places * perCorner);
            if (perCorner > 0 && ring < MfsSettings.FewestSources)
            {
                throw Fault(
                    $"the corners of {Border.Name} take {places * perCorner} of its {Prose.Count(all, "source")}",
                    "Use fewer `corner_sources`, or leave out `points` and `sources`.");
            }
        }

        // Given points are shared in proportion to the sources. Every side keeps a node of its own.
        int total = Limited(ring + places * perCorner), fewest = Border.Curve.FewestNodes;
        long perSide = points is { } given
            ? (long)Math.Max(0, Math.Min(given - fewest, (double)given * (total - ring) / total)) / (2 * Corners.Count)
            : (long)NodesPerSource * perCorner;
        return this with
        {
            Points = points ?? Limited(Math.Max((long)NodesPerSource * ring, 2 * fewest) + 2 * perSide * Corners.Count),
            Sources = total,
            PerCorner = perCorner,
            NodesPerSide = Limited(perSide),
            CanRefine = isFree && settings.CornerSources is null,
        };
    }

    private int Resolving(MfsSettings settings, int most) => (int)Math.Min(Border.Curve.Length / settings.LargestSpacing, most);

    private bool AreTooClose(int sources, double spacings) => UsualDistance(sources) < spacings * Border.Curve.Length / sources;

    private static ProblemException Fault(string cause, string mend) => new(cause, mend)
    {
        Subject = "sources",
        DecidedBy = ["points", "sources", "corner_sources", "corner_pairs"],
    };

    private void RequireEnough()
    {
        if (Sources < MfsSettings.FewestSources)
        {
            throw Fault($"{Border.Name} has {Prose.Count(Sources, "source")}", $"Use at least {MfsSettings.FewestSources}.");
        }

        if (Points < Sources)
        {
            throw Fault(
                $"{Border.Name} has {Prose.Count(Sources, "source")} but only {Prose.Count(Points, "point")}",
                "Use at least as many `points` as `sources`; twice as many is usual.");
        }
    }
}
