using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>What happens on the rim of one hole, at each time of a history.</summary>
internal sealed class Rim
{
    public const int Samples = 720;

    // The columns of a pattern's stresses on the rim: σθθ, σrr - p and σrθ.
    private const int Hoop = 0, Radial = 1, Shear = 2;

    /// <param name="hole">The hole.</param>
    /// <param name="index">Its place among the holes.</param>
    /// <param name="patterns">The solved patterns, with their factors at each time.</param>
    /// <param name="times">How many times there are.</param>
    /// <param name="workspace">Scratch memory.</param>
    public Rim(Circle hole, int index, IReadOnlyList<(Potentials Field, TimeFactors[] Factors)> patterns, int times, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var directions = FourierCircle.Directions(Samples);
        Points = PointSet.Of([.. Enumerable.Range(0, Samples).Select(i => hole.Centre + hole.Radius * directions[i])]);
        (DeltaX, DeltaY, HoopMax, HoopMin) = (new double[times], new double[times], new double[times], new double[times]);
        Matrix stresses = workspace.NewMatrix(3 * Samples, patterns.Count), ends = workspace.NewMatrix(4 * times, 2);
        foreach (var (column, (field, factors)) in patterns.Index())
        {
            using var inner = workspace.Scope();
            Matrix table = field.Tabulate(Points, workspace);
            Resolve(table, directions, field.Loads.Tractions[index], stresses.Column(column));
            RelativeResidual = Math.Max(RelativeResidual, Misfit(stresses.Column(column)) / field.Loads.Size);
            for (int row = 0; row < ends.Rows; row++)
            {
                Potentials.Add(table, row % 4 * Samples / 4, factors[row / 4], ends, row);
            }
        }

        Span<double> total = workspace.NewVector(3 * Samples).Span;
        double[]? before = null;
        for (int time = 0; time < times; time++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            DeltaX[time] = (ends[4 * time, 0] - ends[4 * time + 2, 0]) / (2 * hole.Radius);
            DeltaY[time] = (ends[4 * time + 1, 1] - ends[4 * time + 3, 1]) / (2 * hole.Radius);
            double[] loads = [.. patterns.Select(pattern => pattern.Factors[time].Load)];
            if (before is not null && loads.AsSpan().SequenceEqual(before))
            {
                (HoopMax[time], HoopMin[time]) = (HoopMax[time - 1], HoopMin[time - 1]);
                continue;
            }

            Products.Multiply(stresses, before = loads, total);
            (HoopMax[time], HoopMin[time]) = (Peak(total[..Samples], 1), Peak(total[..Samples], -1));
            Residual = Math.Max(Residual, Misfit(total));
        }
    }

    public PointSet Points { get; }

    /// <summary>The relative growth of the diameter along x.</summary>
    public double[] DeltaX { get; }

    public double[] DeltaY { get; }

    public double[] HoopMax { get; }

    public double[] HoopMin { get; }

    /// <summary>The largest |σrr - iσrθ - p|, at any of the times.</summary>
    public double Residual { get; }

    /// <summary>The largest misfit of any one pattern, over its largest load.</summary>
    public double RelativeResidual { get; }

    [MethodImpl(Compile.Hot)]
    private static void Resolve(Matrix table, PointSet directions, double traction, Span<double> polar)
    {
        for (int i = 0; i < Samples; i++)
        {
            double xx = table[i, Potentials.Stress], yy = table[i, Potentials.Stress + 1], xy = table[i, Potentials.Stress + 2];
            var (deviator, shear) = new Point((yy - xx) / 2, xy).TurnedBy(directions[2 * i % Samples]);
            polar[Hoop * Samples + i] = (xx + yy) / 2 + deviator;
            polar[Radial * Samples + i] = (xx + yy) / 2 - deviator - traction;
            polar[Shear * Samples + i] = shear;
        }
    }

    [MethodImpl(Compile.Hot)]
    private static double Misfit(ReadOnlySpan<double> polar)
    {
        double largest = 0;
        for (int i = 0; i < Samples; i++)
        {
            var misfit = new Point(polar[Radial * Samples + i], polar[Shear * Samples + i]);
            largest = Math.Max(largest, misfit.Dot(misfit));
        }

        return Math.Sqrt(largest);
    }

    /// <summary>The top of the parabola through the highest sample of sign × values and its neighbours.</summary>
    [MethodImpl(Compile.Hot)]
    private static double Peak(ReadOnlySpan<double> values, int sign)
    {
        int best = 0;
        for (int i = 1; i < Samples; i++)
        {
            best = sign * values[i] > sign * values[best] ? i : best;
        }

        double back = values[best] - values[(best + Samples - 1) % Samples], ahead = values[best] - values[(best + 1) % Samples];
        return back + ahead == 0 ? values[best] : values[best] + (back - ahead) * (back - ahead) / (8 * (back + ahead));
    }
}
