using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Stepping;
using Sweep.Modeling;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>The time steps of a run.</summary>
internal sealed class Schedule
{
    private const int MostSteps = 100_000, MostHalvings = 6;

    // A step should last this much of √(depth/g), and take a source no further than this much of its depth.
    private const double UsualStep = 0.2, UsualTravel = 0.3;

    // A parabola through each step should follow a strength this closely, on average, at a place where no period of it can hide.
    private const double UsualMisfit = 0.005, Between = 0.309;

    /// <exception cref="ProblemException">The step is unstable or too short, or a source is unsound at some stage.</exception>
    public Schedule(FreeSurfaceProblem problem, WaveSettings settings, Basin basin, CancellationToken cancellation)
    {
        double natural = UsualStep * Math.Sqrt(basin.Depth / problem.Gravity);
        double longest = RungeKutta.StabilityLimit / Math.Sqrt(problem.Gravity * basin.HighestWavenumber);
        if (settings.TimeStep >= longest)
        {
            throw new ProblemException(
                $"a `time_step` of {Prose.Number(settings.TimeStep.Value)} is unstable for the shortest waves of this mesh",
                $"Keep it below {Prose.Number(longest)}, or leave it out.")
            { Subject = "time_step" };
        }

        // Particles crowd together under a crest, which shortens the shortest waves.
        Step = settings.TimeStep ?? natural / Math.Pow(2, Math.Max(0, Math.Ceiling(Math.Log2(natural / (0.6 * longest)))));
        for (int halvings = 0; ; halvings++, Step /= 2)
        {
            Times = Lay(problem, Step);
            double[] stages = [0, .. Times.Zip(Times.Skip(1)).SelectMany(step => new[] { (step.First + step.Second) / 2, step.Second })];
            Tracks = Track.Of(problem, stages, cancellation);
            Coarseness = Math.Max(Math.Min(Step, problem.EndTime) / natural, problem.Sources.Zip(Tracks, Haste).Max());
            if (settings.TimeStep is not null || !(Coarseness > 1) || halvings == MostHalvings)
            {
                break;
            }
        }
    }

    public double Step { get; }

    /// <summary>From 0 to the end, by way of the problem's own times.</summary>
    public double[] Times { get; }

    /// <summary>The sources at the ends and the middle of each step.</summary>
    public Track[] Tracks { get; }

    /// <summary>The ratio of the step to what the sources need.</summary>
    public double Coarseness { get; }

    private static double[] Lay(FreeSurfaceProblem problem, double step)
    {
        double count = RungeKutta.StepsIn(problem.EndTime, step);
        if (!(count <= MostSteps))
        {
            throw new ProblemException(
                $"the run needs {Prose.Number(count)} steps, and the limit is {Prose.Count(MostSteps, "step")}",
                "Shorten `end_time` or lengthen `time_step`.")
            { Subject = "end_time" };
        }

        double[] stops = [.. problem.Times.Append(problem.EndTime).Distinct()];
        var regular = Enumerable.Range(1, (int)count - 1).Select(steps => RungeKutta.TimeAfter(steps, step));
        return [0, .. regular.Where(time => stops.All(stop => Math.Abs(time - stop) > 1e-6 * step)).Concat(stops).Order()];
    }

    private static double Haste(MovingSource source, Track track)
    {
        var (times, places, strengths) = track;
        double travel = 0, misfit = 0, size = 0;
        for (int i = 0; i + 2 < times.Length; i += 2)
        {
            double step = times[i + 2] - times[i], actual = source.Strength(times[i] + Between * step);
            double bend = strengths[i] - 2 * strengths[i + 1] + strengths[i + 2];
            double parabola = double.Lerp(strengths[i], strengths[i + 2], Between) - 2 * Between * (1 - Between) * bend;
            (misfit, size) = (misfit + step * Math.Abs(actual - parabola), size + step * Math.Abs(actual));
            travel = Math.Max(travel, ((places[i + 1] - places[i]).Length + (places[i + 2] - places[i + 1]).Length) / -places[i + 1].Z);
        }

        // The misfit grows as the cube of the step.
        return Math.Max(travel / UsualTravel, size > 0 ? Math.Cbrt(misfit / size / UsualMisfit) : 0);
    }
}
