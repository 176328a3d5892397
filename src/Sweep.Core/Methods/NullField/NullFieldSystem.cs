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
    private readonly IReadOnlyList<FourierCircle> circles;
    private readonly double kernelLength;
    private readonly CircleSeries[] field;

    /// <summary>Solves the system.</summary>
    /// <param name="circles">The outer circle first, then those inside it.</param>
    /// <param name="kernelLength">
    /// The unit of length in the logarithm. The outer radius itself is singular if u is given anywhere.
    /// </param>
    /// <param name="workspace">Scratch memory.</param>
    public NullFieldSystem(IReadOnlyList<FourierCircle> circles, double kernelLength, Workspace workspace)
    {
        (this.circles, this.kernelLength, Unknowns) = (circles, kernelLength, circles.Sum(circle => circle.Modes));
        using var scope = workspace.Scope();
        Matrix matrix = workspace.NewUninitializedMatrix(Unknowns, Unknowns), points = Trace(1, workspace);
        foreach (var (circle, start) in Starts(1))
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            foreach (var (row, rows, series) in Sides(circle, circle.PerUnknown, start, circle.Modes, Unknowns))
            {
                series.WriteTerms(points.Block(row, 0, rows, 2), matrix.Block(row, start, rows, circle.Modes));
            }
        }

        // With no mean of t unknown, the level of u is free. Its mean on the outer circle is set to 0, and that unknown takes up
        // what truncation leaves of the balance of fluxes.
        bool freeLevel = circles.All(circle => circle.PerUnknown.T[0] == 0);
        if (freeLevel)
        {
            matrix.Column(0).Clear();
            matrix.Column(0)[..circles[0].Modes].Fill(1);
        }

        Span<double> solution = NullField([.. circles.Select(circle => circle.Given)], points, workspace);
        Vectors.Scale(-1, solution);
        var factors = LuFactorization.Factor(matrix, workspace);
        if (factors.IsSingular)
        {
            throw new ProblemException(
                "the null-field equations are singular", "Check the sizes of the circles and their conditions.");
        }

        factors.Solve(solution);
        solution[0] = freeLevel ? 0 : solution[0];
        (ConditionNumber, Data) = (factors.ConditionNumber, Unpack(solution));
        field = [.. circles.Zip(Data, (circle, data) => circle.Integrate(data, regionSide: true, kernelLength))];
        Residual = Vectors.LargestMagnitude(NullField(Data, Trace(1 + Nodes.FreshPerGap, workspace), workspace));
    }

    public int Unknowns { get; }

    public double ConditionNumber { get; }

    /// <summary>
    /// The largest value of the null field, which should be 0, at and between the collocation points. Its unit is u's.
    /// </summary>
    public double Residual { get; }

    /// <summary>u and t on each circle.</summary>
    public IReadOnlyList<CircleData> Data { get; }

    /// <summary>Adds u, and its gradient if there are columns for it, at points of the region or its boundary.</summary>
    public void AddField(Matrix points, Matrix sums, CancellationToken cancellation)
    {
        foreach (var series in field)
        {
            cancellation.ThrowIfCancellationRequested();
            series.AddTo(points, sums);
        }
    }

    private IEnumerable<(FourierCircle Circle, int Start)> Starts(int pointsPerMode)
    {
        int start = 0;
        foreach (var circle in circles)
        {
            yield return (circle, start);
            start += pointsPerMode * circle.Modes;
        }
    }

    private Matrix Trace(int pointsPerMode, Workspace workspace)
    {
        Matrix points = workspace.NewUninitializedMatrix(pointsPerMode * Unknowns, 2);
        foreach (var (circle, start) in Starts(pointsPerMode))
        {
            circle.Trace(points.Block(start, 0, pointsPerMode * circle.Modes, 2));
        }

        return points;
    }

    /// <summary>
    /// A circle's own points lie beyond it, and all others on the region's side. Rounding must not decide that.
    /// </summary>
    private (int Row, int Rows, CircleSeries Series)[] Sides(FourierCircle circle, CircleData data, int start, int own, int all)
    {
        CircleSeries others = circle.Integrate(data, regionSide: true, kernelLength);
        CircleSeries beyond = circle.Integrate(data, regionSide: false, kernelLength);
        return [(0, start, others), (start, own, beyond), (start + own, all - start - own, others)];
    }

    private Span<double> NullField(IReadOnlyList<CircleData> data, Matrix points, Workspace workspace)
    {
        Matrix sums = workspace.NewMatrix(points.Rows, 1);
        int perMode = points.Rows / Unknowns;
        foreach (var (index, (circle, start)) in Starts(perMode).Index())
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            foreach (var (row, rows, series) in Sides(circle, data[index], start, perMode * circle.Modes, points.Rows))
            {
                series.AddTo(points.Block(row, 0, rows, 2), sums.Block(row, 0, rows, 1));
            }
        }

        return sums.Column(0);
    }

    private List<CircleData> Unpack(ReadOnlySpan<double> solution)
    {
        var all = new List<CircleData>();
        foreach (var (circle, start) in Starts(1))
        {
            var data = CircleData.Zero(circle.Modes);
            for (int mode = 0; mode < circle.Modes; mode++)
            {
                data.U[mode] = circle.Given.U[mode] + circle.PerUnknown.U[mode] * solution[start + mode];
                data.T[mode] = circle.Given.T[mode] + circle.PerUnknown.T[mode] * solution[start + mode];
            }

            all.Add(data);
        }

        return all;
    }
}
