using Sweep.Core.Fitting;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary>u and q = ∂u/∂n at one body's nodes.</summary>
/// <param name="Body">The body.</param>
/// <param name="Values">u.</param>
/// <param name="Slopes">q.</param>
/// <param name="SolvedForValue">At each node, whether the unknown was u and not q.</param>
internal sealed record BodyValues(BieBody Body, double[] Values, double[] Slopes, bool[] SolvedForValue);

/// <summary>What an integral equation gives.</summary>
/// <param name="Bodies">The values on each body.</param>
/// <param name="Constant">c, the disturbance far away; null if no condition involves u itself.</param>
/// <param name="Unknowns">The size of the system.</param>
/// <param name="ConditionNumber">An estimate in the 1-norm.</param>
internal sealed record BoundaryValues(IReadOnlyList<BodyValues> Bodies, double? Constant, int Unknowns, double ConditionNumber);

/// <summary>The two integral equations, in the matrices of <see cref="BieBody"/>.</summary>
internal static class BieEquations
{
    /// <summary>(I + K - k) u + B q = u_incident + c, at the nodes of all bodies.</summary>
    public static BoundaryValues Standard(LaplaceProblem problem, IReadOnlyList<BieBody> bodies, double usualFlux, Workspace workspace)
    {
        var rows = problem.Domain.Parts.Zip(bodies, (part, body) => BoundaryRows.Of(part.Border, part.Boundary, body.Nodes, null)).ToList();
        double?[] fluxes = [.. problem.Domain.Boundaries.Select(boundary => FluxOf(boundary, usualFlux))];
        bool seesLevel = rows.Zip(fluxes).Any(body => body.Second is null && body.First.Operator.UsesValue);
        int nodes = bodies.Sum(body => body.Nodes.Count), size = nodes + fluxes.Count(flux => flux is not null) + (seesLevel ? 1 : 0);

        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewMatrix(size, size), pair = workspace.NewUninitializedMatrix(nodes, 2);
        var data = new double[size];
        problem.Incident?.Value.Evaluate(Geometry.Nodes.Join([.. bodies.Select(body => body.Nodes)]), data);
        var freedoms = new Freedom[nodes];
        for (int index = 0, node = 0, constant = nodes; index < bodies.Count; constant += fluxes[index++] is null ? 0 : 1)
        {
            var body = bodies[index];
            for (int j = 0; j < body.Nodes.Count; j++, node++)
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                Columns(body, j, bodies, pair);
                pair[node, 0] += 1;
                var free = freedoms[node] = Freedom.Of(rows[index], j, body.Border.Radius);
                Vectors.Axpy(free.ValueRate, pair.Column(0), matrix.Column(node)[..nodes]);
                Vectors.Axpy(free.SlopeRate, pair.Column(1), matrix.Column(node)[..nodes]);
                Vectors.Axpy(-free.Value, pair.Column(0), data.AsSpan(0, nodes));
                Vectors.Axpy(-free.Slope, pair.Column(1), data.AsSpan(0, nodes));
                double weight = body.Nodes.Weights.Span[j];
                if (fluxes[index] is { } flux)
                {
                    Vectors.Axpy(1, pair.Column(0), matrix.Column(constant)[..nodes]);
                    (matrix[constant, node], data[constant]) = (weight * free.SlopeRate, flux);
                }

                // No net flux keeps the disturbance bounded, and so decides c.
                if (seesLevel)
                {
                    (matrix[node, size - 1], matrix[size - 1, node]) = (-1, weight * free.SlopeRate);
                    data[size - 1] -= weight * free.Slope;
                }
            }
        }

        var factors = LuFactorization.Factor(matrix, workspace);
        factors.Solve(data);
        var values = new List<BodyValues>();
        for (int index = 0, start = 0, constant = nodes; index < bodies.Count; start += bodies[index++].Nodes.Count)
        {
            double level = fluxes[index] is null ? 0 : data[constant++];
            var own = freedoms.Zip(data, (free, unknown) => (free, unknown)).Skip(start).Take(bodies[index].Nodes.Count).ToList();
            values.Add(new(
                bodies[index],
                [.. own.Select(at => level + at.free.ValueAt(at.unknown))],
                [.. own.Select(at => at.free.SlopeAt(at.unknown))],
                [.. own.Select(at => at.free.ValueRate == 1)]));
        }

        return new(values, seesLevel ? data[^1] : null, size, factors.ConditionNumber);
    }

    /// <summary>The derivative of that equation along the normal, for one body that floats or has q = 0.</summary>
    public static BoundaryValues NormalDerivative(LaplaceProblem problem, BieBody body, BieSettings settings, Workspace workspace)
    {
        var (nodes, count) = (body.Nodes, body.Nodes.Count);
        using var scope = workspace.Scope();
        Matrix incident = problem.Incident?.Tabulate(nodes) ?? workspace.NewMatrix(count, 3);
        Matrix matrix = workspace.NewMatrix(count + 1, count + 1), pair = workspace.NewUninitializedMatrix(count, 2);
        double[] slopes = [.. Enumerable.Range(0, count).Select(i => nodes.NormalSlope(incident, i))];

        // Weighted by the equilibrium density, the mean of u is that of the incident field, less φ_e times the flux.
        double[] charges = [.. body.Density.Select((density, j) => density * nodes.Weights.Span[j])];
        double mean = Vectors.Dot(charges, incident.Column(0));
        if (FluxOf(problem.Domain.Boundaries[0], settings.Flux) is { } flux)
        {
            body.AddAdjoint(-1, settings.Adjoint, matrix, workspace);
            var (q, condition) = BieBody.Bordered(matrix, nodes.Weights.ToArray(), slopes, flux, workspace);
            double[] level = [.. Enumerable.Repeat(mean - body.Potential * flux, count)];
            return new([new(body, level, q, new bool[count])], null, count + 1, condition);
        }

        // (I + K′ - k) z = ∂u_incident/∂n, and then (K - k) u = -B z.
        body.AddAdjoint(1, settings.Adjoint, matrix, workspace);
        for (int i = 0; i < count; i++)
        {
            matrix[i, i] += 1;
        }

        LuFactorization.Factor(matrix.Block(0, 0, count, count), workspace).Solve(slopes);
        var data = new double[count];
        for (int j = 0; j < count; j++)
        {
            body.Columns(j, body, pair);
            pair.Column(0).CopyTo(matrix.Column(j));
            Vectors.Axpy(-slopes[j], pair.Column(1), data);
        }

        var (u, conditionNumber) = BieBody.Bordered(matrix, charges, data, mean, workspace);
        return new([new(body, u, new double[count], [.. Enumerable.Repeat(true, count)])], null, count + 1, conditionNumber);
    }

    /// <summary>The flux of a floating body; null for any other.</summary>
    public static double? FluxOf(Problems.Boundary<Problems.ScalarCondition> boundary, double usual) =>
        boundary.Pieces[0].Condition.Floating is { } floating ? floating.Flux ?? usual : null;

    private static void Columns(BieBody body, int j, IReadOnlyList<BieBody> targets, Matrix pair)
    {
        int row = 0;
        foreach (var target in targets)
        {
            body.Columns(j, target, pair.Block(row, 0, target.Nodes.Count, 2));
            row += target.Nodes.Count;
        }
    }
}
