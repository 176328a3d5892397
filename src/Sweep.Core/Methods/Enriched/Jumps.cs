using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Modeling;

namespace Sweep.Core.Methods.Enriched;

/// <summary>A place where Dirichlet data are not smooth.</summary>
/// <param name="Corner">The place.</param>
/// <param name="IsStep">True if the value itself jumps; false if at most a derivative does.</param>
internal sealed record Jump(Corner Corner, bool IsStep);

/// <summary>Finds the jumps of Dirichlet data: where two conditions meet, where a formula steps, and where the user says.</summary>
internal static class Jumps
{
    private const int Samples = 4096, Halvings = 44;

    // As a part of the largest datum.
    private const double LeastStep = 1e-5;

    /// <summary>The jumps, border by border in the order of s.</summary>
    /// <exception cref="ProblemException">A named point is off the boundary, or has a derivative condition beside it.</exception>
    public static List<Jump> Find(Domain<Boundary<ScalarCondition>> domain, IReadOnlyList<Point> named)
    {
        double least = LeastStep * domain.Parts.Max(part => BoundaryRows.Of(part.Border, part.Boundary, part.Border.Quadrature, null).Size);
        var marked = MarkedPoints.Find(domain, named, "jumps");
        foreach (var (corner, _) in marked.Where(mark => !GivesValuesAround(mark.Boundary, mark.Corner.S)))
        {
            throw new ProblemException(
                $"the jump at {corner.Point} has a Neumann or Robin condition beside it",
                "That singularity is of another kind, for clustered sources or `singular_terms`. Leave it out of `jumps`.")
            {
                Subject = "jumps",
            };
        }

        var jumps = new List<Jump>();
        foreach (var (border, boundary) in domain.Parts)
        {
            bool IsStep(double s) => Data(border, boundary, [s - Corner.Aside, s + Corner.Aside]) is [var before, var after]
                && Math.Abs(after - before) > least;
            bool Changes(double s) => !ReferenceEquals(boundary.ConditionAt(s - Corner.Aside), boundary.ConditionAt(s));
            var found = boundary.Pieces.Select(piece => piece.From).Where(s => Changes(s) || IsStep(s))
                .Concat(boundary.Pieces.SelectMany(piece => Suspects(border, boundary, piece, least)).Where(IsStep))
                .Where(s => GivesValuesAround(boundary, s))
                .Select(s => new Corner(border, s));
            var corners = new List<Corner>();
            foreach (var corner in found.Concat(marked.Select(mark => mark.Corner).Where(corner => corner.Border == border)))
            {
                if (!corners.Exists(other => MarkedPoints.Meets(other, corner.Point)))
                {
                    corners.Add(corner);
                }
            }

            jumps.AddRange(corners.OrderBy(corner => corner.S).Select(corner => new Jump(corner, IsStep(corner.S))));
        }

        return jumps;
    }

    private static bool GivesValuesAround(Boundary<ScalarCondition> boundary, double s) =>
        boundary.GivesValueAt(s - Corner.Aside) && boundary.GivesValueAt(s + Corner.Aside);

    /// <summary>Closes in, by bisection, on each gap between samples across which the data change unlike in its neighbours.</summary>
    private static double[] Suspects(Border border, Boundary<ScalarCondition> boundary, Arc<ScalarCondition> piece, double least)
    {
        int gaps = 8 + (int)(Samples * (piece.To - piece.From) / Math.Tau);
        double start = piece.From + 4 * Corner.Aside, step = (piece.To - piece.From - 8 * Corner.Aside) / gaps;
        double[] data = Data(border, boundary, [.. Enumerable.Range(0, gaps + 1).Select(i => start + i * step)]);
        for (int i = 1; i < data.Length; i++)
        {
            data[i] = double.IsFinite(data[i]) ? data[i] : data[i - 1];
        }

        // The smooth part of a change is the median of five, which two steps close together do not disturb.
        double Smooth(int gap) =>
            Enumerable.Range(Math.Clamp(gap - 2, 0, gaps - 5), 5).Select(i => data[i + 1] - data[i]).Order().ElementAt(2);
        var brackets = Enumerable.Range(0, gaps)
            .Select(gap => (From: start + gap * step, Low: data[gap], High: data[gap + 1], Slope: Smooth(gap) / step))
            .Where(bracket => Math.Abs(bracket.High - bracket.Low - bracket.Slope * step) > least / 2).ToArray();
        for (int halving = 0; halving < Halvings && brackets.Length > 0; halving++)
        {
            step /= 2;
            double[] middles = Data(border, boundary, Array.ConvertAll(brackets, bracket => bracket.From + step));
            for (int k = 0; k < brackets.Length; k++)
            {
                // A formula such as y/abs(y) has no value on its jump.
                var (from, low, high, slope) = brackets[k];
                double middle = double.IsFinite(middles[k]) ? middles[k] : low;
                brackets[k] = Math.Abs(middle - low - slope * step) > Math.Abs(high - middle - slope * step)
                    ? (from, low, middle, slope)
                    : (from + step, middle, high, slope);
            }
        }

        return Array.ConvertAll(brackets, bracket => bracket.From);
    }

    /// <summary>value/a at some values of s, finite or not.</summary>
    private static double[] Data(Border border, Boundary<ScalarCondition> boundary, double[] s)
    {
        var nodes = Nodes.At(border.Curve, Array.ConvertAll(s, Angle.Wrap), new double[s.Length], border.Role == Role.Outer);
        double[] values = new double[s.Length], factors = new double[s.Length];
        foreach (var (start, run, condition) in boundary.Runs(nodes))
        {
            condition.Value.Compute(run, values.AsSpan(start, run.Count), time: 0);
            condition.A.Compute(run, factors.AsSpan(start, run.Count), time: 0);
        }

        return [.. values.Zip(factors, (value, factor) => value / factor)];
    }
}
