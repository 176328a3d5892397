using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// Laplace's equation in a region bounded by circles. Green's identity vanishes off the region; that is imposed just beyond
/// 2M + 1 points of each circle, with every integral in closed form.
/// </summary>
internal sealed class NullFieldSystem
{
    private readonly CircleSeries[] field;

    /// <summary>Solves the system.</summary>
    /// <param name="circles">The outer circle first, then those inside it.</param>
    /// <param name="kernelLength">
    /// The unit of length in the logarithm. The outer radius itself is singular if u is given anywhere.
    /// </param>
    /// <param name="workspace">Scratch memory.</param>
    public NullFieldSystem(IReadOnlyList<FourierCircle> circles, double kernelLength, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var equations = new NullFieldEquations(circles, kernelLength, workspace);
        Unknowns = equations.Count;
        Matrix matrix = workspace.NewUninitializedMatrix(Unknowns, Unknowns);
        for (int k = 0, start = 0; k < circles.Count; start += circles[k++].Modes)
        {
            equations.WriteColumns(k, circles[k].PerUnknown, matrix.Block(0, start, Unknowns, circles[k].Modes));
        }

        // With no mean of t unknown, the level of u is free. Its mean on the outer circle is set to 0, and that unknown takes up
        // what truncation leaves of the balance of fluxes.
        bool freeLevel = circles.All(circle => circle.PerUnknown.T[0] == 0);
        if (freeLevel)
        {
            matrix.Column(0).Clear();
            matrix.Column(0)[..circles[0].Modes].Fill(1);
        }

        Span<double> solution = equations.Evaluate(circles.Select(circle => circle.Given));
        Vectors.Scale(-1, solution);
        var factors = Factor(matrix, workspace);
        factors.Solve(solution);
        solution[0] = freeLevel ? 0 : solution[0];
        var solved = new CircleData[circles.Count];
        for (int k = 0, start = 0; k < circles.Count; start += circles[k++].Modes)
        {
            solved[k] = circles[k].Given.Plus(circles[k].PerUnknown, solution[start..]);
        }

        (ConditionNumber, Data) = (factors.ConditionNumber, solved);
        field = [.. circles.Zip(Data, (circle, data) => circle.Integrate(data, regionSide: true, kernelLength))];
        Residual = Vectors.LargestMagnitude(new NullFieldEquations(circles, kernelLength, workspace, 1 + Nodes.FreshPerGap).Evaluate(Data));
    }

    public int Unknowns { get; }

    public double ConditionNumber { get; }

    /// <summary>
    /// The largest value of the null field, which should be 0, at and between the collocation points. Its unit is u's.
    /// </summary>
    public double Residual { get; }

    /// <summary>u and t on each circle.</summary>
    public IReadOnlyList<CircleData> Data { get; }

    /// <summary>Factors the null-field equations of any problem on circles.</summary>
    /// <exception cref="ProblemException">They are singular.</exception>
    public static LuFactorization Factor(Matrix equations, Workspace workspace) =>
        LuFactorization.Factor(equations, workspace) is { IsSingular: false } factors ? factors
        : throw new ProblemException("the null-field equations are singular", "Check the sizes of the circles and their conditions.");

    /// <summary>Adds u, and its gradient if there are columns for it, at points of the region or its boundary.</summary>
    public void AddField(Matrix points, Matrix sums, CancellationToken cancellation)
    {
        foreach (var series in field)
        {
            cancellation.ThrowIfCancellationRequested();
            series.AddTo(points, sums);
        }
    }
}
