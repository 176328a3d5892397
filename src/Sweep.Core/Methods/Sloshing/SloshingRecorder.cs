using System.Numerics;
using Sweep.Core.Problems.Sloshing;
using Sweep.Core.Stepping;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>Collects the histories and the error measures of a run, one step at a time.</summary>
internal sealed class SloshingRecorder(SloshingProblem problem, SloshingFlow flow, int capacity, Workspace workspace)
{
    /// <summary>The run has four histories (time, left, right, energy), and so has each probe.</summary>
    private const int GroupSize = 4;

    private readonly Matrix history = workspace.NewUninitializedMatrix(capacity, GroupSize * (1 + problem.Probes.Count));
    private double firstEnergy, largestEnergy, largestDrift, largestMisfit, largestSize;
    private int count;

    /// <summary>Records the flow as last evaluated.</summary>
    public void Record(double time, double work)
    {
        LiquidSurface surface = flow.Surface;
        Write(0, time, surface.LeftEnd.Imaginary, surface.RightEnd.Imaginary, problem.Density * flow.Energy);
        for (int probe = 0; probe < problem.Probes.Count; probe++)
        {
            Complex point = problem.Probes[probe].Point, top = surface.Above(point.Real);
            (Complex velocity, double pressure) = point.Imaginary <= top.Imaginary ? flow.Inside(point) : (Complex.NaN, 0);
            double elevation = Math.Abs(top.Real - point.Real) <= problem.Tank.Tolerance ? top.Imaginary : double.NaN;
            Write(1 + probe, elevation, velocity.Real, velocity.Imaginary, pressure);
        }

        (double misfit, double size) = flow.Residual;
        firstEnergy = count++ == 0 ? flow.Energy : firstEnergy;
        largestEnergy = Math.Max(largestEnergy, flow.Energy);
        largestDrift = Math.Max(largestDrift, Math.Abs(flow.Energy - firstEnergy - work));
        (largestMisfit, largestSize) = (Math.Max(largestMisfit, misfit), Math.Max(largestSize, size));
    }

    public SloshingSolution Finish(double[] frequencies, Breakdown? breakdown) => new()
    {
        Times = Read(0, 0),
        Left = Read(0, 1),
        Right = Read(0, 2),
        Energy = Read(0, 3),
        Probes = [.. Enumerable.Range(1, problem.Probes.Count).Select(ReadProbe)],
        Frequencies = frequencies,
        Unknowns = flow.Unknowns,
        EnergyError = largestEnergy > 0 ? largestDrift / largestEnergy : 0,
        Residual = largestSize > 0 ? largestMisfit / largestSize : 0,
        Breakdown = breakdown,
    };

    private void Write(int group, params ReadOnlySpan<double> values)
    {
        for (int i = 0; i < GroupSize; i++)
        {
            history[count, GroupSize * group + i] = values[i];
        }
    }

    private double[] Read(int group, int column) => history.Column(GroupSize * group + column)[..count].ToArray();

    private ProbeHistory ReadProbe(int group) => new(Read(group, 0), Read(group, 1), Read(group, 2), Read(group, 3));
}
