using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>The potential on a mesh and the waves that leave it. It evaluates Re φ, Im φ and |φ| anywhere in the water.</summary>
internal abstract class WaveSolution(WaveMesh mesh) : IFieldSolution
{
    public WaveMesh Mesh => mesh;

    /// <summary>φ at the nodes; on a barrier, φ on its left less φ on its right.</summary>
    public required Complex[] Values { get; init; }

    /// <summary>∂φ/∂n at the nodes.</summary>
    public required Complex[] Slopes { get; init; }

    /// <summary>The left end and the right, each with the factors of its modes in φ.</summary>
    public required (OpenEnd End, Complex[] Modes)[] Ends { get; init; }

    public required int Unknowns { get; init; }

    public required double ConditionNumber { get; init; }

    public Complex Reflection => Ends[0].End.Outgoing(Ends[0].Modes);

    public Complex Transmission => Ends[1].End.Outgoing(Ends[1].Modes);

    /// <summary>The energy that leaves over the energy that arrives.</summary>
    public double EnergyBalance =>
        Math.Pow(Reflection.Magnitude, 2) + Math.Pow(Transmission.Magnitude, 2) * Ends[1].End.Flux / Ends[0].End.Flux;

    /// <summary>The amplitude of ∫ φ n ds along a direction, over some parts.</summary>
    public double Force(Point direction, params Part[] parts) => Sum(
        Enumerable.Range(0, mesh.Count).Where(i => parts.Contains(mesh.Elements[i].Part)),
        i => Values[i] * mesh.Elements[i].Normal.Dot(direction) * mesh.Elements[i].Length).Magnitude;

    /// <summary>|φ(x, 0)|; NaN where a body or a barrier takes the surface's place.</summary>
    public double Amplitude(double x, Channel channel, Workspace workspace) =>
        channel.Obstacle(new(x, 0)) is null ? At(PointSet.Of(new Point(x, 0)), workspace)[0].Magnitude : double.NaN;

    /// <summary>The largest difference, between the nodes, of the method's own field from the interpolated nodal values.</summary>
    public double Residual(Workspace workspace) => OnBoundary(workspace)
        .Zip(mesh.Fresh, (value, place) => (value - mesh.Interpolate(Values, place.Element, place.Fraction)).Magnitude).Max();

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        foreach (var (i, value) in At(points, workspace).Index())
        {
            ReadOnlySpan<double> quantities = [value.Real, value.Imaginary, value.Magnitude];
            for (int column = 0; column < values.Columns; column++)
            {
                values[i, column] = quantities[column];
            }
        }
    }

    public static Complex Sum(IEnumerable<int> indices, Func<int, Complex> term) =>
        indices.Aggregate(Complex.Zero, (sum, index) => sum + term(index));

    /// <summary>The method's own field, at points that are clear of the boundary.</summary>
    protected abstract Complex[] Inside(PointSet points, Workspace workspace);

    /// <summary>The method's own field at the mesh's fresh points.</summary>
    protected abstract Complex[] OnBoundary(Workspace workspace);

    private Complex[] At(PointSet points, Workspace workspace)
    {
        var values = new Complex[points.Count];
        var clear = new List<int>();
        for (int i = 0; i < values.Length; i++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Point point = points[i];
            if ((Ends[0].End.Beyond(point, Ends[0].Modes) ?? Ends[1].End.Beyond(point, Ends[1].Modes) ?? Beside(point)) is { } value)
            {
                values[i] = value;
            }
            else
            {
                clear.Add(i);
            }
        }

        foreach (var (i, value) in clear.Count > 0 ? clear.Zip(Inside(PointSet.Of(clear.ConvertAll(i => points[i])), workspace)) : [])
        {
            values[i] = value;
        }

        return values;
    }

    // Close to the boundary the field of the elements ripples, and one Taylor step from the nodal values does better.
    private Complex? Beside(Point point)
    {
        if (mesh.Beside(point) is not { } index || mesh.Elements[index] is not { Part: not Part.Barrier } element)
        {
            return null;
        }

        double fraction = element.Side.FractionNearest(point), offset = element.Normal.Dot(point - element.Middle);
        return mesh.Interpolate(Values, index, fraction) + offset * mesh.Interpolate(Slopes, index, fraction);
    }
}
