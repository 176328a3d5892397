using System.Runtime.CompilerServices;
using Sweep.Core.Problems.Elasticity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>
/// The equations for the strengths of all zones. Each component at each node of each zone has one unknown and one row. On an interface,
/// the rows of the first zone equate the displacements and those of the second balance the tractions. A row of tractions is multiplied by
/// the node's length over the shear modulus, so that every row is a length in any units.
/// </summary>
internal sealed class BondedSystem
{
    private readonly IReadOnlyList<Zone> zones;
    private readonly Dictionary<int, (Zone Zone, int Offset)> places = [];

    // For each unknown's node and component: the row that its displacement enters, and the one that its traction enters.
    private readonly (int Row, double Factor)[] displacements, tractions;
    private readonly double[] rightSide;

    /// <exception cref="Modeling.ProblemException">A formula is not finite at a node.</exception>
    public BondedSystem(ElasticityProblem problem, Layout layout, IReadOnlyList<Zone> zones)
    {
        this.zones = zones;
        foreach (var zone in zones)
        {
            places[zone.Strips[0].Zone] = (zone, Unknowns);
            Unknowns += 2 * zone.Count;
        }

        (displacements, tractions, rightSide) = (new (int, double)[Unknowns], new (int, double)[Unknowns], new double[Unknowns]);
        for (int component = 0; component < 2; component++)
        {
            for (int index = 0; index < layout.Strips.Count; index++)
            {
                var strip = layout.Strips[index];
                if (strip.Edge.Condition?[component] is not { } restraint)
                {
                    Bond(strip, layout.Strips[++index], component);
                    continue;
                }

                foreach (var (node, value) in restraint.Data.Values(strip.Nodes).Index())
                {
                    Prescribe(strip, node, component, restraint.IsHeld, value);
                }
            }

            foreach (var (pin, (strip, node)) in problem.Pins.Zip(layout.Pins).Where(pair => pair.First[component] is not null))
            {
                Prescribe(strip, node, component, isHeld: true, pin[component]!.Value);
            }
        }
    }

    public int Unknowns { get; }

    /// <summary>The strengths of each zone.</summary>
    public (double[][] Strengths, double ConditionNumber) Solve(Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewMatrix(Unknowns, Unknowns);
        foreach (var (zone, offset) in places.Values)
        {
            Matrix columns = workspace.NewUninitializedMatrix(2 * zone.Count, 4);
            for (int source = 0; source < zone.Count; source++)
            {
                zone.WriteInfluence(source, columns, workspace);
                for (int column = 0; column < 4; column++)
                {
                    Scatter(
                        columns.Column(column), (column < 2 ? displacements : tractions).AsSpan(offset),
                        matrix.Column(offset + column % 2 * zone.Count + source));
                }
            }
        }

        var factors = LuFactorization.Factor(matrix, workspace);
        double[] solution = [.. rightSide];
        factors.Solve(solution);
        return (
            [.. zones.Select(zone => solution.AsSpan(places[zone.Strips[0].Zone].Offset, 2 * zone.Count).ToArray())],
            factors.ConditionNumber);
    }

    [MethodImpl(Compile.Hot)]
    private static void Scatter(ReadOnlySpan<double> values, ReadOnlySpan<(int Row, double Factor)> targets, Span<double> column)
    {
        for (int k = 0; k < values.Length; k++)
        {
            if (targets[k].Factor != 0)
            {
                column[targets[k].Row] += targets[k].Factor * values[k];
            }
        }
    }

    private int RowOf(Strip strip, int node, int component) =>
        places[strip.Zone].Offset + component * places[strip.Zone].Zone.Count + strip.Start + node;

    private double ModulusOf(Strip strip) => places[strip.Zone].Zone.Material.ShearModulus;

    private void Prescribe(Strip strip, int node, int component, bool isHeld, double value)
    {
        int row = RowOf(strip, node, component);
        double length = strip.Nodes.Weights.Span[node];
        (displacements[row], tractions[row]) = ((row, isHeld ? 1 : 0), (row, isHeld ? 0 : length));
        rightSide[row] = isHeld ? value : value * length / ModulusOf(strip);
    }

    private void Bond(Strip first, Strip second, int component)
    {
        double stiffer = Math.Max(ModulusOf(first), ModulusOf(second));
        for (int node = 0; node < first.Nodes.Count; node++)
        {
            int one = RowOf(first, node, component), other = RowOf(second, node, component);
            double scale = first.Nodes.Weights.Span[node] / stiffer;
            (displacements[one], displacements[other]) = ((one, 1), (one, -1));
            (tractions[one], tractions[other]) = ((other, scale * ModulusOf(first)), (other, scale * ModulusOf(second)));
        }
    }
}
