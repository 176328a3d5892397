using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateNullField;

/// <summary>A round edge of a plate, on which each quantity of order k, times radius^k, is a Fourier series.</summary>
internal sealed class PlateCircle
{
    public const int Quantities = 4;

    private readonly PlateProblem problem;
    private readonly Boundary<EdgeCondition> boundary;
    private readonly Matrix loadTraces;

    public PlateCircle(PlateProblem problem, int index, int order, UniformLoad load, Workspace workspace)
    {
        (this.problem, Border, boundary, Order) = (problem, problem.Region.Borders[index], problem.Domain.Boundaries[index], order);
        Integral = new(Border, order, plateSide: true, problem);
        (Traces, loadTraces) = (NewTable(), NewTable());
        Nodes samples = Border.Nodes(FourierModes.SampleCount(Modes));
        var all = new PlateOperator(samples, Quantities);
        for (int row = 0; row < all.Rows; row++)
        {
            var (k, i) = Math.DivRem(row, samples.Count);
            double weight = Math.Pow(Border.Radius, k);
            all.AddEdge(row, (EdgeQuantity)k, weight, samples.Normal(i), samples.Curvature.Span[i], problem.Material.PoissonRatio);
        }

        double[] ofLoad = load.Under(all, workspace), given = Conditions(samples).Real;
        double[] Series(double[] layers, int k) =>
            FourierModes.Coefficients(layers[(k * samples.Count)..((k + 1) * samples.Count)], Modes);
        var first = boundary.Pieces[0].Condition;
        bool isUniform = boundary.Pieces.All(piece => piece.Condition.Kind == first.Kind);
        int[] known = isUniform ? [(int)first[0].Quantity, (int)first[1].Quantity] : [];
        Unknown = [.. Enumerable.Range(0, Quantities).Except(known)];
        for (int k = 0; k < Quantities; k++)
        {
            Series(ofLoad, k).CopyTo(loadTraces.Column(k));
        }

        foreach (var (layer, k) in known.Index())
        {
            Series(given, layer).CopyTo(Traces.Column(k));
            Vectors.Axpy(-1, loadTraces.Column(k), Traces.Column(k));
        }
    }

    public Border Border { get; }

    public int Order { get; }

    /// <summary>2M + 1 for the order M. It is also the number of nodes.</summary>
    public int Modes => 2 * Order + 1;

    public CircleIntegral Integral { get; }

    /// <summary>A column a₀, a₁, b₁... for each quantity, less the load's share. Unknowns start at 0.</summary>
    public Matrix Traces { get; }

    /// <summary>The quantities to solve for: two, or all four if the kind of edge changes along the circle.</summary>
    public int[] Unknown { get; }

    public int Columns => Unknown.Length * Modes;

    public Matrix NewTable() => new(new double[Quantities * Modes], Modes, Quantities);

    public EdgeRows Conditions(Nodes nodes) => EdgeRows.Of(boundary, nodes, problem.Material, Border.Radius);

    /// <summary>Where all four quantities are unknown, imposes the conditions at the nodes.</summary>
    /// <param name="equations">A column for each equation, and a row for each of this circle's unknowns.</param>
    /// <param name="rightSides">One for each equation.</param>
    public void WriteConditions(Matrix equations, Span<double> rightSides)
    {
        Nodes nodes = Border.Nodes(Modes);
        double[] given = Conditions(nodes).Real;
        for (int row = 0; row < given.Length; row++)
        {
            var (layer, i) = Math.DivRem(row, Modes);
            int k = (int)boundary.ConditionAt(nodes.S.Span[i])[layer].Quantity;
            double[] waves = FourierModes.At(nodes.S.Span[i], Modes);
            waves.CopyTo(equations.Column(row)[(k * Modes)..]);
            rightSides[row] = given[row] - Vectors.Dot(waves, loadTraces.Column(k));
        }
    }

    /// <summary>u, ∂u/∂n, m and v at an angle.</summary>
    public double[] At(double angle)
    {
        double[] waves = FourierModes.At(angle, Modes);
        return [.. Enumerable.Range(0, Quantities).Select(k =>
            (Vectors.Dot(waves, Traces.Column(k)) + Vectors.Dot(waves, loadTraces.Column(k))) / Math.Pow(Border.Radius, k))];
    }

    public double Mean(EdgeQuantity quantity) =>
        (Traces[0, (int)quantity] + loadTraces[0, (int)quantity]) / Math.Pow(Border.Radius, (int)quantity);
}
