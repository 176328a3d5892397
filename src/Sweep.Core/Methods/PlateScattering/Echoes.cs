using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>How finely a trial shape is solved: its sources, its points, and the scale of the sources' curve.</summary>
internal sealed record EchoModel(int Sources, int Points, double Scale);

/// <summary>
/// What the stations hear, as the complex matrix [f f̃; g g̃] by columns, with all real parts first. Lengths are in units of 1/κ, so that
/// the four tables are weighed alike in any unit.
/// </summary>
internal sealed class Echoes
{
    private readonly Stations stations;
    private readonly double wavenumber;
    private readonly PlateOperator listeners;

    public Echoes(Stations stations, double wavenumber)
    {
        (this.stations, this.wavenumber) = (stations, wavenumber);
        var rays = StarShape.Rays(stations.Count);
        var places = new StarShape(stations.Circle.Centre, [stations.Circle.Radius]).Points(rays);
        Emitters = new FlexuralSources(
            wavenumber, new(Wave.Whole, places), new(Wave.Whole, places, ScaledSources.Scale(rays, default, 1 / wavenumber)));
        listeners = new(places, 2);
        for (int i = 0; i < places.Count; i++)
        {
            listeners.Add(i, wavenumber * wavenumber);
            listeners.Add(places.Count + i, wavenumber, rays[i]);
        }
    }

    public PlateBasis Emitters { get; }

    public int Count => 8 * stations.Count * stations.Count;

    /// <summary>The data of sources that were fitted for the <see cref="Emitters"/>.</summary>
    public double[] Of(PlateBasis sources, Matrix coefficients, Workspace workspace)
    {
        var data = new double[Count];
        new PlateSums(sources, coefficients).Apply(listeners, new Matrix(data, listeners.Rows, 2 * listeners.Rows), workspace);
        return data;
    }

    /// <summary>The data of a clamped obstacle.</summary>
    public double[] Of(StarShape shape, EchoModel model, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var rays = StarShape.Rays(model.Points);
        var clamps = new PlateOperator(shape.Points(rays), 2);
        double length = Math.Min(1 / wavenumber, stations.Circle.Radius / 2);
        for (int i = 0; i < rays.Count; i++)
        {
            clamps.Add(i, 1);
            clamps.Add(rays.Count + i, length, shape.Normal(rays[i]));
        }

        var sources = Scatterer.Plain(wavenumber, shape.Points(StarShape.Rays(model.Sources), model.Scale));
        var (coefficients, _) =
            FlexuralSources.Fit(sources.Table(clamps, workspace), Emitters.Table(clamps, workspace), FitKeys.UsualRankTolerance, workspace);

        // The scattered field is the negative of what matches the incident one.
        double[] data = Of(sources, coefficients, workspace);
        Vectors.Scale(-1, data);
        return data;
    }

    /// <summary>The user's tables in this form.</summary>
    public double[] Of(IReadOnlyList<IReadOnlyList<IReadOnlyList<Complex>>> tables)
    {
        var (data, count) = (new double[Count], stations.Count);
        for (int index = 0; index < Count / 2; index++)
        {
            var (column, row) = Math.DivRem(index, 2 * count);
            int slope = row / count, dipole = column / count;
            Complex value = tables[slope + 2 * dipole][row % count][column % count] * Math.Pow(wavenumber, 2 - slope - dipole);
            (data[index], data[Count / 2 + index]) = (value.Real, value.Imaginary);
        }

        return data;
    }

    public void AddNoise(double[] data)
    {
        var random = new Random(stations.Seed);
        for (int index = 0; index < Count / 2; index++)
        {
            double factor = 1 + stations.Noise * (2 * random.NextDouble() - 1);
            (data[index], data[Count / 2 + index]) = (factor * data[index], factor * data[Count / 2 + index]);
        }
    }
}
