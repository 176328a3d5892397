using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>The best coefficients for some sources.</summary>
/// <param name="Sources">The sources, wall by wall.</param>
/// <param name="Coefficients">Two for each source.</param>
/// <param name="Rank">How many of them the rank tolerance keeps.</param>
/// <param name="ConditionNumber">An estimate, for columns of length 1.</param>
/// <param name="Rms">The root mean square of the misfits of both components at the nodes.</param>
internal sealed record FittedSources(StreamSources Sources, double[] Coefficients, int Rank, double ConditionNumber, double Rms);

/// <summary>Fits the velocities at the nodes of some walls by least squares, with sources that stay or move.</summary>
internal sealed class VelocityFit
{
    // As parts of the data: the misfit at which the search ends, and one below which rounding may end it first.
    private const double GoodEnough = 1e-14, NearRounding = 1e-11;

    private readonly Wall[] walls;
    private readonly Nodes nodes;
    private readonly double[] data;
    private readonly double unit, rankTolerance;
    private readonly Workspace workspace;

    public VelocityFit(Wall[] walls, double rankTolerance, Workspace workspace)
    {
        (this.walls, this.rankTolerance, this.workspace) = (walls, rankTolerance, workspace);
        nodes = Nodes.Join([.. walls.Select(wall => wall.Nodes)]);
        var given = Array.ConvertAll(walls, wall => wall.Velocities(wall.Nodes));
        data = [.. given.SelectMany(velocity => velocity.X), .. given.SelectMany(velocity => velocity.Y)];

        // Sources on a circle of radius L/e cannot give a uniform stream, and every shape has such a size. With this L, any curve
        // around the region is larger than its own.
        unit = Math.Sqrt(walls[0].Border.Curve.Area);
    }

    public static Point[] Start(IEnumerable<Wall> walls) =>
        [.. walls.SelectMany(wall => Enumerable.Range(0, wall.Sources.Count).Select(j => wall.Sources[j]))];

    public FittedSources Solve()
    {
        using var scope = workspace.Scope();
        return Solve(Start(walls), workspace.NewUninitializedVector(data.Length).Span).Fit;
    }

    /// <summary>
    /// Seeks the best positions too. The coefficients are eliminated, and the Jacobian is that of Kaufman, "A Variable Projection Method
    /// for Solving Separable Nonlinear Least Squares Problems": the part of the sources' effect that no coefficients can undo.
    /// </summary>
    public (FittedSources Fit, Descent Descent) Move(int iterations)
    {
        using var scope = workspace.Scope();
        Point[] start = Start(walls);
        Border[] owners = [.. walls.SelectMany(wall => Enumerable.Repeat(wall.Border, wall.Sources.Count))];
        Matrix jacobian = workspace.NewUninitializedMatrix(data.Length, 2 * start.Length);
        var reaches = new double[2 * start.Length];
        FittedSources? best = null;

        // The unknowns are the shifts from the start, so that the search does not depend on the origin.
        Point At(ReadOnlySpan<double> shifts, int j) => start[j] + new Point(shifts[2 * j], shifts[2 * j + 1]);
        bool Residuals(ReadOnlySpan<double> shifts, Span<double> residuals)
        {
            var positions = new Point[start.Length];
            for (int j = 0; j < positions.Length; j++)
            {
                positions[j] = At(shifts, j);
            }

            // A better fit is where the search goes on from, so it is differentiated now, while its factors live.
            var (fit, factors) = Solve(positions, residuals);
            if (best is null || fit.Rms < best.Rms)
            {
                best = fit;
                fit.Sources.WriteGradients(nodes, fit.Coefficients, jacobian);
                for (int column = 0; column < jacobian.Columns; column++)
                {
                    workspace.Cancellation.ThrowIfCancellationRequested();
                    factors.RemoveRange(jacobian.Column(column));
                    reaches[column] = column % 2 == 0 ? DistanceToNodes(positions[column / 2]) : reaches[column - 1];
                }
            }

            return true;
        }

        void Restrain(ReadOnlySpan<double> shifts, Span<double> steps)
        {
            for (int j = 0; j < start.Length; j++)
            {
                var step = new Point(steps[2 * j], steps[2 * j + 1]);
                step = Math.Min(1, reaches[2 * j] / 2 / step.Length) * step;
                bool staysOut = double.IsFinite(step.Length) && Region.IsBeyond(owners[j], At(shifts, j) + step);
                (steps[2 * j], steps[2 * j + 1]) = staysOut ? step : default;
            }
        }

        double size = Vectors.Norm(data);
        var minimum = new LevenbergMarquardt(data.Length, Residuals)
        {
            Jacobian = (_, target) => jacobian.CopyTo(target),
            Scales = (_, scales) => reaches.CopyTo(scales),
            Restrain = Restrain,
            MostIterations = iterations,
            ResidualTolerance = GoodEnough * size,
        }.Minimize(new double[reaches.Length], workspace);
        double[] history = [.. minimum.History.Select(norm => norm / Math.Sqrt(data.Length))];
        return (best!, new(history, minimum.Converged || minimum.ResidualNorm <= NearRounding * size, minimum.Reason));
    }

    private (FittedSources Fit, LeastSquares Factors) Solve(Point[] positions, Span<double> residuals)
    {
        var sources = new StreamSources(PointSet.Of(positions), unit);
        Matrix matrix = workspace.NewUninitializedMatrix(data.Length, 2 * positions.Length);
        double[] scales = new double[matrix.Columns], coefficients = new double[matrix.Columns];
        sources.WriteVelocities(nodes, matrix, workspace);
        ColumnScaling.ByNorm(matrix, scales);
        var factors = LeastSquares.Factor(matrix, rankTolerance, workspace);
        factors.Solve(data, coefficients);
        ColumnScaling.Unscale(scales, coefficients);
        data.CopyTo(residuals);
        factors.RemoveRange(residuals);
        double rms = Vectors.Norm(residuals) / Math.Sqrt(data.Length);
        return (new(sources, coefficients, factors.Rank, Math.Min(factors.ConditionNumber, double.MaxValue), rms), factors);
    }

    private double DistanceToNodes(Point point)
    {
        double least = double.PositiveInfinity;
        ReadOnlySpan<double> x = nodes.X.Span, y = nodes.Y.Span;
        for (int i = 0; i < x.Length; i++)
        {
            least = Math.Min(least, (x[i] - point.X) * (x[i] - point.X) + (y[i] - point.Y) * (y[i] - point.Y));
        }

        return Math.Sqrt(least);
    }
}

/// <summary>How the sources moved.</summary>
/// <param name="History">The root mean square of the misfit at the nodes, at the start and after each step.</param>
/// <param name="Converged">Whether they reached a minimum, or a misfit that is all rounding.</param>
/// <param name="Reason">Why the search ended.</param>
internal sealed record Descent(double[] History, bool Converged, StopReason Reason);
