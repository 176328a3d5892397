using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Sensitivity;

/// <summary>
/// The change of the output over each step, in the parameter's unit coordinate. From Morris, "Factorial sampling plans for preliminary
/// computational experiments"; μ* is from Campolongo, Cariboni and Saltelli, "An effective screening design".
/// </summary>
internal sealed class ElementaryEffects(Design design, string[] parameters) : IEstimator
{
    private readonly (double Mean, double Squares, double Sizes)[] effects = new (double, double, double)[parameters.Length];
    private long count;

    public SensitivityMethod Method => SensitivityMethod.Morris;

    public void Add(double[] block, Table rows, int row)
    {
        long start = (long)rows.Jobs[row] - parameters.Length;
        count++;
        for (int step = 1; step < block.Length; step++)
        {
            var place = design.PlaceOf(start + step);
            var (mean, squares, sizes) = effects[place.Parameter];

            // Welford's update.
            double effect = (block[step] - block[step - 1]) / place.Step, next = mean + (effect - mean) / count;
            effects[place.Parameter] = (next, squares + (effect - mean) * (effect - next), sizes + Math.Abs(effect));
        }
    }

    public IReadOnlyList<Influence> Finish() => effects.All(effect => effect.Sizes == 0) ? [] :
    [
        .. parameters.Zip(effects, (name, effect) => new Influence(name)
        {
            Mu = Figures.Finite(effect.Mean),
            MuStar = Figures.Finite(effect.Sizes / count),
            Sigma = Figures.Finite(Math.Sqrt(effect.Squares / (count - 1))),
        }),
    ];
}
