using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The columns and warnings that describe a source term.</summary>
internal static class SourceOutputs
{
    public static readonly Key<bool> FindCritical =
        new("find_critical", Form.Flag, "Whether to find `critical_factor`, for a source that depends on u.") { Default = false };

    private const double PoorInterpolation = 0.1;

    private static readonly Output InterpolationError =
        new("interpolation_error", "The largest difference between the source and its interpolant, at 200 other points and its peaks.")
        {
            IsError = true,
        };

    private static readonly Output Iterations =
        new("iterations", "Picard steps; 1 if the source does not depend on u.", ColumnType.Integer);

    private static readonly Output Converged =
        new("converged", "Whether they met `tolerance`. If they diverged, the solution's columns are null.", ColumnType.Boolean);

    private static readonly Output CriticalFactor =
        new("critical_factor", "The multiple of the source beyond which the iteration diverges.")
        {
            Optional = true,
            When = outline => outline.Has(FindCritical),
        };

    /// <summary>The columns, given the key of the source.</summary>
    public static IEnumerable<Output> For(Key source) => new[] { InterpolationError, Iterations, Converged }
        .Select(output => output with { When = outline => outline.Has(source) })
        .Append(CriticalFactor);

    public static void Report(Job job, SourceFit source, SteadySettings settings)
    {
        job.Report(InterpolationError, source.Error);
        job.Report(Iterations, source.Iterations);
        job.Report(Converged, source.Ending == Ending.Converged);
        if (source.CriticalFactor is { } factor)
        {
            job.Report(CriticalFactor, factor);
        }
        else if (settings.FindsCritical)
        {
            job.Warn("the source has no critical factor between 1e-9 and 1e9");
        }

        string steps = Prose.Count(source.Iterations, "iteration");
        if (source.Ending == Ending.Diverged)
        {
            job.Warn($"the iteration did not converge in {steps}: there is no solution, or the source changes too fast with u");
        }
        else if (source.Ending == Ending.Unfinished)
        {
            job.Warn($"the iteration did not converge in {steps}, though it was still settling; raise `max_iterations`");
        }

        if (!(source.RelativeError <= PoorInterpolation))
        {
            job.Warn(
                $"the source is poorly interpolated: between its {source.Centres} centres it is missed by "
                + $"{Percent.Of(source.RelativeError, decimals: 0)} of its size; try more `centres`");
        }

        // A study that compares radial functions gives one shape to them all.
        if (settings.Source.ShapeParameter is not null && !job.Settings.Has(ReciprocitySettings.RbfKey))
        {
            job.Warn("`shape_parameter` is used only with `rbf: mq`");
        }
    }
}
