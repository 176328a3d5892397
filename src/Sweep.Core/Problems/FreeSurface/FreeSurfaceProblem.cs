using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.FreeSurface;

/// <summary>A submerged point source with the potential -c/r, which emits the volume 4πc in unit time. A sink has c &lt; 0.</summary>
/// <param name="Position">Its place at each time.</param>
/// <param name="Strength">c at each time.</param>
internal sealed record MovingSource(Func<double, Point3> Position, Func<double, double> Strength);

/// <summary>
/// Potential flow in deep water that starts from rest, with its surface at z = 0. A particle of the surface has dx/dt = ∇φ and
/// dφ/dt = |∇φ|²/2 - g z.
/// </summary>
internal sealed record FreeSurfaceProblem(IReadOnlyList<MovingSource> Sources, double EndTime)
{
    public double Gravity { get; init; } = 1;

    /// <summary>Further times at which the whole surface is kept.</summary>
    public IReadOnlyList<double> Times { get; init; } = [];

    /// <summary>One without z rides on the surface, as does such a point of a field.</summary>
    public IReadOnlyList<(string Name, Coordinates Point)> Probes { get; init; } = [];

    public IReadOnlyList<(string Name, PointPattern Pattern)> Fields { get; init; } = [];

    /// <summary>The exact elevation.</summary>
    public ScalarField? Exact { get; init; }

    public PointPattern? ErrorPoints { get; init; }
}
