using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>What the radial-basis method cannot take.</summary>
internal static class VibrationRefusals
{
    /// <summary>A vertex whose angle is this near to π is no corner.</summary>
    public const double Straight = 1e-9;

    public static void Check(VibrationProblem problem, VibrationSettings settings)
    {
        if (problem.Domain.Boundaries.Count > 1)
        {
            throw Fault("holes", "this method's functions are regular everywhere, so it cannot take holes", "Remove `holes`.");
        }

        bool IsFree(double s) => problem.Edge.ConditionAt(Angle.Wrap(s)).Kind == Edge.Free;
        if (FreeCorner.Of(problem.Domain).Select(free => free.Corner).FirstOrDefault(
            corner => IsFree(corner.S) && IsFree(corner.S - Corner.Aside) && Math.Abs(corner.Opening - Math.PI) > Straight) is { } loose)
        {
            throw Fault(
                "outer",
                $"two free edges meet at the corner {loose.Point}, which this method cannot take",
                "Support one of them, or round the outline with a `polar` or `curve` shape.",
                ["edge", "from", "to", "polygon"]);
        }

        if (settings.LambdaMin >= settings.LambdaMax)
        {
            throw Fault("lambda_max", "`lambda_max` is not above `lambda_min`", "Raise it.", "lambda_min", "lambda_max");
        }

        if (settings.Indicator == Indicator.Determinant
            && (settings.Basis == VibrationBasis.Split || problem.Edge.Pieces.Any(piece => piece.Condition.Kind != Edge.Clamped)))
        {
            throw Fault(
                "indicator",
                "the `determinant` indicator takes only a clamped edge and the `combined` basis",
                "Use `subspace`.",
                ["indicator", "basis", "edge"]);
        }
    }

    public static void CheckCounts(Curve curve, int sources, int points, bool isSquare)
    {
        if (sources < curve.FewestNodes)
        {
            throw Fault(
                "sources", $"{sources} sources cannot cover {curve.FewestNodes} sides", "Use more.", "sources", "points", "polygon");
        }

        if (isSquare ? points != sources : points < sources)
        {
            throw new ProblemException(
                $"there are {points} points for {sources} sources",
                isSquare ? "The `determinant` indicator needs as many of each." : "Use at least as many points, and better twice as many.")
            {
                Subject = "points",
            };
        }
    }

    private static ProblemException Fault(string key, string cause, string mend, params string[] decidedBy) =>
        new(cause, mend) { Subject = key, DecidedBy = decidedBy };
}
