using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.Viscoelastic;

/// <summary>A hole with a uniform normal traction on its rim. Tension is positive, so a pressure is negative.</summary>
internal sealed class LoadedHole(Curve curve, Load traction) : Boundary(curve)
{
    public Load Traction { get; } = traction;
}

/// <summary>The stress far from the holes.</summary>
internal sealed record FarField(Load Xx, Load Yy, Load Xy)
{
    public static FarField None { get; } = new(Load.None, Load.None, Load.None);
}

/// <summary>The loads that follow one history, at its value 1.</summary>
internal sealed record LoadPattern(LoadHistory History, double Xx, double Yy, double Xy, double[] Tractions)
{
    public double Size => Tractions.Concat([Xx, Yy, Xy]).Max(Math.Abs);
}

/// <summary>Slow creep of an unbounded viscoelastic plane with holes. Immutable.</summary>
internal sealed record ViscoelasticProblem(Domain<LoadedHole> Domain, Creep Creep, FarField FarField)
{
    /// <summary>Whether the material creeps or a load varies.</summary>
    public bool ChangesWithTime => Creep.Shear.Terms.Count > 0 || Patterns().Any(pattern => pattern.History != LoadHistory.Step);

    /// <summary>The loads, grouped by history. A load of size 0 has no pattern.</summary>
    public IReadOnlyList<LoadPattern> Patterns()
    {
        Load[] loads = [FarField.Xx, FarField.Yy, FarField.Xy, .. Domain.Boundaries.Select(hole => hole.Traction)];
        return [.. loads.Where(load => load.Size != 0).Select(load => load.History).Distinct().Select(history =>
        {
            double[] sizes = Array.ConvertAll(loads, load => load.History == history ? load.Size : 0);
            return new LoadPattern(history, sizes[0], sizes[1], sizes[2], sizes[3..]);
        })];
    }
}
