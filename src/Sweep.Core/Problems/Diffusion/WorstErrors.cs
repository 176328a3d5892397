using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>Keeps the worst of each kind of error over the times of a run, so that a row warns of each kind once.</summary>
internal sealed class WorstErrors
{
    private readonly Dictionary<string, (double Part, string Warning)> worst = [];

    /// <param name="what">The start of the warning, such as "the error of the time steps is about".</param>
    /// <param name="part">The error as a part of the solution's size.</param>
    /// <param name="limit">The largest part that needs no warning.</param>
    /// <param name="time">When.</param>
    /// <param name="advice">What to try. It tells the kinds apart.</param>
    public void Add(string what, double part, double limit, double time, string advice)
    {
        if (part > Math.Max(limit, worst.GetValueOrDefault(advice).Part))
        {
            worst[advice] = (part, $"{what} {Percent.Of(part)} at t = {Prose.Number(time)}; {advice}");
        }
    }

    public void Warn(Job job)
    {
        foreach (var (_, warning) in worst.Values)
        {
            job.Warn(warning);
        }
    }
}
