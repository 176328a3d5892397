using Sweep.Numerics;

namespace Sweep.Core.Stepping;

/// <summary>They write the rate of change of a state.</summary>
internal delegate void EquationsOfMotion(double time, ReadOnlySpan<double> state, Span<double> rates);

/// <summary>
/// The classical Runge-Kutta method of order 4. Between steps, the motion was last evaluated at the current state, so whatever it
/// worked out on the way can be recorded at no further cost.
/// </summary>
internal sealed class RungeKutta
{
    /// <summary>The method is stable while |eigenvalue| × step stays below this.</summary>
    public const double StabilityLimit = 2.5;

    private readonly EquationsOfMotion motion;
    private readonly double[] state, rates, trial, next;

    /// <summary>Starts at t = 0, and evaluates the motion there.</summary>
    public RungeKutta(EquationsOfMotion motion, ReadOnlySpan<double> start)
    {
        (this.motion, state) = (motion, start.ToArray());
        (rates, trial, next) = (new double[state.Length], new double[state.Length], new double[state.Length]);
        motion(0, state, rates);
    }

    public ReadOnlySpan<double> State => state;

    public double Time { get; private set; }

    /// <summary>The steps that cover a duration, of which the last may be short. Rounding adds none.</summary>
    public static double StepsIn(double duration, double step) => Math.Max(1, Math.Ceiling(duration / step * (1 - 1e-12)));

    /// <summary>Dividing by the steps per second gives t = 0.7 where multiplying by 0.02 gives 0.7000000000000001.</summary>
    public static double TimeAfter(int steps, double step) => steps / (1 / step);

    /// <summary>Takes one step.</summary>
    public void AdvanceTo(double time)
    {
        double step = time - Time, middle = (Time + time) / 2;
        state.CopyTo(next, 0);
        Stage(step / 6, step / 2, middle);
        Stage(step / 3, step / 2, middle);
        Stage(step / 3, step, time);
        Vectors.Axpy(step / 6, rates, next);
        next.CopyTo(state, 0);
        motion(Time = time, state, rates);
    }

    private void Stage(double weight, double reach, double time)
    {
        Vectors.Axpy(weight, rates, next);
        state.CopyTo(trial, 0);
        Vectors.Axpy(reach, rates, trial);
        motion(time, trial, rates);
    }
}
