using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>
/// Green's identity at each partner s, which lies off the domain: Σ [G_j(s) q_j - H_j(s) u_j] = -4π u_incident(s), with u and
/// q = ∂u/∂n bilinear on each panel.
/// </summary>
internal static class DirectMethod
{
    private const int UsualGaussPoints = 2, CloseGaussPoints = 6;

    public static Desingularized3dSolution Solve(
        SpaceLaplaceProblem problem, Partners partners, Desingularized3dSettings settings, Workspace workspace)
    {
        RequireNormalDerivatives(problem);

        // The identity holds for the total only if the incident field is regular beyond the boundary; for the disturbance, always.
        var inLayers = problem.Incident is { } given && Regularity.Holds(given, problem.Region) ? given : null;
        var subtracted = inLayers is null ? problem.Incident : null;
        BoundaryRows[] RowsAt(IReadOnlyList<Nodes> sets, KnownField? known) =>
            [.. problem.Domain.Parts.Zip(sets, (part, nodes) => BoundaryRows.Of(part.Shell, part.Boundary.Runs(nodes), nodes, known))];
        var rows = RowsAt(partners.Nodes, subtracted);
        Freedom[] freedoms = [.. problem.Region.Shells.Zip(rows).SelectMany(
            part => Enumerable.Range(0, part.Second.Nodes.Count).Select(node => Freedom.Of(part.Second, node, part.First.Radius)))];

        using var scope = workspace.Scope();
        var places = PointSet.InSpace(Array.ConvertAll(partners.Solved, node => partners.Places[node]));
        double[] data = inLayers?.Value.Values(places) ?? new double[places.Count];
        Vectors.Scale(-4 * Math.PI, data);
        Matrix matrix = workspace.NewMatrix(places.Count, places.Count);
        bool isSharp = partners.AreDrawnIn || partners.Surfaces.Any(laid => laid.HasCreases);
        int gaussPoints = settings.GaussPoints ?? (isSharp ? CloseGaussPoints : UsualGaussPoints);
        Assemble(problem.Region, partners, freedoms, Panel.Rule(gaussPoints), places, matrix, data, workspace);

        bool seesLevel = Array.Exists(rows, part => part.Operator.UsesValue);
        var system = new ScaledSystem(
            matrix, settings.RankTolerance, workspace, !seesLevel && problem.Region.IsBounded ? partners.OfFirstSurface : null);
        double[] solved = system.Solve(data);
        double[] u = [.. freedoms.Select((free, node) => free.ValueAt(solved[partners.Unknown[node]]))];
        double[] q = [.. freedoms.Select((free, node) => free.SlopeAt(solved[partners.Unknown[node]]))];

        var layers = new Layers(problem.Region, partners, u, q, inLayers);
        var fluxes = partners.Nodes.Select((nodes, shell) => Vectors.Dot(nodes.Weights.Span, q.AsSpan(partners.Start(shell), nodes.Count))
            - (inLayers is null ? 0 : problem.IncidentFluxes[shell]));
        var field = new HarmonicField(problem, layers, partners.Fresh, fluxes, seesLevel ? 0 : null, workspace);
        var (residual, relative) = layers.Residual(RowsAt(partners.Fresh, problem.Incident), workspace);
        var (values, slopes) = Totals(Nodes.Join(partners.Nodes), u, q, subtracted, field.Level);
        return new(field, partners, values, slopes, system.ConditionNumber, residual, relative);
    }

    /// <exception cref="ProblemException">A condition has an oblique derivative.</exception>
    public static void RequireNormalDerivatives(SpaceLaplaceProblem problem)
    {
        if (problem.Domain.Boundaries.SelectMany(boundary => boundary.Conditions).Any(condition => condition.Direction is not null))
        {
            throw new ProblemException("the direct formulation takes no oblique derivative", "Use `formulation: indirect`.")
            {
                Subject = "direction",
                DecidedBy = ["formulation"],
            };
        }
    }

    private static (double[] Values, double[] Slopes) Totals(Nodes nodes, double[] u, double[] q, KnownField? known, double level)
    {
        Matrix table = known?.Tabulate(nodes) ?? new Matrix(new double[4 * nodes.Count], nodes.Count, 4);
        return (
            [.. u.Select((value, i) => value + table[i, 0] + level)],
            [.. q.Select((slope, i) => slope + nodes.NormalSlope(table, i))]);
    }

    private static void Assemble(
        SpaceRegion region,
        Partners partners,
        Freedom[] freedoms,
        (double U, double V, double Weight)[] rule,
        PointSet places,
        Matrix matrix,
        Span<double> data,
        Workspace workspace)
    {
        Matrix kernels = workspace.NewUninitializedMatrix(places.Count, 2);
        foreach (var (shell, laid) in partners.Surfaces.Index())
        {
            int start = partners.Start(shell);
            foreach (var (panel, corners) in laid.Mesh!.Panels.Zip(laid.Mesh.Corners))
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                foreach (var (u, v, weight) in rule)
                {
                    Patch patch = panel.Patch(u, v, weight);
                    Lanes.Run(places.Count, new Kernel(places, patch.Point, region.Shells[shell].Outward * patch.Normal, kernels));
                    double knownSlope = 0, knownValue = 0;
                    for (int corner = 0; corner < 4; corner++)
                    {
                        var (free, share) = (freedoms[start + corners[corner]], Panel.Shape(corner, u, v) * patch.Area);
                        Span<double> column = matrix.Column(partners.Unknown[start + corners[corner]]);
                        Vectors.Axpy(share * free.SlopeRate, kernels.Column(0), column);
                        Vectors.Axpy(-share * free.ValueRate, kernels.Column(1), column);
                        (knownSlope, knownValue) = (knownSlope + share * free.Slope, knownValue + share * free.Value);
                    }

                    Vectors.Axpy(-knownSlope, kernels.Column(0), data);
                    Vectors.Axpy(knownValue, kernels.Column(1), data);
                }
            }
        }
    }

    /// <summary>1/r and n·(p - y)/r³, for one point y of the surface and every partner p.</summary>
    private readonly ref struct Kernel(PointSet places, Point3 point, Point3 normal, Matrix result) : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = places.X.Span, y = places.Y.Span, z = places.Z.Span;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            T dx = at.Load(x) - point.X, dy = at.Load(y) - point.Y, dz = at.Load(z) - point.Z;
            T inverse = (T)1 / T.Sqrt(T.Fma(dx, dx, T.Fma(dy, dy, dz * dz)));
            at.Store(result.Column(0), inverse);
            at.Store(result.Column(1), T.Fma(dx, normal.X, T.Fma(dy, normal.Y, dz * normal.Z)) * inverse * inverse * inverse);
        }
    }
}
