using Sweep.Core.Fitting;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>
/// L u = f with boundary conditions, factored once for any data and any f: u is a particular solution, plus sources that mend its
/// boundary values. It lives as long as the workspace's current scope.
/// </summary>
internal sealed class ReciprocitySystem
{
    private readonly SplitSystem system;
    private readonly Matrix[] particularAtNodes, particularAtCentres, sourcesAtCentres;

    /// <param name="system">The sources, factored.</param>
    /// <param name="rows">The left sides of the conditions.</param>
    /// <param name="reciprocity">Interpolates f.</param>
    /// <param name="workspace">Holds the tables.</param>
    /// <param name="solutions">Its particular solutions for this L, if it was made for another.</param>
    public ReciprocitySystem(
        SplitSystem system, BoundaryOperator[] rows, DualReciprocity reciprocity, Workspace workspace, SplitBasis? solutions = null)
    {
        (this.system, Reciprocity) = (system, reciprocity);
        solutions ??= reciprocity.Solutions;
        BoundaryOperator[] centres = [BoundaryOperator.Selecting(0, reciprocity.Centres)];
        particularAtNodes = solutions.Assemble(rows, workspace);
        particularAtCentres = solutions.Assemble(centres, workspace);
        sourcesAtCentres = system.Sources.Assemble(centres, workspace);
    }

    public DualReciprocity Reciprocity { get; }

    /// <summary>The coefficients of the sources and of the particular solution, for data at the nodes and f at the centres.</summary>
    public (Matrix Strengths, Matrix Weights) Solve(Matrix data, Matrix source)
    {
        Matrix weights = Reciprocity.Interpolate(source), rest = Split.Copy(data);
        Split.AddProduct(-1, particularAtNodes, weights, rest);
        return (system.Solve(rest), weights);
    }

    /// <summary>The values of that solution at the centres.</summary>
    public Matrix AtCentres(Matrix data, Matrix source)
    {
        var (strengths, weights) = Solve(data, source);
        return AtCentresOf(strengths, weights);
    }

    /// <summary>The same, given what <see cref="Solve"/> returned.</summary>
    public Matrix AtCentresOf(Matrix strengths, Matrix weights)
    {
        Matrix values = Split.Vector(Reciprocity.Centres.Count, weights.Columns);
        Split.AddProduct(1, sourcesAtCentres, strengths, values);
        Split.AddProduct(1, particularAtCentres, weights, values);
        return values;
    }
}
