using Sweep.Core.Problems.Sloshing;
using Sweep.Core.Stepping;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// Follows a sloshing problem in time by the classical Runge-Kutta method, with a fresh Trefftz fit at each stage.
/// </summary>
internal sealed class SloshingSolver
{
    private const int MostSteps = 100_000_000;

    private readonly SloshingProblem problem;
    private readonly Workspace workspace;
    private readonly SloshingFlow flow;
    private readonly double[] frequencies;
    private readonly RungeKutta stepper;
    private readonly double timeStep;
    private readonly int steps;

    /// <summary>Makes every refusal, at the cost of two fits, and leaves the flow evaluated at t = 0.</summary>
    private SloshingSolver(SloshingProblem problem, SloshingSettings settings, Workspace workspace)
    {
        problem.Validate();
        settings.Validate();
        (this.problem, this.workspace) = (problem, workspace);
        flow = new SloshingFlow(problem, settings, workspace);
        frequencies = SmallWaves.Frequencies(problem, flow, settings.MostModes);
        if (frequencies.Length == 0)
        {
            throw new ProblemException(
                "the basis cannot resolve the two slowest waves of this tank",
                "Raise `order` or `baffle_order`, or lower `dissipation_factor`.");
        }

        if (frequencies.Length < settings.MostModes)
        {
            flow = new SloshingFlow(problem, settings with { SurfaceModes = frequencies.Length }, workspace);
        }

        timeStep = settings.StableTimeStep(Math.Max(frequencies[^1], problem.Damping));
        double count = RungeKutta.StepsIn(problem.EndTime, timeStep);
        steps = count <= MostSteps ? (int)count : throw new ProblemException(
            $"the run needs {Prose.Number(count)} steps, and the limit is {Prose.Count(MostSteps, "step")}",
            "Shorten `end_time` or lengthen `time_step`.")
        { Subject = "end_time" };

        stepper = new RungeKutta(flow.Rates, flow.InitialState());
        RequireSoundStart();
    }

    /// <summary>Refuses what <see cref="Solve"/> would refuse, without taking a step.</summary>
    public static void Check(SloshingProblem problem, SloshingSettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        _ = new SloshingSolver(problem, settings, workspace);
    }

    /// <summary>Runs to the end time, or to a breakdown, which is part of the solution and not an error.</summary>
    /// <exception cref="ProblemException">The problem or the settings are refused.</exception>
    public static SloshingSolution Solve(SloshingProblem problem, SloshingSettings settings, Workspace workspace)
    {
        using var scope = workspace.Scope();
        return new SloshingSolver(problem, settings, workspace).Run();
    }

    private void RequireSoundStart()
    {
        if (!double.IsFinite(Vectors.LargestMagnitude(stepper.State)))
        {
            throw new ProblemException(
                "`initial_elevation` is undefined somewhere, or too steep for the sloping walls",
                "Give a gentle surface that is defined from wall to wall.")
            { Subject = "initial_elevation" };
        }

        if (SloshingLimits.FaultOf(flow, problem) is { } reason)
        {
            throw new ProblemException($"at the start {reason}", "Make `initial_elevation` smaller or smoother.")
            {
                Subject = "initial_elevation",
            };
        }

        if (!double.IsFinite(problem.Forcing(0)))
        {
            throw new ProblemException("`forcing` is undefined at t = 0", "Give it a value there, as in if(t > 0, sin(t)/t, 1).")
            {
                Subject = "forcing",
            };
        }
    }

    private SloshingSolution Run()
    {
        var recorder = new SloshingRecorder(problem, flow, steps + 1, workspace);
        recorder.Record(0, 0);
        for (int step = 1; step <= steps; step++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            double from = stepper.Time, to = step == steps ? problem.EndTime : RungeKutta.TimeAfter(step, timeStep);
            stepper.AdvanceTo(to);
            if (SloshingLimits.FaultOf(flow, problem) is { } reason)
            {
                bool forced = double.IsFinite(problem.Forcing((from + to) / 2) + problem.Forcing(to));
                return recorder.Finish(frequencies, new Breakdown(to, forced ? reason : "`forcing` is undefined"));
            }

            recorder.Record(to, stepper.State[^1]);
        }

        return recorder.Finish(frequencies, null);
    }
}
