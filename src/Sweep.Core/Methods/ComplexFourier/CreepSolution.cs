using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Viscoelastic;
using Sweep.Numerics;

namespace Sweep.Core.Methods.ComplexFourier;

/// <summary>A creeping plane at some times. It evaluates <see cref="ViscoelasticEquation.Fields"/> at the last of them.</summary>
/// <param name="Times">The rising times.</param>
/// <param name="Patterns">The elastic field of each load pattern, with its factors at each time.</param>
/// <param name="Rims">One for each hole.</param>
/// <param name="Unknowns">The number of real unknowns.</param>
/// <param name="ConditionNumber">An estimate for their matrix.</param>
internal sealed record CreepSolution(
    double[] Times,
    IReadOnlyList<(Potentials Field, TimeFactors[] Factors)> Patterns,
    IReadOnlyList<Rim> Rims,
    int Unknowns,
    double ConditionNumber) : IFieldSolution
{
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        values.Clear();
        foreach (var (field, factors) in Patterns)
        {
            using var scope = workspace.Scope();
            Matrix table = field.Tabulate(points, workspace);
            for (int i = 0; i < points.Count; i++)
            {
                Potentials.Add(table, i, factors[^1], values, i);
            }
        }
    }

    /// <summary>Each quantity at one point, through time.</summary>
    public double[][] History(Point point, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix values = workspace.NewMatrix(Times.Length, ViscoelasticEquation.Quantities.Count);
        foreach (var (field, factors) in Patterns)
        {
            Matrix table = field.Tabulate(PointSet.Of(point), workspace);
            for (int time = 0; time < Times.Length; time++)
            {
                Potentials.Add(table, 0, factors[time], values, time);
            }
        }

        return [.. Enumerable.Range(0, values.Columns).Select(quantity => values.Column(quantity).ToArray())];
    }
}
