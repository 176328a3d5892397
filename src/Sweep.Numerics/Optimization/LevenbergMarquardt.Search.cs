namespace Sweep.Numerics;

internal sealed partial record LevenbergMarquardt
{
    /// <summary>The state of one minimisation.</summary>
    private sealed class Search(LevenbergMarquardt problem, double[] point, Workspace workspace)
    {
        private const int MostFailures = 30;
        private const double LeastDamping = 1e-30;

        private readonly int count = point.Length, rows = problem.ResidualCount;
        private readonly Memory<double> residuals = workspace.NewVector(problem.ResidualCount);
        private readonly double[] scales = new double[point.Length], sizes = new double[point.Length];
        private readonly double[] longest = new double[point.Length], peaks = new double[point.Length];
        private readonly List<double> history = [];
        private double damping = 1;
        private int evaluations;

        private double Norm => history[^1];

        public Minimum Run()
        {
            Clamp(point);
            history.Add(Evaluate(point, residuals.Span));
            StopReason? reason = double.IsFinite(Norm) ? null : StopReason.InfeasibleStart;
            while (reason is null)
            {
                reason = Norm <= problem.ResidualTolerance ? StopReason.SmallResidual : Iterate();
            }
            return new(point, history, evaluations, reason.Value);
        }

        private StopReason? Iterate()
        {
            using var scope = workspace.Scope();

            // Rows of zeros make a wide Jacobian square, so that QR can reduce it once for all the dampings that are tried.
            Matrix padded = workspace.NewMatrix(Math.Max(rows, count), count), jacobian = padded.Block(0, 0, rows, count);
            Differentiate(jacobian);
            double cosine = Normalize(jacobian);
            if (cosine <= problem.GradientTolerance)
            {
                return StopReason.SmallGradient;
            }
            if (history.Count > problem.MostIterations)
            {
                return StopReason.IterationLimit;
            }

            Span<double> downhill = workspace.NewVector(padded.Rows).Span, trial = new double[count], step = new double[count];
            Vectors.Axpy(-1 / Norm, residuals.Span, downhill[..rows]);
            Span<double> projected = QrFactorization.Factor(padded, workspace).Project(downhill);
            for (int failures = 0; failures < MostFailures; failures++, damping *= 4)
            {
                SolveDamped(padded, projected, step);
                if (failures == 0 && damping <= 1 && IsNegligible(step))
                {
                    return StopReason.SmallStep;
                }

                problem.Restrain?.Invoke(point, step);
                point.CopyTo(trial);
                Vectors.Axpy(1, step, trial);
                Clamp(trial);
                if (Evaluate(trial, downhill[..rows]) is var norm && norm < Norm)
                {
                    trial.CopyTo(point);
                    downhill[..rows].CopyTo(residuals.Span);
                    history.Add(norm);
                    damping = Math.Max(damping / 3, LeastDamping);
                    return null;
                }
            }
            return StopReason.Stalled;
        }

        /// <summary>|r|, or infinity at an infeasible point.</summary>
        private double Evaluate(ReadOnlySpan<double> at, Span<double> values)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            using var scope = workspace.Scope();
            evaluations++;
            bool feasible = double.IsFinite(Vectors.LargestMagnitude(at)) && problem.Residuals(at, values);
            return feasible && Vectors.Norm(values) is var norm && double.IsFinite(norm) ? norm : double.PositiveInfinity;
        }

        private void Differentiate(Matrix jacobian)
        {
            using var scope = workspace.Scope();
            problem.Scales?.Invoke(point, scales);
            for (int j = 0; j < count; j++)
            {
                // An unknown that nears 0 keeps a share of its earlier size, or its differences would be lost in rounding.
                peaks[j] = Math.Max(peaks[j], Math.Abs(point[j]));
                double size = Math.Max(Math.Abs(point[j]), problem.Scales is null ? peaks[j] / 100 : scales[j]);
                sizes[j] = size > 0 ? size : 1;
            }
            if (problem.Jacobian is { } exact)
            {
                exact(point, jacobian);
                return;
            }

            for (int j = 0; j < count; j++)
            {
                double step = problem.DifferenceStep * sizes[j];
                if (!Difference(j, step, jacobian.Column(j)) && !Difference(j, -step, jacobian.Column(j)))
                {
                    // An unknown that its bounds fix has no derivative. For any other, the NaN stalls the search.
                    jacobian.Column(j).Fill(problem.Bounds?[j] is var (least, most) && most - least < 2 * step ? 0 : double.NaN);
                }
            }
        }

        private bool Difference(int j, double step, Span<double> column)
        {
            double[] moved = [.. point];
            moved[j] += step;
            if ((problem.Bounds?[j] is var (least, most) && (moved[j] < least || moved[j] > most))
                || !double.IsFinite(Evaluate(moved, column)))
            {
                return false;
            }
            Vectors.Axpy(-1, residuals.Span, column);
            Vectors.Scale(1 / (moved[j] - point[j]), column);
            return true;
        }

        /// <summary>Multiplies column j by scale_j/|r|, or by 0 if a bound holds its unknown. Returns the largest cosine to r.</summary>
        private double Normalize(Matrix jacobian)
        {
            double largest = 0;
            for (int j = 0; j < count; j++)
            {
                Span<double> column = jacobian.Column(j);
                double length = Vectors.Norm(column), slope = Vectors.Dot(column, residuals.Span) / Norm;
                longest[j] = Math.Max(longest[j], length);
                if (length == 0 || (problem.Bounds?[j] is var (least, most) && (slope > 0 ? point[j] <= least : point[j] >= most)))
                {
                    column.Clear();
                    continue;
                }
                scales[j] = problem.Scales is null ? Norm / longest[j] : scales[j];
                largest = Math.Max(largest, Math.Abs(slope) / length);
                Vectors.Scale(scales[j] / Norm, column);
            }
            return largest;
        }

        /// <summary>Minimises |R z - projected|² + τ|z|², and returns z in the units of the unknowns.</summary>
        private void SolveDamped(Matrix triangle, ReadOnlySpan<double> projected, Span<double> step)
        {
            using var scope = workspace.Scope();
            Matrix stacked = workspace.NewMatrix(2 * count, count);
            Span<double> rightSide = workspace.NewVector(2 * count).Span;
            projected.CopyTo(rightSide);
            for (int j = 0; j < count; j++)
            {
                triangle.Column(j)[..(j + 1)].CopyTo(stacked.Column(j));
                stacked[count + j, j] = Math.Sqrt(damping);
            }
            QrFactorization.Factor(stacked, workspace).Solve(rightSide, step);
            Vectors.Multiply(scales, step);
        }

        private bool IsNegligible(ReadOnlySpan<double> step)
        {
            int j = 0;
            while (j < count && Math.Abs(step[j]) <= problem.StepTolerance * sizes[j])
            {
                j++;
            }
            return j == count;
        }

        private void Clamp(Span<double> at)
        {
            for (int j = 0; problem.Bounds is { } bounds && j < count; j++)
            {
                at[j] = Math.Clamp(at[j], bounds[j].Least, bounds[j].Most);
            }
        }
    }
}
