using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>The rigidity, warping and stresses of a bar of any section. It evaluates <see cref="TorsionEquation.Fields"/>.</summary>
internal sealed class ComplexBieSolution : IFieldSolution
{
    // A point this near an interface, relative to its size, takes the stress of the matrix.
    private const double OnInterface = 3e-7;

    private readonly Mesh mesh;
    private readonly Phase matrix;
    private readonly Dictionary<Contour, Phase> inclusions;

    /// <param name="problem">The problem.</param>
    /// <param name="stresses">The solved stresses.</param>
    /// <param name="other">The torsion constant by other means, whose difference estimates the error.</param>
    /// <param name="workspace">Scratch memory.</param>
    public ComplexBieSolution(TorsionProblem problem, ContourStresses stresses, double other, Workspace workspace)
    {
        (Stresses, mesh) = (stresses, stresses.Mesh);
        Rigidity = problem.ShearModulus * stresses.TorsionConstant;
        RigidityError = Math.Abs(stresses.TorsionConstant - other) / Math.Min(Math.Abs(stresses.TorsionConstant), Math.Abs(other));
        StressUnit = problem.ShearModulus * problem.TwistRateFor(Rigidity) * mesh.Unit;
        matrix = new Phase(stresses, mesh.Scaled(problem.Axis), workspace);
        inclusions = mesh.Contours.Where(contour => contour.IsBonded)
            .ToDictionary(contour => contour, contour => new Phase(stresses, contour, matrix));

        // |τ|² is subharmonic, so it peaks on a contour. Of equal peaks the first is taken, whatever the rounding.
        var (peak, element) = mesh.Contours.SelectMany(contour => contour.Elements.Select(j =>
                (double.Hypot(Math.Max(1, contour.Stiffness) * stresses.Along[j], contour.AcrossUnit * stresses.Across[j]), j)))
            .MaxBy(candidate => (float)candidate.Item1);
        (MaxShearStress, MaxShearPoint) = (Math.Abs(StressUnit) * peak, mesh.Origin + mesh.Unit * mesh.Midpoints[element]);
        FreshPoints = [.. mesh.Contours.Select(contour => contour.Border.FreshPoints(contour.Count))];
        (BoundaryResidual, MeanMisfit) = MeasureTractions(workspace);
    }

    public ContourStresses Stresses { get; }

    /// <summary>The stress that 1 stands for among <see cref="Stresses"/>.</summary>
    public double StressUnit { get; }

    public double Rigidity { get; }

    /// <summary>An estimate of the relative error of the rigidity.</summary>
    public double RigidityError { get; }

    public double MaxShearStress { get; }

    public Point MaxShearPoint { get; }

    public IReadOnlyList<Nodes> FreshPoints { get; }

    /// <summary>The largest traction on a free surface, or jump of it across an interface, on the true curves.</summary>
    public double BoundaryResidual { get; }

    /// <summary>The mean of that misfit along the curves, over the mean stress.</summary>
    public double MeanMisfit { get; }

    public bool HasFreeLevel => true;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        foreach (var group in Enumerable.Range(0, points.Count).GroupBy(i => PhaseAt(points[i], workspace)))
        {
            var scaled = PointSet.Of([.. group.Select(i => mesh.Scaled(points[i]))]);
            double[] warping = group.Key.Warping(scaled, workspace);
            Point[] stresses = values.Columns > 1 ? group.Key.Stresses(scaled, workspace) : new Point[scaled.Count];
            foreach (var (member, i) in group.Index())
            {
                var (x, y) = StressUnit * stresses[member];
                ReadOnlySpan<double> all = [warping[member] * mesh.Unit * mesh.Unit, x, y, double.Hypot(x, y)];
                for (int quantity = 0; quantity < values.Columns; quantity++)
                {
                    values[i, quantity] = all[quantity];
                }
            }
        }
    }

    private Phase PhaseAt(Point point, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        foreach (var (contour, phase) in inclusions)
        {
            var curve = contour.Border.Curve;
            if (curve.Locate(point, OnInterface * curve.Size + curve.Rounding) == Position.Inside)
            {
                return phase;
            }
        }

        return matrix;
    }

    private (double Largest, double Mean) MeasureTractions(Workspace workspace)
    {
        var (largest, misfit, stress) = (0.0, 0.0, 0.0);
        foreach (var (contour, fresh) in mesh.Contours.Zip(FreshPoints))
        {
            var scaled = PointSet.Of([.. Enumerable.Range(0, fresh.Count).Select(i => mesh.Scaled(fresh[i]))]);
            Point[] outside = matrix.Stresses(scaled, workspace);
            Point[] inside = contour.IsBonded ? inclusions[contour].Stresses(scaled, workspace) : new Point[fresh.Count];

            // A fresh point that falls on a cusp has no normal.
            foreach (int i in Enumerable.Range(0, fresh.Count).Where(i => fresh.Weights.Span[i] > 0))
            {
                double jump = Math.Abs((outside[i] - inside[i]).Dot(fresh.Normal(i))), weight = fresh.Weights.Span[i];
                largest = Math.Max(largest, jump);
                (misfit, stress) = (misfit + weight * jump, stress + weight * Math.Max(outside[i].Length, inside[i].Length));
            }
        }

        return (largest * Math.Abs(StressUnit), misfit / stress);
    }
}
