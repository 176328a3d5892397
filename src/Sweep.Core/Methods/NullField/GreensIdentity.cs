using Sweep.Core.Fitting;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>The null-field and conservative schemes: they solve for what the conditions leave of u and t on each circle.</summary>
internal static class GreensIdentity
{
    /// <summary>The solution's coefficients are those of t = ∂u/∂n.</summary>
    public static SeriesSolution Solve(
        LaplaceProblem problem, CollocatedBoundary[] boundaries, NullFieldSettings settings, double kernelLength, Workspace workspace)
    {
        using var scope = workspace.Scope();
        CircleCondition[] conditions = [.. boundaries.Select((rows, k) => CircleCondition.Of(problem, k, rows.AtNodes.Nodes.Count))];
        FourierCircle[] circles = [.. conditions.Select(condition => condition.Circle)];
        bool seesLevel = Collocation.SeesLevel(boundaries), isBounded = problem.Region.IsBounded;
        bool hasConstant = seesLevel && !isBounded, freeLevel = isBounded && !seesLevel;

        var equations = new NullFieldEquations(circles, kernelLength, workspace, nodeOffset: settings.NodeOffset);
        int size = conditions.Sum(condition => condition.Columns);
        Matrix matrix = workspace.NewMatrix(size, size + (hasConstant ? 1 : 0));
        Span<double> data = workspace.NewVector(size).Span;
        Assemble(conditions, equations, matrix, data);
        if (hasConstant)
        {
            // A circle at infinity adds its value of u to the identity.
            matrix.Column(size)[..equations.Count].Fill(1);
        }
        else if (freeLevel)
        {
            // As in torsion, the outer mean of u is 0, and its unknown takes up what is left of the balance of fluxes.
            matrix.Column(0).Clear();
            matrix.Column(0)[..circles[0].Modes].Fill(1);
        }

        bool conserves = hasConstant || (seesLevel && settings.Scheme == CircleScheme.Conservative);
        var system = new SeriesSystem(matrix, data, workspace, conserves ? NoNetFlux(conditions, matrix.Columns) : null);
        var solved = Unpack(conditions, freeLevel ? [0, .. system.Solution[1..]] : system.Solution);
        CircleBasis[] terms = [.. circles.Select((circle, k) =>
            new CircleBasis(circle.Integrate(solved[k], regionSide: true, kernelLength), problem.Region.Borders[k]))];
        double[] factors = [.. Enumerable.Repeat(1.0, equations.Count), .. system.Solution[size..]];
        return SeriesSolution.Of(problem, terms, factors, boundaries, system, workspace) with
        {
            Coefficients = [.. solved.Select(circle => circle.T)],
        };
    }

    /// <summary>The null-field equations come first, and then the conditions that couple modes.</summary>
    private static void Assemble(CircleCondition[] conditions, NullFieldEquations equations, Matrix matrix, Span<double> data)
    {
        Vectors.Axpy(-1, equations.Evaluate(conditions.Select(condition => condition.Circle.Given)), data[..equations.Count]);
        int row = equations.Count, column = 0;
        foreach (var (k, condition) in conditions.Index())
        {
            int modes = condition.Circle.Modes;
            if (condition.Rows is { } rows)
            {
                condition.WriteRows(matrix.Block(row, column, modes, condition.Columns));
                rows.Data.CopyTo(data[row..]);
                row += modes;
            }

            foreach (var unknowns in condition.Unknowns)
            {
                equations.WriteColumns(k, unknowns, matrix.Block(0, column, equations.Count, modes));
                column += modes;
            }
        }
    }

    /// <summary>Σ radius × mean of t = 0. It eliminates the first such unknown after the first circle's, or failing that its.</summary>
    private static Constraint NoNetFlux(CircleCondition[] conditions, int columns)
    {
        var weights = new double[columns];
        conditions.SelectMany(condition => condition.Unknowns.SelectMany(
            unknowns => unknowns.T.Select((t, mode) => mode == 0 ? condition.Circle.Radius * t : 0))).ToArray().CopyTo(weights, 0);
        int later = Array.FindIndex(weights, conditions[0].Columns, weight => weight != 0);
        double given = conditions.Sum(condition => condition.Circle.Radius * condition.Circle.Given.T[0]);
        return new(weights, -given, later >= 0 ? later : Array.FindIndex(weights, weight => weight != 0));
    }

    private static List<CircleData> Unpack(CircleCondition[] conditions, ReadOnlySpan<double> solution)
    {
        var all = new List<CircleData>();
        foreach (var (circle, sets, _) in conditions)
        {
            var data = circle.Given;
            foreach (var unknowns in sets)
            {
                data = data.Plus(unknowns, solution);
                solution = solution[circle.Modes..];
            }

            all.Add(data);
        }

        return all;
    }
}
