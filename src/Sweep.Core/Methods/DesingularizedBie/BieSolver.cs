using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>
/// Laplace's equation outside smooth bodies, by integral equations from which known identities have removed the singularities. After
/// Young, Hwang, Tsai and Lu, "Accuracy of desingularized boundary integral equations for plane exterior potential problems".
/// </summary>
internal static class BieSolver
{
    private const int MostPointsUnasked = 1024, MostUnknownsUnasked = 2048;
    private const double GoodMisfit = 1e-4, FewestSpacings = 3;

    /// <exception cref="ProblemException">The method cannot take the problem, or the data are faulty.</exception>
    public static BieSolution Solve(LaplaceProblem problem, BieSettings settings, Workspace workspace)
    {
        Require(problem, settings);
        bool isFree = settings.Points is null && problem.Domain.Boundaries.Any(boundary => boundary.Own.Points is null);
        for (int usual = settings.Points ?? BieSettings.UsualPoints; ; usual *= 2)
        {
            int[] counts = [.. problem.Domain.Boundaries.Select(boundary => boundary.Own.Points ?? usual)];
            long total = counts.Sum(count => (long)count);
            Fitting.Collocation.Require(total + counts.Length + 1, total + counts.Length + 1, workspace);
            BieBody[] bodies = [.. problem.Region.Borders.Zip(counts, (border, count) => new BieBody(border, count, workspace))];
            var values = settings.Formulation == BieFormulation.Standard
                ? BieEquations.Standard(problem, bodies, settings.Flux, workspace)
                : BieEquations.NormalDerivative(problem, bodies[0], settings, workspace);
            var solution = new BieSolution(problem, values, workspace);
            if (!isFree || 2 * usual > MostPointsUnasked || 2 * total > MostUnknownsUnasked || settings.Adjoint == AdjointKernel.AsPrinted
                || (solution.RelativeResidual <= GoodMisfit && Crowding(bodies) is null))
            {
                return solution;
            }
        }
    }

    /// <summary>The start of a warning, if the trapezoid rule is used within three spacings of the nodes that it sums over.</summary>
    public static string? Crowding(IReadOnlyList<BieBody> bodies)
    {
        foreach (var body in bodies)
        {
            double reach = FewestSpacings * Vectors.LargestMagnitude(body.Nodes.Weights.Span);
            bool IsClose(Point point) => Enumerable.Range(0, body.Nodes.Count)
                .Any(j => (body.Nodes[j] - point).Length < FewestSpacings * body.Nodes.Weights.Span[j]);
            if (IsClose(body.Border.Curve.Incircle.Centre))
            {
                return $"the middle of {body.Border.Name} is within three spacings of its nodes";
            }

            var near = bodies.Where(other => other != body && other.Border.Curve.Bounds.IsNear(body.Border.Curve.Bounds, reach));
            if (near.FirstOrDefault(other => Enumerable.Range(0, other.Nodes.Count).Any(i => IsClose(other.Nodes[i]))) is { } neighbour)
            {
                return $"{neighbour.Border.Name} is within three spacings of the nodes of {body.Border.Name}";
            }
        }

        return null;
    }

    /// <summary>Refuses what the method cannot solve.</summary>
    public static void Require(LaplaceProblem problem, BieSettings settings)
    {
        Refuse(problem.Region.IsBounded, "this method works only outside `bodies`", "Use another, such as `mfs`.", "outer");
        foreach (var (border, boundary) in problem.Domain.Parts)
        {
            var (kind, conditions) = (border.Curve.Kind, boundary.Pieces.Select(piece => piece.Condition).Distinct().ToList());
            Refuse(border.Curve is Polygon, $"{border.Name} has corners, which this method cannot take", "Round them.", kind);
            Refuse(conditions.Exists(given => given.Direction is not null), "this method takes no oblique derivative", "", "direction");
            Refuse(
                conditions.Count > 1 && conditions.Exists(given => given.Floating is not null),
                $"only a part of {border.Name} is floating",
                "Let all of it float, with no `arcs`.",
                "floating");
            Refuse(
                boundary.Own.Points < BieSettings.FewestPoints, $"{border.Name} has too few points", "Use 8 or more.", "points", "points");
            Refuse(
                settings.Adjoint == AdjointKernel.AsPrinted && border.Curve is not Circle,
                "the `as_printed` kernel converges only on a circle",
                "Leave out `adjoint_kernel`.",
                "adjoint_kernel",
                "adjoint_kernel");
            Refuse(
                problem.Incident is { } incident && !IsRegularWithin(incident, border),
                $"the incident field is singular inside {border.Name}",
                "Keep its sources outside the bodies, and give a circulation as the `flux` of a floating body.",
                "incident",
                ["incident", .. Region.ShapeKeys]);
        }

        if (settings.Formulation == BieFormulation.NormalDerivative)
        {
            var (body, boundary) = problem.Domain.Parts.First();
            var rows = Fitting.BoundaryRows.Of(body, boundary, body.Quadrature, null);
            Refuse(
                problem.Domain.Boundaries.Count > 1
                    || (boundary.Pieces[0].Condition.Floating is null && (rows.Operator.UsesValue || rows.Size > 0)),
                "the `normal_derivative` formulation takes one body, which is `floating` or has `neumann: 0`",
                "Use the `standard` one.",
                "formulation",
                ["formulation", "neumann", "robin"]);
        }
    }

    private static void Refuse(bool isFaulty, string cause, string mend, string subject, params string[] decidedBy)
    {
        if (isFaulty)
        {
            throw new ProblemException(cause, mend) { Subject = subject, DecidedBy = decidedBy };
        }
    }

    /// <summary>Whether Green's formula, over the body's boundary, gives the field at two points inside.</summary>
    private static bool IsRegularWithin(KnownField incident, Border border)
    {
        var (nodes, circle) = (border.Quadrature, border.Curve.Incircle);
        Matrix table = incident.Tabulate(nodes);
        var points = PointSet.Of([.. new Point[] { new(0.24, 0.18), new(-0.1, -0.3) }.Select(way => circle.Centre + circle.Radius * way)]);
        var values = new double[points.Count];
        incident.Value.Compute(points, values, time: 0);
        double size = border.Radius * Enumerable.Range(0, nodes.Count).Max(j => double.Hypot(table[j, 1], table[j, 2]));
        return values.Index().All(at => 1e-3 * size >= Math.Abs(Enumerable.Range(0, nodes.Count).Sum(j =>
        {
            Point normal = nodes.Normal(j), away = points[at.Index] - nodes[j];
            double layers = (table[j, 0] - at.Item) * normal.Dot(away) / away.Dot(away)
                + nodes.NormalSlope(table, j) * Math.Log(away.Length / (10 * border.Curve.Size));
            return nodes.Weights.Span[j] * layers / Math.Tau;
        })));
    }
}
