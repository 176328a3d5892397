using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// Green's identity beyond points of each circle, where it must vanish. A circle's own points lie beyond it, and all others on the
/// region's side: rounding must not decide that. It serves while the workspace's current scope lives.
/// </summary>
internal sealed class NullFieldEquations
{
    private readonly IReadOnlyList<FourierCircle> circles;
    private readonly double kernelLength;
    private readonly Workspace workspace;
    private readonly int[] starts;

    // Each point from the origin, and from its own centre. Subtracting the centre of a tiny circle would lose digits.
    private readonly Matrix points, offsets;

    /// <param name="circles">The circles.</param>
    /// <param name="kernelLength">The unit of length in the logarithm.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="pointsPerMode">1 for the equations themselves, and more to judge a solution by.</param>
    /// <param name="nodeOffset">How far the points are moved off the region, as a fraction of their circle's radius.</param>
    public NullFieldEquations(
        IReadOnlyList<FourierCircle> circles, double kernelLength, Workspace workspace, int pointsPerMode = 1, double nodeOffset = 0)
    {
        (this.circles, this.kernelLength, this.workspace, starts) = (circles, kernelLength, workspace, new int[circles.Count + 1]);
        int count = pointsPerMode * circles.Sum(circle => circle.Modes);
        (points, offsets) = (workspace.NewUninitializedMatrix(count, 2), workspace.NewUninitializedMatrix(count, 2));
        foreach (var (k, circle) in circles.Index())
        {
            starts[k + 1] = starts[k] + pointsPerMode * circle.Modes;
            var moved = circle with { Radius = circle.Radius * (circle.IsOuter ? 1 + nodeOffset : 1 - nodeOffset) };
            moved.Trace(Rows(points, starts[k], starts[k + 1]));
            (moved with { Centre = default }).Trace(Rows(offsets, starts[k], starts[k + 1]));
        }
    }

    public int Count => starts[^1];

    /// <summary>Writes what each mode of these data on one circle adds to each equation, in a column of its own.</summary>
    public void WriteColumns(int circle, CircleData data, Matrix columns) =>
        OnBothSides(circle, data, columns, (series, at, into) => series.WriteTerms(at, into));

    /// <summary>The null field of these data, one for each circle, at each point.</summary>
    public Span<double> Evaluate(IEnumerable<CircleData> data)
    {
        Matrix sums = workspace.NewMatrix(Count, 1);
        foreach (var (circle, own) in data.Index())
        {
            OnBothSides(circle, own, sums, (series, at, into) => series.AddTo(at, into));
        }

        return sums.Column(0);
    }

    private static Matrix Rows(Matrix matrix, int from, int to) => matrix.Block(from, 0, to - from, matrix.Columns);

    private void OnBothSides(int k, CircleData data, Matrix result, Action<CircleSeries, Matrix, Matrix> write)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        var (from, to) = (starts[k], starts[k + 1]);
        CircleSeries others = circles[k].Integrate(data, regionSide: true, kernelLength);
        CircleSeries beyond = circles[k].Integrate(data, regionSide: false, kernelLength) with { Centre = default };
        write(others, Rows(points, 0, from), Rows(result, 0, from));
        write(beyond, Rows(offsets, from, to), Rows(result, from, to));
        write(others, Rows(points, to, Count), Rows(result, to, Count));
    }
}
