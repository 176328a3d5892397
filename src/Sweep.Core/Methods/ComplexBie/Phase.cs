using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>
/// The fields in one material: the matrix, or an inclusion. With z measured from the axis of twist, two functions are holomorphic there:
/// f/G - conj(z), and the warping w with its conjugate ψ. All is in the units of the mesh.
/// </summary>
internal sealed class Phase
{
    private readonly HolomorphicField field;
    private readonly Point[] strains, warping;
    private readonly Point axis;

    /// <summary>The matrix.</summary>
    public Phase(ContourStresses stresses, Point axis, Workspace workspace)
        : this(stresses, axis, stresses.Mesh.Contours, contour => (contour.Sign, contour.AcrossUnit))
    {
        // Integration leaves a constant free on each contour. Cauchy's formula at one midpoint of an inner contour decides it, since
        // the constants of the other inner contours add nothing there.
        var mesh = stresses.Mesh;
        var shifts = new Point[mesh.Contours.Count];
        foreach (var (k, inner) in mesh.Contours.Index().Skip(1))
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int own = inner.Elements.MaxBy(j => (float)mesh.Lengths[j]);
            shifts[k] = -0.5 * warping[own];
            foreach (var contour in mesh.Contours)
            {
                foreach (int j in contour.Elements)
                {
                    Point a = mesh.Elements[j].From - mesh.Midpoints[own], b = mesh.Elements[j].To - mesh.Midpoints[own];
                    Point log = j == own ? default : new(Math.Log(b.Length / a.Length), Math.Atan2(a.Cross(b), a.Dot(b)));

                    // w + iψ is linear on the element, with the slope -i(f/G - conj(z)).
                    Point slope = strains[j].TurnedRight, continued = warping[j] - slope.TurnedBy((a + b) / 2);
                    shifts[k] += contour.Sign / Math.Tau * (continued.TurnedBy(log) + slope.TurnedBy(b - a)).TurnedRight;
                }
            }
        }

        var outer = mesh.Contours[0];
        double mean = outer.Elements.Sum(j => mesh.Lengths[j] * warping[j].X) / outer.Elements.Sum(j => mesh.Lengths[j]);
        foreach (var (contour, shift) in mesh.Contours.Zip(shifts))
        {
            Shift(contour.Elements, shift - new Point(mean, 0));
        }
    }

    /// <summary>An inclusion, whose warping is that of the matrix on their interface.</summary>
    public Phase(ContourStresses stresses, Contour inclusion, Phase matrix)
        : this(stresses, matrix.axis, [inclusion], contour => (1, contour.InnerUnit))
    {
        Stiffness = inclusion.Stiffness;
        Shift(Enumerable.Range(0, inclusion.Count), new Point(matrix.warping[inclusion.Start].X - warping[0].X, 0));
    }

    private Phase(ContourStresses stresses, Point axis, IReadOnlyList<Contour> contours, Func<Contour, (int Sign, double Unit)> sideOf)
    {
        var (mesh, first, count) = (stresses.Mesh, contours[0].Start, contours.Sum(contour => contour.Count));
        var steps = new Point[count];
        (this.axis, field) = (axis, new HolomorphicField(mesh.Midpoints.Slice(first, count), steps));
        (strains, warping) = (new Point[count], new Point[count]);
        foreach (var contour in contours)
        {
            var (sign, unit) = sideOf(contour);

            // Along a contour, dw = (β - z × e) ds and d(ψ - |z|²/2) = σ ds. The σ must add up to 0, and nearly do.
            double leak = contour.Elements.Sum(j => stresses.Across[j] * mesh.Lengths[j]) / contour.Elements.Sum(j => mesh.Lengths[j]);
            Point sum = default;
            foreach (int j in contour.Elements)
            {
                Point z = mesh.Midpoints[j] - axis, e = mesh.Directions[j];
                Point rise = mesh.Lengths[j] * new Point(stresses.Along[j] - z.Cross(e), unit * (stresses.Across[j] - leak));
                steps[j - first] = sign * mesh.Lengths[j] * e;
                strains[j - first] = new Point(stresses.Along[j], unit * stresses.Across[j]).TurnedBy(new(e.Y, e.X)) - new Point(z.X, -z.Y);
                warping[j - first] = sum + rise / 2 + new Point(0, z.Dot(z) / 2);
                sum += rise;
            }
        }
    }

    /// <summary>Its modulus over that of the matrix.</summary>
    public double Stiffness { get; } = 1;

    public double[] Warping(PointSet points, Workspace workspace) => Evaluate(warping, points, workspace).Real;

    /// <summary>(τ_x, τ_y) at some points.</summary>
    public Point[] Stresses(PointSet points, Workspace workspace)
    {
        var (real, imaginary) = Evaluate(strains, points, workspace);
        return [.. real.Select((_, i) => Stiffness * new Point(imaginary[i] - (points[i] - axis).Y, real[i] + (points[i] - axis).X))];
    }

    private (double[] Real, double[] Imaginary) Evaluate(Point[] values, PointSet points, Workspace workspace)
    {
        const int Batch = 1024;
        var (real, imaginary) = (new double[points.Count], new double[points.Count]);
        for (int start = 0; start < points.Count; start += Batch)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            field.Evaluate(values, points.Slice(start, Math.Min(Batch, points.Count - start)), real.AsSpan(start), imaginary.AsSpan(start));
        }

        return (real, imaginary);
    }

    private void Shift(IEnumerable<int> elements, Point shift)
    {
        foreach (int j in elements)
        {
            warping[j] += shift;
        }
    }
}
