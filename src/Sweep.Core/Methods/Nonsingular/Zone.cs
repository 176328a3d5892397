using Sweep.Core.Geometry;
using Sweep.Core.Problems.Elasticity;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary>One material, with a source at every node of its outline. Vectors and units are those of <see cref="KelvinDiscs"/>.</summary>
internal sealed class Zone
{
    // The traction of each source at its own node, for a strength along x and along y. Null under the rule of equilibrium.
    private readonly (Point OfX, Point OfY)[]? diagonal;

    public Zone(ElasticityProblem problem, Strip[] strips, NonsingularSettings settings, Workspace workspace)
    {
        var box = problem.Region.Bounds;
        (Strips, Material, Nodes) = (strips, problem.Materials[strips[0].Zone], Nodes.Join([.. strips.Select(strip => strip.Nodes)]));
        Discs = new(Nodes, Material.Ratio, settings.DiscRadiusFactor, settings.KernelLength ?? 2 * box.Diagonal);
        IsBalanced = settings.Diagonal == Diagonal.Balanced;
        if (settings.Diagonal == Diagonal.Reference)
        {
            // Until it is known, the diagonal is 0, which is what the rule needs.
            double shift = settings.ReferenceShift ?? UsualShift(box);
            (diagonal, Determinants) = (new (Point, Point)[Count], new double[Count]);
            FindDiagonal(box.Centre - new Point(shift, shift), workspace).CopyTo(diagonal, 0);
        }
    }

    public Strip[] Strips { get; }

    public Material Material { get; }

    public Nodes Nodes { get; }

    public bool IsBalanced { get; }

    public int Count => Nodes.Count;

    public KelvinDiscs Discs { get; }

    /// <summary>Under the reference rule, the sine of the angle between the strengths of its two fields at each node.</summary>
    public double[] Determinants { get; } = [];

    public static double UsualShift(Box box) => 2 * Math.Max(box.Right - box.Left, box.Top - box.Bottom);

    /// <summary>A place where two parts of the outline face each other across less than the spacing of their nodes.</summary>
    public Point? FindNarrows()
    {
        ReadOnlySpan<double> x = Nodes.X.Span, y = Nodes.Y.Span, weights = Nodes.Weights.Span;
        for (int i = 0; i < x.Length; i++)
        {
            double reach = 0.75 * weights[i];
            for (int j = 0; j < x.Length; j++)
            {
                if (Math.Abs(x[i] - x[j]) < reach && (Nodes[i] - Nodes[j]).Length < reach && Nodes.Normal(i).Dot(Nodes.Normal(j)) < -0.9)
                {
                    return Nodes[i];
                }
            }
        }

        return null;
    }

    /// <summary>One node's entry of a vector over the nodes.</summary>
    public Point At(ReadOnlySpan<double> vector, int node) => new(vector[node], vector[Count + node]);

    /// <summary>As <see cref="KelvinDiscs.WriteInfluence"/>, but with the traction at the source too.</summary>
    public void WriteInfluence(int source, Matrix columns, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        Discs.WriteInfluence(source, columns);
        if (IsBalanced)
        {
            Balance(source, columns);
        }

        for (int direction = 0; direction < 2; direction++)
        {
            Span<double> traction = columns.Column(2 + direction);
            ReadOnlySpan<double> weights = Nodes.Weights.Span;
            (traction[source], traction[Count + source]) = diagonal is null
                ? new Point(Vectors.Dot(weights, traction[..Count]), Vectors.Dot(weights, traction[Count..])) / -weights[source]
                : direction == 0 ? diagonal[source].OfX : diagonal[source].OfY;
        }
    }

    /// <summary>The displacements and the tractions at the nodes.</summary>
    public (double[] Displacements, double[] Tractions) Apply(ReadOnlySpan<double> strengths, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix columns = workspace.NewUninitializedMatrix(2 * Count, 4);
        double[] displacements = new double[2 * Count], tractions = new double[2 * Count];
        for (int source = 0; source < Count; source++)
        {
            WriteInfluence(source, columns, workspace);
            for (int column = 0; column < 4; column++)
            {
                Vectors.Axpy(strengths[column % 2 * Count + source], columns.Column(column), column < 2 ? displacements : tractions);
            }
        }

        return (displacements, tractions);
    }

    private void Add(Span<double> vector, int node, Point value) => (vector[node], vector[Count + node]) = At(vector, node) + value;

    /// <summary>Restores what sums over the nodes miss of the source's own cell.</summary>
    private void Balance(int source, Matrix columns)
    {
        var strip = Strips.Last(each => each.Start <= source);
        int before = strip.Start + strip.Beside(source - strip.Start, -1), after = strip.Start + strip.Beside(source - strip.Start, 1);
        Add(columns.Column(0), source, Discs.Shortfall(source, new(1, 0)));
        Add(columns.Column(1), source, Discs.Shortfall(source, new(0, 1)));

        // The traction has a skew part like 1/s. The cell's share of its first moment is half of what the two neighbours hold.
        foreach (int node in (ReadOnlySpan<int>)[before, after])
        {
            double skew = (columns[node, 3] - columns[Count + node, 2]) / 2;
            columns[node, 3] += skew / 2;
            columns[Count + node, 2] -= skew / 2;
        }

        // A couple on the neighbours takes up the rest of the moment, which would otherwise act on a slender part as a false load.
        ReadOnlySpan<double> weights = Nodes.Weights.Span, x = Nodes.X.Span, y = Nodes.Y.Span;
        Point arm = Nodes[after] - Nodes[before];
        for (int column = 2; column < 4 && before != after; column++)
        {
            Span<double> traction = columns.Column(column);
            double moment = 0;
            for (int i = 0; i < x.Length; i++)
            {
                moment += weights[i] * ((x[i] - x[source]) * traction[x.Length + i] - (y[i] - y[source]) * traction[i]);
            }

            Point force = moment / arm.Dot(arm) * arm.TurnedRight;
            Add(traction, after, force / weights[after]);
            Add(traction, before, force / -weights[before]);
            (traction[source], traction[Count + source]) = (0, 0);
        }
    }

    /// <summary>
    /// The stretches (x, 0) and (0, y) about an origin have strengths a and b. With ρ what the other sources leave of their exact
    /// tractions, the diagonal block is [ρa ρb] [a b]⁻¹.
    /// </summary>
    private (Point, Point)[] FindDiagonal(Point origin, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewUninitializedMatrix(2 * Count, 2 * Count), columns = workspace.NewUninitializedMatrix(2 * Count, 4);
        double[] first = new double[2 * Count], second = new double[2 * Count];
        for (int node = 0; node < Count; node++)
        {
            WriteInfluence(node, columns, workspace);
            columns.Column(0).CopyTo(matrix.Column(node));
            columns.Column(1).CopyTo(matrix.Column(Count + node));
            (first[node], second[Count + node]) = Nodes[node] - origin;
        }

        var factors = LuFactorization.Factor(matrix, workspace);
        factors.Solve(first);
        factors.Solve(second);
        double[] ofFirst = Apply(first, workspace).Tractions, ofSecond = Apply(second, workspace).Tractions;
        double lame = 2 * Material.Ratio / (1 - 2 * Material.Ratio);
        return [.. Enumerable.Range(0, Count).Select(node =>
        {
            var (a, b, normal) = (At(first, node), At(second, node), Nodes.Normal(node));
            Point restOfA = lame * normal + new Point(2 * normal.X, 0) - At(ofFirst, node);
            Point restOfB = lame * normal + new Point(0, 2 * normal.Y) - At(ofSecond, node);
            Determinants[node] = a.Cross(b) / (a.Length * b.Length);
            return ((b.Y * restOfA - a.Y * restOfB) / a.Cross(b), (a.X * restOfB - b.X * restOfA) / a.Cross(b));
        })];
    }
}
