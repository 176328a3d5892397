using Sweep.Core.Geometry;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>How a shape is sought.</summary>
/// <param name="Radii">The number M of unknown radii, at equal angles.</param>
/// <param name="Regularization">The weight of Σ κ²(r_(m+1) - r_m)² beside the squared misfit of the data.</param>
/// <param name="InitialRadius">The circle to start from; null for the guess, or without one, for the circle that fits best.</param>
/// <param name="MaxIterations">The most steps.</param>
internal sealed record RecoverySettings(
    int Radii = 16, double Regularization = 1e-4, double? InitialRadius = null, int MaxIterations = 200);

/// <summary>A star-shaped clamped obstacle, recovered from what the stations hear by regularised least squares in its radii.</summary>
/// <param name="Radii">The radii found.</param>
/// <param name="Given">Those of the problem's obstacle.</param>
/// <param name="Misfit">The 2-norm of the misfit, over that of the data.</param>
/// <param name="Iterations">The steps taken.</param>
/// <param name="Converged">Whether they ended at a minimum.</param>
/// <param name="Doubts">What the user should be warned of.</param>
internal sealed record ShapeRecovery(
    double[] Radii, double[] Given, double Misfit, int Iterations, bool Converged, IReadOnlyList<string> Doubts)
{
    private const double Least = 0.02, Most = 0.98, LargestStep = 0.25, NegligibleError = 1e-4, ExpectedMisfit = 0.02;
    private const int TrialCircles = 24, SamplesPerRadius = 4;

    /// <exception cref="ProblemException">The first circle is out of bounds.</exception>
    public static void Check(Stations stations, RecoverySettings settings)
    {
        var (least, most) = (Least * stations.Circle.Radius, Most * stations.Circle.Radius);
        if (settings.InitialRadius < least || settings.InitialRadius > most)
        {
            throw new ProblemException(
                "the `initial_radius` is outside the range of the search", $"Use one from {Prose.Number(least)} to {Prose.Number(most)}.")
            {
                Subject = "initial_radius",
                DecidedBy = ["initial_radius", Stations.RadiusKey.Name],
            };
        }
    }

    public static ShapeRecovery Of(Scatterer scatterer, RecoverySettings settings, Workspace workspace)
    {
        var (problem, stations) = (scatterer.Problem, scatterer.Problem.Stations!);
        Check(stations, settings);
        var (centre, reach, count) = (stations.Circle.Centre, stations.Circle.Radius, settings.Radii);
        var echoes = new Echoes(stations, problem.Wavenumber);
        PlateFit? synthesis = stations.Measured is null ? scatterer.Solve(echoes.Emitters, workspace) : null;
        double[] data = synthesis is null
            ? echoes.Of(stations.Measured!)
            : echoes.Of(synthesis.Basis, synthesis.Total.Coefficients, workspace);
        echoes.AddNoise(data);
        double[] Predict(ReadOnlySpan<double> radii, EchoModel model) => echoes.Of(new StarShape(centre, radii), model, workspace);
        double Gap(double[] a, double[] b) => Vectors.Norm([.. a.Zip(b, (x, y) => x - y)]) / Vectors.Norm(data);

        // The coarsest model is quick and mostly enough. Each is judged by the next, at the shape that it led to.
        int fewest = Math.Max(Math.Max(count, 16), (int)Math.Min(2 * problem.Wavenumber * reach, 128));
        EchoModel[] models = [new(fewest, fewest, 0.5), new(2 * fewest, 4 * fewest, 0.7), new(4 * fewest, 8 * fewest, 0.82)];
        var body = problem.Domain.Boundaries[0].Curve;
        double[] given = [.. body.Trace(new PolarView(body, centre).Cast(StarShape.Rays(count))).Select(point => (point - centre).Length)];
        double BestCircle() =>
            Enumerable.Range(1, TrialCircles).Select(i => reach * i / (TrialCircles + 2)).MinBy(r => Gap(Predict([r], models[1]), data));
        double[] found = settings.InitialRadius is null && synthesis is null
            ? given
            : [.. Enumerable.Repeat(settings.InitialRadius ?? BestCircle(), count)];
        for (int level = 0, steps = 0; ; level++)
        {
            var search = Search(stations, problem.Wavenumber, settings, data, radii => Predict(radii, models[level]));
            var minimum = (search with { MostIterations = settings.MaxIterations - steps }).Minimize(found, workspace);
            (found, steps) = (minimum.Point, steps + minimum.Iterations);
            double[] used = Predict(found, models[level]), finer = Predict(found, models[level + 1]);
            bool isResolved = Gap(used, finer) < Math.Max(NegligibleError, Gap(used, data) / 5);
            if (isResolved || level + 2 == models.Length || steps >= settings.MaxIterations)
            {
                double misfit = Gap(finer, data);
                string?[] doubts =
                [
                    synthesis?.Doubt is { } doubt ? $"in computing the stations' data, {doubt}" : null,
                    minimum.Converged ? null : $"the search for the shape did not converge in {Prose.Count(steps, "step")}; raise "
                        + (minimum.Reason == StopReason.IterationLimit ? "`max_iterations` or `regularization`" : "`regularization`"),
                    isResolved ? null : "the recovered shape is too rough for its echoes to be computed well; raise `regularization`",
                    misfit <= ExpectedMisfit + stations.Noise ? null
                        : $"the recovered shape misses the data by {Prose.Number(Math.Round(100 * misfit, 1))}%; unless that is their "
                            + "noise, lower `regularization`, or try another `initial_radius` or more `radii`",
                    found.All(r => r > Least * reach && r < Most * reach) ? null : "a recovered radius is at a bound of the search",
                    stations.Count * (2 * stations.Count + 1) >= count ? null
                        : "there are fewer independent data than `radii`, so `regularization` decides much of the shape",
                ];
                return new(found, given, misfit, steps, minimum.Converged, [.. doubts.OfType<string>()]);
            }
        }
    }

    private static LevenbergMarquardt Search(
        Stations stations, double wavenumber, RecoverySettings settings, double[] data, Func<ReadOnlySpan<double>, double[]> predict)
    {
        var (reach, count) = (stations.Circle.Radius, settings.Radii);
        var rays = StarShape.Rays(SamplesPerRadius * count);
        bool Residuals(ReadOnlySpan<double> radii, Span<double> residuals)
        {
            // Between the radii, the curve may still reach the centre or the stations.
            var shape = new StarShape(default, radii);
            if (Enumerable.Range(0, rays.Count).Any(i => shape.Along(rays[i]).Radius / reach is < Least / 2 or > (1 + Most) / 2))
            {
                return false;
            }

            predict(radii).CopyTo(residuals);
            Vectors.Axpy(-1, data, residuals[..data.Length]);
            for (int m = 0; m < count; m++)
            {
                residuals[data.Length + m] = Math.Sqrt(settings.Regularization) * wavenumber * (radii[(m + 1) % count] - radii[m]);
            }

            return true;
        }

        return new(data.Length + count, Residuals)
        {
            Bounds = [.. Enumerable.Repeat((Least * reach, Most * reach), count)],
            Scales = (_, scales) => scales.Fill(LargestStep * Math.Min(reach, Math.Tau / wavenumber)),
            ResidualTolerance = 1e-9 * Vectors.Norm(data),
            GradientTolerance = 1e-4,
            StepTolerance = 1e-7,
            DifferenceStep = 1e-7,
        };
    }
}
