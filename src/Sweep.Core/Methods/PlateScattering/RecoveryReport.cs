using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>The settings, columns and series of a <see cref="ShapeRecovery"/>.</summary>
internal static class RecoveryReport
{
    private static readonly RecoverySettings Defaults = new();

    private static readonly Key<int> Radii =
        new("radii", Form.Count(3, 128), "The unknown radii of a shape that is recovered.") { Default = Defaults.Radii };

    private static readonly Key<double> Regularization =
        new("regularization", Form.AtLeast(0), "The weight of Σ κ²(r_(m+1) - r_m)² beside the squared misfit of the data.")
        {
            Default = Defaults.Regularization,
        };

    private static readonly Key<double> InitialRadius = new("initial_radius", Form.Positive, "The circle from which the search starts.")
    {
        DefaultRule = "the circle that fits best; with `measurements`, the body",
    };

    private static readonly Key<int> MaxIterations =
        new("max_iterations", Form.Count(1), "The most steps of the search.") { Default = Defaults.MaxIterations };

    private static readonly Output Error = new("radius_error", "The largest error of the recovered radii.")
    {
        IsError = true,
        When = outline => Recovers(outline) && !outline.Has(Stations.MeasuredKey),
    };

    private static readonly Output Mean = new("mean_radius", "The mean of the recovered radii.") { When = Recovers };
    private static readonly Output Misfit = new("misfit", "The 2-norm of the misfit, over that of the data.") { When = Recovers };
    private static readonly Output Iterations = new("iterations", "The steps of the search.", ColumnType.Integer) { When = Recovers };
    private static readonly Output Converged = new("converged", "Whether it reached a minimum.", ColumnType.Boolean) { When = Recovers };

    public static Series Shape { get; } =
        new("shape", "The recovered radii, beside those of the given body.", ["theta", "radius", "given_radius"]) { When = Recovers };

    public static IReadOnlyList<Key> Keys { get; } = [Radii, Regularization, InitialRadius, MaxIterations];

    public static IReadOnlyList<Output> Outputs { get; } = [Error, Mean, Misfit, Iterations, Converged];

    /// <summary>Null for a problem without stations.</summary>
    public static RecoverySettings? Read(Section section, ScatteringProblem problem)
    {
        if (problem.Stations is null)
        {
            return Keys.FirstOrDefault(section.Has) is not { } stray ? null
                : throw new ProblemException($"`{stray.Name}` belongs to the recovery of a shape", "Give the problem a `station_radius`.")
                {
                    Subject = stray.Name,
                    DecidedBy = [],
                };
        }

        var settings =
            new RecoverySettings(section.Get(Radii), section.Get(Regularization), section.Find(InitialRadius), section.Get(MaxIterations));
        ShapeRecovery.Check(problem.Stations, settings);
        return settings;
    }

    /// <summary>Recovers and reports. It returns the obstacle that the other columns describe: with measured data, the one found.</summary>
    public static ScatteringProblem Recover(Job job, Scatterer scatterer, RecoverySettings settings)
    {
        var (radii, given, misfit, iterations, converged, doubts) = ShapeRecovery.Of(scatterer, settings, job.Workspace);
        job.Report(Mean, radii.Average());
        job.Report(Misfit, misfit);
        job.Report(Iterations, iterations);
        job.Report(Converged, converged);
        job.Report(Shape, [.. radii.Select((_, m) => Math.Tau * m / radii.Length)], radii, given);
        foreach (string doubt in doubts)
        {
            job.Warn(doubt);
        }

        var problem = scatterer.Problem;
        if (problem.Stations!.Measured is null)
        {
            job.Report(Error, radii.Zip(given, (found, truth) => Math.Abs(found - truth)).Max());
            return problem;
        }

        var curve = new StarShape(problem.Stations.Circle.Centre, radii).ToCurve();
        var domain = Domain.Outside(new Boundary<EdgeCondition>(curve, EdgeCondition.Of(Edge.Clamped)));
        ScatteringEquation.RequireClear(problem.Incident, domain.Region);
        return problem with { Domain = domain };
    }

    private static bool Recovers(Outline outline) => outline.Has(Stations.RadiusKey);
}
