using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>
/// The equations of motion. A state is x, y, z and φ of the nodes that are solved for, one quantity after another. The properties
/// describe the state last given to <see cref="Rates"/>.
/// </summary>
internal sealed class WaveFlow
{
    // A surface that has come this much of the way to a source, or to its image, is beyond any mesh.
    private const double ClosestApproach = 0.9;

    private readonly FreeSurfaceProblem problem;
    private readonly Basin basin;
    private readonly double? mirrorY;
    private readonly double[] state;
    private readonly PointSet nodes;
    private readonly Matrix flow;

    /// <param name="problem">The problem.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="basin">The mesh.</param>
    /// <param name="isEven">Whether all is even about the mesh's middle line, so that the nodes before it need not be solved for.</param>
    /// <param name="workspace">It holds the matrices.</param>
    public WaveFlow(FreeSurfaceProblem problem, WaveSettings settings, Basin basin, bool isEven, Workspace workspace)
    {
        (this.problem, this.basin, Surface) = (problem, basin, new MovedSurface(basin));
        FirstNode = isEven ? basin.Y.Length / 2 * basin.X.Length : 0;
        mirrorY = isEven ? basin.Box.Centre.Y : null;
        int count = Surface.Places.Length - FirstNode;
        Potential = new WavePotential(problem.Sources, count, mirrorY, workspace);
        Partners = new SurfacePartners(settings, basin);
        var rest = PointSet.InSpace(Surface.Places[FirstNode..]);
        state = [.. rest.X.Span, .. rest.Y.Span, .. new double[2 * count]];
        nodes = new PointSet(state.AsMemory(0, count), state.AsMemory(count, count)) { Z = state.AsMemory(2 * count, count) };
        flow = workspace.NewUninitializedMatrix(count, 4);
    }

    public MovedSurface Surface { get; }

    public SurfacePartners Partners { get; }

    public WavePotential Potential { get; }

    /// <summary>The first node that is solved for.</summary>
    public int FirstNode { get; }

    public int Unknowns => nodes.Count;

    /// <summary>The state last evaluated; at first, rest.</summary>
    public ReadOnlySpan<double> State => state;

    /// <summary>Why a state could not be evaluated. Until it is cleared, no other is.</summary>
    public string? Fault { get; set; }

    [MethodImpl(Compile.Hot)]
    public void Rates(double time, ReadOnlySpan<double> given, Span<double> rates)
    {
        if ((Fault ??= Move(time, given)) is not null)
        {
            return;
        }

        int count = nodes.Count;
        Potential.Fit(time, nodes, given[(3 * count)..], Partners.Places.AsSpan(FirstNode));
        Potential.Evaluate(nodes, flow);
        for (int i = 0; i < count; i++)
        {
            var velocity = new Point3(flow[i, 1], mirrorY is not null && i < basin.X.Length ? 0 : flow[i, 2], flow[i, 3]);
            (rates[i], rates[count + i], rates[2 * count + i]) = velocity;
            rates[3 * count + i] = velocity.Dot(velocity) / 2 - problem.Gravity * given[2 * count + i];
        }

        Fault = double.IsFinite(Vectors.LargestMagnitude(rates)) ? null : "the motion is not finite";
    }

    /// <summary>The largest gap between the fitted potential and the particles' own, at the centres of the panels.</summary>
    public double Residual()
    {
        var (x, y) = (basin.X, basin.Y[(FirstNode / basin.X.Length)..]);
        var particles = new (Point3 Place, double Potential)[(x.Length - 1) * (y.Length - 1)];
        for (int panel = 0; panel < particles.Length; panel++)
        {
            var (j, i) = Math.DivRem(panel, x.Length - 1);
            particles[panel] = Surface.At(new((x[i] + x[i + 1]) / 2, (y[j] + y[j + 1]) / 2));
        }

        Span<double> misfits = Potential.Tabulate(Array.ConvertAll(particles, particle => particle.Place)).Column(0);
        Vectors.Axpy(-1, Array.ConvertAll(particles, particle => particle.Potential), misfits);
        return Vectors.LargestMagnitude(misfits);
    }

    /// <summary>Puts the surface and the partners in place, and says what is wrong with them, if anything.</summary>
    [MethodImpl(Compile.Hot)]
    private string? Move(double time, ReadOnlySpan<double> given)
    {
        given.CopyTo(state);
        int count = nodes.Count, across = basin.X.Length;
        for (int i = 0; i < count; i++)
        {
            var (place, potential) = (new Point3(state[i], state[count + i], state[2 * count + i]), state[3 * count + i]);
            if (mirrorY is { } middle)
            {
                int image = FirstNode - i / across * across + i % across;
                (Surface.Places[image], Surface.Potentials[image]) = (place with { Y = 2 * middle - place.Y }, potential);
            }

            (Surface.Places[FirstNode + i], Surface.Potentials[FirstNode + i]) = (place, potential);
        }

        if (!Partners.TryPlace(Surface))
        {
            return "a panel folds over, as when a wave breaks";
        }

        foreach (var (index, source) in problem.Sources.Index())
        {
            Point3 place = source.Position(time);
            if (Surface.Elevation(Basin.Above(place)) / place.Z is var approach && Math.Abs(approach) >= ClosestApproach)
            {
                return approach > 0 ? $"the surface falls to source {index + 1}" : $"the surface rises to the image of source {index + 1}";
            }
        }

        return null;
    }
}
