using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>The rigidity, warping and stresses of a round bar. It evaluates <see cref="TorsionEquation.Fields"/>.</summary>
internal sealed class TorsionNullFieldSolution : IFieldSolution
{
    // A point this near an interface, relative to its radius, takes the stress of the matrix.
    private const double OnInterface = 1e-6;

    private readonly Circle bar;
    private readonly double[] stiffness;
    private readonly CircleSeries[] interiors;
    private readonly double stressUnit;

    /// <param name="problem">The problem.</param>
    /// <param name="circles">Its circles, moved and scaled so that the bar is the unit disc.</param>
    /// <param name="stiffness">κ of each circle: the modulus beyond it over that of the matrix.</param>
    /// <param name="system">The warping of that unit bar.</param>
    /// <param name="workspace">Scratch memory.</param>
    public TorsionNullFieldSolution(
        TorsionProblem problem, FourierCircle[] circles, double[] stiffness, NullFieldSystem system, Workspace workspace)
    {
        (bar, this.stiffness, System) = ((Circle)problem.Domain.Boundaries[0].Curve, stiffness, system);
        interiors = [.. circles.Zip(system.Data, (circle, data) => new CircleSeries(circle.Centre, circle.Radius, true, data.U))];
        RigidityRatio = 1;
        for (int k = 1; k < interiors.Length; k++)
        {
            var (c, a, _, u, _) = interiors[k];
            RigidityRatio += 2 * (stiffness[k] - 1) * (Math.Pow(a, 4) / 2 + a * a * c.Dot(c) - a * (c.Y * u[1] - c.X * u[2]));
        }

        Rigidity = RigidityRatio * problem.ShearModulus * Math.PI * Math.Pow(bar.Radius, 4) / 2;
        TwistRate = problem.TwistRateFor(Rigidity);
        stressUnit = problem.ShearModulus * TwistRate * bar.Radius;
        MaxShearStress = Math.Abs(stressUnit) * RimStress.Largest(interiors, stiffness, workspace);
    }

    /// <summary>The solved equations of the bar scaled to radius 1.</summary>
    public NullFieldSystem System { get; }

    /// <summary>The torque per unit twist rate.</summary>
    public double Rigidity { get; }

    /// <summary>The rigidity over that of a solid bar of the matrix's material.</summary>
    public double RigidityRatio { get; }

    public double TwistRate { get; }

    public double MaxShearStress { get; }

    /// <summary>The misfit of the boundary equations, in the unit of the warping.</summary>
    public double Residual => System.Residual * bar.Radius * bar.Radius;

    public bool HasFreeLevel => true;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix scaled = workspace.NewUninitializedMatrix(points.Count, 2), sums = workspace.NewMatrix(points.Count, 3);
        for (int i = 0; i < points.Count; i++)
        {
            (scaled[i, 0], scaled[i, 1]) = (points[i] - bar.Centre) / bar.Radius;
        }

        // Neighbouring points mostly lie in one material, and are evaluated together.
        for (int start = 0, end; start < points.Count; start = end)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int material = MaterialAt(scaled, start);
            end = start + 1;
            while (end < points.Count && MaterialAt(scaled, end) == material)
            {
                end++;
            }

            Matrix run = scaled.Block(start, 0, end - start, 2), runSums = sums.Block(start, 0, end - start, 3);
            if (material == 0)
            {
                System.AddField(run, runSums, workspace.Cancellation);
            }
            else
            {
                interiors[material].AddTo(run, runSums);
            }

            for (int i = start; i < end; i++)
            {
                Point stress = stressUnit * (material == 0 ? 1 : stiffness[material]) * Strain(scaled, sums, i);
                ReadOnlySpan<double> all =
                    [sums[i, 0] * bar.Radius * bar.Radius, stress.X, stress.Y, double.Hypot(stress.X, stress.Y)];
                for (int quantity = 0; quantity < values.Columns; quantity++)
                {
                    values[i, quantity] = all[quantity];
                }
            }
        }
    }

    /// <summary>(u_x - y, u_y + x).</summary>
    [MethodImpl(Compile.Inline)]
    private static Point Strain(Matrix points, Matrix sums, int i) => new(sums[i, 1] - points[i, 1], sums[i, 2] + points[i, 0]);

    /// <summary>The index of the inclusion that holds a point, or 0 for the matrix.</summary>
    private int MaterialAt(Matrix points, int i)
    {
        for (int k = 1; k < interiors.Length; k++)
        {
            var offset = new Point(points[i, 0], points[i, 1]) - interiors[k].Centre;
            if (stiffness[k] > 0 && offset.Length < interiors[k].Radius * (1 - OnInterface))
            {
                return k;
            }
        }

        return 0;
    }
}
