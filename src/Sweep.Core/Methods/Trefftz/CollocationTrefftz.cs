using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>
/// Laplace's equation by powers of (z - c₀)/R₀ for the outer curve, and ln|z - c| and powers of R/(z - c) for each hole or body.
/// The lengths keep every power below 1 in the region. After Liu, "A highly accurate collocation Trefftz method for solving the
/// Laplace equation in the doubly connected domains".
/// </summary>
internal sealed class CollocationTrefftz
{
    private readonly LaplaceProblem problem;
    private readonly TrefftzSettings settings;
    private readonly Point[] centres;

    /// <exception cref="ProblemException">A centre is not inside its hole, or a list has the wrong length.</exception>
    public CollocationTrefftz(LaplaceProblem problem, TrefftzSettings settings)
    {
        (this.problem, this.settings) = (problem, settings);
        var borders = problem.Region.Borders;
        int inner = borders.Count(border => border.Role != Role.Outer);
        RequireOneForEach("centre", settings.Centres?.Count, borders.Count, "curve");
        RequireOneForEach("inner_length", settings.InnerLengths?.Count, inner, problem.Region.IsBounded ? "hole" : "body curve");
        centres = [.. borders.Select(CentreOf)];
        Lengths = [.. borders.Zip(centres, (border, centre) => border.Role == Role.Outer
            ? settings.OuterLength ?? new PolarView(border.Curve, centre).GreatestRadius
            : Pick(settings.InnerLengths, border.Number - 1) ?? new PolarView(border.Curve, centre).LeastRadius)];
    }

    /// <summary>The characteristic length of each border.</summary>
    public IReadOnlyList<double> Lengths { get; }

    public PointSet Centres => PointSet.Of(centres);

    /// <summary>The series and nodes of each border, at this order or else that of the settings.</summary>
    /// <exception cref="ProblemException">An order is out of range, or has too few points.</exception>
    public IReadOnlyList<SeriesPart> Parts(int? raisedOrder = null) => [.. problem.Domain.Parts.Select((part, index) =>
    {
        var (border, own) = (part.Border, part.Boundary.Own);
        int order = own.Order ?? raisedOrder ?? settings.Order ?? TrefftzSettings.UsualOrder;
        int points = own.Points ?? settings.Points ?? Math.Max(4 * order + 2, 2 * border.Curve.FewestNodes);
        SeriesCollocation.RequireSound(border, order, points, border.Role == Role.Hole ? 0 : 1, TrefftzSettings.HighestOrder);
        return new SeriesPart(CircleBasis.Harmonics(border, centres[index], Lengths[index], order), points);
    })];

    public SeriesSolution Solve(Workspace workspace)
    {
        SeriesSolution At(int? order) => SeriesCollocation.Solve(problem, Parts(order), workspace, settings.Solver, settings.RankTolerance);
        bool isFree = settings is { Order: null, Points: null }
            && problem.Domain.Boundaries.All(boundary => boundary.Own is { Order: null, Points: null });
        return isFree ? At(null).Refined(TrefftzSettings.HighestOrder, order => At(order)) : At(null);
    }

    private static T? Pick<T>(IReadOnlyList<T>? values, int index)
        where T : struct => values?[values.Count == 1 ? 0 : index];

    private static void RequireOneForEach(string key, int? given, int needed, string noun)
    {
        if (given > 1 && given != needed)
        {
            throw new ProblemException(
                $"`{key}` lists {given} values for {Prose.Count(needed, noun)}", "Give one for all, or one for each.")
            {
                Subject = key,
                DecidedBy = [],
            };
        }
    }

    private Point CentreOf(Border border, int index)
    {
        var curve = border.Curve;
        if (Pick(settings.Centres, index) is not { } given)
        {
            return PolarView.WrittenCentre(curve) ?? (border.Role == Role.Outer ? curve.Centroid : curve.Incircle.Centre);
        }

        return border.Role == Role.Outer || Region.IsBeyond(border, given) ? given : throw new ProblemException(
            $"the centre {given} is not inside {border.Name}, so its series would be singular in the region",
            "List a centre for each curve, the outer boundary's first, or leave `centre` out.")
        {
            Subject = "centre",
            DecidedBy = ["centre", .. Region.ShapeKeys],
        };
    }
}
