using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary>The field of bilinear u and q on a mesh, Σ [G_j q_j - H_j u_j]/4π, right up to the boundary.</summary>
/// <param name="region">The region.</param>
/// <param name="partners">The meshes.</param>
/// <param name="values">u at every node.</param>
/// <param name="slopes">q = ∂u/∂n at every node.</param>
/// <param name="included">The incident field, if u and q are those of the total.</param>
internal sealed class Layers(SpaceRegion region, Partners partners, double[] values, double[] slopes, KnownField? included)
    : IFieldSolution
{
    // In panel widths: within Skin of the mesh, values are carried along the normal; within Close, a panel is cut in four.
    private const double Skin = 0.02, Close = 1.2, Far = 4;
    private const int MostCuts = 8;

    private static readonly (double U, double V, double Weight)[] Coarse = Panel.Rule(2), Fine = Panel.Rule(4);

    private readonly Density[][] densities = [.. partners.Surfaces.Select((laid, shell) => laid.Mesh!.Panels.Zip(
        laid.Mesh.Corners, (panel, corners) => new Density(
            panel,
            region.Shells[shell].Outward,
            Array.ConvertAll(corners, corner => values[partners.Start(shell) + corner]),
            Array.ConvertAll(corners, corner => slopes[partners.Start(shell) + corner]))).ToArray())];

    /// <summary>Evaluates the disturbance and, if there are columns for it, its gradient.</summary>
    public void Evaluate(PointSet points, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix known = workspace.NewMatrix(points.Count, result.Columns);
        included?.AddTo(points, known, workspace);
        for (int i = 0; i < points.Count; i++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            var carried = FromBoundary(points.At(i).InSpace);
            var (value, gradient) = carried ?? Integrate(points.At(i).InSpace);
            for (int column = 0; column < result.Columns; column++)
            {
                result[i, column] = (column == 0 ? value : gradient[column - 1]) - (carried is null ? 0 : known[i, column]);
            }
        }
    }

    /// <summary>
    /// The larger of two misfits: of the conditions at the fresh points, and of Green's identity just beyond the panels and
    /// their edges, where the field should vanish. The first alone would show only how well the data are interpolated.
    /// </summary>
    public (double Residual, double Relative) Residual(BoundaryRows[] fresh, Workspace workspace)
    {
        var between = BoundaryMisfit.Of(fresh, left => left.Of(this, workspace));
        var (residual, misfit) = (between.Largest, between.Scaled);
        var beyond = PointSet.InSpace(
            [.. densities.SelectMany(all => all).Select(on => on.Beyond(0.5, 0.5, 0.1)), .. region.Shells.SelectMany(BesideEdges)]);
        foreach (var (i, known) in (included?.Value.Values(beyond) ?? new double[beyond.Count]).Index())
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            double left = Math.Abs(known + Integrate(beyond.At(i).InSpace).Value);
            (residual, misfit) = (Math.Max(residual, left), Math.Max(misfit, left));
        }

        double size = region.IsBounded ? DataSpread.Of(fresh) : fresh.Max(rows => rows.Size);
        return (residual, size > 0 ? misfit / size : 0);
    }

    /// <summary>Points just beyond the nodes on sharp edges. There q may be unbounded, which the panels' centres hardly show.</summary>
    private IEnumerable<Point3> BesideEdges(Shell shell, int index)
    {
        if (partners.Surfaces[index] is not { HasCreases: true, Mesh: { } mesh })
        {
            return [];
        }

        // Each face keeps its own nodes along an edge, so those have only one or two panels.
        return mesh.Corners.SelectMany((nodes, panel) => nodes.Select((node, corner) => (Node: node, Panel: panel, Corner: corner)))
            .GroupBy(use => use.Node).Where(uses => uses.Count() <= 2).Select(uses => uses.First())
            .Select(use => densities[index][use.Panel].Beyond(use.Corner is 1 or 2 ? 0.95 : 0.05, use.Corner >= 2 ? 0.95 : 0.05, 0.02))
            .Where(point => shell.Beyond(point) > shell.Surface.Tolerance);
    }

    /// <summary>The field at a point of the true surface, of the mesh, or between the two; null elsewhere.</summary>
    private (double Value, Point3 Gradient)? FromBoundary(Point3 point)
    {
        foreach (var (index, shell) in region.Shells.Index())
        {
            var (panel, u, v, distance) = partners.Surfaces[index].Mesh!.Nearest(point);
            var on = densities[index][panel];
            if (distance > on.Width / 2)
            {
                continue;
            }

            Point3 away = point - on.Panel.At(u, v);
            bool isBetween = shell.Surface is Ellipsoid && (on.Outward * away.Dot(on.Panel.VectorArea) > 0
                || shell.Beyond(point) > -Skin * on.Width);
            if (isBetween || distance <= Skin * on.Width)
            {
                Point3 gradient = on.Gradient(u, v);
                return (Density.Between(on.Values, u, v) + gradient.Dot(away), gradient);
            }
        }

        return null;
    }

    private (double Value, Point3 Gradient) Integrate(Point3 point)
    {
        (double Value, Point3 Gradient) sum = default;
        foreach (var surface in densities)
        {
            foreach (var on in surface)
            {
                on.Add(point, 0, 0, 1, ref sum);
            }
        }

        return (sum.Value / (4 * Math.PI), sum.Gradient / (4 * Math.PI));
    }

    /// <summary>One panel, with u and q at its corners.</summary>
    private sealed record Density(Panel Panel, int Outward, double[] Values, double[] Slopes)
    {
        private readonly Point3 middle = Panel.At(0.5, 0.5);
        private Pole[]? coarse, fine;

        public double Width { get; } = Panel.Width;

        [MethodImpl(Compile.Inline)]
        public static double Between(double[] corners, double u, double v) =>
            (1 - v) * ((1 - u) * corners[0] + u * corners[1]) + v * (u * corners[2] + (1 - u) * corners[3]);

        /// <summary>The point off the domain, a fraction of the panel's size from (u, v).</summary>
        public Point3 Beyond(double u, double v, double fraction) =>
            Panel.At(u, v) + fraction * Outward * Math.Sqrt(Panel.VectorArea.Length) * Panel.VectorArea.Unit;

        /// <summary>The vector whose parts along u, v and the normal are the derivatives along them.</summary>
        public Point3 Gradient(double u, double v)
        {
            // A triangle has no normal at its doubled corner.
            (u, v) = (Math.Clamp(u, 1e-9, 1 - 1e-9), Math.Clamp(v, 1e-9, 1 - 1e-9));
            Point3 alongU = Panel.AlongU(v), alongV = Panel.AlongV(u), cross = alongU.Cross(alongV);
            double byU = Between(Values, 1, v) - Between(Values, 0, v), byV = Between(Values, u, 1) - Between(Values, u, 0);
            return (byU * alongV.Cross(cross) + byV * cross.Cross(alongU)) / cross.Dot(cross)
                + Outward * Between(Slopes, u, v) * cross.Unit;
        }

        /// <summary>Adds the integral over the square of (u, v) with this lower corner and side.</summary>
        [MethodImpl(Compile.Hot)]
        public void Add(Point3 point, double fromU, double fromV, double side, ref (double Value, Point3 Gradient) sum)
        {
            double widths = (point - (side == 1 ? middle : Panel.At(fromU + side / 2, fromV + side / 2))).Length / (side * Width);
            if (widths < Close && side > 1.0 / (1 << MostCuts))
            {
                for (int part = 0; part < 4; part++)
                {
                    Add(point, fromU + part % 2 * side / 2, fromV + part / 2 * side / 2, side / 2, ref sum);
                }

                return;
            }

            if (side == 1)
            {
                // Nearly every panel is seen whole, and from many points.
                foreach (ref readonly var pole in (widths < Far ? fine ??= Poles(Fine) : coarse ??= Poles(Coarse)).AsSpan())
                {
                    pole.Add(point, ref sum);
                }

                return;
            }

            foreach (var at in widths < Far ? Fine : Coarse)
            {
                PoleAt(fromU + side * at.U, fromV + side * at.V, at.Weight * side * side).Add(point, ref sum);
            }
        }

        private Pole[] Poles((double U, double V, double Weight)[] rule) => Array.ConvertAll(rule, at => PoleAt(at.U, at.V, at.Weight));

        [MethodImpl(Compile.Inline)]
        private Pole PoleAt(double u, double v, double weight)
        {
            Point3 area = Outward * weight * Panel.AlongU(v).Cross(Panel.AlongV(u));
            return new Pole(Panel.At(u, v), Between(Slopes, u, v) * area.Length, Between(Values, u, v) * area);
        }
    }

    /// <summary>The source q dS and the dipole u n dS that stand for the layers at one point of a quadrature rule.</summary>
    private readonly record struct Pole(Point3 Place, double Source, Point3 Dipole)
    {
        [MethodImpl(Compile.Inline)]
        public void Add(Point3 point, ref (double Value, Point3 Gradient) sum)
        {
            Point3 away = point - Place;
            double inverse = 1 / away.Length, cube = inverse * inverse * inverse, facing = Dipole.Dot(away);
            sum.Value += Source * inverse - facing * cube;
            sum.Gradient += cube * ((3 * facing * inverse * inverse - Source) * away - Dipole);
        }
    }
}
